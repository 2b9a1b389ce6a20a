/* A user's own state and moves, as a model for the engine. */
#include "core/hash.h"
#include "core/memory.h"
#include "core/result.h"
#include "engine/run.h"
#include "moves/mix.h"

#include <anneal/problem.h>

#include <string.h>

enum {
    DEFAULT_STEPS = 1000000
};

static const char KIND[] = "custom";

/* A state together with what it takes to free it. */
typedef struct owned_state {
    void *bytes;
    void (*release)(void *state, void *data);
    void *data;
} owned_state;

typedef struct custom_search {
    const anneal_problem *problem;
    const void *start;
    anneal_mix mix;
    anneal_result *result;
} custom_search;

typedef struct custom_walk {
    const custom_search *custom;
    owned_state current;
    owned_state kept;
    const anneal_move *move; /* of the open proposal */
    double change;
    double cost;
    double recounted; /* the cost when it was last computed afresh */
} custom_walk;

static const anneal_move *move_at(const anneal_problem *problem, size_t index) {
    /* By the caller's own size, which a later release's struct may exceed. */
    return (const anneal_move *)((const char *)problem->moves + index * problem->moves->size);
}

static void copy_state(const anneal_problem *problem, void *to, const void *from) {
    if (problem->copy)
        problem->copy(to, from, problem->data);
    else
        memcpy(to, from, problem->state_size);
}

static double cost_of(const anneal_problem *problem, const void *state) {
    const double cost = problem->cost(state, problem->data);
    return isnan(cost) ? (double)INFINITY : cost;
}

static double propose(void *state, anneal_random *random, double limit) {
    custom_walk *walk = state;
    const anneal_problem *problem = walk->custom->problem;
    walk->move = move_at(problem, (size_t)anneal_mix_pick(&walk->custom->mix, random));
    walk->change = walk->move->propose(walk->current.bytes, random, limit, problem->data);
    return walk->change;
}

static void commit(void *state) {
    custom_walk *walk = state;
    const anneal_problem *problem = walk->custom->problem;
    if (walk->move->commit)
        walk->move->commit(walk->current.bytes, problem->data);
    walk->cost += walk->change;
    /* A running total keeps the rounding error of its largest terms; an infinite one is lost. */
    if (!(fabs(walk->cost) >= 1e-3 * fabs(walk->recounted)) || isinf(walk->cost))
        walk->cost = walk->recounted = cost_of(problem, walk->current.bytes);
    else if (fabs(walk->cost) > fabs(walk->recounted))
        walk->recounted = walk->cost;
}

static void undo(void *state) {
    custom_walk *walk = state;
    if (walk->move->undo)
        walk->move->undo(walk->current.bytes, walk->custom->problem->data);
}

static double cost(const void *state) {
    return ((const custom_walk *)state)->cost;
}

static void keep(void *state) {
    custom_walk *walk = state;
    copy_state(walk->custom->problem, walk->kept.bytes, walk->current.bytes);
}

static const anneal_kernel noting = {
    .propose = propose, .commit = commit, .cost = cost, .keep = keep};
static const anneal_kernel undoing = {
    .propose = propose, .commit = commit, .undo = undo, .cost = cost, .keep = keep};

static void loop_noting(anneal_batch *batch, void *state) {
    anneal_loop(batch, state, &noting);
}

static void loop_undoing(anneal_batch *batch, void *state) {
    anneal_loop(batch, state, &undoing);
}

static void release_state(owned_state *state) {
    if (state->bytes && state->release)
        state->release(state->bytes, state->data);
    free(state->bytes);
}

static bool make_state(const anneal_problem *problem, anneal_random *random, owned_state *state) {
    void *bytes = anneal_allocate_aligned(1, problem->state_size);
    if (!bytes ||
        (random && problem->initialise && !problem->initialise(bytes, random, problem->data))) {
        free(bytes);
        return false;
    }
    *state = (owned_state){bytes, problem->release, problem->data};
    return true;
}

static void destroy(void *state) {
    custom_walk *walk = state;
    release_state(&walk->current);
    release_state(&walk->kept);
    free(walk);
}

static anneal_status create(void *data, anneal_walker *walker, anneal_error *error) {
    const custom_search *custom = data;
    const anneal_problem *problem = custom->problem;
    custom_walk *walk = walker->state = anneal_allocate_aligned(1, sizeof *walk);
    /* A state that is about to be overwritten need only be initialised if it owns memory, and
     * then takes none of the walker's draws. */
    anneal_random spare = {0};
    anneal_random *for_copy = problem->copy ? &spare : NULL;
    if (!walk ||
        !make_state(problem, custom->start ? for_copy : &walker->chain.random, &walk->current) ||
        !make_state(problem, for_copy, &walk->kept))
        return anneal_fail_memory(error);
    walk->custom = custom;
    if (custom->start)
        copy_state(problem, walk->current.bytes, custom->start);
    walk->cost = walk->recounted = cost_of(problem, walk->current.bytes);
    return ANNEAL_OK;
}

