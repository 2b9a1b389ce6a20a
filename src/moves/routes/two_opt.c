#include "moves/routes/splice.h"

/* Every form cuts an arc at each of two neighbours, and joins the neighbours. */
double anneal_routes_two_opt(anneal_plan *plan, anneal_random *random, double limit) {
    const anneal_stop_pair pair = anneal_draw_stop_pair(plan, random);
    const anneal_track *one = &plan->routes[pair.one.slot];
    const int32_t ahead = (int32_t)(pair.bits & 1);
    const int32_t cut = pair.one.position + ahead;
    if (pair.other.slot == ANNEAL_NO_SLOT || pair.other.slot == pair.one.slot) {
        const int32_t depot_cut = ahead ? 1 : one->count + 1;
        const int32_t other_cut =
            pair.other.slot == ANNEAL_NO_SLOT ? depot_cut : pair.other.position + ahead;
        const int32_t first = cut < other_cut ? cut : other_cut;
        const int32_t end = cut < other_cut ? other_cut : cut;
        const anneal_splice splice = {pair.one.slot, first - 1, end, 1, {{one, first, end, true}}};
        return end - first < 2 ? (double)INFINITY : anneal_splices_propose(plan, &splice, 1, limit);
    }
    const anneal_track *other = &plan->routes[pair.other.slot];
    const bool crossed = (pair.bits & 2) && !plan->sketch->timed;
    const int32_t other_cut = pair.other.position + (crossed ? ahead : 1 - ahead);
    const anneal_stretch tail = {one, cut, one->count + 1, crossed};
    const anneal_stretch traded = {other, crossed ? 1 : other_cut,
                                   crossed ? other_cut : other->count + 1, crossed};
    return anneal_stretches_exchange(plan, tail, traded, limit);
}
