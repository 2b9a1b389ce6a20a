#include "problems/qap/walk.h"

#include "core/error.h"
#include "core/memory.h"
#include "moves/assignment/chain.h"
#include "moves/assignment/swap.h"
#include "moves/permutation/reorder.h"

#include <string.h>

/* A chain's own estimate is good to far better than this many units. */
static const double CHAIN_DOUBT = 500;
/* A recount in this many swaps a facility stops rounding errors from piling up. */
static const int64_t SWAPS_TO_A_RECOUNT = 64;

typedef struct walk {
    anneal_placement placement;
    const anneal_qap_rules *rules;
    anneal_pair pair; /* the latest swap */
    double change;
    int64_t swaps; /* since the last recount */

    /* Other moves give a whole new order, and its cost. */
    int32_t move;
    int32_t *candidate;
    double candidate_cost;
    bool laid_out;
    double record; /* the lowest cost so far, which chains look out for */
    anneal_swap_chain chain;
    /* Each swap of a chain counts as a step, so that a budget means much the same for any move. */
    int32_t steps_owed;
} walk;

ANNEAL_INLINE double propose_swap(void *state, anneal_random *random, double limit) {
    (void)random, (void)limit;
    walk *self = state;
    self->pair = anneal_next_pair(self->placement.terms, self->pair);
    self->change = anneal_placement_swap_change(&self->placement, self->pair);
    return self->change;
}

static void commit_swap(void *state) {
    walk *self = state;
    anneal_placement_swap(&self->placement, self->pair, self->change);
    self->swaps++;
}

static double propose(void *state, anneal_random *random, double limit) {
    walk *self = state;
    const anneal_terms *terms = self->placement.terms;
    const int32_t *locations = self->placement.order.items;
    const size_t bytes = (size_t)terms->size * sizeof *locations;
    if (self->steps_owed > 0) {
        self->steps_owed--;
        return INFINITY;
    }
    self->move = anneal_mix_pick(&self->rules->mix, random);
    if (self->move == ANNEAL_QAP_SWAP) {
        if (!self->laid_out)
            anneal_placement_lay_out(&self->placement);
        self->laid_out = true;
        return propose_swap(self, random, limit);
    }
    if (self->move == ANNEAL_QAP_CHAIN) {
        const double estimate = anneal_swap_chain_propose(
            &self->chain, locations, self->record - self->placement.cost, random);
        self->steps_owed = self->chain.swaps - 1;
        if (estimate > limit + CHAIN_DOUBT * self->rules->miniature.unit)
            return INFINITY;
        memcpy(self->candidate, self->chain.gains.locations, bytes);
    } else {
        const anneal_reorder_menu menu = {.mix = {.count = 1, .moves = {self->move}},
                                          .count = terms->size,
                                          .longest_block = ANNEAL_OR_OPT_BLOCK};
        const anneal_reorder move = anneal_reorder_pick(&menu, random);
        memcpy(self->candidate, locations, bytes);
        anneal_reorder_apply(self->candidate, &move);
    }
    self->candidate_cost = anneal_terms_cost(terms, self->candidate);
    return self->candidate_cost - self->placement.cost;
}

static void commit(void *state) {
    walk *self = state;
    anneal_placement *placement = &self->placement;
    if (self->move == ANNEAL_QAP_SWAP) {
        commit_swap(self);
    } else {
        memcpy(placement->order.items, self->candidate,
               (size_t)placement->order.count * sizeof(int32_t));
        placement->cost = self->candidate_cost;
        self->laid_out = false;
    }
    if (self->move == ANNEAL_QAP_CHAIN)
        anneal_swap_chain_commit(&self->chain);
    else
        anneal_swap_chain_forget(&self->chain);
    self->record = fmin(self->record, placement->cost);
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
    .propose = propose_swap, .commit = commit_swap, .cost = cost, .keep = keep};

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
    self->record = self->placement.cost;
    self->candidate = anneal_allocate_aligned((size_t)rules->terms.size, sizeof(int32_t));
    if (!self->candidate ||
        (rules->miniature.terms && !anneal_swap_chain_init(&self->chain, &rules->miniature)))
        return anneal_fail_memory(error);
    return ANNEAL_OK;
}

static void destroy(void *state) {
    walk *self = state;
    anneal_placement_release(&self->placement);
    anneal_swap_chain_release(&self->chain);
    free(self->candidate);
    free(self);
}

static void transfer(void *state, anneal_archive *archive) {
    walk *self = state;
    const int32_t size = self->placement.order.count;
    if (anneal_order_transfer(&self->placement.order, archive)) {
        anneal_placement_lay_out(&self->placement);
        self->laid_out = true;
    }
    anneal_archive_double(archive, &self->placement.cost, 1);
    anneal_archive_double(archive, &self->record, 1);
    anneal_archive_int64(archive, &self->swaps, 1);
    anneal_archive_range(archive, &self->steps_owed, 1, 0, INT32_MAX);
    if (anneal_archive_range(archive, &self->pair.low, 1, 0, size - 2))
        anneal_archive_range(archive, &self->pair.high, 1, self->pair.low, size - 1);
    if (self->rules->miniature.terms)
        anneal_swap_chain_transfer(&self->chain, archive);
}

static void adapt(void *problem, anneal_walker *walker) {
    (void)problem;
    walk *self = walker->state;
    anneal_placement *placement = &self->placement;
    if (self->swaps < SWAPS_TO_A_RECOUNT * placement->order.count)
        return;
    placement->cost = anneal_terms_cost(placement->terms, placement->order.items);
    self->swaps = 0;
}

static anneal_status finish(void *problem, void *state, anneal_error *error) {
    (void)error;
    const anneal_order *order = &((const walk *)state)->placement.order;
    memcpy(((anneal_qap_rules *)problem)->answer, order->kept,
           (size_t)order->count * sizeof(int32_t));
    return ANNEAL_OK;
}

anneal_model anneal_qap_walk_model(anneal_qap_rules *rules) {
    const bool only_swaps = rules->mix.count == 1 && rules->mix.moves[0] == ANNEAL_QAP_SWAP;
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
