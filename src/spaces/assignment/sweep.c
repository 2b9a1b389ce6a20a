/* The pass over all the gains, which updates them and finds the best in one go. */
#include "spaces/assignment/gains.h"

#include <string.h>

enum {
    BARRED = 16384 /* added to a swap's change to keep it from being chosen */
};

/* A window on this lifts a line's first lanes, which are no pairs, out of the running. */
#define EIGHT(value) value, value, value, value, value, value, value, value
static const int16_t FLOORS[2 * ANNEAL_LANES] = {EIGHT(INT16_MAX), EIGHT(INT16_MAX),
                                                 EIGHT(INT16_MIN), EIGHT(INT16_MIN)};

/* Updates both halves of the pair (i, first + lane), and returns their sum. */
ANNEAL_INLINE int16_t update(int16_t *line, const int16_t *flow, const int16_t *distance, size_t i,
                             size_t first, size_t lane) {
    const int16_t gap = (int16_t)(distance[first + lane] - distance[i]);
    const int16_t there = (int16_t)(line[lane] + anneal_miniature_product(flow[i], gap));
    const int16_t back =
        (int16_t)(line[ANNEAL_LANES + lane] - anneal_miniature_product(flow[first + lane], gap));
    line[lane] = there;
    line[ANNEAL_LANES + lane] = back;
    return (int16_t)(there + back);
}

ANNEAL_INLINE int16_t lesser(int16_t one, int16_t other) {
    return (int16_t)(one < other ? one : other);
}

/* Adds one term's update to a strip, and notes each column's least change. Left rolled, a loop over
 * the lanes becomes one vector operation a statement. */
ANNEAL_INLINE void sweep_strip(int16_t *restrict line, const int16_t *restrict flow,
                               const int16_t *restrict distance, size_t first, size_t size,
                               int16_t *restrict least) {
    int16_t lowest[ANNEAL_LANES];
#pragma GCC unroll 1
    for (size_t lane = 0; lane < ANNEAL_LANES; lane++)
        lowest[lane] = INT16_MAX;
#pragma GCC unroll 2
    for (size_t i = 0; i < first; i++, line += ANNEAL_GAINS_LINE)
#pragma GCC unroll 1
        for (size_t lane = 0; lane < ANNEAL_LANES; lane++)
            lowest[lane] = lesser(lowest[lane], update(line, flow, distance, i, first, lane));
    const size_t end = first + ANNEAL_LANES < size ? first + ANNEAL_LANES : size;
    const int16_t *floors = FLOORS + ANNEAL_LANES - 1;
    for (size_t i = first; i + 1 < end; i++, line += ANNEAL_GAINS_LINE, floors--)
#pragma GCC unroll 1
        for (size_t lane = 0; lane < ANNEAL_LANES; lane++) {
            const int16_t change = update(line, flow, distance, i, first, lane);
            lowest[lane] =
                lesser(lowest[lane], (int16_t)(change > floors[lane] ? change : floors[lane]));
        }
#pragma GCC unroll 1
    for (size_t lane = 0; lane < ANNEAL_LANES; lane++)
        least[first + lane] = lowest[lane];
}

/* Returns the column with the least change. */
ANNEAL_VECTORISED static int32_t sweep(anneal_gains *gains) {
    const anneal_terms *terms = gains->miniature->terms;
    const size_t size = (size_t)terms->size;
    int16_t *least = gains->least;
    for (size_t part = 0; part < terms->stride; part += terms->width)
        for (size_t first = 0; first < size; first += ANNEAL_LANES)
            sweep_strip(gains->halves + gains->columns[first], gains->flow_step + part,
                        gains->distance_step + part, first, size, least);
    memset(gains->flow_step, 0, terms->stride * sizeof(int16_t));
    /* Each change with its column in the low bits, so that one minimum finds both. */
    int32_t lowest = INT32_MAX;
    for (int32_t j = 1; j < terms->size; j++) {
        const int32_t key = least[j] * 0x10000 + j;
        lowest = key < lowest ? key : lowest;
    }
    return lowest & 0xffff;
}

static void shift_changes(anneal_gains *gains, const anneal_pair *pairs, int32_t count, int by) {
    for (int32_t k = 0; k < count; k++) {
        int16_t *half = anneal_gains_halves(gains, pairs[k]);
        *half = (int16_t)(*half + by);
    }
}

anneal_pair anneal_gains_best(anneal_gains *gains, const anneal_pair *barred, int32_t barred_count,
                              int32_t *change) {
    shift_changes(gains, barred, barred_count, BARRED);
    anneal_pair best = {0, sweep(gains)};
    *change = gains->least[best.high];
    while (anneal_gains_change(gains, best) != *change)
        best.low++;
    shift_changes(gains, barred, barred_count, -BARRED);
    return best;
}
