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
    if (placement->narrow_between)
        trade_lines((char *)placement->narrow_between, sizeof(int16_t), placement->terms, pair);
    else
        trade_lines((char *)placement->between, sizeof(double), placement->terms, pair);
    int32_t *locations = placement->order.items;
    trade((char *)(locations + pair.low), (char *)(locations + pair.high), sizeof *locations);
    placement->cost += change;
}
