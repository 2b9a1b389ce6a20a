/* Chain: a large step. It makes the best swap again and again, with the last few barred as in tabu
 * search (Taillard, 1991), and offers the local minimum where it stops as one candidate. */
#ifndef ANNEAL_MOVES_ASSIGNMENT_CHAIN_H
#define ANNEAL_MOVES_ASSIGNMENT_CHAIN_H

#include "core/archive.h"
#include "core/random.h"
#include "spaces/assignment/gains.h"

enum {
    ANNEAL_CHAIN_MOST_FACILITIES = 1024, /* beyond this, one step would take too long */
    ANNEAL_CHAIN_MOST_BARRED = 64
};

typedef struct anneal_swap_chain {
    anneal_gains gains; /* its locations are the candidate */
    int16_t *origin;    /* the halves before the candidate */
    bool at_origin;     /* the gains are those of the walker's own locations */
    int32_t life;       /* swaps until the gains are built afresh; at 0 they mean nothing */
    int32_t barred_count;
    anneal_pair barred[ANNEAL_CHAIN_MOST_BARRED]; /* the last swaps that led to the origin */
    int32_t swaps;                                /* that led to the candidate */
    int32_t next_count;
    anneal_pair next[ANNEAL_CHAIN_MOST_BARRED]; /* the last of them */
} anneal_swap_chain;

/* False if memory ran out; release it anyway. */
bool anneal_swap_chain_init(anneal_swap_chain *chain, const anneal_miniature *miniature);
void anneal_swap_chain_release(anneal_swap_chain *chain);

/* Leaves a candidate in chain->gains.locations, and returns about what it adds to the cost. The
 * chain stops early at a minimum that adds less than `record`. */
double anneal_swap_chain_propose(anneal_swap_chain *chain, const int32_t *locations, double record,
                                 anneal_random *random);

/* The walker has taken the candidate. */
void anneal_swap_chain_commit(anneal_swap_chain *chain);

/* The walker has moved in some other way. */
static inline void anneal_swap_chain_forget(anneal_swap_chain *chain) {
    chain->life = 0;
}

void anneal_swap_chain_transfer(anneal_swap_chain *chain, anneal_archive *archive);

#endif
