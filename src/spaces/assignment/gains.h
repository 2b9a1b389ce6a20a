/* The change of every swap at once, by a miniature, kept up to date in one pass a swap.
 *
 * Half (i, j) is what facility i would add to the cost by going to j's location, with half the
 * correction for their own flow; a swap's change is its two halves. After a swap, every half moves
 * by one product. Sums wrap around, and only the changes themselves must fit. */
#ifndef ANNEAL_SPACES_ASSIGNMENT_GAINS_H
#define ANNEAL_SPACES_ASSIGNMENT_GAINS_H

#include "spaces/assignment/miniature.h"

enum {
    ANNEAL_GAINS_LINE = 2 * ANNEAL_LANES
};

typedef struct anneal_pair {
    int32_t low;
    int32_t high;
} anneal_pair;

typedef struct anneal_gains {
    const anneal_miniature *miniature;
    int32_t *locations;
    /* In strips of ANNEAL_LANES columns j, each with a line for every i up to its last j: first the
     * halves (i, j), then the halves (j, i). */
    int16_t *halves;
    size_t half_count;
    int32_t *columns; /* where half (0, j) is */
    int16_t *scratch;
    /* Within it: the update that the halves are owed, and each column's least change. */
    int16_t *flow_step;
    int16_t *distance_step;
    int16_t *least;
} anneal_gains;

/* False if memory ran out; release it anyway. */
bool anneal_gains_init(anneal_gains *gains, const anneal_miniature *miniature);
void anneal_gains_release(anneal_gains *gains);

/* Works the table out afresh, in time size^3, which also clears its rounding errors. */
void anneal_gains_build(anneal_gains *gains, const int32_t *locations);

/* Brings the table up to date, and finds the swap that adds least, apart from those `barred`.
 * *change is about what it adds, in units. */
anneal_pair anneal_gains_best(anneal_gains *gains, const anneal_pair *barred, int32_t barred_count,
                              int32_t *change);

/* Makes a swap and returns its change in units. anneal_gains_best must come next. */
double anneal_gains_swap(anneal_gains *gains, anneal_pair pair);

/* Half (low, high); the other is ANNEAL_LANES further on. */
ANNEAL_INLINE int16_t *anneal_gains_halves(const anneal_gains *gains, anneal_pair pair) {
    return gains->halves + gains->columns[pair.high] + (ptrdiff_t)ANNEAL_GAINS_LINE * pair.low;
}

/* For a table that is up to date. */
ANNEAL_INLINE int32_t anneal_gains_change(const anneal_gains *gains, anneal_pair pair) {
    const int16_t *halves = anneal_gains_halves(gains, pair);
    return (int16_t)(halves[0] + halves[ANNEAL_LANES]);
}

#endif
