/* The search has two phases. The first closes the gaps and ignores weights; the second shortens the
 * cycle and never opens one. */
#include "problems/cycle/cycle.h"

#include "core/memory.h"
#include "moves/graph/rewire.h"

#include <string.h>

/* Tuned on the same graphs as the move. The first two are in gaps, and the next two in what a
 * port pays on average to go without its lightest link. */
static const double GAP_HOT = 0.15;
static const double GAP_COLD = 0.1;
static const double LENGTH_HOT = 1;
static const double LENGTH_COLD = 0.1;
static const int64_t GAP_STAGE_STEPS = 32;
static const int64_t SHAKE_STEPS = 12;
static const int64_t SHAKE_SWEEPS = 10;
static const double DEFAULT_STEPS_PER_VERTEX = 1000;
static const double MOST_DEFAULT_STEPS = 1e6;
static const double DEFAULT_GAP_WORK = 5e8; /* a step at a gap costs in proportion to the size */

static double score(const void *data) {
    const necklace *now = data;
    return now->gaps.count > 0 ? CYCLE_GAP_SCORE * necklace_gap_count(now) : now->length;
}

static void keep(void *state) {
    anneal_labeling_keep(&((necklace *)state)->order);
}

static const anneal_kernel KERNEL = {.propose = anneal_rewire_propose,
                                     .commit = anneal_rewire_commit,
                                     .cost = anneal_rewire_cost,
                                     .score = score,
                                     .keep = keep};

static anneal_status create(void *data, anneal_walker *walker, anneal_error *error) {
    const cycle_problem *problem = data;
    rewiring *state = anneal_allocate_aligned(1, sizeof *state);
    walker->state = state;
    if (!state || !anneal_rewire_init(state, &problem->ports, problem->order))
        return anneal_fail_memory(error);
    state->weighs = state->now.gaps.count == 0;
    return ANNEAL_OK;
}

static void destroy(void *state) {
    if (state)
        anneal_rewire_release(state);
    free(state);
}

static void transfer(void *data, anneal_archive *archive) {
    rewiring *state = data;
    anneal_necklace_transfer(&state->now, archive);
    anneal_archive_double(archive, &state->gap_cost, 1);
    anneal_archive_bool(archive, &state->weighs);
    anneal_archive_require(archive, isfinite(state->gap_cost) &&
                                        !(state->weighs && state->now.gaps.count > 0));
}

/* With weights the temperature is in their units, so a gap's cost follows it. A small graph's
 * cycles may lie too far apart for one move, so now and then gaps are free for a moment. */
static void adapt(void *data, anneal_walker *walker) {
    (void)data;
    rewiring *state = walker->state;
    const int64_t count = state->now.order.count;
    const int64_t period = SHAKE_STEPS + count * (count + SHAKE_SWEEPS);
    const int64_t to_go = period - walker->steps % period;
    const bool shakes = to_go <= SHAKE_STEPS;
    int64_t steps = shakes ? to_go : to_go - SHAKE_STEPS;
    state->weighs = state->now.gaps.count == 0 && !shakes;
    state->gap_cost = shakes ? 0 : exp(fmin(fmax(walker->log_temperature, -600), 600)) / GAP_HOT;
    if (!state->weighs && steps > GAP_STAGE_STEPS)
        steps = GAP_STAGE_STEPS;
    if (walker->stage_left > steps)
        walker->stage_left = steps;
}

static anneal_status finish(void *data, void *state, anneal_error *error) {
    (void)error;
    const labeling *order = &((necklace *)state)->order;
    memcpy(((cycle_problem *)data)->order, order->kept, (size_t)order->count * sizeof *order->kept);
    return ANNEAL_OK;
}

static double choice_weight(const port_graph *ports, int32_t port, int32_t rank) {
    return adjacency_weight(&ports->links,
                            ports->choices[ports->links.first[port] + (uint32_t)rank]);
}

/* No cycle is shorter than each port's lightest links, halved. */
static double lower_bound(const port_graph *ports) {
    double sum = 0;
    for (int32_t port = 0; port < ports->count; port++)
        for (int32_t rank = 0; rank <= ports->shift; rank++)
            sum += choice_weight(ports, port, rank);
    return sum / 2;
}

/* What a port pays for its first heavier link to spare. Each is capped, pass by pass, at a few
 * times the mean, since huge weights often stand for "avoid this". */
static double typical_regret(const port_graph *ports) {
    double mean = INFINITY;
    for (double previous = INFINITY;; previous = mean) {
        double sum = 0;
        int32_t count = 0;
        for (int32_t port = 0; port < ports->count; port++) {
            double regret = 0;
            for (int32_t rank = ports->shift + 1; regret == 0 && rank < ports->choice_count[port];
                 rank++)
                regret = choice_weight(ports, port, rank) - choice_weight(ports, port, 0);
            sum += fmin(regret, 4 * previous);
            count += regret > 0;
        }
        mean = count > 0 ? sum / count : 1;
        if (mean > 0.9 * previous)
            return mean;
    }
}

static int64_t default_steps(const port_graph *ports) {
    const double count = ports->vertex_count;
    const double most = ports->links.weight ? MOST_DEFAULT_STEPS
                                            : fmin(MOST_DEFAULT_STEPS, DEFAULT_GAP_WORK / count);
    return (int64_t)fmax(count, fmin(DEFAULT_STEPS_PER_VERTEX * count, most));
}

anneal_status anneal_cycle_search(cycle_problem *problem, anneal_run *run, anneal_error *error) {
    const port_graph *ports = &problem->ports;
    const bool weighted = ports->links.weight != NULL;
    const double unit = typical_regret(ports);
    const anneal_model model = {
        .name = CYCLE_KIND,
        .problem = problem,
        .fingerprint = anneal_graph_fingerprint(problem->graph),
        .kernel = &KERNEL,
        .create = create,
        .destroy = destroy,
        .transfer = transfer,
        .adapt = weighted ? adapt : NULL,
        .finish = finish,
        .default_steps = default_steps(ports),
        .hot = weighted ? LENGTH_HOT * unit : GAP_HOT,
        .cold = weighted ? LENGTH_COLD * unit : GAP_COLD,
        .has_floor = true,
        .floor = lower_bound(ports),
    };
    return anneal_run_execute(run, &model, error);
}
