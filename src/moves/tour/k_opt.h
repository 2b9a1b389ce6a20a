/* Local search by k-opt moves, from a queue of cities whose edges have changed. A move is a chain
 * from the beam search; one that splits the tour is taken too if the parts can be joined elsewhere
 * for less than it gains (Helsgaun, 2009). Improvements collect in an edit. */
#ifndef ANNEAL_MOVES_TOUR_K_OPT_H
#define ANNEAL_MOVES_TOUR_K_OPT_H

#include "moves/tour/beam.h"

typedef struct anneal_k_opt_care {
    double width;  /* of the beam from a typical edge; a longer edge gets a wider one */
    int32_t depth; /* the most edges that a chain replaces */
    int32_t reach; /* how far from a cut a split tour may be joined again; 0 takes no splits */
} anneal_k_opt_care;

typedef struct anneal_k_opt {
    const anneal_cities *cities;
    anneal_tour *tour;
    anneal_edit *edit;
    int64_t change; /* in length, by the edit */

    anneal_wiring *wiring; /* of the edited tour */
    anneal_beam *beam;
    bool *queued;
    int32_t *queue; /* a ring as long as the tour */
    int32_t queue_first;
    int32_t queue_size;
} anneal_k_opt;

/* Allocates for the tour's capacity; the caller sets the first three members. False if memory runs
 * out; release it in any case. */
bool anneal_k_opt_allocate(anneal_k_opt *search);
void anneal_k_opt_release(anneal_k_opt *search);

/* Takes up the tour as it now is, with an empty edit. */
void anneal_k_opt_attach(anneal_k_opt *search);

void anneal_k_opt_enqueue(anneal_k_opt *search, int32_t city);

/* Improves the tour itself until the queue is empty, and returns the change. */
int64_t anneal_k_opt_descend(anneal_k_opt *search, anneal_k_opt_care care,
                             const anneal_effort *effort);

/* Makes an exchange as anneal_edit_exchange does, whatever it costs, and queues its cities. */
void anneal_k_opt_force(anneal_k_opt *search, const int32_t *t, int32_t edges);

/* Improves the edited tour until the queue is empty, or its length is back where it began. */
void anneal_k_opt_repair(anneal_k_opt *search, anneal_k_opt_care care);

/* Reads the edit's cities afresh from the tour: to forget the edit, or to learn of one that
 * another move made. */
void anneal_k_opt_reread(anneal_k_opt *search);

#endif
