#include "problems/tour/solve.h"

#include "core/hash.h"
#include "core/memory.h"
#include "problems/tour/job.h"
#include "problems/tour/state.h"
#include "spaces/tour/candidates.h"
#include "spaces/tour/greedy.h"

#include <string.h>

/* The temperatures of kicks, in units of the job's spread. Tuned on TSPLIB. */
static const double KICK_HOT = 0.3;
static const double KICK_COLD = 0.05;
static const double FINISH_SECONDS = 100e-9; /* for each city, to hand over and recount */

static const anneal_mix_entry moves[] = {
    [ANNEAL_MOVE_KICK] = {ANNEAL_TOUR_MOVE_KICK, 0},
    [ANNEAL_MOVE_EXCHANGE] = {ANNEAL_TOUR_MOVE_EXCHANGE, 1},
};

static bool run_must_stop(const void *run) {
    return anneal_run_must_stop(run);
}

/* Unlike the mean edge, it is blind to a constant added to all costs, and to forbidden arcs. */
static double measure_spread(const anneal_cities *cities) {
    const double longest = cities->metric->longest;
    double total = 0;
    int32_t counted = 0;
    for (int32_t city = 0; cities->candidates && city < cities->count; city++) {
        const int64_t *costs = cities->candidates[city].cost;
        for (int32_t i = 1; i < 4 && costs[i] < ANNEAL_HUGE_COST; i++) {
            const double gap = (double)(costs[i] - costs[0]) / cities->scale;
            total += gap <= 2 * longest ? gap : 0;
            counted++;
        }
    }
    return total > 0 ? total / counted : longest > 0 ? longest : 1;
}

static bool prepare(anneal_tour_job *job, const anneal_tour_request *request) {
    anneal_cities *cities = &job->cities;
    if (!anneal_cities_build(request->metric, request->fixed, request->fixed_count, !request->start,
                             &job->effort, cities))
        return false;
    job->plan = anneal_tour_plan_for(job->run, &job->mix, cities);
    if (!anneal_candidates_choose(cities, job->plan.ascent_iterations, &job->effort))
        return false;
    job->spread = measure_spread(cities);
    job->order = ANNEAL_NEW(int32_t, cities->count);
    anneal_random random = anneal_run_random(job->run, 0);
    if (!job->order ||
        !(request->start ? anneal_cities_from_places(cities, request->start, job->order)
                         : anneal_greedy_tour(cities, 0, &random, &job->effort, job->order)))
        return false;
    job->length = anneal_cities_length(cities, job->order);
    return true;
}

static anneal_model model_for(const anneal_tour_job *job, const anneal_tour_request *request) {
    uint64_t hash = anneal_hash_integer(request->fingerprint, request->wants_bound);
    hash = anneal_hash_int32(hash, request->fixed, 2 * (size_t)request->fixed_count);
    hash = anneal_hash_integer(hash, job->cities.count);
    return (anneal_model){.name = "tsp",
                          .fingerprint = hash,
                          .kernel = &anneal_tour_kernel,
                          .loop = anneal_tour_loop,
                          .destroy = anneal_tour_state_destroy,
                          .transfer = anneal_tour_state_transfer,
                          .finish = anneal_tour_job_finish,
                          .default_steps = job->plan.default_steps,
                          .hot = KICK_HOT * job->spread,
                          .cold = KICK_COLD * job->spread,
                          .finish_seconds = FINISH_SECONDS * job->cities.count};
}

static anneal_status search(anneal_tour_job *job, const anneal_tour_request *request,
                            anneal_error *error) {
    if (!prepare(job, request))
        return anneal_fail_memory(error);
    job->model = model_for(job, request);
    if (job->plan.method == ANNEAL_METHOD_POPULATION)
        return anneal_tour_solve_population(job, error);
    ANNEAL_TRY(
        anneal_mix_parse(ANNEAL_TOUR_MOVE_KICK, moves, ANNEAL_COUNT_OF(moves), &job->mix, error));
    return anneal_tour_solve_whole(job, error);
}

anneal_status anneal_tour_solve(anneal_run *run, const anneal_tour_request *request, int32_t *order,
                                double *bound, anneal_error *error) {
    anneal_tour_job job = {.run = run, .effort = {anneal_run_threads(run), run_must_stop, run}};
    *bound = NAN;
    ANNEAL_TRY(anneal_mix_parse(anneal_run_options(run)->moves, moves, ANNEAL_COUNT_OF(moves),
                                &job.mix, error));
    if (request->metric->size <= 3) {
        for (int32_t i = 0; i < request->metric->size; i++)
            order[i] = request->start ? request->start[i] : i;
        return ANNEAL_OK;
    }
    const anneal_status status = search(&job, request, error);
    if (status == ANNEAL_OK)
        anneal_cities_to_places(&job.cities, job.order, order);
    anneal_cities_release(&job.cities);
    free(job.order);
    return status;
}
