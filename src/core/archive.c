#include "core/archive.h"

#include "core/memory.h"

#include <string.h>

anneal_archive anneal_archive_reader(const void *bytes, size_t size) {
    anneal_archive archive = {.size = size, .loading = true};
    memcpy(&archive.bytes, &bytes, sizeof bytes); /* loading never writes through it */
    return archive;
}

bool anneal_archive_is_loading(const anneal_archive *archive) {
    return archive->loading;
}

bool anneal_archive_require(anneal_archive *archive, bool condition) {
    if (!condition && archive->status == ANNEAL_OK)
        archive->status = ANNEAL_ERROR_INPUT;
    return archive->status == ANNEAL_OK;
}

static void copy_little_endian(uint8_t *to, const uint8_t *from, size_t count, size_t width) {
    if (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__) {
        memcpy(to, from, count * width);
        return;
    }
    for (size_t item = 0; item < count; item++)
        for (size_t i = 0; i < width; i++)
            to[item * width + i] = from[item * width + width - 1 - i];
}

static void transfer(anneal_archive *archive, void *values, size_t count, size_t width) {
    if (archive->status != ANNEAL_OK || count == 0)
        return;
    if (archive->loading) {
        if (!anneal_archive_require(archive, count <= (archive->size - archive->position) / width))
            return;
        copy_little_endian(values, archive->bytes + archive->position, count, width);
        archive->position += count * width;
    } else if (anneal_reserve(&archive->bytes, &archive->capacity, archive->size + count * width,
                              1)) {
        copy_little_endian(archive->bytes + archive->size, values, count, width);
        archive->size += count * width;
    } else {
        archive->status = ANNEAL_ERROR_MEMORY;
    }
}

void anneal_archive_bytes(anneal_archive *archive, void *bytes, size_t count) {
    transfer(archive, bytes, count, 1);
}

void anneal_archive_bool(anneal_archive *archive, bool *value) {
    uint8_t byte = !archive->loading && *value;
    transfer(archive, &byte, 1, 1);
    if (archive->loading)
        *value = byte != 0;
}

void anneal_archive_int16(anneal_archive *archive, int16_t *values, size_t count) {
    transfer(archive, values, count, sizeof *values);
}

void anneal_archive_int32(anneal_archive *archive, int32_t *values, size_t count) {
    transfer(archive, values, count, sizeof *values);
}

void anneal_archive_int64(anneal_archive *archive, int64_t *values, size_t count) {
    transfer(archive, values, count, sizeof *values);
}

void anneal_archive_uint64(anneal_archive *archive, uint64_t *values, size_t count) {
    transfer(archive, values, count, sizeof *values);
}

void anneal_archive_float(anneal_archive *archive, float *values, size_t count) {
    transfer(archive, values, count, sizeof *values);
}

void anneal_archive_double(anneal_archive *archive, double *values, size_t count) {
    transfer(archive, values, count, sizeof *values);
}

bool anneal_archive_range(anneal_archive *archive, int32_t *values, size_t count, int32_t low,
                          int32_t high) {
    anneal_archive_int32(archive, values, count);
    for (size_t i = 0; archive->loading && i < count; i++)
        if (values[i] < low || values[i] > high) {
            values[i] = low;
            anneal_archive_require(archive, false);
        }
    return archive->status == ANNEAL_OK;
}

bool anneal_archive_permutation(anneal_archive *archive, int32_t *values, int32_t count) {
    if (!anneal_archive_range(archive, values, (size_t)count, 0, count - 1) || !archive->loading)
        return archive->status == ANNEAL_OK;
    /* Marks value v as seen by complementing entry v, which needs no memory. */
    bool distinct = true;
    for (int32_t i = 0; i < count && distinct; i++) {
        const int32_t value = values[i] < 0 ? ~values[i] : values[i];
        distinct = values[value] >= 0;
        values[value] = ~values[value];
    }
    for (int32_t i = 0; i < count; i++)
        values[i] = values[i] < 0 ? ~values[i] : values[i];
    return anneal_archive_require(archive, distinct);
}
