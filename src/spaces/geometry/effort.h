/* Lets long work be shared and cut short. */
#ifndef ANNEAL_SPACES_GEOMETRY_EFFORT_H
#define ANNEAL_SPACES_GEOMETRY_EFFORT_H

#include <stdbool.h>
#include <stdint.h>

/* Zeroed, it is one thread that never stops. */
typedef struct anneal_effort {
    int32_t threads;
    bool (*must_stop)(const void *data); /* called from any thread; once true, it stays so */
    const void *data;
} anneal_effort;

static inline bool anneal_effort_is_over(const anneal_effort *effort) {
    return effort->must_stop && effort->must_stop(effort->data);
}

/* Waking threads costs more than a few thousand small items do. */
static inline int anneal_effort_threads(const anneal_effort *effort, int64_t items) {
    return effort->threads > 1 && items >= 4096 ? effort->threads : 1;
}

#endif
