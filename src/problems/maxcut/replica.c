/* The model for sparse graphs. A population of replicas cools in vector lanes, on rounded weights;
 * now and then the worst learns from a good one. The walker's own labelling is exact, and its
 * candidates are grafts from the replicas. */
#include "core/memory.h"
#include "moves/labels/graft.h"
#include "moves/labels/lane_flip.h"
#include "problems/maxcut/problem.h"

/* Tuned on the random, planar and toroidal graphs of Gset, at 0.1 to 1 s. */
static const double SELECTIONS_PER_LEG = 500;
static const double LEAST_SWEEPS_PER_SELECTION = 8;
static const double OFFERS_PER_LEG = 40;
static const double LEAST_SWEEPS_PER_OFFER = 32;
static const double HARVEST_SWEEPS = 400; /* the end of the leg, when offers come thick and fast */
static const double HARVEST_PERIOD = 2;
static const double USEFUL_GRAFT_GAIN = 1.5; /* over that of a copy */
enum {
    MOST_COPIES_PER_GRAFT = 31,
    BEST_OFFER_PERIOD = 3,
    OFFER_CYCLE = BEST_OFFER_PERIOD * LANE_COUNT
};

/* Sweeps since something was last done, and between two times. */
typedef struct timer {
    int32_t sweeps;
    int32_t period;
} timer;

typedef struct replica_state {
    spins current;
    replicas crowd;
    lane_flip_move flip;
    graft_move graft;
    int32_t *donor;
    int32_t *pupil;

    timer selection;
    timer offer;
    int32_t offers; /* modulo OFFER_CYCLE */
    /* Where grafts do no better than copies, as in random graphs, ever more copies stand in. */
    int32_t copies_per_graft;
    int32_t copies_left;
    anneal_random random;
} replica_state;

static int32_t extreme_lane(const int64_t *costs, int64_t sign) {
    int32_t found = 0;
    for (int32_t lane = 1; lane < LANE_COUNT; lane++)
        if (sign * costs[lane] > sign * costs[found])
            found = lane;
    return found;
}

static void select_replicas(replica_state *state) {
    int64_t costs[LANE_COUNT];
    anneal_replicas_measure(&state->crowd, costs);
    const int32_t worst = extreme_lane(costs, 1);
    const int32_t first = anneal_draw_index(&state->random, LANE_COUNT);
    const int32_t second = anneal_draw_index(&state->random, LANE_COUNT);
    const int32_t good = costs[first] < costs[second] ? first : second;
    if (state->copies_left > 0) {
        state->copies_left--;
        anneal_replicas_copy(&state->crowd, good, worst);
        return;
    }
    anneal_replicas_read(&state->crowd, worst, state->pupil);
    anneal_replicas_read(&state->crowd, good, state->donor);
    const double change = anneal_graft_propose(&state->graft, state->pupil, state->donor);
    anneal_replicas_flip(&state->crowd, worst, state->graft.flips, state->graft.flip_count);

    const double gain = -2 * change * state->crowd.energy->scale;
    if (gain > USEFUL_GRAFT_GAIN * (double)(costs[worst] - costs[good]))
        state->copies_per_graft = 0;
    else if (state->copies_per_graft < MOST_COPIES_PER_GRAFT)
        state->copies_per_graft = 2 * state->copies_per_graft + 1;
    state->copies_left = state->copies_per_graft;
}

static bool is_due(const timer *clock) {
    return clock->sweeps >= clock->period;
}

static int32_t skip(void *data, const float *units, int32_t count, double scale) {
    replica_state *state = data;
    int32_t passed = 0;
    while (passed < count && !is_due(&state->offer)) {
        passed += anneal_lane_flip_sweep(&state->flip, &state->crowd, units + passed,
                                         count - passed, scale);
        if (state->flip.next != 0)
            continue;
        state->offer.sweeps++;
        state->selection.sweeps++;
        if (is_due(&state->selection)) {
            state->selection.sweeps = 0;
            select_replicas(state);
        }
    }
    return passed;
}

