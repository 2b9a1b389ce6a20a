/* The state of the search: a set of routes that may break rules, at a price.
 *
 * A move never alters a route. It writes drafts of those that it would change, and a commit swaps
 * them in, so a step costs only what it touches and a rejection costs next to nothing.
 *
 * A sequence, here and in results, lists routes one after another, each as its depot and then its
 * stops. */
#ifndef ANNEAL_SPACES_ROUTES_PLAN_H
#define ANNEAL_SPACES_ROUTES_PLAN_H

#include "spaces/routes/track.h"

enum {
    ANNEAL_MOST_DRAFTS = 64,
    ANNEAL_NO_SLOT = -1
};

typedef struct anneal_whereabouts {
    int32_t slot; /* ANNEAL_NO_SLOT for a depot, or a stop that is not in this plan */
    int32_t position;
} anneal_whereabouts;

/* The kept answer, as a list through each route. */
typedef struct anneal_kept_link {
    int32_t depot; /* at the first stop of a route; else -1 */
    int32_t next;  /* -1 at the last */
} anneal_kept_link;

typedef struct anneal_plan {
    const anneal_sketch *sketch;
    anneal_track *routes; /* in slots 0 ... route_count - 1; none is empty */
    int32_t route_count;
    int32_t slot_count;
    int32_t *focus; /* the stops at which moves begin: at first, all */
    int32_t focus_count;

    anneal_whereabouts *where; /* by place */
    float *spare;  /* by slot, ANNEAL_NO_SLOT too: unused capacity, or -INFINITY if drafted */
    int32_t *sent; /* by place: the routes that leave from it */

    anneal_tally total;
    int32_t breaches[ANNEAL_RULE_COUNT]; /* how many routes break each rule */
    bool feasible;
    double weights[ANNEAL_RULE_COUNT];
    float sketch_weights[ANNEAL_RULE_COUNT];

    anneal_track drafts[ANNEAL_MOST_DRAFTS];
    int32_t draft_slots[ANNEAL_MOST_DRAFTS]; /* ANNEAL_NO_SLOT for a new route */
    int32_t draft_count;

    anneal_kept_link *kept; /* by place */
    bool out_of_memory;
} anneal_plan;

/* Makes a plan with no routes. Release it even after a failure. */
bool anneal_plan_init(anneal_plan *plan, const anneal_sketch *sketch);
void anneal_plan_release(anneal_plan *plan);

/* Replaces the routes. The sequence names no stop twice. False if memory ran out. */
bool anneal_plan_load(anneal_plan *plan, const int32_t *sequence, int32_t length);

/* These write at most twice as many entries as there are stops, and return how many. */
int32_t anneal_plan_sequence(const anneal_plan *plan, int32_t *sequence);
int32_t anneal_plan_kept_sequence(const anneal_plan *plan, int32_t *sequence);

/* Makes the routes as they stand the kept answer. */
void anneal_plan_keep(anneal_plan *plan);

/* Sets the price of each rule, and sums the totals afresh. */
void anneal_plan_weigh(anneal_plan *plan, const double weights[ANNEAL_RULE_COUNT]);

/* Enters the route in `slot`, whose places and tally are in, in the totals and the indices; or
 * takes it out of the totals. */
void anneal_plan_enter(anneal_plan *plan, int32_t slot);
void anneal_plan_withdraw(anneal_plan *plan, int32_t slot);

static inline double anneal_plan_cost(const anneal_plan *plan) {
    return plan->total.length + anneal_tally_penalty(&plan->total, plan->weights);
}

/* What a route with these sums pays for its length and duration, in the sketch's units. */
ANNEAL_INLINE float anneal_plan_limit_penalty(const anneal_plan *plan, float length,
                                              float service) {
    const anneal_sketch *sketch = plan->sketch;
    if (!sketch->limited)
        return 0;
    const float *weights = plan->sketch_weights;
    return weights[ANNEAL_RULE_LENGTH] * anneal_surplus(length, sketch->max_length) +
           weights[ANNEAL_RULE_TIME] * anneal_surplus(length + service, sketch->max_duration);
}

ANNEAL_INLINE float anneal_plan_load_penalty(const anneal_plan *plan, float load) {
    const anneal_sketch *sketch = plan->sketch;
    const float overload = anneal_surplus(load, sketch->capacity);
    return plan->sketch_weights[ANNEAL_RULE_LOAD] * overload * (1 + sketch->bend * overload);
}

#endif
