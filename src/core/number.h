/* Numbers to and from text, whatever the caller's locale. */
#ifndef ANNEAL_CORE_NUMBER_H
#define ANNEAL_CORE_NUMBER_H

#include "core/compiler.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The whole of text[0 .. length) must be a decimal number that is finite as a double. */
bool anneal_parse_real(const char *text, size_t length, double *value);
bool anneal_parse_integer(const char *text, size_t length, int64_t *value);

/* snprintf in the C locale. */
int anneal_format(char *buffer, size_t capacity, const char *format, ...) ANNEAL_PRINTF(3, 4);
int anneal_format_list(char *buffer, size_t capacity, const char *format, va_list arguments)
    ANNEAL_PRINTF(3, 0);

enum {
    ANNEAL_REAL_TEXT_SIZE = 32
};

/* Writes at most 21 bytes, far faster than snprintf. Returns `buffer`. */
const char *anneal_format_integer(char *buffer, int64_t value);

/* Short text that reads back as exactly `value`. Returns `buffer`. */
const char *anneal_format_real(char buffer[ANNEAL_REAL_TEXT_SIZE], double value);

#endif
