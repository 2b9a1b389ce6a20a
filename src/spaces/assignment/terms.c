#include "spaces/assignment/terms.h"

#include "core/memory.h"

#include <math.h>

static double at(const double *matrix, int32_t size, int32_t row, int32_t column) {
    return matrix[(size_t)row * (size_t)size + (size_t)column];
}

static bool is_symmetric(const double *matrix, int32_t size) {
    for (int32_t i = 0; i < size; i++)
        for (int32_t j = 0; j < i; j++)
            if (at(matrix, size, i, j) != at(matrix, size, j, i))
                return false;
    return true;
}

static bool list_free_locations(anneal_terms *terms, const anneal_assignment *given) {
    int32_t *locations = ANNEAL_NEW(int32_t, given->size);
    terms->locations = locations;
    if (!locations)
        return false;
    for (int32_t facility = 0; facility < given->size; facility++)
        if (given->pins[facility] >= 0)
            locations[given->pins[facility]] = -1;
    for (int32_t location = 0; location < given->size; location++)
        if (locations[location] == 0)
            locations[terms->size++] = location;
    return true;
}

/* The rows and columns `kept` of a matrix; `folded` adds its transpose to it. */
static double *make_rows(const anneal_terms *terms, const double *matrix, int32_t size,
                         const int32_t *kept, bool folded) {
    double *rows = anneal_allocate_aligned((size_t)terms->size * terms->stride, sizeof *rows);
    for (int32_t i = 0; rows && i < terms->size; i++) {
        double *row = rows + (size_t)i * terms->stride;
        for (int32_t j = 0; j < terms->size; j++) {
            if (i == j)
                continue;
            const double back =
                folded || terms->count == 2 ? at(matrix, size, kept[j], kept[i]) : 0;
            row[j] = at(matrix, size, kept[i], kept[j]) + (folded ? back : 0);
            if (terms->count == 2)
                row[terms->width + (size_t)j] = back;
        }
    }
    return rows;
}

/* Adds `weight` times a line of the distances, which begins at `line` and steps by `step`. */
static void add_line(const anneal_terms *terms, double *costs, double weight, const double *line,
                     size_t step) {
    for (int32_t l = 0; weight != 0 && l < terms->size; l++)
        costs[l] += weight * line[(size_t)terms->locations[l] * step];
}

static bool has_diagonal(const anneal_assignment *given) {
    for (int32_t i = 0; i < given->size; i++)
        if (at(given->flow, given->size, i, i) != 0)
            return true;
    return false;
}

/* The diagonals, and the flows to and from pinned facilities. */
static bool make_linear(anneal_terms *terms, const anneal_assignment *given) {
    const int32_t size = given->size;
    const size_t step = (size_t)size;
    if (terms->size == size && !has_diagonal(given))
        return true;
    terms->linear = ANNEAL_NEW(double, (size_t)terms->size *(size_t)terms->size);
    if (!terms->linear)
        return false;
    bool matters = false;
    for (int32_t i = 0; i < terms->size; i++) {
        double *costs = terms->linear + (size_t)i * (size_t)terms->size;
        const int32_t facility = terms->facilities[i];
        add_line(terms, costs, at(given->flow, size, facility, facility), given->distance,
                 step + 1);
        for (int32_t other = 0; other < size; other++) {
            if (given->pins[other] < 0)
                continue;
            const size_t pin = (size_t)given->pins[other];
            add_line(terms, costs, at(given->flow, size, facility, other), given->distance + pin,
                     step);
            add_line(terms, costs, at(given->flow, size, other, facility),
                     given->distance + pin * step, 1);
        }
        for (int32_t l = 0; l < terms->size; l++)
            matters |= costs[l] != 0;
    }
    if (!matters) {
        free(terms->linear);
        terms->linear = NULL;
    }
    return true;
}

static double cost_among_pins(const anneal_assignment *given) {
    double cost = 0;
    for (int32_t i = 0; i < given->size; i++)
        for (int32_t j = 0; given->pins[i] >= 0 && j < given->size; j++)
            if (given->pins[j] >= 0)
                cost += at(given->flow, given->size, i, j) *
                        at(given->distance, given->size, given->pins[i], given->pins[j]);
    return cost;
}

