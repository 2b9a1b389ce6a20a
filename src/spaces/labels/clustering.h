/* Coarsening: each vertex joins the neighbour to which it is most tightly bound. */
#ifndef ANNEAL_SPACES_LABELS_CLUSTERING_H
#define ANNEAL_SPACES_LABELS_CLUSTERING_H

#include "core/random.h"
#include "spaces/labels/levels.h"

typedef enum clustering_outcome {
    CLUSTERING_DONE,
    CLUSTERING_STALLED, /* too few vertices would merge, so no level was added */
    CLUSTERING_NO_MEMORY
} clustering_outcome;

/* Adds a level whose clusters weigh at most `heaviest`. If there are `groups`, only vertices of
 * one group merge, and the array is rewritten for the new level. */
clustering_outcome anneal_levels_coarsen(level_stack *stack, int64_t *groups, double heaviest,
                                         anneal_random *random);

#endif
