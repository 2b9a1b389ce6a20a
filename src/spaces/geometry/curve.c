#include "spaces/geometry/curve.h"

#include "core/memory.h"
#include "spaces/geometry/radix_sort.h"

enum {
    CURVE_BITS = 16,
    MOST_REFINEMENTS = 8
};

struct curve {
    const anneal_metric *metric;
    const int32_t *places;
    double shift;
    anneal_keyed *spare;
};

static const double *point_of(const struct curve *curve, anneal_keyed keyed) {
    const int32_t item = anneal_keyed_item(keyed);
    const size_t place = (size_t)(curve->places ? curve->places[item] : item);
    return curve->metric->points + place * (size_t)curve->metric->dimensions;
}

static uint32_t hilbert_index(uint32_t x, uint32_t y) {
    uint32_t index = 0;
    for (int32_t bit = CURVE_BITS - 1; bit >= 0; bit--) {
        const uint32_t right = (x >> bit) & 1U;
        const uint32_t up = (y >> bit) & 1U;
        index = index << 2 | ((3U * right) ^ up);
        /* The lower quarters are transposed, and the lower right one is also turned round. */
        const uint32_t lower = up - 1U;
        const uint32_t change = ((x ^ y) ^ (0U - right)) & lower;
        x ^= change;
        y ^= change;
    }
    return index;
}

/* Along the two widest axes. Points that share a cell get a curve of their own. */
static void sort_along(const struct curve *curve, anneal_keyed *items, int32_t count,
                       int32_t depth) {
    double low[3] = {INFINITY, INFINITY, INFINITY};
    double width[3] = {0, 0, 0};
    for (int32_t axis = 0; axis < (curve->metric->dimensions > 2 ? 3 : 2); axis++) {
        double high = -INFINITY;
        for (int32_t i = 0; i < count; i++) {
            const double at = point_of(curve, items[i])[axis];
            low[axis] = at < low[axis] ? at : low[axis];
            high = at > high ? at : high;
        }
        width[axis] = high - low[axis];
    }
    const int32_t x = width[2] > width[0] && width[1] >= width[0] ? 2 : 0;
    const int32_t y = width[2] > width[1] && width[0] > width[1] ? 2 : 1;
    const double extent = fmax(width[x], width[y]);
    if (!(extent > 0))
        return;

    const double cells = ((1 << CURVE_BITS) - 1) / (1 + curve->shift);
    for (int32_t i = 0; i < count; i++) {
        const double *at = point_of(curve, items[i]);
        const uint32_t column = (uint32_t)(((at[x] - low[x]) / extent + curve->shift) * cells);
        const uint32_t row = (uint32_t)(((at[y] - low[y]) / extent + curve->shift) * cells);
        items[i] = anneal_keyed_by(hilbert_index(column, row), anneal_keyed_item(items[i]));
    }
    anneal_radix_sort(items, curve->spare, (size_t)count);
    for (int32_t first = 0, last = 0; first < count && depth < MOST_REFINEMENTS; first = last) {
        while (last < count && items[last] >> 32 == items[first] >> 32)
            last++;
        if (last - first > 2)
            sort_along(curve, items + first, last - first, depth + 1);
    }
}

bool anneal_curve_order(const anneal_metric *metric, const int32_t *places, int32_t count,
                        double shift, int32_t *order) {
    anneal_keyed *items = ANNEAL_NEW(anneal_keyed, 2 * (size_t)count);
    if (!items)
        return false;
    for (int32_t i = 0; i < count; i++)
        items[i] = anneal_keyed_by(0, i);
    sort_along(&(struct curve){metric, places, shift, items + count}, items, count, 0);
    for (int32_t i = 0; i < count; i++)
        order[i] = anneal_keyed_item(items[i]);
    free(items);
    return true;
}
