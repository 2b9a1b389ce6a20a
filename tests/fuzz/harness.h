/* What the two drivers, libFuzzer and quick.c, call. */
#ifndef TEST_FUZZ_HARNESS_H
#define TEST_FUZZ_HARNESS_H

#include "fuzz/fuzz.h"

#include <glob.h>

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

/* Aborts if a pattern matches nothing. The caller calls globfree. */
glob_t fuzz_find_seeds(void);

#endif
