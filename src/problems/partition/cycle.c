/* The course of a walker: a leg of cooling on each level, cycle after cycle. */
#include "core/memory.h"
#include "problems/partition/problem.h"
#include "spaces/labels/clustering.h"

/* Tuned on meshes, circuits, and geometric, random and power-law graphs, in 2 to 64 parts. */
static const double HOT = 0.33; /* times the weight of a cut edge and the root of the degree */
static const double COLD = 0.05;
static const double HEAT_SPREAD = 1.7; /* a cycle is hotter or colder by up to this factor */
static const double FRESH_HEAT = 3;    /* on the coarsest level of a fresh cycle */
static const double FRESH_EFFORT = 4;
static const double CLUSTERS_PER_PART = 8; /* on the coarsest level: from this many */
static const double CLUSTER_SPREAD = 10;   /* to this many times more */
static const double HEAVIEST_CLUSTER = 2;  /* over their mean weight */
static const double FRESH_SHARE = 0.25;    /* of the cycles, once the pool is full */
static const double BISECTION_FRESH_SHARE = 0.5;
static const double FILLING_SHARE = 0.3;    /* of the budget, at most, to fill it */
static const double BISECTION_CYCLES = 100; /* in a run; more parts gain more by longer ones */
static const double LEAST_CYCLES = 10;
static const double PACE_CHECK = 0.2;         /* of a level's share of the budget */
static const double LEAST_STEPS_PER_EDGE = 2; /* in a leg, lest coarsening take all the time */
static const double LEAST_EFFORT = 30;
static const double MOST_EFFORT = 20000;
static const double EFFORT_GROWTH = 4;
static const double LEAST_PRICE = 0.15; /* for a mean vertex, over the first temperature */
static const double STRICTNESS_SPREAD = 4;
static const double PRICE_STEP = 1.15;
static const double PRICE_RANGE = 1e9;
static const double TOLERATED_OVERLOAD = 0.25; /* in mean vertices for each part */

enum {
    SMALLEST_BOUNDARY = 16 /* that a leg is planned for */
};

void anneal_partition_temperatures(const level *graph, double edge_weight, double *hot,
                                   double *cold) {
    const double degree = fmax((double)graph->adjacent.first[graph->count] / graph->count, 1);
    const double unit = (edge_weight > 0 ? edge_weight : 1) * sqrt(degree);
    *hot = HOT * unit;
    *cold = COLD * unit;
}

/* Over all edges if none is cut. */
static double mean_cut_weight(const partition_state *state) {
    const part_set *current = &state->current;
    const anneal_graph *whole = state->problem->graph;
    const adjacency *adjacent = &current->graph->adjacent;
    const int32_t *label = current->labels.label;
    double weight = 0;
    double count = 0;
    for (int32_t place = 0; place < current->boundary.count; place++) {
        const int32_t vertex = current->boundary.member[place];
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++)
            if (label[adjacent->neighbor[slot]] != label[vertex])
                weight += fabs(adjacency_weight(adjacent, slot));
        count += current->foreign[vertex];
    }
    return weight > 0 ? weight / count : whole->total_weight / fmax((double)whole->edges.count, 1);
}

static double mean_vertex_weight(const partition_state *state) {
    const double total = state->problem->graph->total_vertex_weight;
    return total > 0 ? total / state->current.graph->count : 1;
}

static double level_share(const partition_state *state, const anneal_walker *walker) {
    return (1 - walker->progress) / (state->stack.depth + 1);
}

static void begin_leg(partition_state *state, anneal_walker *walker, bool is_fresh) {
    part_set *current = &state->current;
    double hot = 0;
    double cold = 0;
    anneal_partition_temperatures(current->graph, mean_cut_weight(state), &hot, &cold);
    hot *= state->heat * (is_fresh ? FRESH_HEAT : 1);
    state->least_price = state->strictness * LEAST_PRICE * hot / mean_vertex_weight(state);
    current->price = fmax(is_fresh ? 0 : current->price, state->least_price);
    state->pace_check = walker->progress + PACE_CHECK * level_share(state, walker);
    state->kept_score = INFINITY;
    anneal_partition_keep(state);

    const double sweeps = state->effort * (is_fresh ? FRESH_EFFORT : 1);
    const double steps = fmax(sweeps * fmax(current->boundary.count, SMALLEST_BOUNDARY),
                              LEAST_STEPS_PER_EDGE * (double)state->problem->graph->edges.count);
    anneal_walker_reheat_steps(walker, hot, cold, (int64_t)steps);
}

/* A leg that is too slow for the levels below to get their turn cools within its share instead. */
static void check_pace(partition_state *state, anneal_walker *walker) {
    state->pace_check = INFINITY;
    if (walker->leg_position >= PACE_CHECK)
        return;
    double hot = 0;
    double cold = 0;
    anneal_partition_temperatures(state->current.graph, mean_cut_weight(state), &hot, &cold);
    hot = fmax(exp(walker->log_temperature), cold);
    anneal_walker_reheat(walker, hot, cold, level_share(state, walker));
}

