/* Graphs for the tests of the label problems, and brute force over them. */
#ifndef TEST_LABELS_SAMPLES_H
#define TEST_LABELS_SAMPLES_H

#include "core/random.h"
#include "spaces/graph/graph.h"
#include "support/support.h"

typedef enum sample_weights {
    SAMPLE_UNIT,
    SAMPLE_POSITIVE, /* whole */
    SAMPLE_SIGNED,   /* whole, 0 included */
    SAMPLE_REAL,
    SAMPLE_KINDS
} sample_weights;

/* Ends are drawn at random, so there are loops, parallel edges and lone vertices. */
anneal_graph *sample_graph(uint64_t seed, int32_t vertices, size_t edges, sample_weights kind);

/* A grid of unit edges, whose rows and columns close into rings if it `wraps`. */
anneal_graph *sample_grid(int32_t rows, int32_t columns, bool wraps);

/* The same edges with every weight multiplied. */
anneal_graph *sample_scaled(const anneal_graph *graph, double factor);

/* Counts `labels` up as digits; false once they are all 0 again. */
bool sample_next_labels(int32_t *labels, int32_t count, int32_t label_count);

/* Plain recounts. An energy's variables are `low` for the label 0, and 1 for the label 1. */
double sample_cut(const anneal_graph *graph, const int32_t *labels);
double sample_energy(const anneal_graph *graph, const int32_t *labels, double low);

/* For one thread; `moves` may be NULL. */
anneal_options *sample_options(uint64_t seed, int64_t steps, const char *moves);

/* Asserts an argument error whose message has these words. */
void sample_assert_refused(anneal_status status, const anneal_error *error, const char *words);

#endif
