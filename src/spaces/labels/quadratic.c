#include "spaces/labels/quadratic.h"

#include "core/memory.h"

#include <math.h>

/* The densities from which a vectorised row beats a list of neighbours. */
static const double NARROW_ROW_DENSITY = 0.15;
static const double WIDE_ROW_DENSITY = 0.3;

/* A term ranges from `low` to `high`, and is at `high` for this share of all labellings. */
static void add_term(quadratic *energy, double low, double high, double share) {
    energy->mean += low + share * (high - low);
    energy->floor += fmin(low, high);
}

static void add_vertex(quadratic *energy, quadratic_form form, int32_t vertex, double linear) {
    const adjacency *adjacent = energy->adjacent;
    double row_sum = 0;
    for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
        const double weight = adjacency_weight(adjacent, slot);
        row_sum += weight;
        if (adjacent->neighbor[slot] < vertex)
            continue;
        if (form == QUADRATIC_CUT)
            add_term(energy, 0, -weight, 0.5);
        else if (form == QUADRATIC_BINARY)
            add_term(energy, 0, weight, 0.25);
        else
            add_term(energy, -weight, weight, 0.5);
    }
    if (form == QUADRATIC_BINARY) {
        add_term(energy, 0, linear, 0.5);
        energy->bias[vertex] = linear + row_sum / 2;
    } else if (form == QUADRATIC_SPIN) {
        add_term(energy, -linear, linear, 0.5);
        energy->bias[vertex] = 2 * linear;
    }
    energy->biased |= energy->bias[vertex] != 0;
}

bool anneal_quadratic_init(quadratic *energy, const anneal_graph *graph, quadratic_form form) {
    static const double couplings[] = {
        [QUADRATIC_CUT] = 1, [QUADRATIC_BINARY] = 0.5, [QUADRATIC_SPIN] = 2};
    *energy = (quadratic){.count = graph->vertex_count,
                          .adjacent = &graph->adjacent,
                          .coupling = couplings[form],
                          .bias = ANNEAL_NEW(double, graph->vertex_count),
                          .integral = graph->integral && graph->total_weight < 0x1p50};
    if (!energy->bias)
        return false;
    for (int32_t vertex = 0; vertex < energy->count; vertex++)
        add_vertex(energy, form, vertex, graph->linear ? graph->linear[vertex] : 0);
    return true;
}

void anneal_quadratic_release(quadratic *energy) {
    free(energy->bias);
    free(energy->narrow_rows);
    free(energy->wide_rows);
    *energy = (quadratic){0};
}

static bool has_narrow_weights(const quadratic *energy) {
    const adjacency *adjacent = energy->adjacent;
    for (uint32_t slot = 0; adjacent->weight && slot < adjacent->first[energy->count]; slot++)
        if (fabs(adjacent->weight[slot]) > INT16_MAX)
            return false;
    return energy->integral;
}

bool anneal_quadratic_add_rows(quadratic *energy) {
    const adjacency *adjacent = energy->adjacent;
    const size_t count = (size_t)energy->count;
    const bool narrow = has_narrow_weights(energy);
    const double least_density = narrow ? NARROW_ROW_DENSITY : WIDE_ROW_DENSITY;
    if (adjacent->first[count] <= least_density * (double)count * (double)count)
        return true;
    if (narrow)
        energy->narrow_rows = ANNEAL_NEW(int16_t, count * count);
    else
        energy->wide_rows = ANNEAL_NEW(double, count *count);
    if (!energy->narrow_rows && !energy->wide_rows)
        return false;
    for (size_t vertex = 0; vertex < count; vertex++)
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
            const size_t cell = vertex * count + (size_t)adjacent->neighbor[slot];
            if (energy->narrow_rows)
                energy->narrow_rows[cell] = (int16_t)adjacency_weight(adjacent, slot);
            else
                energy->wide_rows[cell] = adjacency_weight(adjacent, slot);
        }
    return true;
}

ANNEAL_VECTORISED static void add_row(const quadratic *energy, size_t row, double factor,
                                      double *restrict rise) {
    const size_t count = (size_t)energy->count;
    if (energy->narrow_rows)
        for (size_t other = 0; other < count; other++)
            rise[other] += factor * energy->narrow_rows[row * count + other];
    else
        for (size_t other = 0; other < count; other++)
            rise[other] += factor * energy->wide_rows[row * count + other];
}

void anneal_quadratic_add_row(const quadratic *energy, int32_t vertex, double factor,
                              double *rise) {
    add_row(energy, (size_t)vertex, factor, rise);
}
