#include "moves/assignment/swap.h"

#include <string.h>

enum {
    CHUNK = ANNEAL_LANES * sizeof(int16_t) /* every row is a multiple of this many bytes */
};

ANNEAL_INLINE void trade(char *one, char *other, size_t bytes) {
    char held[CHUNK];
    memcpy(held, one, bytes);
    memcpy(one, other, bytes);
    memcpy(other, held, bytes);
}

/* Two rows and two columns of a matrix whose entries have `bytes` each. */
ANNEAL_INLINE void trade_lines(char *matrix, size_t bytes, const anneal_terms *terms,
                               anneal_pair pair) {
    const size_t low = (size_t)pair.low * bytes;
    const size_t high = (size_t)pair.high * bytes;
    const size_t stride = terms->stride;
    const size_t part = terms->width * bytes;
    const char *end = matrix + (size_t)terms->size * stride * bytes;
    for (size_t k = 0; k < stride * bytes; k += CHUNK)
        trade(matrix + low * stride + k, matrix + high * stride + k, CHUNK);
    for (char *row = matrix; row < end; row += part)
        trade(row + low, row + high, bytes);
}

void anneal_placement_swap(anneal_placement *placement, anneal_pair pair, double change) {
    int32_t *locations = placement->order.items;
    if (placement->by_fields)
        anneal_fields_swap(&placement->fields, placement->terms, pair, locations);
    else if (placement->narrow_between)
        trade_lines((char *)placement->narrow_between, sizeof(int16_t), placement->terms, pair);
    else
        trade_lines((char *)placement->between, sizeof(double), placement->terms, pair);
    trade((char *)(locations + pair.low), (char *)(locations + pair.high), sizeof *locations);
    placement->cost += change;
}

ANNEAL_INLINE int32_t skip_as(const anneal_placement *placement, bool narrow, int32_t term_count,
                              anneal_pair *last, const float *units, int32_t count, double scale) {
    const int32_t size = placement->terms->size;
    anneal_pair pair = *last;
    int32_t passed = 0;
    while (passed < count) {
        pair = anneal_next_pair(placement->terms, pair);
        const size_t first = (size_t)pair.high;
        const size_t end =
            (size_t)(count - passed < size - pair.high ? pair.high + count - passed : size);
        size_t high = first;
        while (high < end &&
               anneal_swap_change_by_fields(placement, narrow, term_count, (size_t)pair.low, high) >
                   scale * (double)units[(size_t)passed + (high - first)])
            high++;
        passed += (int32_t)(high - first);
        pair.high = (int32_t)high - 1;
        if (high < end)
            break;
    }
    *last = pair;
    return passed;
}

ANNEAL_VECTORISED static int32_t skip(const anneal_placement *placement, anneal_pair *pair,
                                      const float *units, int32_t count, double scale) {
    const bool narrow = placement->fields.narrow != NULL;
    if (placement->terms->count == 2)
        return skip_as(placement, narrow, 2, pair, units, count, scale);
    return narrow ? skip_as(placement, true, 1, pair, units, count, scale)
                  : skip_as(placement, false, 1, pair, units, count, scale);
}

int32_t anneal_placement_skip_swaps(const anneal_placement *placement, anneal_pair *pair,
                                    const float *units, int32_t count, double scale) {
    return skip(placement, pair, units, count, scale);
}
