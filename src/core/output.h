/* Writing a file so that a failure never damages the one it replaces. */
#ifndef ANNEAL_CORE_OUTPUT_H
#define ANNEAL_CORE_OUTPUT_H

#include "core/compiler.h"

#include <anneal/status.h>

typedef struct anneal_output anneal_output;

/* Writes beside `path`, or straight to it if it is a pipe or a device. */
anneal_status anneal_output_open(const char *path, anneal_output **output, anneal_error *error);

/* Failures are remembered until the commit. Numbers are formatted in the C locale. */
void anneal_output_write(anneal_output *output, const void *bytes, size_t count);
void anneal_output_text(anneal_output *output, const char *text);
void anneal_output_format(anneal_output *output, const char *format, ...) ANNEAL_PRINTF(2, 3);

/* Each ends the output and frees it. A commit syncs the file and moves it into place. */
anneal_status anneal_output_commit(anneal_output *output, anneal_error *error);
void anneal_output_discard(anneal_output *output);

/* Whether `path` could be written now; changes nothing. */
anneal_status anneal_output_check(const char *path, anneal_error *error);

/* Whether a path ends in `ending` (".csv"), in any case. NULL does not. */
bool anneal_path_ends_in(const char *path, const char *ending);

#endif
