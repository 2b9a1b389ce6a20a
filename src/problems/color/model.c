/* Each number of colours gets ever longer legs of cooling, until one ends without a clash. */
#include "core/memory.h"
#include "moves/labels/kempe.h"
#include "moves/labels/recolor.h"
#include "problems/color/problem.h"

#include <string.h>

enum {
    MOVE_RECOLOR,
    MOVE_SWEEP,
    MOVE_KEMPE
};

/* Tuned on random, flat, Leighton, geometric and queen graphs. A clash costs 1. */
static const double HOT = 0.3;
static const double COLD = 0.12;
static const double LEG_GROWTH = 2;
static const double LEG_SHRINKAGE = 0.25;
static const double FIRST_LEG_SWEEPS = 32;
static const double RECOLOR_WEIGHT = 4; /* beside 1 for a run of the sweep */
static const double KEMPE_WEIGHT = 0.1;
enum {
    SWEEP_RUN = 256, /* steps that follow from drawing the sweep once */
    SHORTEST_LEG = 4096
};

typedef struct color_state {
    coloring current;
    const color_problem *problem;
    recolor_move recolor;
    kempe_move kempe;
    int32_t move;
    int32_t run_left;
    int32_t kept_colors;
    double leg_sweeps; /* 0 before the first leg */
} color_state;

anneal_status anneal_color_moves(color_problem *problem, const char *list, anneal_error *error) {
    const anneal_mix_entry moves[] = {
        {"recolor", RECOLOR_WEIGHT}, {"sweep", 1}, {"kempe", KEMPE_WEIGHT}};
    return anneal_mix_parse(list, moves, ANNEAL_COUNT_OF(moves), &problem->mix, error);
}

/* A proper colouring waits, unchanged, for `adapt`. */
ANNEAL_INLINE int32_t skip(void *data, const float *units, int32_t count, double scale) {
    color_state *state = data;
    if (state->current.clashes == 0)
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
    if (state->current.clashes == 0 || state->current.colors < 2)
        return INFINITY;
    if (state->run_left == 0) {
        state->move = anneal_mix_pick(&state->problem->mix, random);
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
    return (double)((const color_state *)data)->current.clashes;
}

/* With a clash it is above the last proper colouring's. */
ANNEAL_INLINE double score(const void *data) {
    const color_state *state = data;
    const coloring *current = &state->current;
    if (state->problem->wanted > 0 || current->clashes == 0)
        return (double)(current->colors + current->clashes);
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
        !anneal_coloring_init(&state->current, &problem->graph, problem->fewest, problem->most) ||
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
    anneal_vertex_set_release(&state->kempe.chain);
    free(state);
}

static void transfer(void *data, anneal_archive *archive) {
    color_state *state = data;
    const color_problem *problem = state->problem;
    anneal_coloring_transfer(&state->current, archive, problem->fewest, problem->most);
    const int32_t last = state->current.active > 0 ? state->current.active - 1 : 0;
    anneal_archive_range(archive, &state->recolor.next, 1, 0, last);
    anneal_archive_range(archive, &state->run_left, 1, 0, SWEEP_RUN);
    anneal_archive_range(archive, &state->kept_colors, 1, problem->fewest, problem->most);
    anneal_archive_double(archive, &state->leg_sweeps, 1);
    anneal_archive_require(archive, state->leg_sweeps >= 0 && state->leg_sweeps < 1e30);
}

/* Gives the smallest class the highest colour, which is the one to go. */
static void rename_smallest_class(coloring *current) {
    int32_t *label = current->labels.label;
    int32_t *sizes = current->scratch;
    const int32_t last = current->colors - 1;
    memset(sizes, 0, (size_t)current->colors * sizeof *sizes);
    for (int32_t vertex = 0; vertex < current->graph->count; vertex++)
        sizes[label[vertex]]++;
    int32_t smallest = last;
    for (int32_t color = 0; color < last; color++)
        smallest = sizes[color] < sizes[smallest] ? color : smallest;
    for (int32_t vertex = 0; vertex < current->graph->count; vertex++)
        if (label[vertex] == smallest || label[vertex] == last)
            label[vertex] = smallest + last - label[vertex];
}

static void drop_color(color_state *state) {
    coloring *current = &state->current;
    const cores *graph = current->graph;
    anneal_cores_extend(graph, current->active, current->colors, current->labels.label,
                        current->scratch);
    rename_smallest_class(current);
    const int32_t sure = graph->depth[0] + 1;
    anneal_coloring_reset(current, current->colors > sure ? sure : current->colors - 1);
    state->recolor.next = 0;
}

/* A leg that would leave too little for the next takes all that is left. */
static void begin_leg(color_state *state, anneal_walker *walker, double factor) {
    const int32_t active = state->current.active;
    state->leg_sweeps = fmin(fmax(state->leg_sweeps * factor, FIRST_LEG_SWEEPS), 1e12);
    const double steps = fmin(fmax(state->leg_sweeps * active, SHORTEST_LEG), 1e18);
    const double share_left = 1 - walker->progress;
    if (steps * (1 + LEG_GROWTH) * walker->progress > (double)walker->steps * share_left &&
        walker->steps > 0)
        anneal_walker_reheat(walker, HOT, COLD, share_left);
    else
        anneal_walker_reheat_steps(walker, HOT, COLD, (int64_t)steps);
}

static void adapt(void *data, anneal_walker *walker) {
    const color_problem *problem = data;
    color_state *state = walker->state;
    if (state->current.clashes == 0 && state->current.colors > problem->fewest) {
        drop_color(state);
        begin_leg(state, walker, LEG_SHRINKAGE);
    } else if (state->leg_sweeps == 0 || walker->leg_position >= 1) {
        begin_leg(state, walker, LEG_GROWTH);
    }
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
                          .adapt = adapt,
                          .finish = finish,
                          .hot = HOT,
                          .cold = COLD};
}
