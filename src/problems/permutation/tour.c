#include "problems/permutation/tour.h"

#include "core/hash.h"
#include "core/memory.h"
#include "problems/permutation/tour_walk.h"

/* Tuned on TSPLIB tours of 50 to 2,400 cities, symmetric and not. Temperatures are in units of
 * the usual gap between a city's nearest neighbour and its NEIGHBORS-th. */
static const double HOT = 1.0;
static const double COLD = 0.04;
static const double STEPS_FOR_A_PAIR = 400;
static const double FEWEST_STEPS = 2e4;
static const double MOST_STEPS = 5e7;
enum {
    NEIGHBORS = 6,
    SAMPLED_CITIES = 48
};

bool anneal_plain_tour_wanted(const char *moves) {
    return anneal_reorder_is_named(moves);
}

static double neighbor_gap(const anneal_metric *metric, int32_t city) {
    double nearest[NEIGHBORS + 1] = {0};
    int found = 0;
    for (int32_t other = 0; other < metric->size; other++) {
        if (other == city || anneal_metric_forbids(metric, city, other))
            continue;
        const double distance = anneal_metric_distance(metric, city, other);
        int slot = found;
        for (; slot > 0 && nearest[slot - 1] > distance; slot--)
            nearest[slot] = nearest[slot - 1];
        nearest[slot] = distance;
        found += found < NEIGHBORS;
    }
    return found > 0 ? nearest[found - 1] - nearest[0] : 0;
}

/* Sampling moves would mislead: nearly all of them join distant cities. 0 if all gaps are. */
static double usual_gap(const anneal_run *run, const anneal_metric *metric) {
    const int32_t samples = metric->size < SAMPLED_CITIES ? metric->size : SAMPLED_CITIES;
    double total = 0;
    int32_t taken = 0;
    for (; taken < samples && (taken == 0 || !anneal_run_must_stop(run)); taken++)
        total += neighbor_gap(metric, (int32_t)((int64_t)taken * metric->size / samples));
    return total / taken;
}

/* Blocks must be long enough to carry any path of fixed edges. */
static bool set_up_ties(anneal_tour_rules *rules, const anneal_plain_tour_request *request) {
    anneal_ties *ties = &rules->ties;
    ties->count = request->metric->size;
    ties->directed = !request->metric->symmetric || request->precedence_count > 0;
    if (!anneal_ties_fix(ties, request->fixed, request->fixed_count) ||
        !anneal_ties_rank(ties, request->precedences, request->precedence_count))
        return false;
    if (!ties->links)
        return true;
    int32_t *cities = ANNEAL_NEW(int32_t, ties->count);
    if (!cities)
        return false;
    for (int32_t city = 0; city < ties->count; city++)
        cities[city] = city;
    rules->menu.longest_block += anneal_ties_join(ties, cities, rules->answer) - 1;
    free(cities);
    return true;
}

static anneal_status execute(anneal_run *run, const anneal_plain_tour_request *request,
                             anneal_tour_rules *rules, anneal_error *error) {
    const double size = request->metric->size;
    const double gap = usual_gap(run, request->metric);
    anneal_model model = anneal_tour_walk_model(rules);
    model.fingerprint = anneal_hash_int32(
        anneal_hash_int32(request->fingerprint, request->fixed, 2 * (size_t)request->fixed_count),
        request->precedences, 2 * request->precedence_count);
    model.default_steps =
        (int64_t)fmin(fmax(STEPS_FOR_A_PAIR * size * size, FEWEST_STEPS), MOST_STEPS);
    model.hot = HOT * gap;
    model.cold = COLD * gap;
    return anneal_run_execute(run, &model, error);
}

anneal_status anneal_plain_tour_solve(anneal_run *run, const anneal_plain_tour_request *request,
                                      int32_t *order, anneal_error *error) {
    static const double weights[ANNEAL_REORDER_KINDS] = {0, 1, 1};
    const int32_t size = request->metric->size;
    anneal_tour_rules rules = {
        .metric = request->metric,
        .menu = {.first = 1, .count = size - 1, .longest_block = ANNEAL_OR_OPT_BLOCK},
        .start = request->start,
        .answer = order,
    };
    ANNEAL_TRY(anneal_reorder_mix(anneal_run_options(run)->moves, weights, &rules.menu.mix, error));
    if (size < 3) {
        for (int32_t i = 0; i < size; i++)
            order[i] = request->start ? request->start[i] : i;
        return ANNEAL_OK;
    }
    anneal_status status = ANNEAL_OK;
    if (set_up_ties(&rules, request))
        status = execute(run, request, &rules, error);
    else
        status = anneal_fail_memory(error);
    anneal_ties_release(&rules.ties);
    return status;
}
