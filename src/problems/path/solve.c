#include "core/hash.h"
#include "problems/path/problem.h"

/* Arcs that pricing may look at: without a time budget, and for each second of one. */
static const double PRICING_WORK = 3e8;
static const double PRICING_WORK_A_SECOND = 5e7;

static bool must_stop(const void *run) {
    return anneal_run_must_stop(run);
}

static uint64_t fingerprint_of(const anneal_path_request *request) {
    uint64_t hash = anneal_hash_integer(request->metric->fingerprint, request->feasible[0]);
    hash = anneal_hash_int32(hash, request->fixed, 2 * request->fixed_count);
    return anneal_hash_int32(hash, request->precedences, 2 * request->precedence_count);
}

static anneal_status search(anneal_run *run, path_problem *problem, double *bound,
                            anneal_error *error) {
    anneal_arcs *arcs = &problem->arcs;
    const double seconds = anneal_run_planned_seconds(run);
    const anneal_effort effort = {anneal_run_threads(run), must_stop, run};
    ANNEAL_TRY(anneal_arcs_prepare(
        arcs, seconds > 0 ? seconds * PRICING_WORK_A_SECOND : PRICING_WORK, &effort, error));
    *bound = arcs->is_bound ? arcs->offset : (double)NAN;
    anneal_path_plan(problem, run);
    if (problem->members > 0 && !anneal_pool_open(&problem->pool, arcs->size, problem->members))
        return anneal_fail_memory(error);

    anneal_model model = anneal_path_model(problem);
    model.fingerprint = fingerprint_of(problem->request);
    model.has_floor = arcs->is_bound;
    model.floor = arcs->offset + arcs->tolerance;
    return anneal_run_execute(run, &model, error);
}

anneal_status anneal_path_solve(anneal_run *run, const anneal_path_request *request, int32_t *cycle,
                                double *bound, anneal_error *error) {
    *bound = NAN;
    path_problem problem = {.request = request};
    ANNEAL_TRY(anneal_path_plan_moves(&problem, anneal_run_options(run), error));
    anneal_status status = anneal_path_contract(&problem, error);
    if (status == ANNEAL_OK && problem.arcs.size > 2)
        status = search(run, &problem, bound, error);
    else
        *bound = INFINITY;
    if (status == ANNEAL_OK)
        anneal_path_places_of(&problem, problem.answer, cycle);
    anneal_path_problem_release(&problem);
    return status;
}
