/* Edge exchange between the tours of a population (Nagata and Kobayashi's EAX, 2013): take over one
 * alternating cycle from another tour, and join the subtours that this leaves. */
#ifndef ANNEAL_MOVES_TOUR_EXCHANGE_H
#define ANNEAL_MOVES_TOUR_EXCHANGE_H

#include "moves/tour/alternation.h"
#include "spaces/tour/census.h"
#include "spaces/tour/edit.h"

typedef struct anneal_exchange {
    const anneal_cities *cities;
    const anneal_census *census;
    const anneal_tour *tour;
    anneal_edit *edit;
    int32_t member; /* which of the census's tours is ours */
    /* What a unit of the population's edge entropy is worth, as a cost. A candidate must pay for
     * the variety that it destroys. */
    double entropy_price;
    int32_t donors_left;
    anneal_alternation walk;
} anneal_exchange;

/* Call it whenever the census has changed. */
void anneal_exchange_begin(anneal_exchange *exchange);

/* Leaves a candidate in the edit, and its change in length in *change; false if there is none that
 * pays for its entropy and stays within `limit`. */
bool anneal_exchange_propose(anneal_exchange *exchange, anneal_random *random, int64_t limit,
                             int64_t *change);

#endif
