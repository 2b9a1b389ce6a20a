#include "spaces/labels/spins.h"

#include "core/memory.h"

#include <math.h>

bool anneal_spins_init(spins *state, const quadratic *energy, const int32_t *start,
                       anneal_random *random) {
    *state = (spins){.energy = energy, .rise = ANNEAL_NEW(double, energy->count)};
    if (!anneal_labeling_init(&state->labels, energy->count) || !state->rise)
        return false;
    for (int32_t vertex = 0; vertex < energy->count; vertex++)
        state->labels.label[vertex] = start ? start[vertex] : anneal_draw_index(random, 2);
    anneal_labeling_keep(&state->labels);
    anneal_spins_recount(state);
    return true;
}

void anneal_spins_release(spins *state) {
    anneal_labeling_release(&state->labels);
    free(state->rise);
    *state = (spins){0};
}

void anneal_spins_recount(spins *state) {
    const quadratic *energy = state->energy;
    const adjacency *adjacent = energy->adjacent;
    const int32_t *label = state->labels.label;
    state->cost = energy->mean;
    for (int32_t vertex = 0; vertex < energy->count; vertex++) {
        double pull = 0;
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++)
            pull +=
                adjacency_weight(adjacent, slot) * anneal_spin_of(label[adjacent->neighbor[slot]]);
        const double bias = energy->bias[vertex];
        state->rise[vertex] = bias + energy->coupling * pull;
        state->cost += anneal_spin_of(label[vertex]) * (bias + state->rise[vertex]) / 4;
    }
}

void anneal_spins_transfer(spins *state, anneal_archive *archive) {
    const int32_t count = state->energy->count;
    const bool loading = anneal_archive_is_loading(archive);
    anneal_labeling_transfer(&state->labels, archive, 2);
    /* A recount would take longer than the copy, and would not give the same rounding errors. */
    anneal_archive_double(archive, state->rise, (size_t)count);
    anneal_archive_double(archive, &state->cost, 1);
    bool finite = isfinite(state->cost);
    for (int32_t vertex = 0; loading && vertex < count; vertex++)
        finite &= isfinite(state->rise[vertex]) != 0;
    anneal_archive_require(archive, finite);
}
