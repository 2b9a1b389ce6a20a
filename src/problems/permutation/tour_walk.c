#include "problems/permutation/tour_walk.h"

#include "core/error.h"
#include "core/memory.h"

#include <string.h>

/* A recount in this many commits a city stops rounding errors from piling up. */
static const int64_t COMMITS_TO_A_RECOUNT = 8;

typedef struct walk {
    anneal_ring ring;
    anneal_reorder_menu menu;
    const anneal_ties *ties; /* NULL if there are none */
    int32_t *positions;      /* only with precedences */
    anneal_reorder move;
    double change;
    int64_t commits; /* since the last recount */
} walk;

ANNEAL_INLINE double propose_as(walk *tour, anneal_metric_kind kind, anneal_random *random,
                                double limit) {
    const anneal_reorder move = anneal_reorder_pick(&tour->menu, random);
    const double change = anneal_reorder_tour_change(&tour->ring, kind, &move);
    if (change > limit)
        return change;
    tour->move = move;
    tour->change = change;
    if (tour->ties &&
        !anneal_ties_allow(tour->ties, tour->ring.order.items, tour->positions, &tour->move))
        return INFINITY;
    return change;
}

static double propose(void *state, anneal_random *random, double limit) {
    walk *tour = state;
    return propose_as(tour, tour->ring.metric->kind, random, limit);
}

ANNEAL_INLINE double propose_rounded(void *state, anneal_random *random, double limit) {
    return propose_as(state, ANNEAL_METRIC_ROUNDED, random, limit);
}

static void commit(void *state) {
    walk *tour = state;
    anneal_reorder_commit_tour(&tour->ring, &tour->move, tour->change);
    if (tour->positions)
        anneal_reorder_track(tour->ring.order.items, &tour->move, tour->positions);
    tour->commits++;
}

static double cost(const void *state) {
    return ((const walk *)state)->ring.length;
}

static void keep(void *state) {
    anneal_order_keep(&((walk *)state)->ring.order);
}

static const anneal_kernel KERNEL = {
    .propose = propose, .commit = commit, .cost = cost, .keep = keep};
static const anneal_kernel ROUNDED_KERNEL = {
    .propose = propose_rounded, .commit = commit, .cost = cost, .keep = keep};

ANNEAL_VECTORISED static void loop_rounded(anneal_batch *batch, void *state) {
    anneal_loop(batch, state, &ROUNDED_KERNEL);
}

static void loop(anneal_batch *batch, void *state) {
    if (((const walk *)state)->ring.metric->kind == ANNEAL_METRIC_ROUNDED)
        loop_rounded(batch, state);
    else
        anneal_loop(batch, state, &KERNEL);
}

/* Position 0 never moves, so it goes to a city that is tied down anyway: a free one there would
 * part the other free cities into two groups that cannot mix. */
static void begin_at_fixed_edge(anneal_order *order, const anneal_ties *ties) {
    anneal_reorder turn = {.last = order->count - 1};
    const int32_t *links = ties->links;
    while (links[2 * (size_t)order->items[turn.middle]] < 0)
        turn.middle++;
    anneal_insertion_apply(order->items, &turn);
}

static anneal_status create(void *problem, anneal_walker *walker, anneal_error *error) {
    const anneal_tour_rules *rules = problem;
    const anneal_ties *ties = &rules->ties;
    walk *tour = anneal_allocate_aligned(1, sizeof *tour);
    walker->state = tour;
    const bool reverses = anneal_mix_has(&rules->menu.mix, ANNEAL_REORDER_TWO_OPT);
    if (!tour || !anneal_ring_init(&tour->ring, rules->metric, reverses, rules->start,
                                   &walker->chain.random))
        return anneal_fail_memory(error);
    tour->menu = rules->menu;
    tour->ties = ties->links || ties->later ? ties : NULL;

    anneal_order *order = &tour->ring.order;
    if (ties->links && !rules->start)
        anneal_ties_join(ties, order->kept, order->items);
    if (ties->later) {
        tour->positions = ANNEAL_NEW(int32_t, order->count);
        if (!tour->positions)
            return anneal_fail_memory(error);
        anneal_order_invert(order->items, order->count, tour->positions);
    } else if (ties->links) {
        begin_at_fixed_edge(order, ties);
    }
    anneal_order_keep(order);
    anneal_ring_recount(&tour->ring);
    return ANNEAL_OK;
}

static void destroy(void *state) {
    walk *tour = state;
    anneal_ring_release(&tour->ring);
    free(tour->positions);
    free(tour);
}

static void transfer(void *state, anneal_archive *archive) {
    walk *tour = state;
    anneal_ring_transfer(&tour->ring, archive);
    anneal_archive_int64(archive, &tour->commits, 1);
    anneal_archive_require(archive, tour->commits < INT64_MAX / 2);
    if (archive->loading && archive->status == ANNEAL_OK && tour->positions)
        anneal_order_invert(tour->ring.order.items, tour->ring.order.count, tour->positions);
}

static void adapt(void *problem, anneal_walker *walker) {
    (void)problem;
    walk *tour = walker->state;
    if (tour->commits < COMMITS_TO_A_RECOUNT * tour->ring.order.count)
        return;
    anneal_ring_recount(&tour->ring);
    tour->commits = 0;
}

static anneal_status finish(void *problem, void *state, anneal_error *error) {
    (void)error;
    const anneal_order *order = &((const walk *)state)->ring.order;
    memcpy(((anneal_tour_rules *)problem)->answer, order->kept,
           (size_t)order->count * sizeof(int32_t));
    return ANNEAL_OK;
}

anneal_model anneal_tour_walk_model(anneal_tour_rules *rules) {
    return (anneal_model){.name = "plain tour",
                          .problem = rules,
                          .kernel = &KERNEL,
                          .loop = loop,
                          .create = create,
                          .destroy = destroy,
                          .transfer = transfer,
                          .adapt = adapt,
                          .finish = finish};
}
