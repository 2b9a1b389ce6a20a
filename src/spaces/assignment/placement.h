/* Where each facility is, with the distances between them laid out as the flows are, so that a
 * move's cost comes from contiguous rows. */
#ifndef ANNEAL_SPACES_ASSIGNMENT_PLACEMENT_H
#define ANNEAL_SPACES_ASSIGNMENT_PLACEMENT_H

#include "spaces/assignment/terms.h"
#include "spaces/permutation/order.h"

typedef struct anneal_placement {
    const anneal_terms *terms;
    anneal_order order; /* each facility's location */
    double cost;
    /* One of these is NULL, as the terms are narrow or not. */
    double *between;
    int16_t *narrow_between;
} anneal_placement;

/* Copies `start`, or else shuffles with `random`. False if memory ran out; release it anyway. */
bool anneal_placement_init(anneal_placement *placement, const anneal_terms *terms,
                           const int32_t *start, anneal_random *random);
void anneal_placement_release(anneal_placement *placement);

/* Lays the distances out afresh, after the order was changed from outside. */
void anneal_placement_lay_out(anneal_placement *placement);

#endif
