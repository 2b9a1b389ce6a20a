#include "core/hash.h"
#include "moves/mix.h"
#include "problems/path/problem.h"

/* Tuned on TSPLIB's ATSP and SOP instances, and on stops in street grids. Temperatures are in units
 * of the mean candidate arc. */
static const double HOT = 3;
static const double COLD = 0.3;
static const double STEPS_FOR_A_NODE = 200;
static const double MOST_STEPS = 3e5;
/* Arcs that pricing may look at: without a time budget, and for each second of one. */
static const double PRICING_WORK = 3e8;
static const double PRICING_WORK_A_SECOND = 5e7;

static bool must_stop(const void *run) {
    return anneal_run_must_stop(run);
}

/* Where ties fill the lists, the cheapest arc that is not one of them sets the scale. */
static double usual_arc(const anneal_arcs *arcs) {
    const double prohibitive = arcs->metric->forbidden_cost / 4;
    double total = 0;
    double count = 0;
    for (int32_t from = 0; from < arcs->size; from++) {
        for (const anneal_arc *arc = anneal_arcs_from(arcs, from); arc->cost < prohibitive; arc++) {
            total += arc->cost;
            count++;
        }
    }
    return count > 0 ? total / count : 0;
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
    const double scale = usual_arc(arcs);
    problem->hot = HOT * scale;
    problem->cold = COLD * scale;

    anneal_model model = anneal_path_model(problem);
    model.fingerprint = fingerprint_of(problem->request);
    model.default_steps = (int64_t)fmin(STEPS_FOR_A_NODE * arcs->size, MOST_STEPS);
    model.has_floor = arcs->is_bound;
    model.floor = arcs->offset + arcs->tolerance;
    return anneal_run_execute(run, &model, error);
}

anneal_status anneal_path_solve(anneal_run *run, const anneal_path_request *request, int32_t *cycle,
                                double *bound, anneal_error *error) {
    static const anneal_mix_entry moves[] = {{"or-opt", 1}};
    anneal_mix mix;
    *bound = NAN;
    ANNEAL_TRY(anneal_mix_parse(anneal_run_options(run)->moves, moves, 1, &mix, error));
    path_problem problem = {.request = request};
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
