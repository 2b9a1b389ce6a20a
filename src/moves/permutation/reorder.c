#include "moves/permutation/reorder.h"

#include <string.h>

static const char *const NAMES[ANNEAL_REORDER_KINDS] = {
    [ANNEAL_REORDER_SWAP] = "swap",
    [ANNEAL_REORDER_TWO_OPT] = "2-opt",
    [ANNEAL_REORDER_INSERTION] = "insertion",
};

anneal_status anneal_reorder_mix(const char *list, const double weights[ANNEAL_REORDER_KINDS],
                                 anneal_mix *mix, anneal_error *error) {
    anneal_mix_entry entries[ANNEAL_REORDER_KINDS];
    for (int kind = 0; kind < ANNEAL_REORDER_KINDS; kind++)
        entries[kind] = (anneal_mix_entry){NAMES[kind], weights[kind]};
    return anneal_mix_parse(list, entries, ANNEAL_REORDER_KINDS, mix, error);
}

const char *anneal_reorder_name(anneal_reorder_kind kind) {
    return NAMES[kind];
}

bool anneal_reorder_is_named(const char *list) {
    for (int kind = 0; list && kind < ANNEAL_REORDER_KINDS; kind++)
        if (strcasestr(list, NAMES[kind]))
            return true;
    return false;
}

void anneal_reorder_track(const int32_t *items, const anneal_reorder *move, int32_t *positions) {
    const int32_t stride = move->kind == ANNEAL_REORDER_SWAP ? move->last - move->first : 1;
    for (int32_t position = move->first; position <= move->last; position += stride)
        positions[items[position]] = position;
}

void anneal_reorder_commit_tour(anneal_ring *ring, const anneal_reorder *move, double change) {
    anneal_reorder_apply(ring->order.items, move);
    ring->length += change;
    if (ring->skew)
        anneal_ring_mend_skew(ring, move->first, move->last);
}
