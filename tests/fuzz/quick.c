/* Drives a fuzz target without libFuzzer: on the files named, or else on its seeds and on seeded
 * mutations of them. ANNEAL_FUZZ_RUNS sets how many; ANNEAL_FUZZ_KEEP names a file that receives
 * each input before it is tried, so that it holds the culprit after a crash. */
#include "fuzz/harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_INPUT = 1 << 16,
    LONGEST_SPAN = 64,
    MOST_EDITS = 4,
    USUAL_RUNS = 2000
};

typedef struct input {
    uint8_t bytes[LONGEST_INPUT];
    size_t length;
} input;

static const char *const awkward[] = {
    "0",
    "-1",
    "1e308",
    "-1e308",
    "1e-320",
    "nan",
    "inf",
    "2147483647",
    "2147483648",
    "9223372036854775807",
    "99999999999999999999",
    "1,5",
    "0.5",
    "\n",
    "\r",
    " ",
    "\t",
    ",",
    ";",
    "\"",
    "#",
    ":",
    "\xff",
    "\xef\xbb\xbf",
};

static size_t below(size_t limit) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (size_t)(state >> 33) % limit;
}

static void load(const char *path, input *loaded) {
    FILE *file = fopen(path, "rb");
    if (!file)
        fuzz_abort(path);
    loaded->length = fread(loaded->bytes, 1, LONGEST_INPUT, file);
    (void)fclose(file);
}

static void splice(input *text, size_t at, size_t removed, const void *added, size_t count) {
    uint8_t copy[LONGEST_SPAN];
    removed = removed < text->length - at ? removed : text->length - at;
    if (text->length - removed + count > LONGEST_INPUT)
        return;
    memcpy(copy, added, count);
    memmove(text->bytes + at + count, text->bytes + at + removed, text->length - at - removed);
    memcpy(text->bytes + at, copy, count);
    text->length += count - removed;
}

static size_t span_before(const input *text, size_t at, const char *enders) {
    size_t count = 0;
    while (at + count < text->length && count < LONGEST_SPAN &&
           !strchr(enders, text->bytes[at + count]))
        count++;
    return count;
}

static void edit(input *text) {
    const size_t at = below(text->length + 1);
    const size_t other = below(text->length + 1);
    const char *word = awkward[below(sizeof awkward / sizeof *awkward)];
    const uint8_t byte = (uint8_t)(below(2) ? below(256) : '0' + below(10));
    switch (below(8)) {
    case 0:
        splice(text, at, 1, &byte, 1);
        break;
    case 1:
        splice(text, at, below(4) ? 1 + below(LONGEST_SPAN) : text->length, "", 0);
        break;
    case 2:
        splice(text, at, span_before(text, at, "\n"), "", 0);
        break;
    case 3:
        splice(text, at, 0, text->bytes + other, span_before(text, other, ""));
        break;
    case 4:
        splice(text, at, 0, word, strlen(word));
        break;
    default:
        splice(text, at, span_before(text, at, " \t\n,;"), word, strlen(word));
    }
}

/* From an allocation of its exact size, so that a sanitizer sees any read past the end. */
static void try_input(const input *text) {
    const char *keep = getenv("ANNEAL_FUZZ_KEEP");
    FILE *file = keep ? fopen(keep, "wb") : NULL;
    if (file)
        FUZZ_REQUIRE(fwrite(text->bytes, 1, text->length, file) == text->length && !fclose(file));
    uint8_t *exact = malloc(text->length ? text->length : 1);
    FUZZ_REQUIRE(exact);
    LLVMFuzzerTestOneInput(memcpy(exact, text->bytes, text->length), text->length);
    free(exact);
}

int main(int argc, char **argv) {
    static input text;
    LLVMFuzzerInitialize(&argc, &argv);
    for (int i = 1; i < argc; i++) {
        load(argv[i], &text);
        try_input(&text);
    }
    if (argc > 1)
        return EXIT_SUCCESS;

    const char *asked = getenv("ANNEAL_FUZZ_RUNS");
    const size_t runs = asked ? strtoul(asked, NULL, 10) : USUAL_RUNS;
    glob_t seeds = fuzz_find_seeds();
    FUZZ_REQUIRE(seeds.gl_pathc > 0);
    for (size_t run = 0; run < seeds.gl_pathc + runs; run++) {
        load(seeds.gl_pathv[run % seeds.gl_pathc], &text);
        for (size_t edits = run < seeds.gl_pathc ? 0 : 1 + below(MOST_EDITS); edits > 0; edits--)
            edit(&text);
        try_input(&text);
    }
    globfree(&seeds);
    return EXIT_SUCCESS;
}
