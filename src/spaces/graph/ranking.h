/* Sorting items by a real key. */
#ifndef ANNEAL_SPACES_GRAPH_RANKING_H
#define ANNEAL_SPACES_GRAPH_RANKING_H

#include <stddef.h>
#include <stdint.h>

typedef struct ranked_item {
    double key;
    int32_t item;
    int32_t other; /* for an edge, its second end */
} ranked_item;

/* By rising key, then item, then other, so that every qsort gives the same order. */
void anneal_rank_items(ranked_item *items, size_t count);

#endif
