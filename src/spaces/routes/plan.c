#include "spaces/routes/plan.h"

#include "core/memory.h"

bool anneal_plan_init(anneal_plan *plan, const anneal_sketch *sketch) {
    const anneal_fleet *fleet = sketch->fleet;
    const int32_t slots = anneal_fleet_stop_count(fleet) + ANNEAL_MOST_DRAFTS;
    float *spare = ANNEAL_NEW(float, slots + 1);
    *plan = (anneal_plan){
        .sketch = sketch,
        .routes = ANNEAL_NEW(anneal_track, slots),
        .focus = ANNEAL_NEW(int32_t, fleet->size),
        .where = ANNEAL_NEW(anneal_whereabouts, fleet->size),
        .spare = spare ? spare + 1 : NULL,
        .sent = ANNEAL_NEW(int32_t, fleet->size),

        .kept = ANNEAL_NEW(anneal_kept_link, fleet->size),
        .feasible = true,
    };
    if (!plan->routes || !plan->focus || !plan->where || !spare || !plan->sent || !plan->kept)
        return false;
    plan->spare[ANNEAL_NO_SLOT] = -INFINITY;
    for (int32_t i = 0; i < fleet->size; i++) {
        plan->where[i].slot = ANNEAL_NO_SLOT;
        if (!fleet->places[i].is_depot)
            plan->focus[plan->focus_count++] = i;
    }
    return true;
}

void anneal_plan_release(anneal_plan *plan) {
    for (int32_t slot = 0; slot < plan->slot_count; slot++)
        anneal_track_release(&plan->routes[slot]);
    for (int32_t i = 0; i < ANNEAL_MOST_DRAFTS; i++)
        anneal_track_release(&plan->drafts[i]);
    free(plan->routes);
    free(plan->focus);
    free(plan->where);
    free(plan->spare ? plan->spare - 1 : NULL);
    free(plan->sent);

    free(plan->kept);
}

/* A rule that no route breaks has a total of exactly 0, whatever rounding left there. */
static void count_in(anneal_plan *plan, const anneal_track *route, int32_t sign) {
    plan->total.length += sign * route->tally.length;
    plan->sent[route->place[0]] += sign;
    if (anneal_tally_is_feasible(&route->tally))
        return;
    plan->feasible = true;
    for (int rule = 0; rule < ANNEAL_RULE_COUNT; rule++) {
        const double excess = route->tally.excess[rule];
        plan->breaches[rule] += excess > 0 ? sign : 0;
        plan->total.excess[rule] =
            plan->breaches[rule] > 0 ? plan->total.excess[rule] + sign * excess : 0;
        plan->feasible &= plan->breaches[rule] == 0;
    }
}

static void set_price(const anneal_plan *plan, anneal_track *route) {
    const double penalty = anneal_tally_penalty(&route->tally, plan->weights);
    route->price = route->length + (float)(penalty * plan->sketch->scale);
}

void anneal_plan_withdraw(anneal_plan *plan, int32_t slot) {
    count_in(plan, &plan->routes[slot], -1);
}

void anneal_plan_enter(anneal_plan *plan, int32_t slot) {
    anneal_track *route = &plan->routes[slot];
    anneal_track_settle(route, plan->sketch);
    set_price(plan, route);
    route->kept = false;
    count_in(plan, route, 1);
    plan->spare[slot] = plan->sketch->capacity - route->load;
    for (int32_t i = 1; i <= route->count; i++)
        plan->where[route->place[i]] = (anneal_whereabouts){slot, i};
}

void anneal_plan_weigh(anneal_plan *plan, const double weights[ANNEAL_RULE_COUNT]) {
    for (int rule = 0; rule < ANNEAL_RULE_COUNT; rule++) {
        const double unit = rule == ANNEAL_RULE_LOAD ? plan->sketch->scale : 1;
        plan->weights[rule] = weights[rule];
        plan->sketch_weights[rule] = (float)fmin(weights[rule] * unit, 1e20);
    }
    plan->total = (anneal_tally){0};
    for (int32_t slot = 0; slot < plan->route_count; slot++) {
        anneal_track *route = &plan->routes[slot];
        set_price(plan, route);
        plan->total.length += route->tally.length;
        for (int rule = 0; rule < ANNEAL_RULE_COUNT; rule++)
            plan->total.excess[rule] += route->tally.excess[rule];
    }
}

static bool add_route(anneal_plan *plan, int32_t depot, const int32_t *stops, int32_t count) {
    anneal_track *route = &plan->routes[plan->route_count];
    if (plan->slot_count == plan->route_count)
        plan->slot_count++;
    if (!anneal_track_reserve(route, count))
        return false;
    route->count = count;
    route->place[0] = route->place[count + 1] = depot;
    memcpy(route->place + 1, stops, (size_t)count * sizeof *stops);
    route->tally = anneal_track_tally(route, plan->sketch);
    anneal_plan_enter(plan, plan->route_count++);
    return true;
}

bool anneal_plan_load(anneal_plan *plan, const int32_t *sequence, int32_t length) {
    const anneal_place *places = plan->sketch->fleet->places;
    while (plan->route_count > 0)
        anneal_plan_withdraw(plan, --plan->route_count);
    for (size_t i = 0; i < plan->sketch->size; i++)
        plan->where[i].slot = ANNEAL_NO_SLOT;

    plan->total.length = 0;
    for (int32_t first = 0, end = 1; first < length; first = end++) {
        while (end < length && !places[sequence[end]].is_depot)
            end++;
        const int32_t count = end - first - 1;
        if (count > 0 && !add_route(plan, sequence[first], sequence + first + 1, count)) {
            plan->out_of_memory = true;
            return false;
        }
    }

    return true;
}

int32_t anneal_plan_sequence(const anneal_plan *plan, int32_t *sequence) {
    int32_t length = 0;
    for (int32_t slot = 0; slot < plan->route_count; slot++) {
        const anneal_track *route = &plan->routes[slot];
        memcpy(sequence + length, route->place, (size_t)(route->count + 1) * sizeof *sequence);
        length += route->count + 1;
    }
    return length;
}

void anneal_plan_keep(anneal_plan *plan) {
    for (int32_t slot = 0; slot < plan->route_count; slot++) {
        anneal_track *route = &plan->routes[slot];
        if (route->kept)
            continue;
        route->kept = true;
        for (int32_t i = 1; i <= route->count; i++)
            plan->kept[route->place[i]] = (anneal_kept_link){-1, route->place[i + 1]};
        plan->kept[route->place[1]].depot = route->place[0];
        plan->kept[route->place[route->count]].next = -1;
    }
}

int32_t anneal_plan_kept_sequence(const anneal_plan *plan, int32_t *sequence) {
    int32_t length = 0;
    for (int32_t first = 0; first < plan->sketch->fleet->size; first++) {
        if (plan->where[first].slot == ANNEAL_NO_SLOT || plan->kept[first].depot < 0)
            continue;
        sequence[length++] = plan->kept[first].depot;
        for (int32_t stop = first; stop >= 0; stop = plan->kept[stop].next)
            sequence[length++] = stop;
    }
    return length;
}
