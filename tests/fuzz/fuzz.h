/* A fuzz target is a file fuzz_NAME.c in this folder, which defines these two things. Every test
 * run gives it a quick seeded pass; scripts/fuzz runs it under libFuzzer. */
#ifndef TEST_FUZZ_H
#define TEST_FUZZ_H

#include <anneal/anneal.h>

/* The seed files: glob patterns from the project's root, with blanks between them. */
extern const char fuzz_seeds[];

/* Reads the source, which is in memory and now and then has odd settings, and frees what it made.
 */
void fuzz_one(const anneal_source *source);

/* Whether `status` is ANNEAL_OK. Aborts on a failure with no message, or one that bad input should
 * not cause. */
bool fuzz_ok(anneal_status status, const anneal_error *error);

/* The same for a flag's text, where only ANNEAL_ERROR_ARGUMENT is a proper failure. */
bool fuzz_argument_ok(anneal_status status, const anneal_error *error);

/* The source's bytes up to any NUL, for a parser that takes a string. The caller frees it. */
char *fuzz_as_text(const anneal_source *source);

/* A path for a file of the target's own, which vanishes when the program ends. */
const char *fuzz_scratch_path(void);

/* Writes the source's bytes there, for a parser that takes a path. */
const char *fuzz_as_file(const anneal_source *source);

#define FUZZ_REQUIRE(condition) ((condition) ? (void)0 : fuzz_abort(#condition))
_Noreturn void fuzz_abort(const char *why);

#endif
