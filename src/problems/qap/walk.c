#include "problems/qap/walk.h"

#include "core/error.h"
#include "core/memory.h"
#include "moves/assignment/swap.h"

#include <string.h>

/* A recount in this many swaps a facility stops rounding errors from piling up. */
static const int64_t SWAPS_TO_A_RECOUNT = 64;
/* The table is chosen this often, in rounds of all pairs, and changed only for this much gain. */
static const int64_t ROUNDS_TO_A_CHOICE = 8;
static const double LEAST_GAIN = 1.3;

typedef struct walk {
    anneal_placement placement;
    const anneal_qap_rules *rules;
    anneal_pair pair; /* the latest swap */
    double change;
    int64_t swaps; /* since the last recount */
    int64_t tried; /* these two since the table was last chosen */
    int64_t taken;

    /* Other moves give a whole new order, and its cost. */
    int32_t move;
    int32_t *candidate;
    double candidate_cost;
    bool laid_out;
} walk;

ANNEAL_INLINE double propose_swap(void *state, anneal_random *random, double limit) {
    (void)random, (void)limit;
    walk *self = state;
    self->tried++;
    self->pair = anneal_next_pair(self->placement.terms, self->pair);
    self->change = anneal_placement_swap_change(&self->placement, self->pair);
    return self->change;
}

static int32_t skip_swaps(void *state, const float *units, int32_t count, double scale) {
    walk *self = state;
    if (!self->placement.by_fields)
        return 0;
    count = anneal_placement_skip_swaps(&self->placement, &self->pair, units, count, scale);
    self->tried += count;
    return count;
}

static void commit_swap(void *state) {
    walk *self = state;
    anneal_placement_swap(&self->placement, self->pair, self->change);
    self->swaps++;
    self->taken++;
}

static double propose(void *state, anneal_random *random, double limit) {
    walk *self = state;
    const anneal_terms *terms = self->placement.terms;
    self->move = anneal_mix_pick(&self->rules->mix, random);
    if (self->move == ANNEAL_REORDER_SWAP) {
        if (!self->laid_out)
            anneal_placement_lay_out(&self->placement, false);
        self->laid_out = true;
        return propose_swap(self, random, limit);
    }
    const anneal_reorder_menu menu = {.mix = {.count = 1, .moves = {self->move}},
                                      .count = terms->size,
                                      .longest_block = ANNEAL_OR_OPT_BLOCK};
    const anneal_reorder move = anneal_reorder_pick(&menu, random);
    memcpy(self->candidate, self->placement.order.items, (size_t)terms->size * sizeof(int32_t));
    anneal_reorder_apply(self->candidate, &move);
    self->candidate_cost = anneal_terms_cost(terms, self->candidate);
    return self->candidate_cost - self->placement.cost;
}

static void commit(void *state) {
    walk *self = state;
    anneal_placement *placement = &self->placement;
    if (self->move == ANNEAL_REORDER_SWAP) {
        commit_swap(self);
        return;
    }
    memcpy(placement->order.items, self->candidate,
           (size_t)placement->order.count * sizeof(int32_t));
    placement->cost = self->candidate_cost;
    self->laid_out = false;
}

static double cost(const void *state) {
    return ((const walk *)state)->placement.cost;
}

static void keep(void *state) {
    anneal_order_keep(&((walk *)state)->placement.order);
}

static const anneal_kernel KERNEL = {
    .propose = propose, .commit = commit, .cost = cost, .keep = keep};
static const anneal_kernel SWAP_KERNEL = {
    .propose = propose_swap, .commit = commit_swap, .cost = cost, .keep = keep, .skip = skip_swaps};

ANNEAL_VECTORISED static void loop_swaps(anneal_batch *batch, void *state) {
    anneal_loop(batch, state, &SWAP_KERNEL);
}

