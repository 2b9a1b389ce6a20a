/* Raises the fine on a clash, so that the edges that clash again and again come to be satisfied
 * first (Morris, 1993). It alters the cost, and no colour. */
#ifndef ANNEAL_MOVES_LABELS_BREAKOUT_H
#define ANNEAL_MOVES_LABELS_BREAKOUT_H

#include "spaces/labels/coloring.h"

/* `table` is the state's own fines. There must be a clash. */
ANNEAL_INLINE void anneal_breakout(coloring *state, fines *table, anneal_random *random) {
    const clash drawn = anneal_coloring_draw_clash(state, random);
    if (!anneal_fines_raise(table, drawn.vertex, drawn.slot))
        return;
    uint16_t *row = anneal_coloring_row(state, state->labels.label[drawn.vertex]);
    row[drawn.vertex]++;
    row[state->graph->adjacent.neighbor[drawn.slot]]++;
    state->cost++;
}

#endif
