#include "problems/tour/solve.h"

#include "core/hash.h"
#include "core/memory.h"
#include "problems/tour/job.h"
#include "problems/tour/state.h"
#include "spaces/tour/bound.h"
#include "spaces/tour/candidates.h"
#include "spaces/tour/greedy.h"

#include <string.h>

/* The temperatures of kicks, in units of the job's spread. Tuned on TSPLIB. */
static const double KICK_HOT = 0.3;
static const double KICK_COLD = 0.05;
static const double REAL_TOLERANCE = 1e-10;  /* within which a tour meets a real bound */
static const double FINISH_SECONDS = 100e-9; /* for each city, to hand over and recount */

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

/* Leaves the cities without candidates if time runs out. */
static bool prepare(anneal_tour_job *job, const anneal_tour_request *request,
                    const anneal_mix *mix) {
    anneal_cities *cities = &job->cities;
    if (!anneal_cities_build(request->metric, request->fixed, request->fixed_count, !request->start,
                             &job->effort, cities))
        return false;
    job->plan = anneal_tour_plan_for(job->run, mix, cities, request->wants_bound);
    if (!anneal_candidates_choose(cities, job->plan.care, &job->effort))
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

/* On cities of its own, because a bound for merged copies would not hold for all tours. */
static bool prove_bound(const anneal_tour_job *job, const anneal_tour_request *request,
                        double *bound) {
    if (!request->wants_bound || job->plan.bound_iterations < 0 ||
        anneal_effort_is_over(&job->effort))
        return true;
    anneal_cities cities;
    const bool fine = anneal_cities_build(request->metric, request->fixed, request->fixed_count,
                                          false, &job->effort, &cities) &&
                      anneal_bound_prove(&cities, job->plan.bound_iterations, &job->effort, bound);
    anneal_cities_release(&cities);
    return fine;
}

static anneal_model model_for(const anneal_tour_job *job, const anneal_tour_request *request,
                              double bound) {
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
                          .has_floor = !isnan(bound),
                          .floor = bound +
                                   (request->metric->integral ? 0 : REAL_TOLERANCE * fabs(bound)),
                          .finish_seconds = FINISH_SECONDS * job->cities.count};
}

static anneal_status search(anneal_tour_job *job, const anneal_tour_request *request,
                            const anneal_mix *mix, double *bound, anneal_error *error) {
    if (!prepare(job, request, mix) || !prove_bound(job, request, bound))
        return anneal_fail_memory(error);
    job->model = model_for(job, request, *bound);
    if (job->plan.method == ANNEAL_METHOD_WHOLE)
        return anneal_tour_solve_whole(job, error);
    return job->plan.method == ANNEAL_METHOD_REGIONS ? anneal_tour_solve_regions(job, error)
                                                     : anneal_tour_solve_population(job, error);
}

/* For three cities or fewer, or when all edges but one are fixed. */
static anneal_status take_only_tour(const anneal_tour_request *request, int32_t *order,
                                    double *bound, anneal_error *error) {
    const int32_t size = request->metric->size;
    for (int32_t i = 0; i < size; i++)
        order[i] = request->start ? request->start[i] : i;
    if (size > 3 && !request->start) {
        anneal_links *links = ANNEAL_NEW(anneal_links, size);
        if (!links)
            return anneal_fail_memory(error);
        memset(links, ANNEAL_NO_CITY, (size_t)size * sizeof *links);
        for (size_t i = 0; i < (size_t)size - 1; i++)
            anneal_links_join(links, request->fixed[2 * i], request->fixed[2 * i + 1]);
        int32_t end = 0;
        while (links[end].to[1] != ANNEAL_NO_CITY)
            end++;
        links[end] = (anneal_links){{ANNEAL_NO_CITY, links[end].to[0]}};
        anneal_order_from_links(links, end, size, order);
        free(links);
    }
    if (request->wants_bound)
        *bound = 0;
    for (int32_t i = 0; i < size; i++)
        *bound += anneal_metric_distance(request->metric, order[i], order[(i + 1) % size]);
    return ANNEAL_OK;
}

anneal_status anneal_tour_solve(anneal_run *run, const anneal_tour_request *request, int32_t *order,
                                double *bound, anneal_error *error) {
    anneal_mix mix;
    *bound = NAN;
    ANNEAL_TRY(anneal_tour_plan_moves(anneal_run_options(run), &mix, error));
    if (request->metric->size <= 3 || request->fixed_count >= request->metric->size - 1)
        return take_only_tour(request, order, bound, error);
    anneal_tour_job job = {.run = run, .effort = {anneal_run_threads(run), run_must_stop, run}};
    const anneal_status status = search(&job, request, &mix, bound, error);
    if (status == ANNEAL_OK)
        anneal_cities_to_places(&job.cities, job.order, order);
    anneal_cities_release(&job.cities);
    free(job.order);
    return status;
}
