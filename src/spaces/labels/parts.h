/* A partition of one level, whose cost is the cut plus a price on what the parts hold too much. */
#ifndef ANNEAL_SPACES_LABELS_PARTS_H
#define ANNEAL_SPACES_LABELS_PARTS_H

#include "core/random.h"
#include "spaces/labels/labeling.h"
#include "spaces/labels/levels.h"
#include "spaces/labels/vertex_set.h"

typedef struct part_set {
    const level *graph;
    int32_t count;
    double capacity; /* of each */
    double price;    /* of a unit of overload */
    labeling labels;

    double cut;
    double *load;
    double overload; /* summed over the parts; exactly 0 when none is over */
    int32_t overloaded;

    double *hold;        /* a vertex's edge weight within its part, less that to other parts */
    int32_t *foreign;    /* how many of its neighbours are in other parts */
    vertex_set boundary; /* those with any */
} part_set;

/* For levels of up to `vertices`; it must be reset before use. False if memory ran out;
 * anneal_parts_release is safe either way. */
bool anneal_parts_init(part_set *state, int32_t vertices, int32_t count, double capacity);
void anneal_parts_release(part_set *state);

/* Takes up the labels as they stand, as those of this level. */
void anneal_parts_reset(part_set *state, const level *graph);

/* Resets to parts of about equal weight, each grown outwards from a random vertex. */
void anneal_parts_grow(part_set *state, const level *graph, anneal_random *random);

void anneal_parts_move(part_set *state, int32_t vertex, int32_t part);

/* What moving the vertex to another part would add to the cut. */
double anneal_parts_cut_change(const part_set *state, int32_t vertex, int32_t part);

void anneal_parts_transfer(part_set *state, const level *graph, anneal_archive *archive);

ANNEAL_INLINE double anneal_parts_excess(const part_set *state, double load) {
    return load > state->capacity ? load - state->capacity : 0;
}

/* What shifting this much weight between two parts would add to the overload. */
ANNEAL_INLINE double anneal_parts_overload_change(const part_set *state, int32_t from, int32_t to,
                                                  double weight) {
    const double source = state->load[from];
    const double target = state->load[to];
    return (anneal_parts_excess(state, source - weight) - anneal_parts_excess(state, source)) +
           (anneal_parts_excess(state, target + weight) - anneal_parts_excess(state, target));
}

/* What moving the vertex to another part would add to the cost. */
ANNEAL_INLINE double anneal_parts_change(const part_set *state, int32_t vertex, int32_t part) {
    const double overload = anneal_parts_overload_change(state, state->labels.label[vertex], part,
                                                         anneal_level_weight(state->graph, vertex));
    return state->price * overload +
           (state->count == 2 ? state->hold[vertex] : anneal_parts_cut_change(state, vertex, part));
}

/* No move of the vertex costs less, if there are two parts or no edge is negative. */
ANNEAL_INLINE double anneal_parts_least_change(const part_set *state, int32_t vertex) {
    if (state->overloaded == 0)
        return state->hold[vertex];
    const double weight = anneal_level_weight(state->graph, vertex);
    const double excess = anneal_parts_excess(state, state->load[state->labels.label[vertex]]);
    return state->hold[vertex] - state->price * (weight < excess ? weight : excess);
}

ANNEAL_INLINE double anneal_parts_cost(const part_set *state) {
    return state->cut + state->price * state->overload;
}

#endif
