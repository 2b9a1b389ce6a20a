#include "core/error.h"

#include "core/number.h"

#include <inttypes.h>
#include <string.h>

void anneal_error_set(anneal_error *error, anneal_status status, const char *file, int64_t line,
                      const char *format, ...) {
    if (!error)
        return;
    /* Built apart, since an argument may be the error's previous message. */
    char message[sizeof error->message];
    int used = 0;
    if (file && line > 0)
        used = anneal_format(message, sizeof message, "%.400s:%" PRId64 ": ", file, line);
    else if (file)
        used = anneal_format(message, sizeof message, "%.400s: ", file);
    va_list arguments;
    va_start(arguments, format);
    anneal_format_list(message + used, sizeof message - (size_t)used, format, arguments);
    va_end(arguments);

    error->status = status;
    error->line = line;
    memcpy(error->message, message, strlen(message) + 1);
}

const char *anneal_errno_text(int number, char *buffer, size_t capacity) {
#ifdef __GLIBC__
    return strerror_r(number, buffer, capacity);
#else
    return strerror_r(number, buffer, capacity) == 0 ? buffer : "unknown error";
#endif
}
