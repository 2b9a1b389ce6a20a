#include "spaces/routes/draft.h"

bool anneal_drafts_leave_vehicle(const anneal_plan *plan, int32_t depot) {
    int32_t routes = plan->route_count;
    int32_t sent = plan->sent[depot];
    for (int32_t i = 0; i < plan->draft_count; i++) {
        const int32_t slot = plan->draft_slots[i];
        if (slot != ANNEAL_NO_SLOT) {
            routes--;
            sent -= plan->routes[slot].place[0] == depot;
        }
        if (plan->drafts[i].count > 0) {
            routes++;
            sent += plan->drafts[i].place[0] == depot;
        }
    }
    const anneal_fleet *fleet = plan->sketch->fleet;
    return routes < fleet->vehicles && sent < fleet->places[depot].vehicles;
}

static bool is_unchanged(const anneal_track *draft, const anneal_track *route) {
    return draft->count == route->count &&
           memcmp(draft->place, route->place, (size_t)(draft->count + 1) * sizeof(int32_t)) == 0;
}

static double price_of(const anneal_plan *plan, const anneal_track *track) {
    return track->tally.length + anneal_tally_penalty(&track->tally, plan->weights);
}

/* A draft's `kept` tells the commit that there is nothing to do. */
double anneal_drafts_price(anneal_plan *plan) {
    double change = 0;
    bool changed = false;
    for (int32_t i = 0; i < plan->draft_count; i++) {
        anneal_track *draft = &plan->drafts[i];
        const int32_t slot = plan->draft_slots[i];
        const anneal_track *route = slot == ANNEAL_NO_SLOT ? NULL : &plan->routes[slot];
        draft->kept = route ? is_unchanged(draft, route) : draft->count == 0;
        if (draft->kept)
            continue;
        changed = true;
        draft->tally = anneal_track_tally(draft, plan->sketch);
        change += price_of(plan, draft) - (route ? price_of(plan, route) : 0);
    }
    return changed ? change : (double)INFINITY;
}

static void exchange(anneal_track *one, anneal_track *other) {
    const anneal_track held = *one;
    *one = *other;
    *other = held;
}

static void close_empty_routes(anneal_plan *plan) {
    for (int32_t slot = plan->route_count - 1; slot >= 0; slot--) {
        if (plan->routes[slot].count > 0)
            continue;
        const int32_t last = --plan->route_count;
        anneal_track *route = &plan->routes[slot];
        exchange(route, &plan->routes[last]);
        plan->spare[slot] = plan->spare[last];
        for (int32_t i = 1; i <= route->count; i++)
            plan->where[route->place[i]].slot = slot;
    }
}

void anneal_drafts_commit(anneal_plan *plan) {
    bool emptied = false;
    for (int32_t i = 0; i < plan->draft_count; i++) {
        if (plan->drafts[i].kept)
            continue;
        int32_t slot = plan->draft_slots[i];
        if (slot == ANNEAL_NO_SLOT) {
            slot = plan->route_count++;
            plan->slot_count += slot == plan->slot_count;
        } else {
            anneal_plan_withdraw(plan, slot);
        }
        exchange(&plan->routes[slot], &plan->drafts[i]);
        if (plan->routes[slot].count > 0)
            anneal_plan_enter(plan, slot);
        else
            emptied = true;
    }
    anneal_drafts_drop(plan);
    if (emptied)
        close_empty_routes(plan);
    plan->total.length = anneal_fleet_tidy_length(plan->sketch->fleet, plan->total.length);
}
