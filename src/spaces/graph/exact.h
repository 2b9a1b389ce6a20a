/* Weights on a binary grid so fine that it hardly moves them, and on which sums never round. A
 * search can then add and subtract them for ever without drift. */
#ifndef ANNEAL_SPACES_GRAPH_EXACT_H
#define ANNEAL_SPACES_GRAPH_EXACT_H

#include <math.h>

/* `total` bounds the magnitude of every sum. Integers stay as they are while it is below 2^52. */
static inline double exactly_summable(double weight, double total) {
    int exponent = 0;
    frexp(total, &exponent);
    return ldexp(rint(ldexp(weight, 52 - exponent)), exponent - 52);
}

#endif
