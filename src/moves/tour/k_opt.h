/* Local search by sequential k-opt moves over the candidates (Lin and Kernighan, 1973), from a
 * queue of cities whose edges have changed. Improvements collect in an edit. */
#ifndef ANNEAL_MOVES_TOUR_K_OPT_H
#define ANNEAL_MOVES_TOUR_K_OPT_H

#include "spaces/tour/edit.h"

enum {
    ANNEAL_K_OPT_DEEPEST = 12
};

/* A city's edges in the edited tour, dearer first. One that may not be removed costs
 * -ANNEAL_HUGE_COST, so that no gain survives it. */
typedef struct anneal_wiring {
    int64_t cost[2];
    int32_t to[2];
} anneal_wiring;

typedef struct anneal_k_opt {
    const anneal_cities *cities;
    anneal_tour *tour;
    anneal_edit *edit;
    int32_t depth;  /* the most edges that a move replaces */
    int64_t change; /* in length, by the edit */

    anneal_wiring *wiring;
    bool *queued;
    int32_t *queue; /* a ring as long as the tour */
    int32_t queue_first;
    int32_t queue_size;
    int32_t t[2 * ANNEAL_K_OPT_DEEPEST];
    int32_t looks_left;
    int32_t horizon; /* the depth of the present pass */
} anneal_k_opt;

/* Allocates for `capacity` cities; the caller sets the first four members. False if memory runs
 * out; release it in any case. */
bool anneal_k_opt_allocate(anneal_k_opt *search, int32_t capacity);
void anneal_k_opt_release(anneal_k_opt *search);

/* Takes up the tour as it now is, with an empty edit. */
void anneal_k_opt_attach(anneal_k_opt *search);

/* Improves the tour itself until no move does, and returns the change. */
int64_t anneal_k_opt_descend(anneal_k_opt *search, const anneal_effort *effort);

/* Makes an exchange as anneal_edit_exchange does, whatever it costs, and queues its cities. */
void anneal_k_opt_force(anneal_k_opt *search, const int32_t *t, int32_t edges);

/* Improves the edited tour until the queue is empty, or its length is back where it began. */
void anneal_k_opt_repair(anneal_k_opt *search);

/* Reads the edit's cities afresh from the tour: to forget the edit, or to learn of one that
 * another move made. */
void anneal_k_opt_reread(anneal_k_opt *search);

#endif
