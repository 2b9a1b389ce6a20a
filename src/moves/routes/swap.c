#include "moves/routes/splice.h"

/* A string that begins at one stop trades places with the string beside its neighbour. */
double anneal_routes_swap(anneal_plan *plan, anneal_random *random, double limit) {
    const anneal_stop_pair pair = anneal_draw_stop_pair(plan, random);
    if (pair.other.slot == ANNEAL_NO_SLOT)
        return INFINITY;
    const anneal_track *one = &plan->routes[pair.one.slot];
    const anneal_track *other = &plan->routes[pair.other.slot];
    const bool forward = pair.bits & 1;
    const bool behind = pair.bits & 2;
    anneal_stretch moved = anneal_stretch_from(one, pair.one.position, forward, pair.bits >> 2);
    const int32_t beside = pair.other.position + (behind ? 1 : -1);
    const bool at_end = beside < 1 || beside > other->count;
    anneal_stretch displaced =
        anneal_stretch_from(other, at_end ? pair.other.position : beside, behind, pair.bits >> 5);
    moved.reversed = displaced.reversed = forward != behind;
    return anneal_stretches_exchange(plan, moved, displaced, limit);
}
