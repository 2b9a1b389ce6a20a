/* Sets a search up, runs it, and recounts its answer. */
#include "problems/vrp/vrp.h"

#include "core/hash.h"
#include "core/memory.h"
#include "problems/vrp/pressure.h"
#include "problems/vrp/start.h"
#include "problems/vrp/team.h"

#include <float.h>

/* Tuned on the X, Solomon and Gehring-Homberger sets. */
static const int32_t GAP_RANK = 5; /* a stop's gap is the distance to this neighbour */
static const double GAP_SHARE = 0.6;
static const double DRIVE_SHARE = 0.2;
static const double HOT = 1.4;     /* in typical changes */
static const double TIMED_HOT = 7; /* with time windows, which set the number of routes early */
static const double COLD = 0.04;
static const double DEFAULT_STEPS_A_STOP = 3000;
static const double MOST_DEFAULT_STEPS = 1e6;

static bool must_stop(const void *run) {
    return anneal_run_must_stop(run);
}

static uint64_t fingerprint(const anneal_fleet *fleet) {
    const double limits[] = {fleet->capacity, fleet->max_length, fleet->max_duration,
                             fleet->speed,    fleet->vehicles,   fleet->open};
    uint64_t hash = anneal_hash_double(fleet->metric.fingerprint, limits, ANNEAL_COUNT_OF(limits));
    for (int32_t i = 0; i < fleet->size; i++) {
        const anneal_place *place = &fleet->places[i];
        const double fields[] = {place->demand, place->service, place->ready, place->due,
                                 place->vehicles};
        hash = anneal_hash_double(hash, fields, ANNEAL_COUNT_OF(fields));
    }
    return anneal_hash_int32(hash, fleet->depots, (size_t)fleet->depot_count);
}

/* What a step can win or lose: something of the gaps between stops, and something of each stop's
 * share in the drive from the depot. */
static double typical_change(const anneal_sketch *sketch) {
    const anneal_fleet *fleet = sketch->fleet;
    const int32_t rank = sketch->neighbour_count > GAP_RANK ? GAP_RANK : sketch->neighbour_count;
    double gaps = 0;
    double drives = 0;
    for (int32_t i = 0; i < fleet->size; i++) {
        if (fleet->places[i].is_depot)
            continue;
        const int32_t *near = anneal_sketch_neighbours(sketch, i);
        int32_t k = rank - 1;
        while (k > 0 && anneal_metric_forbids(&fleet->metric, i, near[k]))
            k--;
        gaps += fmin(anneal_metric_distance(&fleet->metric, i, near[k]), fleet->metric.longest);
        drives += fmin(sketch->spots[i].round_trip / sketch->scale, 2 * fleet->metric.longest) *
                  fmin(fleet->places[i].demand / fmax(fleet->capacity, DBL_MIN), 1);
    }
    const double change =
        (GAP_SHARE * gaps + DRIVE_SHARE * drives) / anneal_fleet_stop_count(fleet);
    return change > 1e-200 ? change : 1e-3 * sketch->barrier;
}

static anneal_status search_routes(const anneal_fleet *fleet, anneal_vrp_search *search,
                                   anneal_error *error) {
    search->effort = (anneal_effort){anneal_run_threads(search->run), must_stop, search->run};
    ANNEAL_TRY(anneal_sketch_build(fleet, &search->effort, &search->sketch, error));
    ANNEAL_TRY(anneal_vrp_choose_moves(search, error));
    search->unit = typical_change(&search->sketch);
    anneal_vrp_first_weights(search, search->weights);
    if (!anneal_vrp_find_start(search))
        return anneal_fail_memory(error);
    anneal_model model = anneal_vrp_model(search);
    model.fingerprint = fingerprint(fleet);
    model.default_steps = (int64_t)fmin(DEFAULT_STEPS_A_STOP * fleet->size, MOST_DEFAULT_STEPS);
    model.hot = search->hot = (search->sketch.timed ? TIMED_HOT : HOT) * search->unit;
    model.cold = search->cold = COLD * search->unit;
    ANNEAL_TRY(anneal_vrp_team_up(search, &model, error));
    return anneal_run_execute(search->run, &model, error);
}

static anneal_status answer(const anneal_vrp *vrp, const anneal_sequence *routes,
                            anneal_result **result, anneal_error *error) {
    ANNEAL_TRY(anneal_vrp_recount(vrp, routes->length, routes->places, false, result, error));
    if (anneal_result_feasible(*result))
        return ANNEAL_OK;
    anneal_result_free(*result);
    return anneal_vrp_recount(vrp, routes->length, routes->places, true, result, error);
}

anneal_status anneal_vrp_solve(const anneal_vrp *vrp, const anneal_options *options,
                               anneal_result **result, anneal_error *error) {
    if (result)
        *result = NULL;
    if (!vrp || !result)
        return anneal_fail_argument(error, "the problem or the place for its result is missing");
    if (options && options->start)
        ANNEAL_TRY(anneal_vrp_expect_result(vrp, options->start, error));
    anneal_vrp_search search = {0};
    anneal_status status = anneal_run_open(options, &search.run, error);
    if (status == ANNEAL_OK && anneal_fleet_stop_count(&vrp->fleet) > 0)
        status = search_routes(&vrp->fleet, &search, error);
    if (status == ANNEAL_OK)
        status = answer(vrp, &search.routes, result, error);
    anneal_vrp_team_free(&search);
    anneal_sketch_release(&search.sketch);
    free(search.routes.places);
    return anneal_run_close(search.run, status, result, error);
}
