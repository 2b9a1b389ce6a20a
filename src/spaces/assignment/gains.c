#include "spaces/assignment/gains.h"

#include "core/memory.h"

#include <string.h>

/* Rows of the scratch space, each of the terms' stride. */
enum {
    FLOW_STEP,
    DISTANCE_STEP,
    LEAST,
    NEAR_LOW, /* the distances from each of the two facilities that swap */
    NEAR_HIGH,
    TO_LOW, /* what the halves in their columns and their rows gain by the swap */
    TO_HIGH,
    FROM_LOW,
    FROM_HIGH,
    SCRATCH_ROWS
};

static int16_t *scratch_row(const anneal_gains *gains, int row) {
    return gains->scratch + (size_t)row * gains->miniature->terms->stride;
}

ANNEAL_INLINE int32_t half_index(const int32_t *columns, int32_t i, int32_t j) {
    return i < j ? columns[j] + ANNEAL_GAINS_LINE * i
                 : columns[i] + ANNEAL_GAINS_LINE * j + ANNEAL_LANES;
}

bool anneal_gains_init(anneal_gains *gains, const anneal_miniature *miniature) {
    const anneal_terms *terms = miniature->terms;
    const size_t strips = terms->width / ANNEAL_LANES;
    *gains =
        (anneal_gains){.miniature = miniature,
                       .half_count = strips * (strips + 1) / 2 * ANNEAL_LANES * ANNEAL_GAINS_LINE};
    gains->locations = anneal_allocate_aligned((size_t)terms->size, sizeof(int32_t));
    gains->halves = anneal_allocate_aligned(gains->half_count, sizeof(int16_t));
    gains->columns = ANNEAL_NEW(int32_t, terms->size);
    gains->scratch = anneal_allocate_aligned(SCRATCH_ROWS * terms->stride, sizeof(int16_t));
    for (int32_t j = 0; gains->columns && j < terms->size; j++) {
        const int32_t strip = j / ANNEAL_LANES;
        gains->columns[j] =
            strip * (strip + 1) / 2 * ANNEAL_LANES * ANNEAL_GAINS_LINE + j % ANNEAL_LANES;
    }
    if (!gains->scratch)
        return false;
    gains->flow_step = scratch_row(gains, FLOW_STEP);
    gains->distance_step = scratch_row(gains, DISTANCE_STEP);
    gains->least = scratch_row(gains, LEAST);
    return gains->locations && gains->halves && gains->columns;
}

void anneal_gains_release(anneal_gains *gains) {
    free(gains->locations);
    free(gains->halves);
    free(gains->columns);
    free(gains->scratch);
}

/* Fills NEAR_LOW and NEAR_HIGH. */
static void gather(const anneal_gains *gains, anneal_pair pair) {
    const anneal_terms *terms = gains->miniature->terms;
    const int32_t *locations = gains->locations;
    const size_t size = (size_t)terms->size;
    for (size_t part = 0; part < terms->stride; part += terms->width) {
        const int16_t *distance = gains->miniature->distance + part;
        const int16_t *low = distance + (size_t)locations[pair.low] * terms->stride;
        const int16_t *high = distance + (size_t)locations[pair.high] * terms->stride;
        int16_t *near_low = scratch_row(gains, NEAR_LOW) + part;
        int16_t *near_high = scratch_row(gains, NEAR_HIGH) + part;
#pragma GCC unroll 4
        for (size_t k = 0; k < size; k++) {
            near_low[k] = low[locations[k]];
            near_high[k] = high[locations[k]];
        }
    }
}

/* In 2^-15 units, modulo 2^32. */
ANNEAL_INLINE uint32_t dot(const int16_t *flow, const int16_t *distance, size_t count) {
    uint32_t sum = 0;
    for (size_t k = 0; k < (count & -(size_t)ANNEAL_LANES); k++)
        sum += (uint32_t)(flow[k] * distance[k]);
    return sum;
}

/* Half of what a swap's change needs on top, because both facilities move at once. */
ANNEAL_INLINE int16_t correction(const int16_t *flow, const int16_t *near, size_t k, size_t last) {
    if (last == 0)
        return anneal_miniature_product(flow[k], near[k]);
    return anneal_miniature_product((int16_t)(flow[k] + flow[last + k]),
                                    (int16_t)((near[k] + near[last + k]) >> 1));
}

