/* Chooses the method and its temperatures from the instance and the budget. */
#include "problems/path/problem.h"

/* Tuned on TSPLIB's ATSP and SOP instances, on stops in street grids, and on random and nearly
 * symmetric tables. Temperatures are in units of the mean candidate arc. */
static const double HOT = 3;
static const double COLD = 0.3;
static const double POOL_HOT = 0.15;
static const double POOL_COLD = 0.01;
static const double MEMBER_STEPS_FOR_A_NODE = 10;
static const double KICK_WEIGHT = 0.08;
static const double FEWEST_MEMBERS = 8;
static const double MOST_MEMBERS = 300;
static const double SMALLEST_FOR_MEMBERS = 30;
static const double KICKS_FOR_A_NODE = 200;
static const double MOST_KICKS = 2e5;
static const double GRAFTS_FOR_A_NODE = 600;
static const double MOST_GRAFTS = 3e6;
/* On one core of a desktop machine. Only the number of members rests on it. */
static const double GRAFTS_A_SECOND = 7e5;

/* 0, which leaves it to the engine, if all candidates are free. */
static double usual_arc(const anneal_arcs *arcs) {
    const double prohibitive =
        arcs->metric->has_forbidden ? arcs->metric->forbidden_cost / 2 : (double)INFINITY;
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

anneal_status anneal_path_plan_moves(path_problem *problem, const anneal_options *options,
                                     anneal_error *error) {
    const anneal_mix_entry moves[] = {
        [PATH_MOVE_KICK] = {"or-opt", KICK_WEIGHT}, [PATH_MOVE_GRAFT] = {"edge-exchange", 1}};
    ANNEAL_TRY(
        anneal_mix_parse(options->moves, moves, ANNEAL_COUNT_OF(moves), &problem->mix, error));
    if (options->moves && anneal_mix_has(&problem->mix, PATH_MOVE_GRAFT) &&
        (problem->request->precedence_count > 0 || options->strategy != ANNEAL_STRATEGY_AUTO ||
         options->walkers == 1))
        return anneal_fail_argument(error, "the move edge-exchange needs two or more walkers, the "
                                           "default strategy and no precedences");
    return ANNEAL_OK;
}

/* 0 for walkers on their own. */
static int32_t choose_members(const path_problem *problem, const anneal_run *run, double grafts) {
    const anneal_options *options = anneal_run_options(run);
    const double size = problem->arcs.size;
    if (anneal_run_planned_seconds(run) > 0)
        grafts = GRAFTS_A_SECOND * anneal_run_planned_seconds(run) * anneal_run_width(run);
    else if (options->steps >= 0)
        grafts = (double)options->steps;
    const double affordable = fmin(grafts / (MEMBER_STEPS_FOR_A_NODE * size), MOST_MEMBERS);
    const double members = options->walkers > 0 ? options->walkers : affordable;
    if (members > UINT16_MAX)
        return 0;
    if (options->moves)
        return anneal_mix_has(&problem->mix, PATH_MOVE_GRAFT) ? (int32_t)fmax(members, 2) : 0;
    const bool suits = !problem->arcs.precedence && options->strategy == ANNEAL_STRATEGY_AUTO &&
                       size >= SMALLEST_FOR_MEMBERS && members >= FEWEST_MEMBERS;
    return suits ? (int32_t)members : 0;
}

void anneal_path_plan(path_problem *problem, const anneal_run *run) {
    const double size = problem->arcs.size;
    const double scale = usual_arc(&problem->arcs);
    const double grafts = fmin(GRAFTS_FOR_A_NODE * size, MOST_GRAFTS);
    problem->members = choose_members(problem, run, grafts);
    const bool pools = problem->members > 0;
    problem->hot = (pools ? POOL_HOT : HOT) * scale;
    problem->cold = (pools ? POOL_COLD : COLD) * scale;
    problem->default_steps = (int64_t)(pools ? grafts : fmin(KICKS_FOR_A_NODE * size, MOST_KICKS));
}
