/* The functions that a formula may call. */
#ifndef CLI_MIN_FUNCTIONS_H
#define CLI_MIN_FUNCTIONS_H

#include <anneal/random.h>

/* An operator that follows its value. Squares are common, and pow is slow. */
#define MIN_SQUARE "#"

typedef enum min_function_kind {
    MIN_NO_FUNCTION,
    MIN_PURE_FUNCTION,
    MIN_RANDOM_FUNCTION
} min_function_kind;

min_function_kind min_function_find(const char *begin, const char *end);

/* Replaces a muparser's own functions and constants. The random ones draw from `*random`. */
void min_functions_define(void *parser, anneal_random **random);

#endif
