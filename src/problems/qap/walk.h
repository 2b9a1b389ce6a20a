/* One walker's assignment, and its kernel. */
#ifndef ANNEAL_PROBLEMS_QAP_WALK_H
#define ANNEAL_PROBLEMS_QAP_WALK_H

#include "engine/model.h"
#include "moves/mix.h"
#include "spaces/assignment/miniature.h"

/* The first three are anneal_reorder_kind's. */
enum {
    ANNEAL_QAP_SWAP,
    ANNEAL_QAP_TWO_OPT,
    ANNEAL_QAP_INSERTION,
    ANNEAL_QAP_CHAIN,
    ANNEAL_QAP_MOVES
};

/* What the walkers share. Locations are in the terms' numbering. */
typedef struct anneal_qap_rules {
    anneal_terms terms;
    anneal_miniature miniature; /* only with chains */
    anneal_mix mix;
    int32_t *start; /* NULL for random ones */
    int32_t *answer;
} anneal_qap_rules;

/* The hooks and the kernel; the caller adds budget, temperatures and fingerprint. */
anneal_model anneal_qap_walk_model(anneal_qap_rules *rules);

#endif
