/* Checkpoints of every problem. The length and the checksum are made right again, so that damage
 * reaches the code behind them. */
#include "fuzz/fuzz.h"
#include "zoo/zoo.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum {
    WORD = 8,
    HEADER = 3 * WORD
};

const char fuzz_seeds[] = "tests/zoo/stored/*/*.checkpoint";

static void put_word(uint8_t *bytes, uint64_t value) {
    for (int i = 0; i < WORD; i++)
        bytes[i] = (uint8_t)(value >> (8 * i));
}

static const char *resealed(const anneal_source *source) {
    if (source->length < HEADER + WORD)
        return fuzz_as_file(source);
    const size_t sealed = source->length - WORD;
    uint8_t *bytes = malloc(source->length);
    FUZZ_REQUIRE(bytes);
    memcpy(bytes, source->bytes, source->length);
    put_word(bytes + HEADER - WORD, sealed - HEADER);
    put_word(bytes + sealed, crc32_z(0, bytes, sealed));
    const anneal_source copy = ANNEAL_SOURCE_MEMORY("", bytes, source->length);
    const char *path = fuzz_as_file(&copy);
    free(bytes);
    return path;
}

void fuzz_one(const anneal_source *source) {
    const char *path = resealed(source);
    for (size_t i = 0; zoo_at(i); i++) {
        anneal_error error = ANNEAL_ERROR_INIT;
        anneal_result *result;
        const bool resumed = fuzz_ok(zoo_solve(zoo_at(i), path, NULL, &result, &error), &error);
        anneal_result_free(result);
        if (resumed || strstr(error.message, "damaged"))
            return;
    }
}
