/* Greedy insertion on a level of any coarseness. */
#include "problems/arrange/draft.h"
#include "spaces/permutation/order.h"

enum {
    VERTICES_TO_A_LOOK = 1024 /* at the clock */
};

static void count_pulls(anneal_draft *draft, const int32_t *positions) {
    const adjacency *adjacent = &draft->graph->adjacent;
    for (int32_t vertex = 0; vertex < draft->graph->count; vertex++) {
        draft->pulls[vertex] = 0;
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++)
            draft->pulls[vertex] +=
                (positions[adjacent->neighbor[slot]] > positions[vertex] ? 1 : -1) *
                adjacency_weight(adjacent, slot);
    }
}

static void mark_neighbors(anneal_draft *draft, int32_t vertex, bool marked) {
    const adjacency *adjacent = &draft->graph->adjacent;
    for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++)
        draft->marks[adjacent->neighbor[slot]] = marked ? adjacency_weight(adjacent, slot) : 0;
}

/* Passes one vertex after another, and notes any position that beats *best. */
static void scan(const anneal_draft *draft, int32_t from, int32_t end, int32_t way, double *best,
                 int32_t *to) {
    const double volume = anneal_level_weight(draft->graph, draft->order[from]);
    double pull = way * draft->pulls[draft->order[from]];
    double change = 0;
    for (int32_t position = from + way; position != end + way; position += way) {
        const int32_t other = draft->order[position];
        const double weight = draft->marks[other];
        change += (weight - pull) * anneal_level_weight(draft->graph, other) +
                  (weight + way * draft->pulls[other]) * volume;
        pull -= 2 * weight;
        if (change < *best) {
            *best = change;
            *to = position;
        }
    }
}

static void carry(anneal_draft *draft, int32_t *positions, int32_t from, int32_t to) {
    const int32_t vertex = draft->order[from];
    const int32_t way = to > from ? 1 : -1;
    for (int32_t position = from; position != to; position += way) {
        const int32_t other = draft->order[position + way];
        draft->pulls[vertex] -= 2 * way * draft->marks[other];
        draft->pulls[other] += 2 * way * draft->marks[other];
        draft->order[position] = other;
        positions[other] = position;
    }
    draft->order[to] = vertex;
    positions[vertex] = to;
}

void anneal_draft_descend(anneal_draft *draft, int rounds, int32_t reach) {
    const int32_t count = draft->graph->count;
    int32_t *positions = draft->spare;
    anneal_order_invert(draft->order, count, positions);
    count_pulls(draft, positions);
    for (bool moved = true; moved && rounds-- > 0;) {
        moved = false;
        for (int32_t vertex = 0; vertex < count; vertex++) {
            if (vertex % VERTICES_TO_A_LOOK == 0 && anneal_run_must_stop(draft->run))
                return;
            const int32_t from = positions[vertex];
            int32_t to = from;
            double best = 0;
            mark_neighbors(draft, vertex, true);
            scan(draft, from, from > reach ? from - reach : 0, -1, &best, &to);
            scan(draft, from, from + reach < count ? from + reach : count - 1, 1, &best, &to);
            carry(draft, positions, from, to);
            mark_neighbors(draft, vertex, false);
            moved |= to != from;
        }
    }
}
