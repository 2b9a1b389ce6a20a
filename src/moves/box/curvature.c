#include "moves/box/curvature.h"

#include <math.h>
#include <string.h>

enum {
    MOST_PAIRS = 100
};

void anneal_curvature_lay_out(anneal_curvature *curvature, int32_t size, anneal_slab *slab) {
    const int32_t capacity = 2 * size + 2 < MOST_PAIRS ? 2 * size + 2 : MOST_PAIRS;
    curvature->size = size;
    curvature->capacity = capacity;
    curvature->diagonal = anneal_slab_take(slab, 1, size);
    curvature->steps = anneal_slab_take(slab, capacity, size);
    curvature->changes = anneal_slab_take(slab, capacity, size);
    curvature->products = anneal_slab_take(slab, 1, capacity);
    curvature->weights = anneal_slab_take(slab, 1, capacity);
}

void anneal_curvature_transfer(anneal_curvature *curvature, anneal_archive *archive) {
    anneal_archive_range(archive, &curvature->count, 1, 0, curvature->capacity);
    anneal_archive_range(archive, &curvature->newest, 1, 0, curvature->capacity - 1);
}

void anneal_curvature_reset(anneal_curvature *curvature, double scale) {
    curvature->count = 0;
    anneal_fill(curvature->diagonal, scale, curvature->size);
}

static void update_diagonal(anneal_curvature *curvature, const double *step, const double *change,
                            double product) {
    double *diagonal = curvature->diagonal;
    double change_norm = 0;
    double step_norm = 0;
    for (int32_t i = 0; i < curvature->size; i++) {
        change_norm += change[i] * change[i] * diagonal[i];
        step_norm += step[i] * step[i] / diagonal[i];
    }
    for (int32_t i = 0; i < curvature->size; i++) {
        const double kept = 1 - step[i] * step[i] / (diagonal[i] * step_norm);
        const double updated = product / (change_norm * kept / diagonal[i] + change[i] * change[i]);
        if (updated > 0 && isfinite(updated))
            diagonal[i] = updated;
    }
}

void anneal_curvature_learn(anneal_curvature *curvature, const double *step, const double *change) {
    const int32_t size = curvature->size;
    const double product = anneal_dot(step, change, size);
    if (!(product > 0 && isnormal(product)))
        return;
    update_diagonal(curvature, step, change, product);
    const int32_t pair = curvature->newest = (curvature->newest + 1) % curvature->capacity;
    memcpy(anneal_row(curvature->steps, pair, size), step, (size_t)size * sizeof *step);
    memcpy(anneal_row(curvature->changes, pair, size), change, (size_t)size * sizeof *change);
    curvature->products[pair] = product;
    if (curvature->count < curvature->capacity)
        curvature->count++;
}

static int32_t pair_of_age(const anneal_curvature *curvature, int32_t age) {
    return (curvature->newest - age + curvature->capacity) % curvature->capacity;
}

void anneal_curvature_apply(const anneal_curvature *curvature, double *vector) {
    const int32_t size = curvature->size;
    for (int32_t age = 0; age < curvature->count; age++) {
        const int32_t pair = pair_of_age(curvature, age);
        const double weight = anneal_dot(anneal_row(curvature->steps, pair, size), vector, size) /
                              curvature->products[pair];
        curvature->weights[pair] = weight;
        anneal_add_scaled(vector, -weight, anneal_row(curvature->changes, pair, size), size);
    }
    for (int32_t i = 0; i < size; i++)
        vector[i] *= curvature->diagonal[i];
    for (int32_t age = curvature->count - 1; age >= 0; age--) {
        const int32_t pair = pair_of_age(curvature, age);
        const double weight = anneal_dot(anneal_row(curvature->changes, pair, size), vector, size) /
                              curvature->products[pair];
        anneal_add_scaled(vector, curvature->weights[pair] - weight,
                          anneal_row(curvature->steps, pair, size), size);
    }
}
