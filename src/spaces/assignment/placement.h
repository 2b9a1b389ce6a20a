/* Where each facility is, with one of two tables from which swaps are costed. `between` has the
 * distances laid out as the flows are: a swap is costed from contiguous rows, and made, in time
 * size. The fields win when few swaps are made. */
#ifndef ANNEAL_SPACES_ASSIGNMENT_PLACEMENT_H
#define ANNEAL_SPACES_ASSIGNMENT_PLACEMENT_H

#include "spaces/assignment/fields.h"
#include "spaces/permutation/order.h"

enum {
    ANNEAL_MOST_WITH_FIELDS = 512 /* facilities; beyond, building them would hold a signal up */
};

typedef struct anneal_placement {
    const anneal_terms *terms;
    anneal_order order; /* each facility's location */
    double cost;
    bool by_fields; /* which table is kept up to date */
    /* One of these is NULL, as the terms are narrow or not. */
    double *between;
    int16_t *narrow_between;
    anneal_fields fields;
} anneal_placement;

/* Copies `start`, or else shuffles with `random`. False if memory ran out; release it anyway. */
bool anneal_placement_init(anneal_placement *placement, const anneal_terms *terms,
                           const int32_t *start, anneal_random *random);
void anneal_placement_release(anneal_placement *placement);

/* Works one table out afresh from the order, and keeps that one from now on. */
void anneal_placement_lay_out(anneal_placement *placement, bool by_fields);

void anneal_placement_transfer(anneal_placement *placement, anneal_archive *archive);

#endif