static anneal_status create(void *problem, anneal_walker *walker, anneal_error *error) {
    const anneal_qap_rules *rules = problem;
    walk *self = anneal_allocate_aligned(1, sizeof *self);
    walker->state = self;
    if (!self || !anneal_placement_init(&self->placement, &rules->terms, rules->start,
                                        &walker->chain.random))
        return anneal_fail_memory(error);
    self->rules = rules;
    self->pair = (anneal_pair){0, rules->terms.past_twins[0] - 1};
    self->laid_out = true;
    self->candidate = anneal_allocate_aligned((size_t)rules->terms.size, sizeof(int32_t));
    return self->candidate ? ANNEAL_OK : anneal_fail_memory(error);
}

static void destroy(void *state) {
    walk *self = state;
    anneal_placement_release(&self->placement);
    free(self->candidate);
    free(self);
}

static void transfer(void *state, anneal_archive *archive) {
    walk *self = state;
    const int32_t size = self->placement.order.count;
    anneal_placement_transfer(&self->placement, archive);
    anneal_archive_require(archive,
                           !self->placement.by_fields || anneal_qap_only_swaps(self->rules));
    self->laid_out |= archive->loading;
    anneal_archive_int64(archive, &self->swaps, 1);
    anneal_archive_int64(archive, &self->tried, 1);
    anneal_archive_int64(archive, &self->taken, 1);
    anneal_archive_require(archive,
                           (uint64_t)(self->swaps | self->tried | self->taken) < INT64_MAX / 2);
    if (anneal_archive_range(archive, &self->pair.low, 1, 0, size - 2))
        anneal_archive_range(archive, &self->pair.high, 1, self->pair.low, size - 1);
}

static void choose_table(walk *self) {
    anneal_placement *placement = &self->placement;
    const int64_t size = placement->order.count;
    if (self->tried < ROUNDS_TO_A_CHOICE * size * size / 2)
        return;
    const double rate = (double)self->taken / (double)self->tried;
    if (LEAST_GAIN * anneal_qap_swap_seconds(placement->terms, !placement->by_fields, rate) <
        anneal_qap_swap_seconds(placement->terms, placement->by_fields, rate))
        anneal_placement_lay_out(placement, !placement->by_fields);
    self->tried = 0;
    self->taken = 0;
}

static void adapt(void *problem, anneal_walker *walker) {
    walk *self = walker->state;
    anneal_placement *placement = &self->placement;
    if (anneal_qap_only_swaps(problem))
        choose_table(self);
    if (placement->terms->narrow_flow || self->swaps < SWAPS_TO_A_RECOUNT * placement->order.count)
        return;
    placement->cost = anneal_terms_cost(placement->terms, placement->order.items);
    if (placement->by_fields)
        anneal_placement_lay_out(placement, true);
    self->swaps = 0;
}

double anneal_qap_swap_seconds(const anneal_terms *terms, bool by_fields, double rate) {
    const double row = (double)terms->stride * (terms->narrow_flow ? 1 : 3);
    if (!by_fields)
        return 1e-9 * (4 + 0.06 * row + rate * (20 + 0.8 * row));
    if (terms->size > ANNEAL_MOST_WITH_FIELDS)
        return INFINITY;
    return 1e-9 * (2 + rate * (30 + 0.025 * row * terms->size));
}

static anneal_status finish(void *problem, void *state, anneal_error *error) {
    (void)error;
    const anneal_order *order = &((const walk *)state)->placement.order;
    memcpy(((anneal_qap_rules *)problem)->answer, order->kept,
           (size_t)order->count * sizeof(int32_t));
    return ANNEAL_OK;
}

anneal_model anneal_qap_walk_model(anneal_qap_rules *rules) {
    const bool only_swaps = anneal_qap_only_swaps(rules);
    return (anneal_model){.name = "qap",
                          .problem = rules,
                          .kernel = only_swaps ? &SWAP_KERNEL : &KERNEL,
                          .loop = only_swaps ? loop_swaps : NULL,
                          .create = create,
                          .destroy = destroy,
                          .transfer = transfer,
                          .adapt = adapt,
                          .finish = finish};
}
