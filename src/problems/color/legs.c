/* The course of a walker. Each number of colours gets ever longer rounds, until the clashes are
 * gone. A round has a plain leg of cooling, which suits graphs that are hard all over, and a cool
 * leg that raises fines, which suits those that are hard around their largest cliques. */
#include "problems/color/problem.h"

#include <string.h>

/* Tuned on random, flat, Leighton, geometric and queen graphs. A clash costs 1 at first. */
static const double HOT = 0.3;
static const double COLD = 0.12;
static const double FINING_HOT = 0.12;
static const double FINING_COLD = 0.1;
static const double FEW_COLORS = 18;   /* more offer more ways to clash, and need less heat */
static const double TIGHT_BOUND = 0.8; /* over the number of colours */
static const double TIGHT_FINING_SHARE = 0.75; /* of a round's time */
static const double LOOSE_FINING_SHARE = 0.1;
static const double FINING_STEP_TIME = 3; /* over a plain step's */
static const double ROUND_GROWTH = 2;
static const double ROUND_SHRINKAGE = 0.25;
static const double FIRST_ROUND_SWEEPS = 32;
static const double SHORTEST_ROUND = 4096;

void anneal_color_temperatures(int32_t colors, bool is_fining, double *hot, double *cold) {
    const double scale = log(FEW_COLORS) / log(fmax(colors, FEW_COLORS));
    *hot = is_fining ? scale * FINING_HOT : sqrt(scale) * HOT;
    *cold = scale * (is_fining ? FINING_COLD : COLD);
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

static double fining_share(const color_state *state) {
    if (!state->problem->has_breakout)
        return 0;
    return state->problem->bound >= TIGHT_BOUND * state->current.colors ? TIGHT_FINING_SHARE
                                                                        : LOOSE_FINING_SHARE;
}

static void set_fining(color_state *state, bool is_fining) {
    if (is_fining == state->is_fining)
        return;
    state->is_fining = is_fining;
    if (is_fining)
        anneal_fines_relax(&state->raised);
    state->current.fines = is_fining ? &state->raised : &state->problem->even;
    anneal_coloring_reset(&state->current, state->current.colors);
}

/* A round that would leave too little for the next takes all that is left. */
static void begin_leg(color_state *state, anneal_walker *walker) {
    const double share = state->is_fining ? fining_share(state) : 1 - fining_share(state);
    const double steps =
        fmin(fmax(state->round_sweeps * state->current.active, SHORTEST_ROUND), 1e18);
    const double left = 1 - walker->progress;
    double hot = 0;
    double cold = 0;
    anneal_color_temperatures(state->current.colors, state->is_fining, &hot, &cold);
    if (!state->is_second && walker->steps > 0 &&
        steps * (1 + ROUND_GROWTH) * walker->progress > (double)walker->steps * left)
        anneal_walker_reheat(walker, hot, cold, share * left);
    else
        anneal_walker_reheat_steps(
            walker, hot, cold,
            (int64_t)(share * steps / (state->is_fining ? FINING_STEP_TIME : 1)));
}

static void begin_round(color_state *state, anneal_walker *walker, double factor) {
    state->round_sweeps = fmin(fmax(state->round_sweeps * factor, FIRST_ROUND_SWEEPS), 1e12);
    state->is_second = false;
    set_fining(state, fining_share(state) > 0.5);
    begin_leg(state, walker);
}

void anneal_color_adapt(void *problem, anneal_walker *walker) {
    color_state *state = walker->state;
    (void)problem;
    if (state->current.cost == 0 && state->current.colors > state->problem->fewest) {
        drop_color(state);
        begin_round(state, walker, ROUND_SHRINKAGE);
    } else if (state->round_sweeps > 0 && walker->leg_position < 1) {
        return;
    } else if (state->round_sweeps == 0 || state->is_second || fining_share(state) == 0) {
        begin_round(state, walker, ROUND_GROWTH);
    } else {
        state->is_second = true;
        set_fining(state, !state->is_fining);
        begin_leg(state, walker);
    }
}
