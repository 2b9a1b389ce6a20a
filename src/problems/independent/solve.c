#include "problems/independent/independent.h"

#include "core/hash.h"
#include "core/memory.h"
#include "core/result.h"
#include "moves/graph/insert.h"
#include "moves/mix.h"

/* In units of a heavy vertex and of a light one. Tuned on random, mesh and planted graphs, sparse
 * and dense, with unit and with random weights. */
static const double HOT = 0.23;
static const double HOT_WHEN_FEW = 3; /* a small set must be given up whole to reach another */
static const double COLD = 0.12;
static const double WIDEST_COOLING = 1e5;
static const int64_t DEFAULT_SWEEPS = 10000;
static const int64_t MOST_DEFAULT_STEPS = 100000000;

typedef struct independent_state {
    packing set;
    double empty_cost;
} independent_state;

static double cost(const void *data) {
    const independent_state *state = data;
    return state->empty_cost - state->set.weight;
}

static void keep(void *data) {
    anneal_labeling_keep(&((independent_state *)data)->set.chosen);
}

static const anneal_kernel KERNEL = {.propose = anneal_insert_propose,
                                     .commit = anneal_insert_commit,
                                     .skip = anneal_insert_skip,
                                     .cost = cost,
                                     .keep = keep};

static void loop(anneal_batch *batch, void *state) {
    anneal_loop(batch, state, &KERNEL);
}

static double total_weight(const packing_rules *rules) {
    double total = 0;
    for (int32_t vertex = 0; vertex < rules->count; vertex++)
        total += rules->weight[vertex];
    return total;
}

/* A cover is what a packing leaves. */
static double empty_cost(const independent_problem *problem) {
    return problem->goal == ANNEAL_INDEPENDENT_COVER ? total_weight(&problem->rules) : 0;
}

static anneal_status create(void *data, anneal_walker *walker, anneal_error *error) {
    const independent_problem *problem = data;
    independent_state *state = anneal_allocate_aligned(1, sizeof *state);
    walker->state = state;
    if (!state || !anneal_packing_init(&state->set, &problem->rules))
        return anneal_fail_memory(error);
    state->empty_cost = empty_cost(problem);
    for (int32_t vertex = 0; vertex < problem->rules.count; vertex++)
        if (problem->packed[problem->original[vertex]])
            anneal_packing_insert(&state->set, vertex);
    return ANNEAL_OK;
}

static void destroy(void *state) {
    if (state)
        anneal_packing_release(state);
    free(state);
}

static void transfer(void *state, anneal_archive *archive) {
    anneal_packing_transfer(state, archive);
}

static anneal_status finish(void *data, void *state, anneal_error *error) {
    (void)error;
    independent_problem *problem = data;
    for (int32_t vertex = 0; vertex < problem->rules.count; vertex++)
        problem->packed[problem->original[vertex]] = ((packing *)state)->chosen.kept[vertex];
    return ANNEAL_OK;
}

/* By the contraharmonic and the harmonic mean of the weights, of which some are positive. */
static void choose_temperatures(const independent_problem *problem, anneal_model *model) {
    const packing_rules *rules = &problem->rules;
    int32_t members = 1;
    const double total = total_weight(rules);
    double heavy = 0;
    double inverses = 0;
    int32_t count = 0;
    for (int32_t vertex = 0; vertex < rules->count; vertex++) {
        const double weight = rules->weight[vertex];
        members += problem->packed[problem->original[vertex]];
        if (weight > 0) {
            heavy += weight * (weight / total);
            inverses += 1 / weight;
            count++;
        }
    }
    model->hot = (HOT + HOT_WHEN_FEW / members) * heavy;
    model->cold = fmax(COLD * count / inverses, model->hot / WIDEST_COOLING);
}

static anneal_status anneal(independent_problem *problem, const char *kind, anneal_run *run,
                            anneal_error *error) {
    const packing_rules *rules = &problem->rules;
    const int64_t steps = DEFAULT_SWEEPS * rules->count;
    anneal_model model = {
        .name = kind,
        .problem = problem,
        .fingerprint = anneal_hash_int32(anneal_graph_fingerprint(problem->graph),
                                         problem->original, (size_t)rules->count),
        .kernel = &KERNEL,
        .loop = loop,
        .create = create,
        .destroy = destroy,
        .transfer = transfer,
        .finish = finish,
        .default_steps = steps < MOST_DEFAULT_STEPS ? steps : MOST_DEFAULT_STEPS,
        .negated = problem->goal != ANNEAL_INDEPENDENT_COVER,
        .rehearses = true,
        .has_floor = true,
        .floor = empty_cost(problem) - problem->bound,
    };
    choose_temperatures(problem, &model);
    return anneal_run_execute(run, &model, error);
}

static anneal_status search(independent_problem *problem, anneal_run *run, anneal_result **result,
                            anneal_error *error) {
    static const anneal_mix_entry MOVES[] = {{"insert", 1}};
    const anneal_options *options = anneal_run_options(run);
    const anneal_graph *graph = problem->graph;
    const char *kind = NULL;
    anneal_mix mix;
    ANNEAL_TRY(anneal_independent_kind(graph, problem->goal, &kind, error));
    ANNEAL_TRY(anneal_mix_parse(options->moves, MOVES, ANNEAL_COUNT_OF(MOVES), &mix, error));
    if (options->start)
        ANNEAL_TRY(anneal_result_expect(options->start, kind, graph->vertex_count, error));
    if (!anneal_independent_start(problem, run) || !anneal_independent_reduce(problem))
        return anneal_fail_memory(error);
    if (problem->bound > 0)
        ANNEAL_TRY(anneal(problem, kind, run, error));
    int32_t *labels = problem->packed;
    if (problem->goal == ANNEAL_INDEPENDENT_COVER)
        for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++)
            labels[vertex] = !labels[vertex];
    return anneal_independent_evaluate(graph, problem->goal, labels, result, error);
}

anneal_status anneal_independent_solve(const anneal_graph *graph, anneal_independent_goal goal,
                                       const anneal_options *options, anneal_result **result,
                                       anneal_error *error) {
    if (!result)
        return anneal_fail_argument(error, "the place for the result must not be NULL");
    *result = NULL;
    independent_problem problem = {.graph = graph, .goal = goal};
    anneal_run *run = NULL;
    anneal_status status = anneal_run_open(options, &run, error);
    if (status == ANNEAL_OK)
        status = search(&problem, run, result, error);
    anneal_adjacency_free(&problem.rules.links);
    free(problem.rules.weight);
    free(problem.original);
    free(problem.packed);
    return anneal_run_close(run, status, result, error);
}
