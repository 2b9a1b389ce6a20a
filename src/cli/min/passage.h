/* A stretch of a user's text, which knows the whole so that errors can point into it. */
#ifndef CLI_MIN_PASSAGE_H
#define CLI_MIN_PASSAGE_H

#include "core/compiler.h"

#include <anneal/status.h>

typedef struct min_passage {
    const char *whole;
    const char *begin;
    const char *end;
} min_passage;

min_passage min_passage_of(const char *text);
min_passage min_passage_trim(min_passage passage);

/* The first of `marks` outside any brackets, or the passage's end. */
const char *min_passage_find(min_passage passage, const char *marks);

/* The passage up to that mark. `rest` moves past it; its `begin` is NULL after the last. */
min_passage min_passage_take(min_passage *rest, const char *marks);

/* The end of the name that begins at `at`; `at` itself if none does. */
const char *min_name_end(const char *at, const char *end);

/* An argument error that shows the text, with a caret under `at`. */
void min_point_at(min_passage passage, const char *at, anneal_error *error, const char *format, ...)
    ANNEAL_PRINTF(4, 5);
#define min_fail_at(...) (min_point_at(__VA_ARGS__), ANNEAL_ERROR_ARGUMENT)

/* The two arguments of a "%.*s". */
#define MIN_SHOWN(begin, end) (int)((end) - (begin) < 60 ? (end) - (begin) : 60), (begin)

#endif
