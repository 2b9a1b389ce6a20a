/* A small instance of every kind of state, for what must hold across all of them. Stored
 * checkpoints depend on these instances, so add to them and never change one. */
#ifndef TEST_ZOO_H
#define TEST_ZOO_H

#include <anneal/anneal.h>

typedef struct zoo_entry {
    const char *name;
    anneal_status (*solve)(const anneal_options *options, anneal_result **result,
                           anneal_error *error);
    int64_t steps;
    int32_t walkers;   /* 0 for the problem's choice */
    const char *moves; /* NULL for the problem's choice */
    bool maximised;
} zoo_entry;

/* NULL past the last. */
const zoo_entry *zoo_at(size_t index);

/* Solves on one thread. `resume` and `save` are checkpoints' paths, or NULL; a run that saves stops
 * half way. */
anneal_status zoo_solve(const zoo_entry *entry, const char *resume, const char *save,
                        anneal_result **result, anneal_error *error);

#endif
