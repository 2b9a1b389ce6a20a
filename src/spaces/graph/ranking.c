#include "spaces/graph/ranking.h"

#include <stdlib.h>

static int compare_items(const void *left, const void *right) {
    const ranked_item *a = left;
    const ranked_item *b = right;
    if (a->key != b->key)
        return a->key < b->key ? -1 : 1;
    if (a->item != b->item)
        return a->item < b->item ? -1 : 1;
    return (a->other > b->other) - (a->other < b->other);
}

void anneal_rank_items(ranked_item *items, size_t count) {
    qsort(items, count, sizeof *items, compare_items);
}
