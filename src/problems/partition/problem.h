/* Partitioning in cycles. A cycle coarsens the graph, and anneals each level on the way back. It
 * starts afresh, or from a good earlier answer, coarsened so that another's cut survives too
 * (Sanders and Schulz, 2012). */
#ifndef ANNEAL_PROBLEMS_PARTITION_PROBLEM_H
#define ANNEAL_PROBLEMS_PARTITION_PROBLEM_H

#include "engine/run.h"
#include "moves/labels/jump.h"
#include "moves/labels/trade.h"
#include "moves/mix.h"
#include "problems/partition/elite.h"

typedef struct partition_problem {
    const anneal_graph *graph;
    int32_t part_count; /* no more than there are vertices */
    double capacity;
    bool has_negative_edge;
    bool keeps_last; /* loop variant B */
    bool has_start;
    int32_t *labels; /* the user's start, and then the answer */
    anneal_mix mix;
} partition_problem;

typedef struct partition_state {
    part_set current;
    const partition_problem *problem;
    level_stack stack;
    double kept_score; /* of current.labels.kept, which is this cycle's best on level 0 */
    elite answers;

    int32_t move;
    jump_move jump;
    trade_move trade;
    int32_t next;     /* place in the boundary */
    int32_t run_left; /* boundary moves before the next draw from the mix */

    int32_t cycles;     /* begun so far */
    double cycle_began; /* in the walker's progress */
    double pace_check;  /* likewise: when to see whether the leg is on time */
    double effort;      /* sweeps of the boundary on each level */
    double heat;        /* this cycle's factor on the first temperature of each level */
    double strictness;  /* and on its aversion to overload */
    double least_price;
} partition_state;

/* The most that a part may hold, with `margin` times an allowance for rounding errors. */
double anneal_partition_capacity(const anneal_graph *graph, int32_t part_count, double imbalance,
                                 double margin);

anneal_status anneal_partition_check(int32_t part_count, double imbalance, anneal_error *error);

/* Fills in the mix from the user's list, which may be NULL. */
anneal_status anneal_partition_moves(partition_problem *problem, const char *list,
                                     anneal_error *error);

/* The kernel and the hooks. */
anneal_model anneal_partition_model(partition_problem *problem);

/* The model's `adapt`: prices overload, and goes from level to level and from cycle to cycle. */
void anneal_partition_adapt(void *problem, anneal_walker *walker);

/* The temperatures for a level whose cut edges have this mean weight. */
void anneal_partition_temperatures(const level *graph, double edge_weight, double *hot,
                                   double *cold);

/* The cut, if the parts are balanced. Otherwise it is huge, and grows with the overload first. */
ANNEAL_INLINE double anneal_partition_score(const partition_state *state) {
    const part_set *current = &state->current;
    const anneal_graph *graph = state->problem->graph;
    if (state->stack.depth > 0)
        return INFINITY;
    if (current->overloaded == 0)
        return current->cut;
    const double cut_share = graph->total_weight > 0 ? current->cut / graph->total_weight : 0;
    return 1e300 * (2 + current->overload / graph->total_vertex_weight + 1e-9 * cut_share);
}

ANNEAL_INLINE void anneal_partition_keep(partition_state *state) {
    if (state->stack.depth > 0)
        return;
    anneal_labeling_keep(&state->current.labels);
    state->kept_score = anneal_partition_score(state);
}

#endif
