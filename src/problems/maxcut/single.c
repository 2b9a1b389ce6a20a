/* The plain model: one labelling, and single flips. It suits dense graphs, short budgets, weights
 * that 16 bits cannot hold, and every scheme. */
#include "core/memory.h"
#include "moves/labels/flip.h"
#include "problems/maxcut/problem.h"

enum {
    QUENCH_SWEEPS = 5,
    SWEEPS_PER_RECOUNT = 512 /* of real costs, to clear rounding errors */
};

typedef struct single_state {
    spins current;
    flip_move flip;
    int64_t recounted; /* the walker's steps at the time */
} single_state;

ANNEAL_INLINE int32_t skip(void *data, const float *units, int32_t count, double scale) {
    single_state *state = data;
    return anneal_flip_skip(&state->flip, &state->current, units, count, scale);
}

ANNEAL_INLINE double propose(void *data, anneal_random *random, double limit) {
    single_state *state = data;
    (void)random;
    (void)limit;
    return anneal_flip_propose(&state->flip, &state->current);
}

ANNEAL_INLINE void commit(void *data) {
    single_state *state = data;
    anneal_flip_commit(&state->flip, &state->current);
}

static const anneal_kernel kernel = {.propose = propose,
                                     .commit = commit,
                                     .cost = anneal_cut_cost,
                                     .keep = anneal_cut_keep,
                                     .skip = skip};

static void loop(anneal_batch *batch, void *state) {
    anneal_loop(batch, state, &kernel);
}

static anneal_status create(void *data, anneal_walker *walker, anneal_error *error) {
    const cut_problem *problem = data;
    single_state *state = walker->state = anneal_allocate_aligned(1, sizeof(single_state));
    if (!state || !anneal_spins_init(&state->current, &problem->energy, problem->start,
                                     &walker->chain.random))
        return anneal_fail_memory(error);
    return ANNEAL_OK;
}

static void destroy(void *data) {
    single_state *state = data;
    if (state)
        anneal_spins_release(&state->current);
    free(state);
}

static void transfer(void *data, anneal_archive *archive) {
    single_state *state = data;
    anneal_spins_transfer(&state->current, archive);
    anneal_archive_range(archive, &state->flip.next, 1, 0, state->current.labels.count - 1);
    anneal_archive_int64(archive, &state->recounted, 1);
}

static void adapt(void *data, anneal_walker *walker) {
    const cut_problem *problem = data;
    single_state *state = walker->state;
    anneal_cut_restart(problem, walker);
    anneal_cut_quench(problem, walker, QUENCH_SWEEPS);
    if (!problem->energy.integral &&
        walker->steps - (int64_t)SWEEPS_PER_RECOUNT * problem->energy.count > state->recounted) {
        anneal_spins_recount(&state->current);
        state->recounted = walker->steps;
    }
}

void anneal_cut_single_model(anneal_model *model) {
    model->kernel = &kernel;
    model->loop = loop;
    model->create = create;
    model->destroy = destroy;
    model->transfer = transfer;
    model->adapt = adapt;
}
