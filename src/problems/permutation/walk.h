/* One walker's order under a user's cost function, and its kernel. */
#ifndef ANNEAL_PROBLEMS_PERMUTATION_WALK_H
#define ANNEAL_PROBLEMS_PERMUTATION_WALK_H

#include "engine/model.h"
#include "moves/permutation/reorder.h"

/* What the walkers share. */
typedef struct anneal_order_rules {
    anneal_permutation problem;
    anneal_reorder_menu menu;
    const int32_t *start; /* NULL for random orders */
    int32_t *answer;
} anneal_order_rules;

/* The hooks and the kernel; the caller adds budget and fingerprint. */
anneal_model anneal_order_walk_model(anneal_order_rules *rules);

#endif
