/* Orders by breadth-first search. */
#include "problems/arrange/draft.h"

/* Appends the root's component to the order from `first` on, marked, and returns where it ends. */
static int32_t search(anneal_draft *draft, int32_t root, int32_t first, bool sorted) {
    const adjacency *adjacent = &draft->graph->adjacent;
    int32_t *queue = draft->order;
    int32_t end = first;
    queue[end++] = root;
    draft->marks[root] = 1;
    for (int32_t head = first; head < end; head++) {
        size_t found = 0;
        for (uint32_t slot = adjacent->first[queue[head]]; slot < adjacent->first[queue[head] + 1];
             slot++) {
            const int32_t next = adjacent->neighbor[slot];
            if (draft->marks[next] != 0)
                continue;
            draft->marks[next] = 1;
            const uint32_t degree = adjacent->first[next + 1] - adjacent->first[next];
            draft->ranks[found++] =
                (ranked_item){.key = degree + anneal_draw_uniform(&draft->random), .item = next};
        }
        if (sorted && found > 1)
            anneal_rank_items(draft->ranks, found);
        for (size_t i = 0; i < found; i++)
            queue[end++] = draft->ranks[i].item;
    }
    return end;
}

static void unmark(anneal_draft *draft, int32_t first, int32_t end) {
    for (int32_t i = first; i < end; i++)
        draft->marks[draft->order[i]] = 0;
}

void anneal_draft_by_breadth(anneal_draft *draft, int sweeps) {
    const int32_t count = draft->graph->count;
    int32_t vertex = anneal_draw_index(&draft->random, count);
    for (int32_t placed = 0; placed < count; vertex = vertex + 1 < count ? vertex + 1 : 0) {
        if (draft->marks[vertex] != 0)
            continue;
        int32_t root = vertex;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            const int32_t end = search(draft, root, placed, false);
            root = draft->order[end - 1];
            unmark(draft, placed, end);
        }
        placed = search(draft, root, placed, true);
    }
    unmark(draft, 0, count);
}
