#include "problems/tour/job.h"

#include "core/hash.h"
#include "core/memory.h"
#include "moves/tour/long_edges.h"
#include "problems/tour/state.h"
#include "spaces/tour/bound.h"
#include "spaces/tour/greedy.h"

#include <string.h>

/* The temperatures of kicks, in units of the job's spread. Tuned on TSPLIB. */
static const double KICK_HOT = 0.3;
static const double KICK_COLD = 0.05;
static const double START_NOISE = 0.05;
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
        !(request->start
              ? anneal_cities_from_places(cities, request->start, job->order)
              : anneal_greedy_tour(cities, START_NOISE, &random, &job->effort, job->order)))
        return false;
    if (!request->start && !anneal_long_edges_shorten(cities, &job->effort, job->order))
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

anneal_status anneal_tour_job_open(anneal_tour_job *job, anneal_run *run,
                                   const anneal_tour_request *request, const anneal_mix *mix,
                                   anneal_error *error) {
    *job = (anneal_tour_job){
        .run = run, .effort = {anneal_run_threads(run), run_must_stop, run}, .bound = NAN};
    if (!prepare(job, request, mix) || !prove_bound(job, request, &job->bound))
        return anneal_fail_memory(error);
    job->model = model_for(job, request, job->bound);
    return ANNEAL_OK;
}

void anneal_tour_job_release(anneal_tour_job *job) {
    anneal_cities_release(&job->cities);
    free(job->order);
    job->order = NULL;
}

void anneal_tour_job_offer(anneal_tour_job *job, anneal_epoch *epoch, const int32_t *order,
                           int64_t length) {
    epoch->current = anneal_cities_true_length(&job->cities, length);
    if (length < job->length || (anneal_run_options(job->run)->loop & ANNEAL_LOOP_B)) {
        memcpy(job->order, order, (size_t)job->cities.count * sizeof *order);
        job->length = length;
    }
    epoch->best = fmin(epoch->best, anneal_cities_true_length(&job->cities, job->length));
}

void anneal_tour_job_transfer(anneal_tour_job *job, anneal_archive *archive) {
    if (anneal_archive_permutation(archive, job->order, job->cities.count) && archive->loading)
        job->length = anneal_cities_length(&job->cities, job->order);
}

anneal_status anneal_tour_job_finish(void *problem, void *state, anneal_error *error) {
    (void)problem;
    (void)state;
    (void)error;
    return ANNEAL_OK;
}

void anneal_tour_job_lacks_memory(const anneal_tour_job *job) {
    anneal_error cause = ANNEAL_ERROR_INIT;
    (void)anneal_fail_memory(&cause);
    anneal_run_abort(job->run, &cause);
}
