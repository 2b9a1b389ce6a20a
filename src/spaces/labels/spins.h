/* One labelling of a quadratic energy, which knows what each flip would cost. */
#ifndef ANNEAL_SPACES_LABELS_SPINS_H
#define ANNEAL_SPACES_LABELS_SPINS_H

#include "core/random.h"
#include "spaces/labels/labeling.h"
#include "spaces/labels/quadratic.h"

typedef struct spins {
    const quadratic *energy;
    labeling labels;
    double *rise; /* see quadratic.h */
    double cost;
} spins;

/* Begins at `start`, or at random if that is NULL. False if memory ran out;
 * anneal_spins_release is safe either way. */
bool anneal_spins_init(spins *state, const quadratic *energy, const int32_t *start,
                       anneal_random *random);
void anneal_spins_release(spins *state);

/* Works out the rises and the cost afresh, which also clears their rounding errors. */
void anneal_spins_recount(spins *state);

void anneal_spins_transfer(spins *state, anneal_archive *archive);

ANNEAL_INLINE double anneal_spins_change(const spins *state, int32_t vertex) {
    return -anneal_spin_of(state->labels.label[vertex]) * state->rise[vertex];
}

ANNEAL_INLINE void anneal_spins_flip(spins *state, int32_t vertex) {
    const quadratic *energy = state->energy;
    const int32_t label = 1 - state->labels.label[vertex];
    state->cost += anneal_spins_change(state, vertex);
    anneal_labeling_set(&state->labels, vertex, label);

    const double factor = 2 * energy->coupling * anneal_spin_of(label);
    const adjacency adjacent = *energy->adjacent;
    const uint32_t end = adjacent.first[vertex + 1];
    double *rise = state->rise;
    if (energy->narrow_rows || energy->wide_rows)
        anneal_quadratic_add_row(energy, vertex, factor, rise);
    else if (adjacent.weight)
        for (uint32_t slot = adjacent.first[vertex]; slot < end; slot++)
            rise[adjacent.neighbor[slot]] += factor * adjacent.weight[slot];
    else
        for (uint32_t slot = adjacent.first[vertex]; slot < end; slot++)
            rise[adjacent.neighbor[slot]] += factor;
}

#endif
