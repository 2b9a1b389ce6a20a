/* A first cycle: always on to the cheapest node whose predecessors are all done. */
#include "core/memory.h"
#include "problems/path/problem.h"

/* All walkers but the first pass over a nearest neighbour this often, so that they differ. */
static const double SKIP_CHANCE = 0.2;

enum {
    MOST_SCANNED = 2048 /* ready nodes looked at when no candidate is one */
};

typedef struct builder {
    const anneal_arcs *arcs;
    int32_t *waiting; /* how many predecessors each node still has */
    int32_t *ready;
    int32_t *slot; /* in `ready`, or -1 */
    int32_t ready_count;
} builder;

static void make_ready(builder *b, int32_t node) {
    b->slot[node] = b->ready_count;
    b->ready[b->ready_count++] = node;
}

static void take(builder *b, int32_t node) {
    const int32_t moved = b->ready[--b->ready_count];
    b->ready[b->slot[node]] = moved;
    b->slot[moved] = b->slot[node];
    b->slot[node] = -1;
    if (!b->arcs->precedence)
        return;
    const anneal_node_lists *later = &b->arcs->precedence->later;
    for (size_t i = later->start[node]; i < later->start[node + 1]; i++)
        if (--b->waiting[later->nodes[i]] == 0)
            make_ready(b, later->nodes[i]);
}

static int32_t choose_next(const builder *b, int32_t from, anneal_walker *walker) {
    for (const anneal_arc *arc = anneal_arcs_from(b->arcs, from); isfinite(arc->cost); arc++)
        if (b->slot[arc->to] >= 0 &&
            (walker->number == 0 || anneal_draw_uniform(&walker->chain.random) >= SKIP_CHANCE))
            return arc->to;
    const int32_t scanned = anneal_run_must_stop(walker->run) ? 1 : MOST_SCANNED;
    int32_t best = b->ready[0];
    double least = INFINITY;
    for (int32_t i = 0; i < b->ready_count && i < scanned; i++) {
        const double cost = anneal_arc_cost(b->arcs, from, b->ready[i]);
        best = cost < least ? b->ready[i] : best;
        least = cost < least ? cost : least;
    }
    return best;
}

static void build(builder *b, anneal_walker *walker, int32_t *order) {
    const anneal_precedence *precedence = b->arcs->precedence;
    for (int32_t node = 0; node < b->arcs->size; node++) {
        b->slot[node] = -1;
        if (precedence)
            b->waiting[node] =
                (int32_t)(precedence->earlier.start[node + 1] - precedence->earlier.start[node]);
        if (b->waiting[node] == 0)
            make_ready(b, node);
    }
    order[0] = precedence ? 0 : anneal_draw_index(&walker->chain.random, b->arcs->size);
    take(b, order[0]);
    for (int32_t i = 1; i < b->arcs->size; i++) {
        order[i] = choose_next(b, order[i - 1], walker);
        take(b, order[i]);
    }
}

bool anneal_path_construct(path_descent *descent, anneal_walker *walker) {
    anneal_path *path = &descent->path;
    int32_t *memory = ANNEAL_NEW(int32_t, 3 * (size_t)path->size);
    if (!memory)
        return false;
    builder b = {path->arcs, memory, memory + path->size, memory + 2 * (size_t)path->size, 0};
    build(&b, walker, path->order);
    free(memory);
    anneal_path_index(path);
    for (int32_t i = 0; i < path->size; i++)
        anneal_descent_wake(descent, path->order[i]);
    while (descent->count > 0 && !anneal_run_must_stop(walker->run)) {
        anneal_descent_run(descent);
        path->change_count = 0;
    }
    anneal_descent_rest(descent);
    return true;
}
