/* The terms of an assignment rounded to 16 bits, on a scale at which the change of any swap fits in
 * 16 bits too. Good enough to choose swaps by, and sixteen at a time. */
#ifndef ANNEAL_SPACES_ASSIGNMENT_MINIATURE_H
#define ANNEAL_SPACES_ASSIGNMENT_MINIATURE_H

#include "core/compiler.h"
#include "spaces/assignment/terms.h"

typedef struct anneal_miniature {
    const anneal_terms *terms;
    double unit;   /* the cost that 1 stands for */
    int16_t *flow; /* laid out as the terms; a product is worth 2^-15 units */
    int16_t *distance;
    int16_t *linear; /* in units, modulo 2^16; may be NULL */
} anneal_miniature;

/* `largest_change` is the largest that was seen among swaps at random. False if memory ran out;
 * release it anyway. */
bool anneal_miniature_build(anneal_miniature *miniature, const anneal_terms *terms,
                            double largest_change);
void anneal_miniature_release(anneal_miniature *miniature);

/* A flow times a distance, in units. Compilers know this form as one vector instruction. */
ANNEAL_INLINE int16_t anneal_miniature_product(int16_t flow, int16_t distance) {
    return (int16_t)((((flow * distance) >> 14) + 1) >> 1);
}

#endif
