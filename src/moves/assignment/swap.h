/* Swap: two facilities trade locations. */
#ifndef ANNEAL_MOVES_ASSIGNMENT_SWAP_H
#define ANNEAL_MOVES_ASSIGNMENT_SWAP_H

#include "core/compiler.h"
#include "spaces/assignment/placement.h"

/* The pairs in a fixed round, which beats drawing them (Connolly, 1990). Twins are left out, so
 * there must be two facilities that are not. */
ANNEAL_INLINE anneal_pair anneal_next_pair(const anneal_terms *terms, anneal_pair pair) {
    if (++pair.high < terms->size)
        return pair;
    pair.low = terms->past_twins[pair.low + 1] < terms->size ? pair.low + 1 : 0;
    pair.high = terms->past_twins[pair.low];
    return pair;
}

/* The sum over all k, as if the two facilities did not move each other. */
ANNEAL_INLINE double anneal_narrow_row_change(const int16_t *flow, const int16_t *between,
                                              size_t low, size_t high, size_t stride) {
    int32_t sum = 0;
    for (size_t k = 0; k < (stride & -(size_t)ANNEAL_LANES); k++)
        sum += (int16_t)(flow[low + k] - flow[high + k]) *
               (int16_t)(between[high + k] - between[low + k]);
    return sum;
}

/* Eight sums side by side, in an order that no vector width changes. */
ANNEAL_INLINE double anneal_wide_row_change(const double *flow, const double *between, size_t low,
                                            size_t high, size_t stride) {
    double sums[8] = {0};
    for (size_t k = 0; k < stride; k += 8)
        for (size_t lane = 0; lane < 8; lane++)
            sums[lane] += (flow[low + k + lane] - flow[high + k + lane]) *
                          (between[high + k + lane] - between[low + k + lane]);
    return ((sums[0] + sums[4]) + (sums[2] + sums[6])) +
           ((sums[1] + sums[5]) + (sums[3] + sums[7]));
}

ANNEAL_INLINE double anneal_swap_change_by_rows(const anneal_placement *placement,
                                                anneal_pair pair) {
    const anneal_terms *terms = placement->terms;
    const size_t low = (size_t)pair.low * terms->stride;
    const size_t high = (size_t)pair.high * terms->stride;
    const size_t own = low + (size_t)pair.high;
    const size_t back = own + terms->stride - terms->width; /* `own` again if there is one term */
    double change = 0;
    if (placement->narrow_between) {
        const int16_t *flow = terms->narrow_flow;
        const int16_t *between = placement->narrow_between;
        change = anneal_narrow_row_change(flow, between, low, high, terms->stride) +
                 (double)((int64_t)(flow[own] + flow[back]) *
                          (between[own] + (back == own ? 0 : between[back])));
    } else {
        const double *flow = terms->flow;
        const double *between = placement->between;
        change = anneal_wide_row_change(flow, between, low, high, terms->stride) +
                 (flow[own] + flow[back]) * (between[own] + (back == own ? 0 : between[back]));
    }
    if (!terms->linear)
        return change;
    const double *low_costs = terms->linear + (size_t)pair.low * (size_t)terms->size;
    const double *high_costs = terms->linear + (size_t)pair.high * (size_t)terms->size;
    const int32_t from = placement->order.items[pair.low];
    const int32_t to = placement->order.items[pair.high];
    return change + ((low_costs[to] - low_costs[from]) + (high_costs[from] - high_costs[to]));
}

/* `narrow` and `count` are the terms', and best constants. */
ANNEAL_INLINE double anneal_swap_change_by_fields(const anneal_placement *placement, bool narrow,
                                                  int32_t count, size_t low, size_t high) {
    const anneal_terms *terms = placement->terms;
    const size_t width = terms->width;
    const size_t from = (size_t)placement->order.items[low];
    const size_t to = (size_t)placement->order.items[high];
    /* Each field took the other facility for staying, so their own flow is owed. */
    const size_t own = low * terms->stride + high;
    const size_t way = from * terms->stride + to;
    if (narrow) {
        const int16_t *flow = terms->narrow_flow + own;
        const int16_t *distance = terms->narrow_distance + way;
        const uint32_t *lows = placement->fields.narrow + low * width;
        const uint32_t *highs = placement->fields.narrow + high * width;
        const uint32_t owed = count == 1 ? 2U * (uint32_t)(flow[0] * distance[0])
                                         : (uint32_t)(flow[0] + flow[width]) *
                                               (uint32_t)(distance[0] + distance[width]);
        return (int32_t)((lows[to] - lows[from]) + (highs[from] - highs[to]) + owed);
    }
    const double *flow = terms->flow + own;
    const double *distance = terms->distance + way;
    const double *lows = placement->fields.wide + low * width;
    const double *highs = placement->fields.wide + high * width;
    const double owed = count == 1 ? 2 * (flow[0] * distance[0])
                                   : (flow[0] + flow[width]) * (distance[0] + distance[width]);
    return (lows[to] - lows[from]) + (highs[from] - highs[to]) + owed;
}

ANNEAL_INLINE double anneal_placement_swap_change(const anneal_placement *placement,
                                                  anneal_pair pair) {
    if (!placement->by_fields)
        return anneal_swap_change_by_rows(placement, pair);
    return anneal_swap_change_by_fields(placement, placement->fields.narrow != NULL,
                                        placement->terms->count, (size_t)pair.low,
                                        (size_t)pair.high);
}

/* A kernel's `skip`, for a placement that goes by fields. It begins after *pair, and leaves there
 * the last pair that it passed over. */
int32_t anneal_placement_skip_swaps(const anneal_placement *placement, anneal_pair *pair,
                                    const float *units, int32_t count, double scale);

void anneal_placement_swap(anneal_placement *placement, anneal_pair pair, double change);

#endif
