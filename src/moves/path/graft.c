#include "moves/path/graft.h"

/* Tuned on stops in street grids, and on random and nearly symmetric tables. */
static const int32_t LONGEST_CYCLE = 100;
static const double MENDING_VARIETY = 1; /* the entropy that joining subtours may bring */

int32_t anneal_path_graft_choose(const path_graft *graft, anneal_random *random,
                                 const int32_t **donor) {
    const anneal_path *path = graft->path;
    const int32_t member = anneal_draw_index(random, graft->pool->members);
    const int32_t *next = *donor = graft->pool->next + (size_t)member * (size_t)path->size;
    const int32_t first = anneal_draw_index(random, path->size);
    for (int32_t node = first; node < path->size; node++)
        if (next[node] != path->next[node])
            return node;
    for (int32_t node = 0; node < first; node++)
        if (next[node] != path->next[node])
            return node;
    return -1;
}

ANNEAL_INLINE void link(anneal_path *path, int32_t from, int32_t to) {
    path->next[from] = to;
    path->previous[to] = from;
}

/* Keeps the cuts in the order of their positions, each once. */
static void add_cut(path_graft *graft, int32_t node) {
    const graft_cut cut = {graft->path->position[node], node};
    int32_t slot = graft->cut_count;
    while (slot > 0 && graft->cuts[slot - 1].position > cut.position)
        slot--;
    if (slot > 0 && graft->cuts[slot - 1].node == node)
        return;
    for (int32_t i = graft->cut_count++; i > slot; i--)
        graft->cuts[i] = graft->cuts[i - 1];
    graft->cuts[slot] = cut;
}

/* A node of the smallest subtour, or -1 if there is only one. */
static int32_t find_smallest_subtour(path_graft *graft) {
    const anneal_path *path = graft->path;
    const graft_cut *cuts = graft->cuts;
    const int32_t count = graft->cut_count;
    /* The first node of each stretch that is still to be counted holds its last cut, plus 1. */
    for (int32_t i = 0; i < count; i++)
        graft->marks[path_at(path, cuts[i].position + 1)] = (i + 1) % count + 1;
    int32_t smallest = -1;
    int32_t least = path->size;
    for (int32_t i = 0; i < count; i++) {
        int32_t size = 0;
        for (int32_t node = path->next[cuts[i].node]; graft->marks[node] > 0;) {
            const int32_t last = cuts[graft->marks[node] - 1].node;
            size += path_steps(path, node, last) + 1;
            graft->marks[node] = 0;
            node = path->next[last];
        }
        if (size > 0 && size < least) {
            least = size;
            smallest = cuts[i].node;
        }
    }
    return smallest;
}

static void mark_subtour(path_graft *graft, int32_t start, int32_t mark) {
    for (int32_t node = start; graft->marks[node] != mark; node = graft->path->next[node])
        graft->marks[node] = mark;
}

/* Swaps the successors of one node inside and one outside; returns the cost, or INFINITY. */
static double join_subtour(path_graft *graft, int32_t start) {
    anneal_path *path = graft->path;
    const anneal_arcs *arcs = path->arcs;
    double least = INFINITY;
    int32_t inside = start;
    int32_t outside = start;
    mark_subtour(graft, start, 1);
    int32_t node = start;
    do {
        const int32_t after = path->next[node];
        const double kept = anneal_arc_cost(arcs, node, after);
        for (const anneal_arc *arc = anneal_arcs_from(arcs, node); arc->cost < (double)INFINITY;
             arc++) {
            if (graft->marks[arc->to])
                continue;
            const int32_t other = path->previous[arc->to];
            const double cost = arc->cost - kept + anneal_arc_cost(arcs, other, after) -
                                anneal_arc_cost(arcs, other, arc->to);
            if (cost < least) {
                least = cost;
                inside = node;
                outside = other;
            }
        }
        node = after;
    } while (node != start);
    mark_subtour(graft, start, 0);
    const int32_t after = path->next[inside];
    link(path, inside, path->next[outside]);
    link(path, outside, after);
    add_cut(graft, inside);
    add_cut(graft, outside);
    return least;
}

static double entropy_lost(const path_graft *graft) {
    const anneal_path *path = graft->path;
    double loss = 0;
    for (const graft_cut *cut = graft->cuts; cut < graft->cuts + graft->cut_count; cut++) {
        const int32_t was = path_at(path, cut->position + 1);
        if (was != path->next[cut->node])
            loss += anneal_pool_loss(graft->pool, cut->node, was, path->next[cut->node]);
    }
    return loss;
}

double anneal_path_graft_propose(path_graft *graft, const int32_t *donor, int32_t node) {
    anneal_path *path = graft->path;
    const anneal_pool *pool = graft->pool;
    int32_t cycle[ANNEAL_PATH_MOST_CUTS];
    int32_t length = 0;
    double change = 0;
    double loss = 0;
    graft->cut_count = 0;
    do {
        if (length == LONGEST_CYCLE)
            return INFINITY;
        cycle[length++] = node;
        change += anneal_arc_cost(path->arcs, node, donor[node]) -
                  anneal_arc_cost(path->arcs, node, path->next[node]);
        loss += anneal_pool_loss(pool, node, path->next[node], donor[node]);
        node = path->previous[donor[node]];
    } while (node != cycle[0]);
    const double ceiling =
        fmin(0, graft->entropy_price * (MENDING_VARIETY * pool->losses[pool->members] - loss));
    if (change > ceiling)
        return INFINITY;

    for (int32_t i = 0; i < length; i++) {
        add_cut(graft, cycle[i]);
        link(path, cycle[i], donor[cycle[i]]);
    }
    for (int32_t start; (start = find_smallest_subtour(graft)) >= 0;) {
        if (change > ceiling || graft->cut_count > ANNEAL_PATH_MOST_CUTS - 2)
            return INFINITY;
        change += join_subtour(graft, start);
    }
    return change + graft->entropy_price * entropy_lost(graft) <= 0 ? change : (double)INFINITY;
}

void anneal_path_graft_commit(path_graft *graft) {
    anneal_path *path = graft->path;
    int32_t node = graft->cuts[0].node;
    for (int32_t i = graft->cuts[0].position + 1; i <= graft->cuts[graft->cut_count - 1].position;
         i++) {
        node = path->order[i] = path->next[node];
        path->position[node] = i;
    }
}

void anneal_path_graft_undo(path_graft *graft) {
    for (const graft_cut *cut = graft->cuts; cut < graft->cuts + graft->cut_count; cut++)
        link(graft->path, cut->node, path_at(graft->path, cut->position + 1));
}
