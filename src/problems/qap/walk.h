/* One walker's assignment, and its kernel. */
#ifndef ANNEAL_PROBLEMS_QAP_WALK_H
#define ANNEAL_PROBLEMS_QAP_WALK_H

#include "engine/model.h"
#include "moves/permutation/reorder.h"
#include "spaces/assignment/terms.h"

/* What the walkers share. Locations are in the terms' numbering. */
typedef struct anneal_qap_rules {
    anneal_terms terms;
    anneal_mix mix; /* of anneal_reorder_kind */
    int32_t *start; /* NULL for random ones */
    int32_t *answer;
} anneal_qap_rules;

static inline bool anneal_qap_only_swaps(const anneal_qap_rules *rules) {
    return rules->mix.count == 1 && rules->mix.moves[0] == ANNEAL_REORDER_SWAP;
}

/* The time of a step when this share of the swaps is made. Rough, but the same on every machine. */
double anneal_qap_swap_seconds(const anneal_terms *terms, bool by_fields, double rate);

/* The hooks and the kernel; the caller adds budget, temperatures and fingerprint. */
anneal_model anneal_qap_walk_model(anneal_qap_rules *rules);

#endif
