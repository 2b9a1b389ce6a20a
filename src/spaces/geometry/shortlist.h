/* The few items with the lowest keys among those offered, lowest first. */
#ifndef ANNEAL_SPACES_GEOMETRY_SHORTLIST_H
#define ANNEAL_SPACES_GEOMETRY_SHORTLIST_H

#include "core/compiler.h"

#include <math.h>

typedef struct anneal_shortlist {
    int32_t *items;
    double *keys;
    int32_t capacity;
    int32_t count;
    double bar; /* a key must be lower to enter */
} anneal_shortlist;

ANNEAL_INLINE anneal_shortlist anneal_shortlist_over(int32_t *items, double *keys,
                                                     int32_t capacity) {
    return (anneal_shortlist){.items = items, .keys = keys, .capacity = capacity, .bar = INFINITY};
}

ANNEAL_INLINE void anneal_shortlist_offer(anneal_shortlist *list, int32_t item, double key) {
    if (!(key < list->bar))
        return;
    int32_t slot = list->count < list->capacity ? list->count++ : list->count - 1;
    for (; slot > 0 && list->keys[slot - 1] > key; slot--) {
        list->keys[slot] = list->keys[slot - 1];
        list->items[slot] = list->items[slot - 1];
    }
    list->keys[slot] = key;
    list->items[slot] = item;
    if (list->count == list->capacity)
        list->bar = list->keys[list->count - 1];
}

#endif
