#include "spaces/labels/lanes.h"

#include "core/memory.h"

#include <math.h>

enum {
    SORTED_BLOCK = 4096, /* vertices: few enough to keep what locality their numbering has */
    SORTED_DEGREES = 64,
    SORT_KEYS = 2 * SORTED_DEGREES
};

double anneal_lane_scale(const quadratic *energy, bool *exact) {
    const adjacency *adjacent = energy->adjacent;
    double largest = 0;
    for (int32_t vertex = 0; vertex < energy->count; vertex++) {
        double reach = 0;
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++)
            reach += fabs(adjacency_weight(adjacent, slot));
        largest = fmax(largest, fabs(energy->bias[vertex]) + energy->coupling * reach);
    }
    *exact = largest == 0 || (energy->integral && largest <= LANE_RANGE);
    return *exact ? 1 : fmin(LANE_RANGE / largest, 0x1p1000);
}

/* Rows of equal length run without mispredicted branches, and a vertex that does not follow its
 * neighbour in a grid need not wait for that one's result. */
static int32_t sort_key(const adjacency *adjacent, int32_t vertex) {
    const uint32_t degree = adjacent->first[vertex + 1] - adjacent->first[vertex];
    return 2 * (degree < SORTED_DEGREES ? (int32_t)degree : SORTED_DEGREES - 1) + vertex % 2;
}

static void order_block(lane_row *rows, const adjacency *adjacent, int32_t begin, int32_t end) {
    int32_t place[SORT_KEYS + 1] = {begin};
    for (int32_t vertex = begin; vertex < end; vertex++)
        place[sort_key(adjacent, vertex) + 1]++;
    for (int key = 0; key < SORT_KEYS; key++)
        place[key + 1] += place[key];
    for (int32_t vertex = begin; vertex < end; vertex++)
        rows[place[sort_key(adjacent, vertex)]++].vertex = vertex;
}

static uint32_t twice(double value) {
    return (uint16_t)lrint(value) * 0x10001U;
}

/* Rounded weights are even, so that a cut and its mirror image still cost the same. */
static uint32_t fill_row(lane_energy *lanes, const quadratic *energy, bool exact, lane_row *row,
                         uint32_t next) {
    const adjacency *adjacent = energy->adjacent;
    const int32_t vertex = row->vertex;
    double base = lanes->scale * energy->bias[vertex];
    for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
        const double scaled = lanes->scale * (energy->coupling * adjacency_weight(adjacent, slot));
        const double half = exact ? scaled : rint(scaled);
        lanes->edges[next++] = (lane_edge){adjacent->neighbor[slot], twice(2 * half)};
        base -= half;
    }
    row->base = twice(base);
    row->end = next;
    return next;
}

bool anneal_lane_energy_init(lane_energy *lanes, const quadratic *energy) {
    const int32_t count = energy->count;
    bool exact = false;
    *lanes = (lane_energy){.count = count,
                           .scale = anneal_lane_scale(energy, &exact),
                           .rows = ANNEAL_NEW(lane_row, count),
                           .edges = ANNEAL_NEW(lane_edge, energy->adjacent->first[count])};
    if (!lanes->rows || !lanes->edges)
        return false;
    for (int32_t begin = 0; begin < count; begin += SORTED_BLOCK)
        order_block(lanes->rows, energy->adjacent, begin,
                    count - begin < SORTED_BLOCK ? count : begin + SORTED_BLOCK);
    uint32_t next = 0;
    for (int32_t row = 0; row < count; row++)
        next = fill_row(lanes, energy, exact, &lanes->rows[row], next);
    return true;
}

void anneal_lane_energy_release(lane_energy *lanes) {
    free(lanes->rows);
    free(lanes->edges);
    *lanes = (lane_energy){0};
}
