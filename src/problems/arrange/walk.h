/* One walker's row of vertices, and its kernel. */
#ifndef ANNEAL_PROBLEMS_ARRANGE_WALK_H
#define ANNEAL_PROBLEMS_ARRANGE_WALK_H

#include "engine/model.h"
#include "moves/mix.h"

#include <anneal/graph.h>

/* What one place too many on one edge costs, when the bandwidth is sought. It is small, so that
 * observers see a cost that is near the bandwidth. */
#define ANNEAL_EXCESS_COST 0x1p-12

/* What the walkers share. */
typedef struct anneal_arrange_rules {
    const anneal_graph *graph;
    bool for_bandwidth;
    anneal_mix mix;
    const int32_t *start;
    int32_t *answer;
} anneal_arrange_rules;

/* The hooks and the kernel; the caller adds budget, temperatures and fingerprint. */
anneal_model anneal_arrange_walk_model(anneal_arrange_rules *rules);

#endif
