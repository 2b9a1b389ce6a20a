/* Splits the edges in which two tours differ into cycles that alternate between them: Nagata and
 * Kobayashi's AB-cycles (2013). They are found one at a time, so each costs only its length. */
#ifndef ANNEAL_MOVES_TOUR_ALTERNATION_H
#define ANNEAL_MOVES_TOUR_ALTERNATION_H

#include "core/random.h"
#include "spaces/tour/cities.h"

enum {
    ANNEAL_LONGEST_TRAIL = 400
};

typedef struct anneal_alternation {
    const anneal_links *tours[2]; /* ours and the donor's, each city's lower neighbour first */
    int32_t count;
    uint8_t *marks; /* by city; the caller allocates them */
    int32_t cursor;
    int32_t cities_left;
    int32_t length;
    int32_t trail[ANNEAL_LONGEST_TRAIL + 1]; /* leaves each even place by one of our edges */
} anneal_alternation;

/* Cycles then come roughly in the cities' order, from `first` round to the one before it. */
void anneal_alternation_begin(anneal_alternation *walk, const anneal_links *ours,
                              const anneal_links *donor, int32_t first);

/* Returns how many of our edges the next cycle has, or 0 if no cycle is left. Until the next call,
 * *cycle holds it as anneal_edit_exchange takes it. */
int32_t anneal_alternation_next(anneal_alternation *walk, anneal_random *random,
                                const int32_t **cycle);

#endif
