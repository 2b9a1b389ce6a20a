#include "moves/routes/splice.h"

static double move_to_new_route(anneal_plan *plan, anneal_stretch moved, int32_t depot,
                                double limit) {
    const int32_t count = moved.end - moved.first;
    if (count == moved.route->count || !anneal_drafts_leave_vehicle(plan, depot))
        return INFINITY;
    const anneal_splice rest = {
        .slot = (int32_t)(moved.route - plan->routes), .head = moved.first - 1, .tail = moved.end};
    const float round_trip = plan->sketch->spots[moved.route->place[moved.first]].round_trip;
    if (anneal_splice_estimate(plan, &rest) + round_trip > limit * plan->sketch->scale)
        return INFINITY;
    anneal_track *draft = anneal_draft_begin(plan, ANNEAL_NO_SLOT, count);
    if (!draft)
        return INFINITY;
    draft->count = count;
    draft->place[0] = draft->place[count + 1] = depot;
    memcpy(draft->place + 1, moved.route->place + moved.first, (size_t)count * sizeof(int32_t));
    return anneal_splices_price(plan, &rest, 1, INFINITY);
}

double anneal_routes_insertion(anneal_plan *plan, anneal_random *random, double limit) {
    const anneal_stop_pair pair = anneal_draw_stop_pair(plan, random);
    const anneal_track *one = &plan->routes[pair.one.slot];
    const bool forward = pair.bits & 1;
    const bool behind = pair.bits & 2;
    anneal_stretch moved = anneal_stretch_from(one, pair.one.position, forward, pair.bits >> 2);
    if (pair.other.slot == ANNEAL_NO_SLOT || pair.bits >> 5 == 0) {
        const anneal_fleet *fleet = plan->sketch->fleet;
        return move_to_new_route(
            plan, moved, fleet->depots[anneal_draw_index(random, fleet->depot_count)], limit);
    }
    const int32_t position = pair.other.position + behind;
    const anneal_stretch gap = {&plan->routes[pair.other.slot], position, position, false};
    moved.reversed = forward != behind;
    return anneal_stretches_exchange(plan, moved, gap, limit);
}
