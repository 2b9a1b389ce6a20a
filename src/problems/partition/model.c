/* A walker's state and moves. */
#include "core/memory.h"
#include "moves/labels/boundary.h"
#include "problems/partition/problem.h"

#include <string.h>

enum {
    MOVE_BOUNDARY,
    MOVE_JUMP,
    MOVE_SWAP
};

enum {
    BOUNDARY_RUN = 64 /* steps that follow from drawing the boundary move once */
};

/* Beside 1 for a run of boundary moves. On coarse levels, jumps carry whole loosely attached
 * pieces across, which the best cuts of circuits and of jointed meshes are made of. The more parts,
 * the likelier one lands in the wrong part. */
static const double JUMP_WEIGHT = 40;
static const double SWAP_WEIGHT = 1;

anneal_status anneal_partition_moves(partition_problem *problem, const char *list,
                                     anneal_error *error) {
    const anneal_mix_entry moves[] = {{"boundary", 1},
                                      {"jump", 2 * JUMP_WEIGHT / fmax(problem->part_count, 2)},
                                      {"swap", SWAP_WEIGHT}};
    return anneal_mix_parse(list, moves, ANNEAL_COUNT_OF(moves), &problem->mix, error);
}

/* Whether anneal_parts_least_change holds. */
ANNEAL_INLINE bool has_bound(const partition_state *state) {
    return !state->problem->has_negative_edge || state->current.count == 2;
}

ANNEAL_INLINE int32_t skip(void *data, const float *units, int32_t count, double scale) {
    partition_state *state = data;
    if (!has_bound(state))
        return 0;
    const int32_t passed =
        anneal_boundary_skip(&state->next, &state->current, units,
                             count < state->run_left ? count : state->run_left, scale);
    state->run_left -= passed;
    return passed;
}

ANNEAL_INLINE double propose(void *data, anneal_random *random, double limit) {
    partition_state *state = data;
    if (state->current.count < 2)
        return INFINITY;
    if (state->run_left == 0) {
        state->move = anneal_mix_pick(&state->problem->mix, random);
        if (state->move == MOVE_JUMP)
            return anneal_jump_propose(&state->jump, &state->current, random,
                                       has_bound(state) ? limit : (double)INFINITY);
        if (state->move == MOVE_SWAP)
            return anneal_trade_propose(&state->trade, &state->current, random);
        state->run_left = BOUNDARY_RUN;
    }
    state->run_left--;
    state->move = MOVE_BOUNDARY;
    return anneal_boundary_propose(&state->next, &state->jump, &state->current, random);
}

/* The cycle's best is kept whether or not it is the walker's. */
ANNEAL_INLINE void commit(void *data) {
    partition_state *state = data;
    if (state->move == MOVE_SWAP)
        anneal_trade_commit(&state->trade, &state->current);
    else
        anneal_jump_commit(&state->jump, &state->current);
    if (anneal_partition_score(state) < state->kept_score)
        anneal_partition_keep(state);
}

ANNEAL_INLINE double cost(const void *data) {
    return anneal_parts_cost(&((const partition_state *)data)->current);
}

ANNEAL_INLINE double score(const void *data) {
    return anneal_partition_score(data);
}

static void keep(void *data) {
    anneal_partition_keep(data);
}

static const anneal_kernel kernel = {
    .propose = propose, .commit = commit, .cost = cost, .score = score, .keep = keep, .skip = skip};

static void loop(anneal_batch *batch, void *state) {
    anneal_loop(batch, state, &kernel);
}

static anneal_status create(void *data, anneal_walker *walker, anneal_error *error) {
    const partition_problem *problem = data;
    const anneal_graph *graph = problem->graph;
    partition_state *state = walker->state = anneal_allocate_aligned(1, sizeof(partition_state));
    if (!state || !anneal_elite_init(&state->answers, graph) ||
        !anneal_parts_init(&state->current, graph->vertex_count, problem->part_count,
                           problem->capacity))
        return anneal_fail_memory(error);
    state->problem = problem;
    anneal_levels_init(&state->stack, graph);
    if (problem->has_start) {
        anneal_labeling_assign(&state->current.labels, problem->labels);
        anneal_parts_reset(&state->current, anneal_levels_top(&state->stack));
    } else {
        anneal_parts_grow(&state->current, anneal_levels_top(&state->stack), &walker->chain.random);
    }
    anneal_partition_keep(state);
    return ANNEAL_OK;
}

static void destroy(void *data) {
    partition_state *state = data;
    if (!state)
        return;
    anneal_parts_release(&state->current);
    anneal_levels_release(&state->stack);
    anneal_elite_release(&state->answers);
    free(state);
}

static void transfer(void *data, anneal_archive *archive) {
    partition_state *state = data;
    if (!anneal_levels_transfer(&state->stack, archive))
        return;
    anneal_parts_transfer(&state->current, anneal_levels_top(&state->stack), archive);
    anneal_elite_transfer(&state->answers, archive, state->current.count);
    anneal_archive_range(archive, &state->next, 1, 0, state->problem->graph->vertex_count);
    anneal_archive_range(archive, &state->run_left, 1, 0, BOUNDARY_RUN);
    anneal_archive_range(archive, &state->cycles, 1, 0, INT32_MAX);
    double *const reals[] = {&state->kept_score, &state->cycle_began, &state->pace_check,
                             &state->effort,     &state->heat,        &state->strictness,
                             &state->least_price};
    for (size_t index = 0; index < ANNEAL_COUNT_OF(reals); index++)
        anneal_archive_double(archive, reals[index], 1);
    anneal_archive_require(archive, state->effort >= 0 && state->effort < 1e9);
}

/* A cycle that was cut short may still hold the best answer. */
static anneal_status finish(void *data, void *winner, anneal_error *error) {
    partition_problem *problem = data;
    partition_state *state = winner;
    (void)error;
    if (state->stack.depth > 0) {
        while (state->stack.depth > 0)
            anneal_levels_pop(&state->stack, state->current.labels.label);
        anneal_parts_reset(&state->current, anneal_levels_top(&state->stack));
        anneal_partition_keep(state);
    }
    const elite *pool = &state->answers;
    const int32_t *answer = state->current.labels.kept;
    if (!problem->keeps_last && pool->count > 0 &&
        pool->scores[anneal_elite_best(pool)] <= state->kept_score)
        answer = anneal_elite_member(pool, anneal_elite_best(pool));
    memcpy(problem->labels, answer, (size_t)problem->graph->vertex_count * sizeof *answer);
    return ANNEAL_OK;
}

anneal_model anneal_partition_model(partition_problem *problem) {
    return (anneal_model){.name = "partition",
                          .problem = problem,
                          .kernel = &kernel,
                          .loop = loop,
                          .create = create,
                          .destroy = destroy,
                          .transfer = transfer,
                          .adapt = anneal_partition_adapt,
                          .finish = finish};
}
