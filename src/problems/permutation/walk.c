#include "problems/permutation/walk.h"

#include "core/memory.h"
#include "engine/run.h"

#include <string.h>

/* Loose enough for functions that work in single precision. */
static const double DELTA_TOLERANCE = 1e-4;
enum {
    DELTA_CHECKS = 24,
    COMMITS_TO_A_RECOUNT = 8 /* for each item; it stops rounding errors from piling up */
};

typedef struct walk {
    anneal_order order;
    const anneal_order_rules *rules;
    double cost; /* INFINITY while the order is forbidden */
    anneal_reorder move;
    double next_cost;
    int64_t commits; /* since the last recount */
} walk;

static double count_cost(const walk *self) {
    const anneal_permutation *problem = &self->rules->problem;
    const double cost = problem->cost(self->order.items, problem->count, problem->data);
    return isfinite(cost) ? cost : INFINITY;
}

/* Leaving the order as it was lets the engine copy the best one lazily. */
static double cost_after_move(walk *self) {
    const anneal_reorder inverse = anneal_reorder_inverse(self->move);
    anneal_reorder_apply(self->order.items, &self->move);
    const double cost = count_cost(self);
    anneal_reorder_apply(self->order.items, &inverse);
    return cost;
}

static double ask_delta(const walk *self) {
    const anneal_permutation *problem = &self->rules->problem;
    if (!problem->delta || isinf(self->cost))
        return NAN;
    const double delta =
        problem->delta(self->order.items, problem->count, &self->move, problem->data);
    return isinf(delta) ? INFINITY : delta;
}

static double propose(void *state, anneal_random *random, double limit) {
    (void)limit;
    walk *self = state;
    self->move = anneal_reorder_pick(&self->rules->menu, random);
    const double delta = ask_delta(self);
    if (!isnan(delta)) {
        self->next_cost = self->cost + delta;
        return delta;
    }
    self->next_cost = cost_after_move(self);
    /* Among forbidden orders the walk is free, until it meets an allowed one. */
    return isinf(self->cost) ? 0 : self->next_cost - self->cost;
}

static void commit(void *state) {
    walk *self = state;
    anneal_reorder_apply(self->order.items, &self->move);
    self->cost = self->next_cost;
    self->commits++;
}

static double cost(const void *state) {
    return ((const walk *)state)->cost;
}

static void keep(void *state) {
    anneal_order_keep(&((walk *)state)->order);
}

static const anneal_kernel KERNEL = {
    .propose = propose, .commit = commit, .cost = cost, .keep = keep};

static void loop(anneal_batch *batch, void *state) {
    anneal_loop(batch, state, &KERNEL);
}

/* A wrong delta would quietly spoil the whole search, so a few are held against the cost. */
static anneal_status check_delta(walk *self, const anneal_run *run, anneal_error *error) {
    anneal_random random = anneal_run_random(run, 0);
    for (int check = 0; check < DELTA_CHECKS && !anneal_run_must_stop(run); check++) {
        self->move = anneal_reorder_pick(&self->rules->menu, &random);
        const double delta = ask_delta(self);
        if (!isfinite(delta))
            continue;
        const double real = cost_after_move(self) - self->cost;
        if (fabs(real - delta) > DELTA_TOLERANCE * (fabs(self->cost) + fabs(delta)))
            return anneal_fail_argument(
                error, "delta gives %.9g for %s at positions %d to %d, but cost changes by %.9g",
                delta, anneal_reorder_name(self->move.kind), self->move.first, self->move.last,
                real);
    }
    return ANNEAL_OK;
}

static anneal_status create(void *problem, anneal_walker *walker, anneal_error *error) {
    const anneal_order_rules *rules = problem;
    walk *self = anneal_allocate_aligned(1, sizeof *self);
    walker->state = self;
    if (!self ||
        !anneal_order_init(&self->order, rules->problem.count, rules->start, &walker->chain.random))
        return anneal_fail_memory(error);
    self->rules = rules;
    self->cost = count_cost(self);
    return rules->problem.delta && walker->number == 0 ? check_delta(self, walker->run, error)
                                                       : ANNEAL_OK;
}

static void destroy(void *state) {
    anneal_order_release(&((walk *)state)->order);
    free(state);
}

static void transfer(void *state, anneal_archive *archive) {
    walk *self = state;
    anneal_order_transfer(&self->order, archive);
    anneal_archive_double(archive, &self->cost, 1);
    anneal_archive_int64(archive, &self->commits, 1);
    anneal_archive_require(archive, self->commits < INT64_MAX / 2);
}

static void adapt(void *problem, anneal_walker *walker) {
    (void)problem;
    walk *self = walker->state;
    if (self->commits < (int64_t)COMMITS_TO_A_RECOUNT * self->order.count)
        return;
    self->cost = count_cost(self);
    self->commits = 0;
}

static anneal_status finish(void *problem, void *state, anneal_error *error) {
    (void)error;
    const anneal_order *order = &((const walk *)state)->order;
    memcpy(((anneal_order_rules *)problem)->answer, order->kept,
           (size_t)order->count * sizeof(int32_t));
    return ANNEAL_OK;
}

anneal_model anneal_order_walk_model(anneal_order_rules *rules) {
    return (anneal_model){.name = "permutation",
                          .problem = rules,
                          .kernel = &KERNEL,
                          .loop = loop,
                          .create = create,
                          .destroy = destroy,
                          .transfer = transfer,
                          .adapt = rules->problem.delta ? adapt : NULL,
                          .finish = finish,
                          .walkers = 1};
}
