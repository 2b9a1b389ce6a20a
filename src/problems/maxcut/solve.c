#include "core/hash.h"
#include "core/memory.h"
#include "moves/mix.h"
#include "problems/maxcut/problem.h"
#include "spaces/labels/verdict.h"

#include <anneal/maxcut.h>
#include <anneal/qubo.h>

#include <string.h>

enum {
    MOVE_FLIP,
    MOVE_REPLICAS
};

static const anneal_mix_entry moves[] = {{"flip", 1}, {"replicas", 0}};

/* Where the replicas beat one labelling, measured on random graphs of degree 3 to 1000. */
static const double REPLICA_LEAST_SWEEPS = 300;
static const double REPLICA_SWEEPS_PER_DEGREE = 20;
static const double REPLICA_LEAST_RESOLUTION = 4; /* the final temperature over rounding errors */
static const double REPLICA_MOST_BYTES = 24e6;

/* Past so many sweeps for each variable, more coolings gain more than a slower one. */
static const double LEG_SWEEPS_PER_VARIABLE = 100;
static const double REPLICA_LEG_SWEEPS_PER_VARIABLE = 20;
static const double MOST_LEGS = 16;

static const double DEFAULT_SECONDS = 0.4;
static const double DEFAULT_LEAST_SWEEPS = 100;
static const double DEFAULT_MOST_SWEEPS = 20000;

static double mean_degree(const quadratic *energy) {
    return (double)energy->adjacent->first[energy->count] / energy->count;
}

/* Rough, and fixed, so that no choice depends on the machine. */
static double seconds_per_sweep(const quadratic *energy, bool in_lanes) {
    const double degree = mean_degree(energy);
    return 1e-9 * energy->count * (in_lanes ? 2 + 0.7 * degree : 4 + 0.04 * degree);
}

static double default_sweeps(const quadratic *energy, bool in_lanes) {
    const double sweeps = DEFAULT_SECONDS / seconds_per_sweep(energy, in_lanes);
    return fmin(fmax(sweeps, DEFAULT_LEAST_SWEEPS), DEFAULT_MOST_SWEEPS);
}

static double planned_sweeps(const quadratic *energy, const anneal_run *run, bool in_lanes) {
    const anneal_options *options = anneal_run_options(run);
    const double seconds = anneal_run_planned_seconds(run);
    const double legs = options->reheats + 1.0;
    if (seconds > 0)
        return seconds / seconds_per_sweep(energy, in_lanes) / legs;
    const double sweeps = options->steps < 0 ? default_sweeps(energy, in_lanes)
                                             : (double)options->steps / energy->count;
    return sweeps / fmax(options->walkers, 1) / legs;
}

/* The replicas take no part in what the engine does with a walker's own labelling. */
static bool admits_replicas(const anneal_options *options) {
    return options->loop == ANNEAL_LOOP_A && !options->random_source &&
           options->strategy <= ANNEAL_STRATEGY_INDEPENDENT;
}

static bool has_own_cooling(const anneal_options *options) {
    bool given = options->schedule || options->acceptance || !isnan(options->log_t0) ||
                 !isnan(options->log_t_end) || options->pace == ANNEAL_PACE_COUNTED ||
                 options->steps_per_temperature > 0;
    for (int constant = 0; constant < ANNEAL_CONSTANT_COUNT; constant++)
        given |= !isnan(options->constants[constant]);
    return given;
}

static bool replicas_pay(const quadratic *energy, const anneal_run *run, double cold) {
    const double degree = mean_degree(energy);
    const double bytes = energy->count * (2 * sizeof(lane_values) + degree * sizeof(lane_edge));
    if (bytes > REPLICA_MOST_BYTES || planned_sweeps(energy, run, true) <
                                          REPLICA_LEAST_SWEEPS + REPLICA_SWEEPS_PER_DEGREE * degree)
        return false;
    bool exact = false;
    const double scale = anneal_lane_scale(energy, &exact);
    return exact || cold * scale >= REPLICA_LEAST_RESOLUTION * sqrt(degree);
}

static anneal_status choose_lanes(const cut_problem *problem, const anneal_run *run, double cold,
                                  bool *in_lanes, anneal_error *error) {
    const anneal_options *options = anneal_run_options(run);
    anneal_mix mix;
    ANNEAL_TRY(anneal_mix_parse(options->moves, moves, ANNEAL_COUNT_OF(moves), &mix, error));
    *in_lanes = anneal_mix_has(&mix, MOVE_REPLICAS);
    if (*in_lanes && mix.count > 1)
        return anneal_fail_argument(error, "the moves flip and replicas do not mix: name one");
    if (*in_lanes && !admits_replicas(options))
        return anneal_fail_argument(error, "the move replicas needs the default loop, independent "
                                           "walkers and the library's own random numbers");
    if (!options->moves && problem->quenches)
        *in_lanes = replicas_pay(&problem->energy, run, cold);
    return ANNEAL_OK;
}

