#include "problems/arrange/walk.h"

#include "core/error.h"
#include "core/memory.h"
#include "moves/permutation/row.h"

#include <string.h>

/* The longest edge alone gives no hint of where to go. So all edges beyond a target are charged
 * for, and the target starts this share below the best bandwidth and closes in as the run goes. */
static const double FIRST_MARGIN = 0.3;
enum {
    COMMITS_TO_A_RECOUNT = 64, /* for each vertex; it stops rounding errors from piling up */
    JOURNAL_SIZE = 2048
};

typedef struct walk {
    anneal_row row;
    const anneal_mix *mix;
    anneal_reorder move;
    double change;
    int64_t commits; /* since the last recount */
    /* What has changed since the order was kept, so that keeping a long row is cheap. */
    int32_t unkept; /* past JOURNAL_SIZE, anything may have */
    int32_t journal[JOURNAL_SIZE][2];
} walk;

static double propose(void *state, anneal_random *random, double limit) {
    (void)limit;
    walk *self = state;
    const anneal_reorder_kind kind = (anneal_reorder_kind)anneal_mix_pick(self->mix, random);
    if (!anneal_row_pick(&self->row, kind, random, &self->move))
        return INFINITY;
    self->change = anneal_row_change(&self->row, &self->move);
    return self->row.lengths ? ANNEAL_EXCESS_COST * self->change : self->change;
}

static void commit(void *state) {
    walk *self = state;
    anneal_row_commit(&self->row, &self->move, self->change);
    self->commits++;
    if (self->unkept < JOURNAL_SIZE) {
        self->journal[self->unkept][0] = self->move.first;
        self->journal[self->unkept][1] = self->move.last + 1 - self->move.first;
    }
    self->unkept += self->unkept <= JOURNAL_SIZE;
}

static void keep(void *state) {
    walk *self = state;
    anneal_order *order = &self->row.order;
    int64_t room = self->unkept <= JOURNAL_SIZE ? order->count : -1;
    for (int32_t i = 0; i < self->unkept && room >= 0; i++) {
        const int32_t first = self->journal[i][0];
        memcpy(order->kept + first, order->items + first,
               (size_t)self->journal[i][1] * sizeof(int32_t));
        room -= self->journal[i][1];
    }
    if (room < 0)
        anneal_order_keep(order);
    self->unkept = 0;
}

static double total_length(const void *state) {
    return ((const walk *)state)->row.total;
}

static double soft_bandwidth(const void *state) {
    const anneal_row *row = &((const walk *)state)->row;
    return row->target + ANNEAL_EXCESS_COST * row->total;
}

static double bandwidth(const void *state) {
    return ((const walk *)state)->row.longest;
}

static const anneal_kernel LENGTH_KERNEL = {
    .propose = propose, .commit = commit, .cost = total_length, .keep = keep};
static const anneal_kernel BANDWIDTH_KERNEL = {
    .propose = propose, .commit = commit, .cost = soft_bandwidth, .score = bandwidth, .keep = keep};

static void loop(anneal_batch *batch, void *state) {
    if (((const walk *)state)->row.lengths)
        anneal_loop(batch, state, &BANDWIDTH_KERNEL);
    else
        anneal_loop(batch, state, &LENGTH_KERNEL);
}

static anneal_status create(void *problem, anneal_walker *walker, anneal_error *error) {
    const anneal_arrange_rules *rules = problem;
    walk *self = anneal_allocate_aligned(1, sizeof *self);
    walker->state = self;
    if (!self || !anneal_row_init(&self->row, rules->graph, rules->for_bandwidth, rules->start))
        return anneal_fail_memory(error);
    self->mix = &rules->mix;
    if (rules->for_bandwidth)
        anneal_row_aim(&self->row, self->row.longest - 1);
    return ANNEAL_OK;
}

static void destroy(void *state) {
    anneal_row_release(&((walk *)state)->row);
    free(state);
}

static void transfer(void *state, anneal_archive *archive) {
    walk *self = state;
    anneal_row_transfer(&self->row, archive);
    anneal_archive_int64(archive, &self->commits, 1);
    anneal_archive_require(archive, self->commits < INT64_MAX / 2);
    if (archive->loading)
        self->unkept = JOURNAL_SIZE + 1;
}

static void adapt(void *problem, anneal_walker *walker) {
    const anneal_arrange_rules *rules = problem;
    walk *self = walker->state;
    anneal_row *row = &self->row;
    if (rules->for_bandwidth) {
        const double best = fmax(fmin(walker->chain.best, row->longest), 1);
        const double margin = FIRST_MARGIN * (1 - fmin(walker->progress, 1));
        anneal_row_aim(row, (int32_t)(best - 1 - floor(margin * best)));
    } else if (!rules->graph->integral &&
               self->commits >= (int64_t)COMMITS_TO_A_RECOUNT * row->order.count) {
        anneal_row_recount(row);
        self->commits = 0;
    }
}

static anneal_status finish(void *problem, void *state, anneal_error *error) {
    (void)error;
    const anneal_order *order = &((const walk *)state)->row.order;
    memcpy(((anneal_arrange_rules *)problem)->answer, order->kept,
           (size_t)order->count * sizeof(int32_t));
    return ANNEAL_OK;
}

anneal_model anneal_arrange_walk_model(anneal_arrange_rules *rules) {
    return (anneal_model){.name = rules->for_bandwidth ? "bandwidth" : "arrange",
                          .problem = rules,
                          .kernel = rules->for_bandwidth ? &BANDWIDTH_KERNEL : &LENGTH_KERNEL,
                          .loop = loop,
                          .create = create,
                          .destroy = destroy,
                          .transfer = transfer,
                          .adapt = adapt,
                          .finish = finish};
}
