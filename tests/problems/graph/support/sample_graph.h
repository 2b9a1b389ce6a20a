/* Small random graphs, with their edges also as a matrix for brute force. */
#ifndef TEST_SAMPLE_GRAPH_H
#define TEST_SAMPLE_GRAPH_H

#include "support/support.h"

enum {
    SAMPLE_MOST_VERTICES = 128
};

enum {
    SAMPLE_DIRECTED = 1,
    SAMPLE_EDGE_WEIGHTS = 2,   /* real, and some negative */
    SAMPLE_VERTEX_WEIGHTS = 4, /* real, and some 0 */
    SAMPLE_RING = 8            /* it has the cycle 0, 1, 2 ... */
};

typedef struct sample_graph {
    anneal_graph *graph;
    int32_t count;
    /* INFINITY where there is no edge. Loops are left out. */
    double lightest[SAMPLE_MOST_VERTICES][SAMPLE_MOST_VERTICES];
    double vertex_weight[SAMPLE_MOST_VERTICES];
} sample_graph;

/* Edges fall at random, so there are loops and parallel edges. */
sample_graph *sample_graph_create(uint64_t seed, int32_t count, int32_t edges, unsigned traits);
void sample_graph_free(sample_graph *sample);

/* The graph in a file's text, which must be readable. */
anneal_graph *sample_graph_read(const char *text);

/* Reproducible over `steps`, sound under every scheme, and clean when any allocation fails. */
void sample_test_promises(test_solver *solve, void *data, int64_t steps,
                          void (*verify)(void *data, const anneal_result *result));

#endif