static void plan_legs(cut_problem *problem, const anneal_run *run, bool in_lanes,
                      anneal_model *model) {
    const double longest = problem->energy.count *
                           (in_lanes ? REPLICA_LEG_SWEEPS_PER_VARIABLE : LEG_SWEEPS_PER_VARIABLE);
    const double fitting = floor(planned_sweeps(&problem->energy, run, in_lanes) / longest);
    const bool is_ours =
        problem->quenches && anneal_run_options(run)->reheats == 0 && model->hot > 0;
    problem->legs = is_ours ? fmin(fmax(fitting, 1), MOST_LEGS) : 1;
    problem->hot = model->hot;
    problem->cold = model->cold;
    model->rehearses = problem->legs == 1;
}

static anneal_status finish(void *data, void *state, anneal_error *error) {
    cut_problem *problem = data;
    const labeling *labels = &((const spins *)state)->labels;
    (void)error;
    memcpy(problem->answer, labels->kept, (size_t)labels->count * sizeof *labels->kept);
    return ANNEAL_OK;
}

static anneal_status search(cut_problem *problem, const anneal_graph *graph, quadratic_form form,
                            anneal_run *run, anneal_error *error) {
    quadratic *energy = &problem->energy;
    problem->answer = ANNEAL_NEW(int32_t, graph->vertex_count);
    if (!problem->answer || !anneal_quadratic_init(energy, graph, form))
        return anneal_fail_memory(error);
    anneal_model model = {.name = anneal_cut_kind(form),
                          .problem = problem,
                          .finish = finish,
                          .negated = form == QUADRATIC_CUT,
                          .has_floor = energy->integral,
                          .floor = energy->floor,
                          .finish_seconds = 5e-9 * (double)graph->edges.count};
    bool in_lanes = false;
    if (!anneal_cut_temperatures(problem, run, &model))
        return anneal_fail_memory(error);
    ANNEAL_TRY(choose_lanes(problem, run, model.cold, &in_lanes, error));
    if (energy->count == 0)
        return ANNEAL_OK;
    if (in_lanes ? !anneal_lane_energy_init(&problem->lanes, energy)
                 : !anneal_quadratic_add_rows(energy))
        return anneal_fail_memory(error);
    (in_lanes ? anneal_cut_replica_model : anneal_cut_single_model)(&model);
    plan_legs(problem, run, in_lanes, &model);
    model.default_steps = (int64_t)default_sweeps(energy, in_lanes) * energy->count;
    model.fingerprint = anneal_hash_integer(anneal_graph_fingerprint(graph), in_lanes);
    return anneal_run_execute(run, &model, error);
}

static anneal_status solve(const anneal_graph *graph, quadratic_form form,
                           const anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    *result = NULL;
    cut_problem problem = {0};
    ANNEAL_TRY(anneal_labels_of_start(graph, anneal_cut_kind(form), options ? options->start : NULL,
                                      2, &problem.start, error));
    anneal_run *run = NULL;
    ANNEAL_TRY(anneal_run_open(options, &run, error));
    problem.quenches = !options || (admits_replicas(options) && !has_own_cooling(options));

    anneal_status status = search(&problem, graph, form, run, error);
    if (status == ANNEAL_OK)
        status = anneal_cut_evaluate(graph, form, problem.answer, result, error);
    anneal_lane_energy_release(&problem.lanes);
    anneal_quadratic_release(&problem.energy);
    free(problem.answer);
    return anneal_run_close(run, status, result, error);
}

anneal_status anneal_maxcut_solve(const anneal_graph *graph, const anneal_options *options,
                                  anneal_result **result, anneal_error *error) {
    return solve(graph, QUADRATIC_CUT, options, result, error);
}

anneal_status anneal_qubo_solve(const anneal_graph *graph, const anneal_options *options,
                                anneal_result **result, anneal_error *error) {
    return solve(graph, anneal_qubo_form(graph), options, result, error);
}

anneal_status anneal_ising_solve(const anneal_graph *graph, const anneal_options *options,
                                 anneal_result **result, anneal_error *error) {
    return solve(graph, QUADRATIC_SPIN, options, result, error);
}