typedef struct extent {
    double range; /* INFINITY unless all are whole numbers */
    double heaviest_row;
} extent;

static extent measure(const anneal_terms *terms, const double *rows) {
    double low = 0;
    double high = 0;
    double heaviest = 0;
    for (int32_t i = 0; i < terms->size; i++) {
        double weight = 0;
        for (size_t k = 0; k < terms->stride; k++) {
            const double value = rows[(size_t)i * terms->stride + k];
            if (fabs(value) > INT16_MAX || value != (int16_t)value)
                return (extent){INFINITY, INFINITY};
            low = value < low ? value : low;
            high = value > high ? value : high;
            weight += fabs(value);
        }
        heaviest = fmax(heaviest, weight);
    }
    return (extent){high - low, heaviest};
}

/* INFINITY unless all are whole numbers. */
static double largest_linear(const anneal_terms *terms) {
    double largest = 0;
    for (size_t i = 0; terms->linear && i < (size_t)terms->size * (size_t)terms->size; i++)
        largest = fmax(largest, terms->linear[i] == floor(terms->linear[i]) ? fabs(terms->linear[i])
                                                                            : INFINITY);
    return largest;
}

static bool make_narrow(anneal_terms *terms) {
    const extent flow = measure(terms, terms->flow);
    const extent distance = measure(terms, terms->distance);
    const double largest_change =
        2 * fmin(flow.heaviest_row * distance.range, distance.heaviest_row * flow.range) +
        4 * largest_linear(terms);
    if (flow.range > INT16_MAX || distance.range > INT16_MAX || largest_change > INT32_MAX)
        return true;
    const size_t count = (size_t)terms->size * terms->stride;
    terms->narrow_flow = anneal_allocate_aligned(count, sizeof(int16_t));
    terms->narrow_distance = anneal_allocate_aligned(count, sizeof(int16_t));
    if (!terms->narrow_flow || !terms->narrow_distance)
        return false;
    for (size_t i = 0; i < count; i++) {
        terms->narrow_flow[i] = (int16_t)terms->flow[i];
        terms->narrow_distance[i] = (int16_t)terms->distance[i];
    }
    return true;
}

bool anneal_terms_build(anneal_terms *terms, const anneal_assignment *given) {
    *terms = (anneal_terms){.constant = cost_among_pins(given)};
    if (!list_free_locations(terms, given) || !anneal_terms_group_twins(terms, given))
        return false;
    const bool fold_flow = is_symmetric(given->distance, given->size);
    const bool fold_distance = !fold_flow && is_symmetric(given->flow, given->size);
    terms->count = fold_flow || fold_distance ? 1 : 2;
    terms->width = ((size_t)terms->size + ANNEAL_LANES - 1) / ANNEAL_LANES * ANNEAL_LANES;
    terms->stride = terms->width * (size_t)terms->count;
    terms->flow = make_rows(terms, given->flow, given->size, terms->facilities, fold_flow);
    terms->distance =
        make_rows(terms, given->distance, given->size, terms->locations, fold_distance);
    return terms->flow && terms->distance && make_linear(terms, given) && make_narrow(terms);
}

void anneal_terms_release(anneal_terms *terms) {
    free(terms->flow);
    free(terms->distance);
    free(terms->narrow_flow);
    free(terms->narrow_distance);
    free(terms->linear);
    free(terms->facilities);
    free(terms->locations);
    free(terms->past_twins);
}

double anneal_terms_cost(const anneal_terms *terms, const int32_t *locations) {
    double cost = terms->constant;
    for (int32_t i = 0; i < terms->size; i++) {
        if (terms->linear)
            cost += at(terms->linear, terms->size, i, locations[i]);
        for (size_t part = 0; part < terms->stride; part += terms->width) {
            const double *flow = terms->flow + (size_t)i * terms->stride + part;
            const double *distance = terms->distance + (size_t)locations[i] * terms->stride + part;
            /* Two sums, since one would wait for each addition. The diagonal pads an odd count. */
            double even = 0;
            double odd = 0;
            for (int32_t j = 0; j < i; j += 2) {
                even += flow[j] * distance[locations[j]];
                odd += flow[j + 1] * distance[locations[j + 1]];
            }
            cost += even + odd;
        }
    }
    return cost;
}
