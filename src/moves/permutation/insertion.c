#include "moves/permutation/insertion.h"

#include <string.h>

void anneal_insertion_apply(int32_t *items, const anneal_reorder *move) {
    int32_t *const stretch = items + move->first;
    const size_t left = (size_t)(move->middle - move->first);
    const size_t right = (size_t)(move->last + 1 - move->middle);
    int32_t block[ANNEAL_OR_OPT_BLOCK];
    if (left <= ANNEAL_OR_OPT_BLOCK) {
        memcpy(block, stretch, left * sizeof *block);
        memmove(stretch, stretch + left, right * sizeof *block);
        memcpy(stretch + right, block, left * sizeof *block);
    } else if (right <= ANNEAL_OR_OPT_BLOCK) {
        memcpy(block, stretch + left, right * sizeof *block);
        memmove(stretch + right, stretch, left * sizeof *block);
        memcpy(stretch, block, right * sizeof *block);
    } else {
        anneal_order_reverse(items, move->first, move->middle - 1);
        anneal_order_reverse(items, move->middle, move->last);
        anneal_order_reverse(items, move->first, move->last);
    }
}
