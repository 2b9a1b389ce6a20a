/* Drafts: the routes of a candidate, until it is committed or dropped. */
#ifndef ANNEAL_SPACES_ROUTES_DRAFT_H
#define ANNEAL_SPACES_ROUTES_DRAFT_H

#include "spaces/routes/plan.h"

/* A blank draft with room for `count` stops, to replace the route in `slot` or, with
 * ANNEAL_NO_SLOT, to be a new one. NULL if there are too many, or memory ran out. */
ANNEAL_INLINE anneal_track *anneal_draft_begin(anneal_plan *plan, int32_t slot, int32_t count) {
    if (ANNEAL_UNLIKELY(plan->draft_count == ANNEAL_MOST_DRAFTS))
        return NULL;
    anneal_track *draft = &plan->drafts[plan->draft_count];
    if (!anneal_track_reserve(draft, count)) {
        plan->out_of_memory = true;
        return NULL;
    }
    plan->draft_slots[plan->draft_count++] = slot;
    plan->spare[slot] = -INFINITY;
    return draft;
}

ANNEAL_INLINE bool anneal_draft_exists(const anneal_plan *plan, int32_t slot) {
    return plan->spare[slot] == -INFINITY;
}

ANNEAL_INLINE void anneal_drafts_drop(anneal_plan *plan) {
    for (; plan->draft_count > 0; plan->draft_count--) {
        const int32_t slot = plan->draft_slots[plan->draft_count - 1];
        if (slot != ANNEAL_NO_SLOT)
            plan->spare[slot] = plan->sketch->capacity - plan->routes[slot].load;
    }
}

/* Whether the candidate leaves a vehicle free at this depot. */
bool anneal_drafts_leave_vehicle(const anneal_plan *plan, int32_t depot);

/* The exact change in cost, from the drafts' `count` and `place` alone. INFINITY if they change
 * nothing. */
double anneal_drafts_price(anneal_plan *plan);

/* After pricing. */
void anneal_drafts_commit(anneal_plan *plan);

#endif
