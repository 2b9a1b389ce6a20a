/* What a clash costs on each edge. All fines are 1 until some are raised. */
#ifndef ANNEAL_SPACES_LABELS_FINES_H
#define ANNEAL_SPACES_LABELS_FINES_H

#include "core/archive.h"
#include "spaces/labels/cores.h"

enum {
    FINE_MOST = UINT8_MAX,
    FINE_SUM_MOST = INT16_MAX /* no raise takes the sum of a vertex's fines past this */
};

typedef struct fines {
    const cores *graph;
    int16_t *by_slot;
    uint8_t *rows; /* the same as a matrix, if the graph is dense; else NULL */
    int32_t *sum;  /* by vertex */
} fines;

/* False if memory ran out; anneal_fines_release is safe either way. */
bool anneal_fines_init(fines *table, const cores *graph);
void anneal_fines_release(fines *table);

/* Halves all, rounding up, if a limit has been reached. */
void anneal_fines_relax(fines *table);

/* Adds 1 on the edge in this slot of the vertex, and returns whether the limits allowed it. */
bool anneal_fines_raise(fines *table, int32_t vertex, uint32_t slot);

/* True if all is well. */
bool anneal_fines_transfer(fines *table, anneal_archive *archive);

#endif
