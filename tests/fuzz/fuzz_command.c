/* The words of sa-min's --command. They are only split, never run. */
#include "cli/min/program.h"
#include "fuzz/fuzz.h"

#include <stdlib.h>
#include <string.h>

const char fuzz_seeds[] = "tests/fuzz/seeds/command/*";

/* Quotes each character by itself, in the kind of quote that it is not. */
static char *quote_words(const min_program *program) {
    size_t size = 1;
    for (size_t i = 0; i < program->word_count; i++)
        size += 3 * strlen(program->words[i]) + 3;
    char *text = calloc(size, 1);
    FUZZ_REQUIRE(text);
    char *out = text;
    for (size_t i = 0; i < program->word_count; i++) {
        *out++ = ' ';
        *out++ = '"';
        *out++ = '"';
        for (const char *at = program->words[i]; *at; at++) {
            const char quote = *at == '"' ? '\'' : '"';
            *out++ = quote;
            *out++ = *at;
            *out++ = quote;
        }
    }
    return text;
}

static void require_round_trip(const min_program *program) {
    anneal_error error = ANNEAL_ERROR_INIT;
    char *quoted = quote_words(program);
    min_program again = {0};
    FUZZ_REQUIRE(min_program_open(&again, quoted, &error) == ANNEAL_OK);
    FUZZ_REQUIRE(again.word_count == program->word_count);
    for (size_t i = 0; i < again.word_count; i++)
        FUZZ_REQUIRE(strcmp(again.words[i], program->words[i]) == 0);
    min_program_release(&again);
    free(quoted);
}

void fuzz_one(const anneal_source *source) {
    anneal_error error = ANNEAL_ERROR_INIT;
    char *command = fuzz_as_text(source);
    min_program program = {0};
    if (fuzz_argument_ok(min_program_open(&program, command, &error), &error))
        require_round_trip(&program);
    min_program_release(&program);
    free(command);
}
