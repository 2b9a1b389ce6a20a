#include "fuzz/harness.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char scratch_path[PATH_MAX];

void fuzz_abort(const char *why) {
    (void)fprintf(stderr, "fuzz target failed: %s\n", why);
    abort();
}

bool fuzz_ok(anneal_status status, const anneal_error *error) {
    if (status == ANNEAL_OK)
        return true;
    FUZZ_REQUIRE(error->status == status && error->message[0]);
    if (status == ANNEAL_ERROR_MEMORY || status == ANNEAL_ERROR_SYSTEM)
        fuzz_abort(error->message);
    return false;
}

bool fuzz_argument_ok(anneal_status status, const anneal_error *error) {
    FUZZ_REQUIRE(status == ANNEAL_OK || (status == ANNEAL_ERROR_ARGUMENT && error->message[0]));
    return status == ANNEAL_OK;
}

char *fuzz_as_text(const anneal_source *source) {
    char *text = strndup(source->length ? source->bytes : "", source->length);
    FUZZ_REQUIRE(text);
    return text;
}

static void remove_scratch(void) {
    unlink(scratch_path);
}

const char *fuzz_scratch_path(void) {
    if (scratch_path[0])
        return scratch_path;
    const char *folder = getenv("TMPDIR");
    (void)snprintf(scratch_path, sizeof scratch_path, "%s/anneal-fuzz-XXXXXX",
                   folder ? folder : "/tmp");
    const int file = mkstemp(scratch_path);
    FUZZ_REQUIRE(file >= 0 && close(file) == 0 && atexit(remove_scratch) == 0);
    return scratch_path;
}

const char *fuzz_as_file(const anneal_source *source) {
    FILE *file = fopen(fuzz_scratch_path(), "wb");
    FUZZ_REQUIRE(file && fwrite(source->bytes, 1, source->length, file) == source->length);
    FUZZ_REQUIRE(fclose(file) == 0);
    return scratch_path;
}

glob_t fuzz_find_seeds(void) {
    glob_t seeds = {0};
    int flags = GLOB_BRACE;
    for (const char *at = fuzz_seeds; *(at += strspn(at, " ")); at += strcspn(at, " ")) {
        char pattern[PATH_MAX];
        const int length = (int)strcspn(at, " ");
        if (snprintf(pattern, sizeof pattern, "%s/%.*s", TEST_SOURCE_DIR, length, at) < 0)
            fuzz_abort(at);
        if (glob(pattern, flags, NULL, &seeds) != 0)
            fuzz_abort(pattern);
        flags |= GLOB_APPEND;
    }
    return seeds;
}

/* With --seeds, lists them for scripts/fuzz. */
/* NOLINTNEXTLINE(readability-non-const-parameter): libFuzzer's signature */
int LLVMFuzzerInitialize(int *argc, char ***argv) {
    if (*argc != 2 || strcmp((*argv)[1], "--seeds") != 0)
        return 0;
    glob_t seeds = fuzz_find_seeds();
    for (size_t i = 0; i < seeds.gl_pathc; i++)
        (void)puts(seeds.gl_pathv[i]);
    globfree(&seeds);
    exit(EXIT_SUCCESS);
}

static void check_warning(const char *message, void *data) {
    (void)data;
    FUZZ_REQUIRE(strlen(message) > 0);
}

/* The settings follow from the length, so that a plain file is a seed and a finding replays. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    anneal_source source = ANNEAL_SOURCE_MEMORY("fuzz", length ? (const void *)bytes : "", length);
    source.warn = check_warning;
    if (length % 8 == 7) {
        source.delimiter = "\0,; \t"[length / 8 % 5];
        source.decimal_mark = "\0.,"[length / 8 % 3];
        source.header = (anneal_header)(length / 24 % 3);
        source.encoding = length / 8 % 2 ? "windows-1251" : NULL;
    }
    fuzz_one(&source);
    return 0;
}
