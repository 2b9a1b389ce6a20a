#include "problems/energy/energy.h"

#include "core/hash.h"
#include "core/memory.h"
#include "core/result.h"
#include "engine/run.h"
#include "moves/graph/relabel.h"
#include "moves/graph/swap_labels.h"
#include "moves/mix.h"

static const int64_t DEFAULT_TRIES_PER_CHOICE = 1000;
static const int64_t LEAST_DEFAULT_STEPS = 100000;
static const int64_t MOST_DEFAULT_STEPS = 20000000;
static const int START_ATTEMPTS = 20;

enum {
    MOVE_RELABEL,
    MOVE_SWAP
};
static const anneal_mix_entry MOVES[] = {
    [MOVE_RELABEL] = {"relabel", 1}, [MOVE_SWAP] = {"swap", 0}};

typedef struct energy_problem {
    field_rules rules;
    anneal_mix mix;
    anneal_run *run;
    int32_t *answer;
} energy_problem;

typedef struct energy_state {
    field now;
    const energy_problem *problem;
} energy_state;

static double propose(void *data, anneal_random *random, double limit) {
    (void)limit;
    energy_state *state = data;
    const double change = anneal_mix_pick(&state->problem->mix, random) == MOVE_RELABEL
                              ? anneal_field_propose_relabel(&state->now, random)
                              : anneal_field_propose_swap(&state->now, random);
    if (change > -INFINITY)
        return change;
    anneal_error cause = ANNEAL_ERROR_INIT;
    anneal_error_set(&cause, ANNEAL_ERROR_ARGUMENT, NULL, 0, ENERGY_NOT_A_NUMBER);
    anneal_run_abort(state->problem->run, &cause);
    return INFINITY;
}

static void commit(void *state) {
    anneal_field_commit(state);
}

static double cost(const void *state) {
    return ((const field *)state)->energy;
}

static void keep(void *state) {
    anneal_labeling_keep(&((field *)state)->labels);
}

static const anneal_kernel KERNEL = {
    .propose = propose, .commit = commit, .cost = cost, .keep = keep};

/* Each vertex in turn takes a label that the earlier ones allow. Swaps alone cannot change how
 * many have each label, so then the labels are dealt evenly. */
static void draw_labels(field *state, bool evenly, anneal_random *random) {
    const int32_t choices = state->rules->energy.label_count;
    int32_t *label = state->labels.label;
    for (int32_t vertex = 0; vertex < state->labels.count; vertex++) {
        label[vertex] = evenly ? vertex % choices : anneal_draw_index(random, choices);
        for (int32_t tried = 1;
             !evenly && tried < choices && isinf(anneal_field_terms_so_far(state, vertex)); tried++)
            label[vertex] = (label[vertex] + 1) % choices;
    }
    if (evenly)
        anneal_shuffle(random, label, state->labels.count);
}

static void measure(field *state) {
    const anneal_energy *energy = &state->rules->energy;
    anneal_field_count(state);
    state->whole =
        energy->whole ? energy->whole(state->labels.label, state->counts, energy->data) : 0;
    state->energy = state->whole;
    for (int32_t vertex = 0; vertex < state->labels.count; vertex++)
        state->energy += anneal_field_terms_so_far(state, vertex);
}

static anneal_status create(void *data, anneal_walker *walker, anneal_error *error) {
    const energy_problem *problem = data;
    const anneal_result *start = anneal_run_options(walker->run)->start;
    energy_state *state = anneal_allocate_aligned(1, sizeof *state);
    walker->state = state;
    if (!state || !anneal_field_init(&state->now, &problem->rules))
        return anneal_fail_memory(error);
    state->problem = problem;
    for (int attempt = 0; attempt < (start ? 1 : START_ATTEMPTS); attempt++) {
        if (start)
            anneal_labeling_assign(&state->now.labels, start->indices);
        else
            draw_labels(&state->now, !anneal_mix_has(&problem->mix, MOVE_RELABEL),
                        &walker->chain.random);
        measure(&state->now);
        if (isfinite(state->now.energy))
            return ANNEAL_OK;
        if (!(state->now.energy > 0))
            return anneal_fail_argument(error, ENERGY_NOT_A_NUMBER);
    }
    return anneal_fail(error, ANNEAL_ERROR_NO_ANSWER,
                       "the energy forbids %s; give an allowed start, or use a finite penalty",
                       start ? "the start" : "every start that was tried");
}

