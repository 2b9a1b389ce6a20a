/* Field (i, l) is what facility i would cost at location l, if all the others stayed where they
 * are. With the fields a swap is costed in constant time, but made in time size^2. */
#ifndef ANNEAL_SPACES_ASSIGNMENT_FIELDS_H
#define ANNEAL_SPACES_ASSIGNMENT_FIELDS_H

#include "core/archive.h"
#include "spaces/assignment/terms.h"

/* Rows have the terms' width. One array is NULL, as the terms are narrow or not. */
typedef struct anneal_fields {
    uint32_t *narrow; /* modulo 2^32, since only a swap's change must fit */
    double *wide;
    void *step; /* a row of scratch space */
} anneal_fields;

/* False if memory ran out; release them anyway. */
bool anneal_fields_init(anneal_fields *fields, const anneal_terms *terms);
void anneal_fields_release(anneal_fields *fields);

/* In time size^3. */
void anneal_fields_build(anneal_fields *fields, const anneal_terms *terms,
                         const int32_t *locations);

/* Two facilities, now at `locations`, are about to trade them. */
void anneal_fields_swap(anneal_fields *fields, const anneal_terms *terms, anneal_pair facilities,
                        const int32_t *locations);

void anneal_fields_transfer(anneal_fields *fields, const anneal_terms *terms,
                            anneal_archive *archive);

#endif
