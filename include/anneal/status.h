/* Statuses and errors, and the conventions that every header shares.
 *
 * A call that can fail returns an anneal_status and takes an anneal_error last, which may be NULL.
 * What it creates comes just before the error, and is NULL after a failure. Each `_create` has a
 * `_free` that accepts NULL. Arguments are copied unless a comment says that they are borrowed.
 * Indices count from 0. A struct that you fill starts with `size`: set it to the struct's sizeof.
 */
#ifndef ANNEAL_STATUS_H
#define ANNEAL_STATUS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define ANNEAL_API __attribute__((visibility("default")))
#else
#define ANNEAL_API
#endif

#ifdef __cplusplus
#define ANNEAL_BEGIN_DECLARATIONS extern "C" {
#define ANNEAL_END_DECLARATIONS }
#else
#define ANNEAL_BEGIN_DECLARATIONS
#define ANNEAL_END_DECLARATIONS
#endif

ANNEAL_BEGIN_DECLARATIONS

typedef enum anneal_status {
    ANNEAL_OK = 0,
    ANNEAL_ERROR_ARGUMENT = 1,   /* a call or an option makes no sense */
    ANNEAL_ERROR_INPUT = 2,      /* a file is missing, malformed or past a limit */
    ANNEAL_ERROR_MEMORY = 3,     /* an allocation failed */
    ANNEAL_ERROR_SYSTEM = 4,     /* the disk, the network or another library failed */
    ANNEAL_ERROR_NO_ANSWER = 5,  /* not even an infeasible attempt can be shown */
    ANNEAL_ERROR_INTERRUPTED = 6 /* cancelled before there was any answer */
} anneal_status;

/* Why a call failed. Declare one as `anneal_error error = ANNEAL_ERROR_INIT;`. */
typedef struct anneal_error {
    size_t size;
    anneal_status status;
    int64_t line;       /* in the input, from 1; 0 if no line is to blame */
    char message[1024]; /* complete, as in "a.tsp:11: 'x' is not a number" */
} anneal_error;

/* clang-format off */
#define ANNEAL_ERROR_INIT {sizeof(anneal_error), ANNEAL_OK, 0, {0}}
/* clang-format on */

/* Of a buffer that you lend to a call, for an id or a time. */
enum {
    ANNEAL_TEXT_SIZE = 32
};

/* The version of the library that is running, such as "1.0.0". */
ANNEAL_API const char *anneal_version(void);

ANNEAL_END_DECLARATIONS
#endif
