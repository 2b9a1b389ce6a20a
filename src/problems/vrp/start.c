#include "problems/vrp/start.h"

#include "core/memory.h"
#include "core/result.h"
#include "moves/routes/recreate.h"
#include "problems/vrp/savings.h"

static const double STRICT = 1e4; /* times the first weights: a rule is broken only if it must be */

typedef struct span {
    int32_t first; /* the depot's index in the sequence */
    int32_t count; /* of stops */
} span;

static int longest_first(const void *left, const void *right) {
    const span *a = left;
    const span *b = right;
    return a->count != b->count ? b->count - a->count : a->first - b->first;
}

/* Marks the entries of the shortest routes for which there is no vehicle. */
static void drop_spare_routes(const anneal_plan *plan, const int32_t *sequence, int32_t length,
                              span *spans, int32_t *sent, bool *dropped) {
    const anneal_place *places = plan->sketch->fleet->places;
    size_t count = 0;
    for (int32_t i = 0; i < length; i++)
        if (places[sequence[i]].is_depot)
            spans[count++] = (span){i, 0};
        else
            spans[count - 1].count++;
    qsort(spans, count, sizeof *spans, longest_first);
    int32_t routes = 0;
    for (size_t k = 0; k < count; k++) {
        const int32_t depot = sequence[spans[k].first];
        const bool fits =
            routes < plan->sketch->fleet->vehicles && sent[depot] < places[depot].vehicles;
        routes += fits;
        sent[depot] += fits;
        for (int32_t i = 0; i <= spans[k].count; i++)
            dropped[spans[k].first + i] = !fits;
    }
}

/* The way out when time is up: loose stops go to the end of the last route. */
static int32_t append_loose(const anneal_plan *plan, int32_t *sequence) {
    const anneal_fleet *fleet = plan->sketch->fleet;
    int32_t length = anneal_plan_sequence(plan, sequence);
    for (int32_t i = 0; i < fleet->size; i++) {
        if (fleet->places[i].is_depot || plan->where[i].slot != ANNEAL_NO_SLOT)
            continue;
        if (length == 0)
            sequence[length++] = plan->sketch->spots[i].depot;
        sequence[length++] = i;
    }
    return length;
}

static void insert_loose(anneal_plan *plan, anneal_random *random, const anneal_effort *effort,
                         int32_t *loose) {
    const anneal_fleet *fleet = plan->sketch->fleet;
    int32_t count = 0;
    for (int32_t i = 0; i < fleet->size; i++)
        if (!fleet->places[i].is_depot && plan->where[i].slot == ANNEAL_NO_SLOT)
            loose[count++] = i;
    anneal_shuffle(random, loose, count);
    for (int32_t i = 0; i < count && !anneal_effort_is_over(effort); i++) {
        if (anneal_routes_recreate(plan, random, &loose[i], 1, INFINITY)) {
            anneal_drafts_price(plan);
            anneal_drafts_commit(plan);
        }
        anneal_drafts_drop(plan);
    }
}

bool anneal_vrp_complete(anneal_plan *plan, anneal_random *random, const anneal_effort *effort,
                         int32_t *sequence, int32_t length) {
    span *spans = ANNEAL_NEW(span, length);
    int32_t *sent = ANNEAL_NEW(int32_t, plan->sketch->size);
    bool *dropped = ANNEAL_NEW(bool, length);
    bool done = spans && sent && dropped;
    if (done) {
        drop_spare_routes(plan, sequence, length, spans, sent, dropped);
        int32_t kept = 0;
        for (int32_t i = 0; i < length; i++)
            if (!dropped[i])
                sequence[kept++] = sequence[i];
        done = anneal_plan_load(plan, sequence, kept);
    }
    if (done) {
        insert_loose(plan, random, effort, sequence);
        done =
            !plan->out_of_memory && anneal_plan_load(plan, sequence, append_loose(plan, sequence));
    }
    free(spans);
    free(sent);
    free(dropped);
    return done;
}

static bool mend(const anneal_vrp_search *search, anneal_sequence *routes, anneal_tally *total) {
    anneal_plan plan;
    anneal_random random = anneal_run_random(search->run, 0);
    double weights[ANNEAL_RULE_COUNT];
    for (int rule = 0; rule < ANNEAL_RULE_COUNT; rule++)
        weights[rule] = STRICT * search->weights[rule];
    bool done = anneal_plan_init(&plan, &search->sketch);
    if (done) {
        anneal_plan_weigh(&plan, weights);
        done = anneal_vrp_complete(&plan, &random, &search->effort, routes->places, routes->length);
        routes->length = anneal_plan_sequence(&plan, routes->places);
        *total = plan.total;
    }
    anneal_plan_release(&plan);
    return done;
}

/* Copies the user's start without repeated stops or empty routes. */
static bool copy_start(const anneal_fleet *fleet, const anneal_result *start,
                       anneal_sequence *routes) {
    bool *seen = ANNEAL_NEW(bool, fleet->size);
    if (!seen)
        return false;
    int32_t depot = -1;
    for (int32_t i = 0; i < start->size; i++) {
        const int32_t place = start->indices[i];
        if (fleet->places[place].is_depot) {
            depot = place;
        } else if (!seen[place]) {
            if (depot >= 0)
                routes->places[routes->length++] = depot;
            routes->places[routes->length++] = place;
            seen[place] = true;
            depot = -1;
        }
    }
    free(seen);
    return true;
}

bool anneal_vrp_find_start(anneal_vrp_search *search) {
    const anneal_result *start = anneal_run_options(search->run)->start;
    anneal_sequence *routes = &search->routes;
    anneal_tally total;
    routes->places = ANNEAL_NEW(int32_t, 2 * search->sketch.size);
    if (!routes->places || (start && !copy_start(search->sketch.fleet, start, routes)))
        return false;
    if (!start)
        routes->length = anneal_vrp_savings(&search->sketch, &search->effort, routes->places);
    return routes->length >= 0 && mend(search, routes, &total);
}
