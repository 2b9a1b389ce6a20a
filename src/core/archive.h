/* The archive's inside, and the field types that only our own states need. */
#ifndef ANNEAL_CORE_ARCHIVE_H
#define ANNEAL_CORE_ARCHIVE_H

#include <anneal/archive.h>

/* Zeroed, it is ready for saving; then free(bytes). For loading, see anneal_archive_reader. */
struct anneal_archive {
    uint8_t *bytes;
    size_t size;
    size_t capacity;
    size_t position;
    bool loading;
    bool is_between_ranks; /* of one run: it is trusted, and no stored format */
    anneal_status status;
};

/* Borrows the bytes. */
anneal_archive anneal_archive_reader(const void *bytes, size_t size);

void anneal_archive_bool(anneal_archive *archive, bool *value);
void anneal_archive_int16(anneal_archive *archive, int16_t *values, size_t count);
void anneal_archive_uint64(anneal_archive *archive, uint64_t *values, size_t count);
void anneal_archive_float(anneal_archive *archive, float *values, size_t count);

/* These refuse, on loading, what would be unsafe to index with, and return whether all is well:
 * values outside low ... high, or anything but each of 0 ... count - 1 once. */
bool anneal_archive_range(anneal_archive *archive, int32_t *values, size_t count, int32_t low,
                          int32_t high);
bool anneal_archive_permutation(anneal_archive *archive, int32_t *values, int32_t count);

#endif
