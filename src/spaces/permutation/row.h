/* A graph's vertices in a row, with the sums from which moves are costed. It is set up either for
 * the total length of the edges or for the longest. */
#ifndef ANNEAL_SPACES_PERMUTATION_ROW_H
#define ANNEAL_SPACES_PERMUTATION_ROW_H

#include "spaces/graph/graph.h"
#include "spaces/permutation/order.h"

typedef struct anneal_row {
    const adjacency *adjacent;
    anneal_order order;
    int32_t *positions;
    /* The total length, or else the sum of squares by which edges exceed `target`. */
    double total;

    /* For the total length; else NULL. */
    double
        *pulls;   /* on each vertex: the weight of its edges to the right, less those to the left */
    double *cuts; /* the weight that crosses the gap before each position, and after the last */

    /* For the longest edge; else NULL. */
    int32_t *lengths; /* how many edges have each */
    int32_t longest;
    int32_t target;
} anneal_row;

/* False if memory ran out; release it anyway. */
bool anneal_row_init(anneal_row *row, const anneal_graph *graph, bool for_bandwidth,
                     const int32_t *start);
void anneal_row_release(anneal_row *row);

/* Works everything out afresh from the order and the target. */
void anneal_row_recount(anneal_row *row);

/* Sets a new target, in time that grows with the longest edge. */
void anneal_row_aim(anneal_row *row, int32_t target);

void anneal_row_transfer(anneal_row *row, anneal_archive *archive);

ANNEAL_INLINE double anneal_row_excess(const anneal_row *row, int32_t length) {
    const int64_t excess = length > row->target ? length - row->target : 0;
    return (double)(excess * excess);
}

#endif
