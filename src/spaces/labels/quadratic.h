/* A quadratic energy over two-valued variables: what max-cut, QUBO and Ising models all come to.
 *
 * With the spin s = 2 * label - 1, turning v's label from 0 to 1 raises the energy by
 * rise(v) = bias[v] + coupling * (the sum of weight * s over v's neighbours). */
#ifndef ANNEAL_SPACES_LABELS_QUADRATIC_H
#define ANNEAL_SPACES_LABELS_QUADRATIC_H

#include "core/compiler.h"
#include "spaces/graph/graph.h"

typedef enum quadratic_form {
    QUADRATIC_CUT, /* minus the weight of the cut */
    QUADRATIC_BINARY,
    QUADRATIC_SPIN
} quadratic_form;

typedef struct quadratic {
    int32_t count;
    const adjacency *adjacent; /* borrowed from the graph */
    double coupling;
    double *bias;
    double mean;   /* of the energy over all labellings */
    double floor;  /* the energy if every term could be at its least */
    bool biased;   /* else a labelling and its mirror image cost the same */
    bool integral; /* every rise is a whole number */

    /* A dense graph's weights as a full matrix, in one of two types; or neither. */
    int16_t *narrow_rows;
    double *wide_rows;
} quadratic;

/* False if memory ran out; anneal_quadratic_release is safe either way. */
bool anneal_quadratic_init(quadratic *energy, const anneal_graph *graph, quadratic_form form);
void anneal_quadratic_release(quadratic *energy);

/* Builds the full matrix, if the graph is dense enough to gain by it. False if memory ran out. */
bool anneal_quadratic_add_rows(quadratic *energy);

/* rise[u] += factor * (the weight between `vertex` and u), from the full matrix. */
void anneal_quadratic_add_row(const quadratic *energy, int32_t vertex, double factor, double *rise);

ANNEAL_INLINE double anneal_spin_of(int32_t label) {
    return (double)(2 * label - 1);
}

#endif
