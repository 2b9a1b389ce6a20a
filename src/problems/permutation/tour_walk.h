/* One walker's tour under the plain moves, and its kernel. */
#ifndef ANNEAL_PROBLEMS_PERMUTATION_TOUR_WALK_H
#define ANNEAL_PROBLEMS_PERMUTATION_TOUR_WALK_H

#include "engine/model.h"
#include "moves/permutation/reorder.h"
#include "spaces/permutation/ties.h"

/* What the walkers share. */
typedef struct anneal_tour_rules {
    const anneal_metric *metric;
    anneal_ties ties;
    anneal_reorder_menu menu;
    const int32_t *start; /* NULL for random tours */
    int32_t *answer;
} anneal_tour_rules;

/* The hooks and the kernel; the caller adds budget, temperatures and fingerprint. */
anneal_model anneal_tour_walk_model(anneal_tour_rules *rules);

#endif
