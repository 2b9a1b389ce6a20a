/* Annealing a tour with the textbook moves: swap, 2-opt and insertion, alone or in a mix. */
#ifndef ANNEAL_PROBLEMS_PERMUTATION_TOUR_H
#define ANNEAL_PROBLEMS_PERMUTATION_TOUR_H

#include "engine/run.h"

struct anneal_metric;

/* Everything is borrowed. An open path is a tour through a hub, and its ends are fixed edges. */
typedef struct anneal_plain_tour_request {
    const struct anneal_metric *metric; /* of any kind and any size from 1, symmetric or not */
    /* Edge i runs from fixed[2 * i] to fixed[2 * i + 1]. The caller has checked that they are
     * distinct and form disjoint paths, or one whole tour. They hold in either direction, unless
     * the metric is asymmetric or there are precedences. */
    const int32_t *fixed;
    int32_t fixed_count;
    /* precedences[2 * i] comes before precedences[2 * i + 1], counting from start[0], which stays
     * first. They need a start. */
    const int32_t *precedences;
    size_t precedence_count;
    const int32_t *start; /* an order that meets every constraint; NULL for a random one */
    uint64_t fingerprint; /* of the metric; the rest is added here */
} anneal_plain_tour_request;

/* Whether the options' moves, which may be NULL, name any of the three. */
bool anneal_plain_tour_wanted(const char *moves);

/* Executes an open run, and writes the best order found, in its direction of travel. A forbidden
 * arc is only a large cost. */
anneal_status anneal_plain_tour_solve(anneal_run *run, const anneal_plain_tour_request *request,
                                      int32_t *order, anneal_error *error);

#endif