static void destroy(void *state) {
    if (state)
        anneal_field_release(state);
    free(state);
}

static void transfer(void *data, anneal_archive *archive) {
    field *state = data;
    anneal_archive_double(archive, &state->energy, 1);
    anneal_archive_double(archive, &state->whole, 1);
    if (anneal_labeling_transfer(&state->labels, archive, state->rules->energy.label_count))
        anneal_field_count(state);
}

static anneal_status finish(void *data, void *state, anneal_error *error) {
    const labeling *labels = &((field *)state)->labels;
    energy_problem *problem = data;
    for (int32_t vertex = 0; vertex < labels->count; vertex++)
        problem->answer[vertex] = labels->kept[vertex];
    (void)error;
    return ANNEAL_OK;
}

static anneal_status anneal(energy_problem *problem, anneal_error *error) {
    const anneal_graph *graph = problem->rules.graph;
    const anneal_energy *energy = &problem->rules.energy;
    const double steps =
        (double)DEFAULT_TRIES_PER_CHOICE * graph->vertex_count * (energy->label_count - 1);
    const uint64_t shape =
        anneal_hash_integer(anneal_graph_fingerprint(graph), energy->label_count);
    const anneal_model model = {
        .name = ENERGY_KIND,
        .problem = problem,
        .fingerprint = anneal_hash_text(shape, energy->identity ? energy->identity : ""),
        .kernel = &KERNEL,
        .create = create,
        .destroy = destroy,
        .transfer = transfer,
        .finish = finish,
        .default_steps =
            (int64_t)fmin(fmax(steps, (double)LEAST_DEFAULT_STEPS), (double)MOST_DEFAULT_STEPS),
        .walkers = 1,
        .rehearses = true,
    };
    return anneal_run_execute(problem->run, &model, error);
}

static anneal_status search(energy_problem *problem, anneal_result **result, anneal_error *error) {
    const anneal_options *options = anneal_run_options(problem->run);
    const anneal_graph *graph = problem->rules.graph;
    const anneal_energy *energy = &problem->rules.energy;
    ANNEAL_TRY(
        anneal_mix_parse(options->moves, MOVES, ANNEAL_COUNT_OF(MOVES), &problem->mix, error));
    if (options->start) {
        ANNEAL_TRY(anneal_result_expect(options->start, ENERGY_KIND, graph->vertex_count, error));
        ANNEAL_TRY(anneal_energy_check(graph, energy, options->start->indices, error));
    }
    problem->answer = ANNEAL_NEW(int32_t, graph->vertex_count);
    if (!problem->answer || !anneal_field_rules_init(&problem->rules))
        return anneal_fail_memory(error);
    if (graph->vertex_count > 0 && energy->label_count > 1)
        ANNEAL_TRY(anneal(problem, error));
    return anneal_energy_evaluate(graph, energy, problem->answer, result, error);
}

anneal_status anneal_energy_solve(const anneal_graph *graph, const anneal_energy *energy,
                                  const anneal_options *options, anneal_result **result,
                                  anneal_error *error) {
    if (!result)
        return anneal_fail_argument(error, "the place for the result must not be NULL");
    *result = NULL;
    ANNEAL_TRY(anneal_energy_check(graph, energy, NULL, error));
    energy_problem problem = {.rules = {.graph = graph, .energy = *energy}};
    anneal_status status = anneal_run_open(options, &problem.run, error);
    if (status == ANNEAL_OK)
        status = search(&problem, result, error);
    anneal_field_rules_release(&problem.rules);
    free(problem.answer);
    return anneal_run_close(problem.run, status, result, error);
}
