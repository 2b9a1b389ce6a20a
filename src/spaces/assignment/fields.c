#include "spaces/assignment/fields.h"

#include "core/compiler.h"
#include "core/memory.h"

static size_t field_count(const anneal_terms *terms) {
    return (size_t)terms->size * terms->width;
}

bool anneal_fields_init(anneal_fields *fields, const anneal_terms *terms) {
    *fields = (anneal_fields){.step = anneal_allocate_aligned(terms->width, sizeof(double))};
    if (terms->narrow_flow)
        fields->narrow = anneal_allocate_aligned(field_count(terms), sizeof(uint32_t));
    else
        fields->wide = anneal_allocate_aligned(field_count(terms), sizeof(double));
    return fields->step && (fields->narrow || fields->wide);
}

void anneal_fields_release(anneal_fields *fields) {
    free(fields->narrow);
    free(fields->wide);
    free(fields->step);
}

/* Where one term's part of two rows begins. With `weight` 0 the second row is left out. */
typedef struct difference {
    size_t plus;
    size_t minus;
    int weight;
} difference;

/* Adds the outer product of a difference of flows and one of distances. */
ANNEAL_VECTORISED static void add_narrow(anneal_fields *fields, const anneal_terms *terms,
                                         difference flow, difference distance) {
    const size_t width = terms->width & -(size_t)ANNEAL_LANES;
    const int16_t *flows = terms->narrow_flow;
    const int16_t *distances = terms->narrow_distance;
    uint32_t *restrict step = fields->step;
    for (size_t l = 0; l < width; l++)
        step[l] = (uint32_t)(distances[distance.plus + l] -
                             distance.weight * distances[distance.minus + l]);
    uint32_t *restrict row = fields->narrow;
    for (size_t i = 0, size = (size_t)terms->size; i < size; i++, row += width) {
        const uint32_t factor =
            (uint32_t)(flows[flow.plus + i] - flow.weight * flows[flow.minus + i]);
        for (size_t l = 0; l < width; l += ANNEAL_LANES)
#pragma omp simd
            for (size_t lane = 0; lane < ANNEAL_LANES; lane++)
                row[l + lane] += factor * step[l + lane];
    }
}

ANNEAL_VECTORISED static void add_wide(anneal_fields *fields, const anneal_terms *terms,
                                       difference flow, difference distance) {
    const size_t width = terms->width & -(size_t)ANNEAL_LANES;
    double *restrict step = fields->step;
    for (size_t l = 0; l < width; l++)
        step[l] = terms->distance[distance.plus + l] -
                  distance.weight * terms->distance[distance.minus + l];
    double *restrict row = fields->wide;
    for (size_t i = 0, size = (size_t)terms->size; i < size; i++, row += width) {
        const double factor =
            terms->flow[flow.plus + i] - flow.weight * terms->flow[flow.minus + i];
        for (size_t l = 0; factor != 0 && l < width; l++)
            row[l] += factor * step[l];
    }
}

/* The terms are each other's transposes, so their rows serve as columns. */
static void add(anneal_fields *fields, const anneal_terms *terms, anneal_pair facilities,
                anneal_pair locations, int weight) {
    const size_t stride = terms->stride;
    for (size_t part = 0; part < stride; part += terms->width)
        (fields->narrow ? add_narrow
                        : add_wide)(fields, terms,
                                    (difference){(size_t)facilities.low * stride + part,
                                                 (size_t)facilities.high * stride + part, weight},
                                    (difference){(size_t)locations.low * stride + part,
                                                 (size_t)locations.high * stride + part, weight});
}

void anneal_fields_build(anneal_fields *fields, const anneal_terms *terms,
                         const int32_t *locations) {
    const size_t size = (size_t)terms->size;
    for (size_t i = 0; i < size; i++)
        for (size_t l = 0; l < size; l++) {
            const double linear = terms->linear ? terms->linear[i * size + l] : 0;
            if (fields->narrow)
                fields->narrow[i * terms->width + l] = (uint32_t)(int32_t)linear;
            else
                fields->wide[i * terms->width + l] = linear;
        }
    for (int32_t i = 0; i < terms->size; i++)
        add(fields, terms, (anneal_pair){i, i}, (anneal_pair){locations[i], locations[i]}, 0);
}

void anneal_fields_swap(anneal_fields *fields, const anneal_terms *terms, anneal_pair facilities,
                        const int32_t *locations) {
    add(fields, terms, facilities,
        (anneal_pair){locations[facilities.high], locations[facilities.low]}, 1);
}

void anneal_fields_transfer(anneal_fields *fields, const anneal_terms *terms,
                            anneal_archive *archive) {
    if (fields->narrow)
        anneal_archive_int32(archive, (int32_t *)fields->narrow, field_count(terms));
    else
        anneal_archive_double(archive, fields->wide, field_count(terms));
}
