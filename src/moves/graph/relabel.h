/* Gives one vertex another label. */
#ifndef ANNEAL_MOVES_GRAPH_RELABEL_H
#define ANNEAL_MOVES_GRAPH_RELABEL_H

#include "core/random.h"
#include "spaces/graph/field.h"

/* There are at least two labels. */
ANNEAL_INLINE double anneal_field_propose_relabel(field *state, anneal_random *random) {
    const int32_t vertex = anneal_draw_index(random, state->labels.count);
    const int32_t label = anneal_draw_index(random, state->rules->energy.label_count - 1);
    state->changed = 1;
    state->vertices[0] = vertex;
    state->new_labels[0] = label + (label >= state->labels.label[vertex]);
    return anneal_field_try(state);
}

#endif
