/* Reporting a failure. These are macros so that analysers see which status comes back. */
#ifndef ANNEAL_CORE_ERROR_H
#define ANNEAL_CORE_ERROR_H

#include "core/compiler.h"

#include <anneal/status.h>

/* `error` may be NULL. With a file, the message begins "file:line: ", or "file: " for line 0. */
void anneal_error_set(anneal_error *error, anneal_status status, const char *file, int64_t line,
                      const char *format, ...) ANNEAL_PRINTF(5, 6);

/* The system's words for an errno value, written to `buffer`. */
const char *anneal_errno_text(int number, char *buffer, size_t capacity);

#define anneal_fail(error, status, ...)                                                            \
    (anneal_error_set(error, status, NULL, 0, __VA_ARGS__), status)
#define anneal_fail_argument(error, ...) anneal_fail(error, ANNEAL_ERROR_ARGUMENT, __VA_ARGS__)
#define anneal_fail_memory(error) anneal_fail(error, ANNEAL_ERROR_MEMORY, "out of memory")
#define anneal_fail_input(error, file, line, ...)                                                  \
    (anneal_error_set(error, ANNEAL_ERROR_INPUT, file, line, __VA_ARGS__), ANNEAL_ERROR_INPUT)

/* For functions with nothing to clean up. */
#define ANNEAL_TRY(call)                                                                           \
    do {                                                                                           \
        const anneal_status tried = (call);                                                        \
        if (tried != ANNEAL_OK)                                                                    \
            return tried;                                                                          \
    } while (0)

#endif
