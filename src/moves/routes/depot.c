#include "moves/routes/moves.h"

double anneal_routes_depot(anneal_plan *plan, anneal_random *random, double limit) {
    const anneal_sketch *sketch = plan->sketch;
    const int32_t first = plan->focus[anneal_draw_index(random, plan->focus_count)];
    const int32_t depot =
        sketch->fleet->depots[anneal_draw_index(random, sketch->fleet->depot_count)];
    const anneal_whereabouts at = plan->where[first];
    const anneal_track *route = &plan->routes[at.slot];
    const int32_t count = route->count;
    const int32_t last = route->place[at.position > 1 ? at.position - 1 : count];
    float length = route->length_to[count] - route->arc[0] +
                   anneal_sketch_arc(sketch, depot, first) +
                   anneal_sketch_link(sketch, last, depot, true);
    if (at.position > 1)
        length += anneal_sketch_arc(sketch, route->place[count], route->place[1]) -
                  route->arc[at.position - 1];
    if (length - route->price > limit * sketch->scale)
        return INFINITY;

    anneal_track *draft = anneal_draft_begin(plan, at.slot, count);
    if (!draft)
        return INFINITY;
    draft->count = 0;
    if (!anneal_drafts_leave_vehicle(plan, depot))
        return INFINITY;
    draft->count = count;
    draft->place[0] = draft->place[count + 1] = depot;
    for (int32_t i = 0; i < count; i++)
        draft->place[1 + i] = route->place[1 + (at.position - 1 + i) % count];
    return anneal_drafts_price(plan);
}