static int16_t linear_cost(const anneal_gains *gains, int32_t facility, int32_t host) {
    const anneal_miniature *miniature = gains->miniature;
    const size_t row = (size_t)facility * (size_t)miniature->terms->size;
    return (int16_t)(miniature->linear ? miniature->linear[row + (size_t)gains->locations[host]]
                                       : 0);
}

ANNEAL_VECTORISED static void fill_halves(anneal_gains *gains) {
    const anneal_terms *terms = gains->miniature->terms;
    const size_t stride = terms->stride;
    int16_t *near = scratch_row(gains, NEAR_LOW);
    int16_t *present = scratch_row(gains, FROM_LOW);
    for (int32_t j = 0; j < terms->size; j++) {
        gather(gains, (anneal_pair){j, j});
        for (int32_t i = 0; i < terms->size; i++) {
            const uint32_t sum = dot(gains->miniature->flow + (size_t)i * stride, near, stride);
            const int16_t cost =
                (int16_t)((int32_t)((sum + 16384) >> 15) + linear_cost(gains, i, j));
            if (i == j)
                present[j] = cost;
            else
                gains->halves[half_index(gains->columns, i, j)] =
                    (int16_t)(cost + correction(gains->miniature->flow + (size_t)j * stride, near,
                                                (size_t)i, stride - terms->width));
        }
    }
    for (int32_t i = 0; i < terms->size; i++)
        for (int32_t j = 0; j < terms->size; j++)
            if (i != j) {
                int16_t *half = gains->halves + half_index(gains->columns, i, j);
                *half = (int16_t)(*half - present[i]);
            }
}

void anneal_gains_build(anneal_gains *gains, const int32_t *locations) {
    const anneal_terms *terms = gains->miniature->terms;
    memcpy(gains->locations, locations, (size_t)terms->size * sizeof *locations);
    memset(gains->scratch, 0, SCRATCH_ROWS * terms->stride * sizeof(int16_t));
    fill_halves(gains);
}

/* `last` is where the last term begins in a row, and best a constant 0 if it is the first too. */
ANNEAL_INLINE void fill_shifts(const anneal_gains *gains, anneal_pair pair, const int16_t own[2],
                               size_t last) {
    const anneal_terms *terms = gains->miniature->terms;
    const int16_t *low = gains->miniature->flow + (size_t)pair.low * terms->stride;
    const int16_t *high = gains->miniature->flow + (size_t)pair.high * terms->stride;
    const int16_t *near_low = scratch_row(gains, NEAR_LOW);
    const int16_t *near_high = scratch_row(gains, NEAR_HIGH);
    int16_t *shifts = scratch_row(gains, TO_LOW);
    const size_t stride = terms->stride;
    const size_t width = terms->width & -(size_t)ANNEAL_LANES;
    const int16_t low_gain = own[0];
    const int16_t high_gain = own[1];
#pragma omp simd
    for (size_t k = 0; k < width; k++) {
        const int16_t low_stays = correction(low, near_low, k, last);
        const int16_t low_moves = correction(low, near_high, k, last);
        const int16_t high_stays = correction(high, near_high, k, last);
        const int16_t high_moves = correction(high, near_low, k, last);
        shifts[k] = (int16_t)(low_moves - high_stays);
        shifts[stride + k] = (int16_t)(high_moves - low_stays);
        shifts[2 * stride + k] = (int16_t)(low_moves - low_stays - low_gain);
        shifts[3 * stride + k] = (int16_t)(high_moves - high_stays - high_gain);
    }
}

ANNEAL_INLINE void subtract(const int16_t *restrict from, const int16_t *restrict less,
                            size_t count, int16_t *restrict difference) {
    for (size_t k = 0; k < (count & -(size_t)ANNEAL_LANES); k++)
        difference[k] = (int16_t)(from[k] - less[k]);
}

/* Fills the scratch space, and returns the swap's change in 2^-15 units but for the correction.
 * `own` is what each of the two facilities adds by itself. */
