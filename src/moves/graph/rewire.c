#include "moves/graph/rewire.h"

#include "core/memory.h"

#include <math.h>

/* Tuned on random graphs of degree 3 to 6, directed and not, grids, knight's graphs and
 * nearest-neighbour graphs. A search from a gap may cost as much as the relinking that follows. */
enum {
    LEAST_NODES = 16,
    VERTICES_PER_NODE = 8,
    WEIGHTED_LEAST_NODES = 4,
    WEIGHTED_SCALES = 8,
    RANDOM_CLOSINGS = 8
};
static const double GAP_SHARE = 0.8; /* of the candidates, while there are gaps */

typedef struct search {
    rewiring *state;
    anneal_random *random;
    int32_t root;
    double limit;
    int32_t count;
    int32_t most;
} search;

bool anneal_rewire_init(rewiring *state, const port_graph *ports, const int32_t *order) {
    *state = (rewiring){.gap_cost = 1};
    state->capacity = LEAST_NODES + (WEIGHTED_LEAST_NODES << WEIGHTED_SCALES) +
                      ports->vertex_count / VERTICES_PER_NODE;
    state->nodes = ANNEAL_NEW(rewire_node, state->capacity);
    state->node_at = ANNEAL_NEW(int32_t, 2 * ports->vertex_count);
    return state->nodes && state->node_at && anneal_necklace_init(&state->now, ports, order);
}

void anneal_rewire_release(rewiring *state) {
    anneal_necklace_release(&state->now);
    free(state->nodes);
    free(state->node_at);
}

static double link_cost(const rewiring *state, int32_t slot) {
    if (state->weighs)
        return slot < 0 ? INFINITY : adjacency_weight(&state->now.ports->links, (uint32_t)slot);
    return slot < 0 ? state->gap_cost : 0;
}

static bool is_forced(const necklace *now, int32_t half) {
    return now->slot[half] >= 0 && now->ports->role[now->slot[half]] == LINK_FORCED;
}

static bool closes(const search *tree, int32_t index) {
    rewiring *state = tree->state;
    relinking *candidate = &state->candidate;
    candidate->links = state->nodes[index].links;
    for (; index >= 0; index = state->nodes[index].parent) {
        const rewire_node *node = &state->nodes[index];
        candidate->halves[2 * node->links - 2] = state->now.mate[node->loose];
        candidate->halves[2 * node->links - 1] = node->loose;
    }
    return anneal_necklace_plan(&state->now, candidate);
}

/* Links the parent's loose half to `half`, whose own link is cut. True if that closes with a gain.
 */
static bool extend(search *tree, int32_t parent, int32_t half, double change) {
    rewiring *state = tree->state;
    const necklace *now = &state->now;
    const int32_t loose = now->mate[half];
    if (tree->count == tree->most || half == tree->root || loose == tree->root ||
        is_forced(now, half))
        return false;
    rewire_node *node = &state->nodes[tree->count];
    *node = (rewire_node){.loose = loose,
                          .parent = parent,
                          .links = state->nodes[parent].links + 1,
                          .change = change - link_cost(state, now->slot[half])};
    node->closed = node->change + link_cost(state, ports_link(now->ports, tree->root, loose));
    if (node->closed < 0 && closes(tree, tree->count))
        return true;
    const int32_t rival = state->node_at[loose];
    if (rival >= tree->count || state->nodes[rival].loose != loose ||
        state->nodes[rival].change > node->change)
        state->node_at[loose] = tree->count++;
    return false;
}

static bool expand(search *tree, int32_t index) {
    const necklace *now = &tree->state->now;
    const port_graph *ports = now->ports;
    const rewire_node *node = &tree->state->nodes[index];
    const int32_t port = port_of(ports, node->loose);
    const int32_t count = ports->choice_count[port];
    const uint32_t *choices = ports->choices + ports->links.first[port];
    const int32_t linked[2] = {port_of(ports, now->mate[node->loose]),
                               port_of(ports, now->mate[node->loose ^ ports->shift])};
    const int32_t offset = tree->state->weighs ? 0 : anneal_draw_index(tree->random, count);
    for (int32_t i = 0; i < count && tree->count < tree->most; i++) {
        const uint32_t slot = choices[i + offset < count ? i + offset : i + offset - count];
        const int32_t other = ports->links.neighbor[slot];
        const double change = node->change + link_cost(tree->state, (int32_t)slot);
        if (change > tree->limit)
            break;
        if (other == linked[0] || other == linked[1])
            continue;
        for (int32_t side = 0; side <= ports->shift; side++)
            if (extend(tree, index, (other << ports->shift) + side, change))
                return true;
    }
    return false;
}

static double close_at_random(const search *tree) {
    const rewire_node *nodes = tree->state->nodes;
    const int32_t offset = anneal_draw_index(tree->random, tree->count);
    for (int32_t i = 0, tried = 0; i < tree->count && tried < RANDOM_CLOSINGS; i++) {
        const int32_t index = i + offset < tree->count ? i + offset : i + offset - tree->count;
        const double closed = nodes[index].closed;
        if (index == 0 || closed < 0 || closed > tree->limit || isinf(closed))
            continue;
        if (closes(tree, index))
            return closed;
        tried++;
    }
    return INFINITY;
}

double anneal_rewire_propose(void *data, anneal_random *random, double limit) {
    rewiring *state = data;
    const necklace *now = &state->now;
    search tree = {.state = state, .random = random, .limit = limit, .count = 1};
    const bool at_gap = now->gaps.count > 0 && anneal_draw_uniform(random) < GAP_SHARE;
    if (at_gap) {
        tree.root = now->gaps.member[anneal_draw_index(random, now->gaps.count)];
        tree.most =
            LEAST_NODES + anneal_draw_index(random, now->order.count / VERTICES_PER_NODE + 1);
    } else {
        tree.root = anneal_draw_index(random, 2 * now->order.count);
        tree.most = state->weighs
                        ? WEIGHTED_LEAST_NODES << anneal_draw_index(random, WEIGHTED_SCALES)
                        : LEAST_NODES;
    }
    if (is_forced(now, tree.root))
        return INFINITY;
    state->nodes[0] = (rewire_node){.loose = now->mate[tree.root],
                                    .parent = -1,
                                    .links = 1,
                                    .change = -link_cost(state, now->slot[tree.root])};
    state->node_at[state->nodes[0].loose] = 0;
    for (int32_t index = 0; index < tree.count && tree.count < tree.most; index++)
        if (state->nodes[index].links < RELINKING_MOST_LINKS && expand(&tree, index))
            return state->nodes[tree.count].closed;
    return close_at_random(&tree);
}

void anneal_rewire_commit(void *data) {
    rewiring *state = data;
    anneal_necklace_relink(&state->now, &state->candidate);
}

double anneal_rewire_cost(const void *data) {
    const rewiring *state = data;
    if (state->weighs)
        return state->now.length;
    return state->now.order.count + state->gap_cost * necklace_gap_count(&state->now);
}