/* Some offers are the best replica's; the rest go round. */
static double propose(void *data, anneal_random *random, double limit) {
    replica_state *state = data;
    (void)random;
    (void)limit;
    int32_t lane = state->offers % LANE_COUNT;
    if (state->offers % BEST_OFFER_PERIOD == 0) {
        int64_t costs[LANE_COUNT];
        anneal_replicas_measure(&state->crowd, costs);
        lane = extreme_lane(costs, -1);
    }
    state->offers = (state->offers + 1) % OFFER_CYCLE;
    state->offer.sweeps = 0;
    anneal_replicas_read(&state->crowd, lane, state->donor);
    return anneal_graft_propose(&state->graft, state->current.labels.label, state->donor);
}

static void commit(void *data) {
    replica_state *state = data;
    for (int32_t index = 0; index < state->graft.flip_count; index++)
        anneal_spins_flip(&state->current, state->graft.flips[index]);
}

static const anneal_kernel kernel = {.propose = propose,
                                     .commit = commit,
                                     .cost = anneal_cut_cost,
                                     .keep = anneal_cut_keep,
                                     .skip = skip};

static anneal_status create(void *data, anneal_walker *walker, anneal_error *error) {
    const cut_problem *problem = data;
    anneal_random *random = &walker->chain.random;
    replica_state *state = walker->state = anneal_allocate_aligned(1, sizeof(replica_state));
    if (!state)
        return anneal_fail_memory(error);
    state->donor = ANNEAL_NEW(int32_t, problem->energy.count);
    state->pupil = ANNEAL_NEW(int32_t, problem->energy.count);
    if (!state->donor || !state->pupil || !anneal_graft_init(&state->graft, &problem->energy) ||
        !anneal_spins_init(&state->current, &problem->energy, problem->start, random) ||
        !anneal_replicas_init(&state->crowd, &problem->lanes, problem->start, random))
        return anneal_fail_memory(error);
    state->random = anneal_random_stream(anneal_draw_bits(random), 0, 0);
    state->selection.period = state->offer.period = 1;
    return ANNEAL_OK;
}

static void destroy(void *data) {
    replica_state *state = data;
    if (!state)
        return;
    anneal_spins_release(&state->current);
    anneal_replicas_release(&state->crowd);
    anneal_graft_release(&state->graft);
    free(state->donor);
    free(state->pupil);
    free(state);
}

static void transfer_timer(timer *clock, anneal_archive *archive) {
    anneal_archive_range(archive, &clock->sweeps, 1, 0, INT32_MAX - 1);
    anneal_archive_range(archive, &clock->period, 1, 1, INT32_MAX - 1);
}

static void transfer(void *data, anneal_archive *archive) {
    replica_state *state = data;
    anneal_spins_transfer(&state->current, archive);
    anneal_replicas_transfer(&state->crowd, archive);
    anneal_lane_flip_transfer(&state->flip, &state->crowd, archive);
    transfer_timer(&state->selection, archive);
    transfer_timer(&state->offer, archive);
    anneal_archive_range(archive, &state->offers, 1, 0, OFFER_CYCLE - 1);
    anneal_archive_range(archive, &state->copies_per_graft, 1, 0, MOST_COPIES_PER_GRAFT);
    anneal_archive_range(archive, &state->copies_left, 1, 0, MOST_COPIES_PER_GRAFT);
    anneal_archive_uint64(archive, &state->random.state, 1);
}

static int32_t period_of(double sweeps, double least) {
    return (int32_t)fmin(fmax(sweeps, least), 1e9);
}

static void adapt(void *data, anneal_walker *walker) {
    const cut_problem *problem = data;
    replica_state *state = walker->state;
    anneal_cut_restart(problem, walker);
    const double sweeps = anneal_cut_expected_sweeps(problem, walker);
    if (anneal_cut_quench(problem, walker, HARVEST_SWEEPS)) {
        state->selection.period = period_of(INFINITY, 0);
        state->offer.period = period_of(0, HARVEST_PERIOD);
    } else {
        state->selection.period =
            period_of(sweeps / SELECTIONS_PER_LEG, LEAST_SWEEPS_PER_SELECTION);
        state->offer.period = period_of(sweeps / OFFERS_PER_LEG, LEAST_SWEEPS_PER_OFFER);
    }
}

void anneal_cut_replica_model(anneal_model *model) {
    model->kernel = &kernel;
    model->create = create;
    model->destroy = destroy;
    model->transfer = transfer;
    model->adapt = adapt;
}
