/* All of a walker's arrays in one block, so that it is allocated, saved and freed at once. Lay it
 * out twice: first without numbers, to learn the count. */
#ifndef ANNEAL_SPACES_BOX_SLAB_H
#define ANNEAL_SPACES_BOX_SLAB_H

#include "core/archive.h"

typedef struct anneal_slab {
    double *numbers;
    size_t count;
} anneal_slab;

static inline double *anneal_slab_take(anneal_slab *slab, int32_t rows, int32_t columns) {
    double *taken = slab->numbers ? slab->numbers + slab->count : NULL;
    slab->count += (size_t)rows * (size_t)columns;
    return taken;
}

static inline double *anneal_row(double *matrix, int32_t row, int32_t columns) {
    return matrix + (size_t)row * (size_t)columns;
}

static inline double anneal_dot(const double *left, const double *right, int32_t count) {
    double sum = 0;
    for (int32_t i = 0; i < count; i++)
        sum += left[i] * right[i];
    return sum;
}

static inline void anneal_add_scaled(double *to, double factor, const double *from, int32_t count) {
    for (int32_t i = 0; i < count; i++)
        to[i] += factor * from[i];
}

static inline void anneal_fill(double *to, double value, int32_t count) {
    for (int32_t i = 0; i < count; i++)
        to[i] = value;
}

/* Transfers the doubles at the listed addresses. */
#define ANNEAL_ARCHIVE_EACH(archive, ...)                                                          \
    do {                                                                                           \
        double *const fields[] = {__VA_ARGS__};                                                    \
        for (size_t field = 0; field < sizeof fields / sizeof fields[0]; field++)                  \
            anneal_archive_double(archive, fields[field], 1);                                      \
    } while (0)

#endif
