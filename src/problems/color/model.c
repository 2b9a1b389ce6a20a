/* A walker's state and moves. */
#include "core/memory.h"
#include "moves/labels/breakout.h"
#include "problems/color/problem.h"

#include <string.h>

enum {
    MOVE_RECOLOR,
    MOVE_SWEEP,
    MOVE_KEMPE,
    MOVE_BREAKOUT
};

/* Beside 1 for a run of the sweep. Tuned with the constants of legs.c. */
static const double RECOLOR_WEIGHT = 4;
static const double FINING_RECOLOR_WEIGHT = 256;
static const double KEMPE_WEIGHT = 0.1;
static const double BREAKOUT_WEIGHT = 64;
enum {
    SWEEP_RUN = 256 /* steps that follow from drawing the sweep once */
};

anneal_status anneal_color_moves(color_problem *problem, const char *list, anneal_error *error) {
    for (int fining = 0; fining < 2; fining++) {
        const anneal_mix_entry moves[] = {
            {"recolor", fining ? FINING_RECOLOR_WEIGHT : RECOLOR_WEIGHT},
            {"sweep", 1},
            {"kempe", KEMPE_WEIGHT},
            {"breakout", fining * BREAKOUT_WEIGHT}};
        ANNEAL_TRY(
            anneal_mix_parse(list, moves, ANNEAL_COUNT_OF(moves), &problem->mixes[fining], error));
    }
    problem->has_breakout = anneal_mix_has(&problem->mixes[true], MOVE_BREAKOUT);
    return ANNEAL_OK;
}

/* A proper colouring waits, unchanged, for `adapt`. */
ANNEAL_INLINE int32_t skip(void *data, const float *units, int32_t count, double scale) {
    color_state *state = data;
    if (state->current.cost == 0)
        return count;
    if (state->run_left == 0)
        return 0;
    const int32_t passed =
        anneal_recolor_skip(&state->recolor, &state->current, units,
                            count < state->run_left ? count : state->run_left, scale);
    state->run_left -= passed;
    return passed;
}

ANNEAL_INLINE double propose(void *data, anneal_random *random, double limit) {
    color_state *state = data;
    if (state->current.cost == 0 || state->current.colors < 2)
        return INFINITY;
    if (state->run_left == 0) {
        state->move = anneal_mix_pick(&state->problem->mixes[state->is_fining], random);
        if (state->move == MOVE_BREAKOUT) {
            if (state->is_fining)
                anneal_breakout(&state->current, &state->raised, random);
            return INFINITY;
        }
        if (state->move == MOVE_KEMPE)
            return anneal_kempe_propose(&state->kempe, &state->current, random);
        if (state->move == MOVE_RECOLOR)
            return anneal_recolor_propose_clash(&state->recolor, &state->current, random, limit);
        state->run_left = SWEEP_RUN;
    }
    state->run_left--;
    state->move = MOVE_SWEEP;
    return anneal_recolor_propose_next(&state->recolor, &state->current, random, limit);
}

ANNEAL_INLINE void commit(void *data) {
    color_state *state = data;
    if (state->move == MOVE_KEMPE)
        anneal_kempe_commit(&state->kempe, &state->current);
    else
        anneal_recolor_commit(&state->recolor, &state->current);
}

ANNEAL_INLINE double cost(const void *data) {
    return (double)((const color_state *)data)->current.cost;
}

/* With a clash it is above the last proper colouring's. */
ANNEAL_INLINE double score(const void *data) {
    const color_state *state = data;
    const coloring *current = &state->current;
    if (state->problem->wanted > 0 || current->cost == 0)
        return (double)(current->colors + current->cost);
    return state->problem->most + 1;
}

static void keep(void *data) {
    color_state *state = data;
    anneal_labeling_keep(&state->current.labels);
    state->kept_colors = state->current.colors;
}

static const anneal_kernel kernel = {
    .propose = propose, .commit = commit, .cost = cost, .score = score, .keep = keep, .skip = skip};

static void loop(anneal_batch *batch, void *state) {
    anneal_loop(batch, state, &kernel);
}

static anneal_status create(void *data, anneal_walker *walker, anneal_error *error) {
    const color_problem *problem = data;
    color_state *state = walker->state = anneal_allocate_aligned(1, sizeof(color_state));
    if (!state ||
        !anneal_coloring_init(&state->current, &problem->even, problem->fewest, problem->most) ||
        !anneal_fines_init(&state->raised, &problem->graph) ||
        !anneal_vertex_set_init(&state->kempe.chain, problem->graph.count))
        return anneal_fail_memory(error);
    state->problem = problem;
    anneal_labeling_assign(&state->current.labels, problem->labels);
    anneal_coloring_reset(&state->current, problem->most);
    keep(state);
    return ANNEAL_OK;
}

static void destroy(void *data) {
    color_state *state = data;
    if (!state)
        return;
    anneal_coloring_release(&state->current);
    anneal_fines_release(&state->raised);
    anneal_vertex_set_release(&state->kempe.chain);
    free(state);
}

static void transfer(void *data, anneal_archive *archive) {
    color_state *state = data;
    const color_problem *problem = state->problem;
    anneal_archive_bool(archive, &state->is_fining);
    if (!anneal_fines_transfer(&state->raised, archive))
        return;
    state->current.fines = state->is_fining ? &state->raised : &problem->even;
    anneal_coloring_transfer(&state->current, archive, problem->fewest, problem->most);
    const int32_t last = state->current.active > 0 ? state->current.active - 1 : 0;
    anneal_archive_range(archive, &state->recolor.next, 1, 0, last);
    anneal_archive_range(archive, &state->run_left, 1, 0, SWEEP_RUN);
    anneal_archive_range(archive, &state->kept_colors, 1, problem->fewest, problem->most);
    anneal_archive_bool(archive, &state->is_second);
    anneal_archive_double(archive, &state->round_sweeps, 1);
    anneal_archive_require(archive, state->round_sweeps >= 0 && state->round_sweeps < 1e30);
}

static anneal_status finish(void *data, void *winner, anneal_error *error) {
    color_problem *problem = data;
    color_state *state = winner;
    const cores *graph = &problem->graph;
    (void)error;
    memcpy(problem->labels, state->current.labels.kept, (size_t)graph->count * sizeof(int32_t));
    anneal_cores_extend(graph, anneal_core_size(graph, state->kept_colors), state->kept_colors,
                        problem->labels, state->current.scratch);
    return ANNEAL_OK;
}

anneal_model anneal_color_model(color_problem *problem) {
    return (anneal_model){.name = "color",
                          .problem = problem,
                          .kernel = &kernel,
                          .loop = loop,
                          .create = create,
                          .destroy = destroy,
                          .transfer = transfer,
                          .adapt = anneal_color_adapt,
                          .finish = finish};
}