/* False if memory ran out. */
static bool coarsen(partition_state *state, anneal_walker *walker, int64_t *groups) {
    anneal_random *random = &walker->chain.random;
    const double wanted =
        state->current.count * CLUSTERS_PER_PART * pow(CLUSTER_SPREAD, anneal_draw_uniform(random));
    const double heaviest = HEAVIEST_CLUSTER * state->problem->graph->total_vertex_weight / wanted;
    clustering_outcome outcome = CLUSTERING_DONE;
    while (outcome == CLUSTERING_DONE && anneal_levels_top(&state->stack)->count > wanted &&
           !anneal_run_must_stop(walker->run))
        outcome = anneal_levels_coarsen(&state->stack, groups, heaviest, random);
    return outcome != CLUSTERING_NO_MEMORY;
}

/* Starts from the better of two members; a group is a pair of their parts. */
static bool begin_from_elite(partition_state *state, anneal_walker *walker) {
    const elite *pool = &state->answers;
    const int32_t count = pool->graph->vertex_count;
    const int32_t first = anneal_elite_draw(pool, &walker->chain.random);
    const int32_t second = anneal_elite_draw(pool, &walker->chain.random);
    const bool in_order = pool->scores[first] <= pool->scores[second];
    const int32_t *better = anneal_elite_member(pool, in_order ? first : second);
    const int32_t *other = anneal_elite_member(pool, in_order ? second : first);
    int64_t *groups = ANNEAL_NEW(int64_t, count);
    if (!groups)
        return false;
    for (int32_t vertex = 0; vertex < count; vertex++)
        groups[vertex] = (int64_t)better[vertex] << 32 | other[vertex];
    const bool well = coarsen(state, walker, groups);
    const level *top = anneal_levels_top(&state->stack);
    for (int32_t vertex = 0; vertex < top->count; vertex++)
        state->current.labels.label[vertex] = (int32_t)(groups[vertex] >> 32);
    free(groups);
    anneal_parts_reset(&state->current, top);
    return well;
}

static bool begin_afresh(partition_state *state, anneal_walker *walker) {
    const bool well = coarsen(state, walker, NULL);
    anneal_parts_grow(&state->current, anneal_levels_top(&state->stack), &walker->chain.random);
    return well;
}

static bool wants_fresh_cycle(const partition_state *state, anneal_walker *walker) {
    if (state->cycles == 0)
        return !state->problem->has_start;
    return (state->answers.count < state->answers.capacity && walker->progress < FILLING_SHARE) ||
           anneal_draw_uniform(&walker->chain.random) <
               (state->current.count == 2 ? BISECTION_FRESH_SHARE : FRESH_SHARE);
}

/* Graphs differ in what suits them, so cycles after the first differ too. */
static double draw_factor(const partition_state *state, anneal_walker *walker, double spread) {
    return state->cycles == 0 ? 1 : pow(spread, 2 * anneal_draw_uniform(&walker->chain.random) - 1);
}

/* Steers the effort so that the budget holds about the wanted number of cycles. */
static void begin_cycle(partition_state *state, anneal_walker *walker) {
    anneal_elite_offer(&state->answers, state->current.labels.kept, state->kept_score);
    const double wanted = fmax(2 * BISECTION_CYCLES / state->current.count, LEAST_CYCLES);
    const double used = wanted * (walker->progress - state->cycle_began);
    const double factor = state->cycles == 0 ? 0 : 1 / fmax(sqrt(used), 1 / EFFORT_GROWTH);
    state->effort = fmin(fmax(state->effort * factor, LEAST_EFFORT), MOST_EFFORT);
    state->cycle_began = walker->progress;
    state->heat = draw_factor(state, walker, HEAT_SPREAD);
    state->strictness = draw_factor(state, walker, STRICTNESS_SPREAD);

    const bool is_fresh = wants_fresh_cycle(state, walker);
    state->cycles += state->cycles < INT32_MAX;
    if (!(is_fresh ? begin_afresh(state, walker) : begin_from_elite(state, walker))) {
        anneal_error error = ANNEAL_ERROR_INIT;
        (void)anneal_fail_memory(&error);
        anneal_run_abort(walker->run, &error);
    }
    state->current.price = 0;
    begin_leg(state, walker, is_fresh);
}

/* Some overload eases the moves, until the finest level is half cooled. */
static void adjust_price(partition_state *state, const anneal_walker *walker) {
    part_set *current = &state->current;
    const double leeway = state->stack.depth > 0 ? 1 : fmax(1 - 2 * walker->leg_position, 0);
    const double tolerated = leeway * TOLERATED_OVERLOAD * current->count *
                             mean_vertex_weight(state) / state->strictness;
    current->price = current->overload > tolerated
                         ? fmin(current->price * PRICE_STEP, state->least_price * PRICE_RANGE)
                         : fmax(current->price / PRICE_STEP, state->least_price);
}

void anneal_partition_adapt(void *problem, anneal_walker *walker) {
    partition_state *state = walker->state;
    (void)problem;
    if (state->cycles > 0 && walker->leg_position < 1) {
        if (walker->progress > state->pace_check)
            check_pace(state, walker);
        adjust_price(state, walker);
    } else if (state->stack.depth == 0) {
        begin_cycle(state, walker);
    } else {
        anneal_levels_pop(&state->stack, state->current.labels.label);
        anneal_parts_reset(&state->current, anneal_levels_top(&state->stack));
        begin_leg(state, walker, false);
    }
}
