/* What a route costs, exactly, and by how much it breaks each rule. */
#ifndef ANNEAL_SPACES_ROUTES_TALLY_H
#define ANNEAL_SPACES_ROUTES_TALLY_H

#include "spaces/routes/sketch.h"

typedef enum anneal_rule {
    ANNEAL_RULE_LOAD,
    ANNEAL_RULE_LENGTH,
    ANNEAL_RULE_TIME, /* lateness and overtime, as the length that could be driven in it */
    ANNEAL_RULE_ARCS, /* forbidden ones; their barriers are in the length already */
    ANNEAL_RULE_COUNT
} anneal_rule;

typedef struct anneal_tally {
    double length;
    double excess[ANNEAL_RULE_COUNT];
} anneal_tally;

/* A vehicle that is late counts as having gone back in time (Nagata, Bräysy and Dullaert, 2010),
 * so that one delay is not paid for again at every later stop. */
anneal_tally anneal_tally_route(const anneal_sketch *sketch, int32_t depot, const int32_t *stops,
                                int32_t count);

static inline bool anneal_tally_is_feasible(const anneal_tally *tally) {
    double excess = 0;
    for (int rule = 0; rule < ANNEAL_RULE_COUNT; rule++)
        excess += tally->excess[rule];
    return excess == 0;
}

static inline double anneal_tally_penalty(const anneal_tally *tally, const double *weights) {
    double penalty = 0;
    for (int rule = 0; rule < ANNEAL_RULE_COUNT; rule++)
        penalty += weights[rule] * tally->excess[rule];
    return penalty;
}

#endif
