/* Gives one vertex another colour, drawn evenly from those that the threshold allows. So one step
 * tries every colour, as in slice sampling (Neal, 2003). */
#ifndef ANNEAL_MOVES_LABELS_RECOLOR_H
#define ANNEAL_MOVES_LABELS_RECOLOR_H

#include "spaces/labels/coloring.h"

typedef struct recolor_move {
    int32_t next; /* of the sweep */
    int32_t vertex;
    int32_t color;
} recolor_move;

/* For a vertex that clashes. Both return INFINITY if no colour is within the limit. */
double anneal_recolor_propose_clash(recolor_move *move, coloring *state, anneal_random *random,
                                    double limit);

/* For each vertex of the core in turn. */
double anneal_recolor_propose_next(recolor_move *move, coloring *state, anneal_random *random,
                                   double limit);

/* Passes over the vertices that have no colour within their thresholds: see anneal_kernel. */
int32_t anneal_recolor_skip(recolor_move *move, const coloring *state, const float *units,
                            int32_t count, double scale);

ANNEAL_INLINE void anneal_recolor_commit(const recolor_move *move, coloring *state) {
    anneal_coloring_set(state, move->vertex, move->color);
}

#endif
