/* An order of the items 0 ... count - 1, and the one that was last kept as an answer. */
#ifndef ANNEAL_SPACES_PERMUTATION_ORDER_H
#define ANNEAL_SPACES_PERMUTATION_ORDER_H

#include "core/archive.h"
#include "core/random.h"

typedef struct anneal_order {
    int32_t count;
    int32_t *items; /* with one spare entry at the end */
    int32_t *kept;
} anneal_order;

/* Copies `start`, or else shuffles with `random`. False if memory ran out; release it anyway. */
bool anneal_order_init(anneal_order *order, int32_t count, const int32_t *start,
                       anneal_random *random);
void anneal_order_release(anneal_order *order);

void anneal_order_keep(anneal_order *order);

/* True if it has just loaded a sound order, so that whatever follows from it must be rebuilt. */
bool anneal_order_transfer(anneal_order *order, anneal_archive *archive);

/* An argument error unless `items` holds each of 0 ... count - 1 once. `noun` is "vertex". */
anneal_status anneal_order_check(const int32_t *items, int32_t count, const char *noun,
                                 anneal_error *error);

void anneal_order_invert(const int32_t *items, int32_t count, int32_t *positions);

/* Reverses items[first ... last]. */
void anneal_order_reverse(int32_t *items, int32_t first, int32_t last);

#endif
