#include "core/sealed_file.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/output.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <zlib.h>

enum {
    WORD = 8,
    HEADER = 3 * WORD
};

static void put_word(uint8_t *bytes, uint64_t value) {
    for (int i = 0; i < WORD; i++)
        bytes[i] = (uint8_t)(value >> (8 * i));
}

static uint64_t get_word(const uint8_t *bytes) {
    uint64_t value = 0;
    for (int i = 0; i < WORD; i++)
        value |= (uint64_t)bytes[i] << (8 * i);
    return value;
}

static uint64_t checksum(const uint8_t *header, const uint8_t *bytes, size_t size) {
    return crc32_z(crc32_z(0, header, HEADER), bytes, size);
}

anneal_status anneal_sealed_write(const char *path, const anneal_seal *seal,
                                  const anneal_archive *contents, anneal_error *error) {
    uint8_t header[HEADER];
    uint8_t trailer[WORD];
    memcpy(header, seal->magic, WORD);
    put_word(header + WORD, (uint64_t)seal->version);
    put_word(header + HEADER - WORD, contents->size);
    put_word(trailer, checksum(header, contents->bytes, contents->size));
    anneal_output *output = NULL;
    ANNEAL_TRY(anneal_output_open(path, &output, error));
    anneal_output_write(output, header, sizeof header);
    anneal_output_write(output, contents->bytes, contents->size);
    anneal_output_write(output, trailer, sizeof trailer);
    return anneal_output_commit(output, error);
}

static anneal_status read_contents(FILE *file, const char *path, const anneal_seal *seal,
                                   anneal_archive *contents, anneal_error *error) {
    uint8_t header[HEADER];
    const size_t got = fread(header, 1, sizeof header, file);
    if (got < WORD || memcmp(header, seal->magic, WORD) != 0)
        return anneal_fail_input(error, path, 0, "this is not a %s, or its start is damaged",
                                 seal->noun);
    struct stat facts;
    if (got < HEADER || fstat(fileno(file), &facts) != 0 || facts.st_size < HEADER + WORD ||
        get_word(header + HEADER - WORD) != (uint64_t)facts.st_size - HEADER - WORD)
        return anneal_fail_input(error, path, 0, "the %s is damaged: its length is wrong",
                                 seal->noun);
    const size_t size = (size_t)facts.st_size - HEADER - WORD;
    uint8_t *bytes = anneal_allocate(size + WORD, 1);
    *contents = anneal_archive_reader(bytes, size);
    if (!bytes)
        return anneal_fail_memory(error);
    if (fread(bytes, 1, size + WORD, file) != size + WORD ||
        get_word(bytes + size) != checksum(header, bytes, size))
        return anneal_fail_input(error, path, 0, "the %s is damaged: its checksum is wrong",
                                 seal->noun);
    if (get_word(header + WORD) != (uint64_t)seal->version)
        return anneal_fail_input(error, path, 0,
                                 "the %s has format version %" PRIu64
                                 ", which needs a later release of anneal",
                                 seal->noun, get_word(header + WORD));
    return ANNEAL_OK;
}

anneal_status anneal_sealed_read(const char *path, const anneal_seal *seal,
                                 anneal_archive *contents, anneal_error *error) {
    *contents = (anneal_archive){0};
    FILE *file = fopen(path, "rbe");
    if (!file) {
        char cause[128];
        return anneal_fail_input(error, path, 0, "cannot read the %s: %s", seal->noun,
                                 anneal_errno_text(errno, cause, sizeof cause));
    }
    const anneal_status status = read_contents(file, path, seal, contents, error);
    (void)fclose(file);
    if (status != ANNEAL_OK) {
        free(contents->bytes);
        *contents = (anneal_archive){0};
    }
    return status;
}
