/* The second half of ruin and recreate: greedy insertion. */
#ifndef ANNEAL_MOVES_ROUTES_RECREATE_H
#define ANNEAL_MOVES_ROUTES_RECREATE_H

#include "moves/routes/moves.h"

enum {
    ANNEAL_MOST_LOOSE_STOPS = 48
};

/* Puts loose stops into the drafts or other routes, one by one in an order of its own choice.
 * False if that adds more than `budget`, in the sketch's units. */
bool anneal_routes_recreate(anneal_plan *plan, anneal_random *random, const int32_t *stops,
                            int32_t count, float budget);

/* A draft's length and penalties in the sketch's units. */
ANNEAL_INLINE float anneal_draft_estimate(const anneal_plan *plan, const anneal_track *draft) {
    return draft->length + anneal_plan_load_penalty(plan, draft->load) +
           anneal_plan_limit_penalty(plan, draft->length, draft->service) +
           plan->sketch_weights[ANNEAL_RULE_TIME] * draft->late;
}

#endif