static void transfer(void *state, anneal_archive *archive) {
    custom_walk *walk = state;
    const anneal_problem *problem = walk->custom->problem;
    void *const states[] = {walk->current.bytes, walk->kept.bytes};
    for (size_t i = 0; i < ANNEAL_COUNT_OF(states); i++)
        if (problem->transfer)
            problem->transfer(states[i], archive, problem->data);
        else
            anneal_archive_bytes(archive, states[i], problem->state_size);
    anneal_archive_double(archive, &walk->cost, 1);
    anneal_archive_double(archive, &walk->recounted, 1);
}

static void free_answer(void *detail) {
    release_state(detail);
    free(detail);
}

static anneal_status finish(void *data, void *state, anneal_error *error) {
    custom_search *custom = data;
    custom_walk *walk = state;
    ANNEAL_TRY(anneal_result_create(KIND, 0, NULL, NULL, &custom->result, error));
    anneal_result *result = custom->result;
    result->objective = cost_of(custom->problem, walk->kept.bytes);
    result->free_detail = free_answer;
    result->detail = anneal_duplicate(&walk->kept, 1, sizeof walk->kept);
    if (!result->detail)
        return anneal_fail_memory(error);
    walk->kept.bytes = NULL;
    if (result->objective == (double)INFINITY)
        return anneal_result_add_violation(result, error, "no state had a finite cost");
    return ANNEAL_OK;
}

static anneal_status check(const anneal_problem *problem, anneal_error *error) {
    if (!problem || problem->size < sizeof *problem)
        return anneal_fail_argument(error, "the problem is missing, or its size is not set");
    if (!problem->cost || problem->state_size == 0)
        return anneal_fail_argument(error, "the problem needs a cost function and a state size");
    if (!problem->initialise && (!problem->start || problem->copy))
        return anneal_fail_argument(error, "the problem needs an initialise function");
    if (problem->release && !problem->copy)
        return anneal_fail_argument(error, "a state with a release function needs a copy function");
    if (!problem->moves || problem->move_count == 0 || problem->move_count > ANNEAL_MIX_CAPACITY)
        return anneal_fail_argument(error, "the problem needs from 1 to %d moves",
                                    ANNEAL_MIX_CAPACITY);
    for (size_t i = 0; i < problem->move_count; i++) {
        const anneal_move *move = move_at(problem, i);
        if (move->size < sizeof *move || !move->propose || !(move->commit || move->undo) ||
            !(move->weight >= 0 && isfinite(move->weight)))
            return anneal_fail_argument(error,
                                        "move %zu needs its size, propose, commit or undo, and a "
                                        "weight of 0 or more",
                                        i);
    }
    return ANNEAL_OK;
}

static anneal_status search(anneal_run *run, custom_search *custom, anneal_error *error) {
    const anneal_problem *problem = custom->problem;
    const anneal_options *options = anneal_run_options(run);
    if (options->start) {
        ANNEAL_TRY(anneal_result_expect(options->start, KIND, -1, error));
        custom->start = anneal_result_state(options->start);
    }
    anneal_mix_entry entries[ANNEAL_MIX_CAPACITY];
    bool undoes = false;
    uint64_t fingerprint = anneal_hash_text(0, problem->identity ? problem->identity : "");
    for (size_t i = 0; i < problem->move_count; i++) {
        const anneal_move *move = move_at(problem, i);
        entries[i] = (anneal_mix_entry){move->name, move->weight > 0 ? move->weight : 1};
        fingerprint = anneal_hash_real(fingerprint, entries[i].weight);
        undoes |= move->undo != NULL;
    }
    ANNEAL_TRY(anneal_mix_parse(options->moves, entries, problem->move_count, &custom->mix, error));
    const anneal_model model = {
        .name = KIND,
        .problem = custom,
        .fingerprint = fingerprint,
        .kernel = undoes ? &undoing : &noting,
        .loop = undoes ? loop_undoing : loop_noting,
        .create = create,
        .destroy = destroy,
        .transfer = problem->transfer || !problem->copy ? transfer : NULL,
        .finish = finish,
        .default_steps = DEFAULT_STEPS,
        .walkers = 1,
        .rehearses = true,
        .starts_warm = custom->start,
    };
    return anneal_run_execute(run, &model, error);
}

anneal_status anneal_solve(const anneal_problem *problem, const anneal_options *options,
                           anneal_result **result, anneal_error *error) {
    if (!result)
        return anneal_fail_argument(error, "no place for the result");
    *result = NULL;
    ANNEAL_TRY(check(problem, error));
    anneal_run *run = NULL;
    ANNEAL_TRY(anneal_run_open(options, &run, error));
    custom_search custom = {.problem = problem, .start = problem->start};
    const anneal_status status = search(run, &custom, error);
    *result = custom.result;
    return anneal_run_close(run, status, result, error);
}

const void *anneal_result_state(const anneal_result *result) {
    if (!result || strcmp(result->kind, KIND) != 0)
        return NULL;
    return ((const owned_state *)result->detail)->bytes;
}