ANNEAL_VECTORISED static uint32_t prepare(anneal_gains *gains, anneal_pair pair,
                                          const int16_t own[2]) {
    const anneal_terms *terms = gains->miniature->terms;
    const size_t stride = terms->stride;
    if (terms->count == 1)
        fill_shifts(gains, pair, own, 0);
    else
        fill_shifts(gains, pair, own, terms->width);
    subtract(gains->miniature->flow + (size_t)pair.low * stride,
             gains->miniature->flow + (size_t)pair.high * stride, stride, gains->flow_step);
    subtract(scratch_row(gains, NEAR_HIGH), scratch_row(gains, NEAR_LOW), stride,
             gains->distance_step);
    return dot(gains->flow_step, gains->distance_step, stride);
}

/* Two locations have changed hands, so their columns do, and two rows start from elsewhere. This
 * does it for the facilities k of one range, all on one side of each of the two. */
ANNEAL_INLINE void trade_halves(anneal_gains *gains, anneal_pair pair, int32_t first, int32_t end,
                                bool past_low, bool past_high) {
    const int32_t *columns = gains->columns;
    const int16_t *shifts = scratch_row(gains, TO_LOW);
    const ptrdiff_t stride = (ptrdiff_t)gains->miniature->terms->stride;
    const ptrdiff_t line = ANNEAL_GAINS_LINE;
    int16_t *lows = gains->halves + (past_low ? line * pair.low : columns[pair.low]);
    int16_t *highs = gains->halves + (past_high ? line * pair.high : columns[pair.high]);
    const int to_low = past_low ? ANNEAL_LANES : 0;
    const int to_high = past_high ? ANNEAL_LANES : 0;
    const int from_low = ANNEAL_LANES - to_low;
    const int from_high = ANNEAL_LANES - to_high;
    for (ptrdiff_t k = first; k < end; k++) {
        int16_t *low = lows + (past_low ? columns[k] : line * k);
        int16_t *high = highs + (past_high ? columns[k] : line * k);
        const int16_t old = low[to_low];
        low[to_low] = (int16_t)(high[to_high] + shifts[k]);
        high[to_high] = (int16_t)(old + shifts[stride + k]);
        low[from_low] = (int16_t)(low[from_low] + shifts[2 * stride + k]);
        high[from_high] = (int16_t)(high[from_high] + shifts[3 * stride + k]);
    }
}

double anneal_gains_swap(anneal_gains *gains, anneal_pair pair) {
    const anneal_terms *terms = gains->miniature->terms;
    gather(gains, pair);
    const int shared =
        correction(gains->miniature->flow + (size_t)pair.low * terms->stride,
                   scratch_row(gains, NEAR_LOW), (size_t)pair.high, terms->stride - terms->width);
    int16_t *halves = anneal_gains_halves(gains, pair);
    const int16_t own[2] = {(int16_t)(halves[0] - shared),
                            (int16_t)(halves[ANNEAL_LANES] - shared)};
    const uint32_t products = prepare(gains, pair, own);
    const int rest = 2 * shared + linear_cost(gains, pair.low, pair.high) +
                     linear_cost(gains, pair.high, pair.low) -
                     linear_cost(gains, pair.low, pair.low) -
                     linear_cost(gains, pair.high, pair.high);

    halves[0] = (int16_t)(shared - own[0]);
    halves[ANNEAL_LANES] = (int16_t)(shared - own[1]);
    trade_halves(gains, pair, 0, pair.low, false, false);
    trade_halves(gains, pair, pair.low + 1, pair.high, true, false);
    trade_halves(gains, pair, pair.high + 1, terms->size, true, true);
    for (size_t part = 0; part < terms->stride; part += terms->width) {
        int16_t *step = gains->distance_step + part;
        const int16_t low_step = step[pair.low];
        step[pair.low] = step[pair.high];
        step[pair.high] = low_step;
    }
    const int32_t location = gains->locations[pair.low];
    gains->locations[pair.low] = gains->locations[pair.high];
    gains->locations[pair.high] = location;
    return 0x1p-16 * (int32_t)(2 * products + ((uint32_t)rest << 16));
}
