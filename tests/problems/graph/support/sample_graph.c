#include "problems/graph/support/sample_graph.h"

#include "core/random.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_EDGES = 2048
};

sample_graph *sample_graph_create(uint64_t seed, int32_t count, int32_t edges, unsigned traits) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_random random = anneal_random_stream(seed, 0, 0);
    sample_graph *sample = calloc(1, sizeof *sample);
    if (!sample || count > SAMPLE_MOST_VERTICES || edges > MOST_EDGES)
        abort();
    sample->count = count;
    for (int32_t from = 0; from < count; from++) {
        sample->vertex_weight[from] =
            traits & SAMPLE_VERTEX_WEIGHTS ? 0.7 * anneal_draw_index(&random, 12) : 1;
        for (int32_t to = 0; to < count; to++)
            sample->lightest[from][to] = INFINITY;
    }
    int32_t ends[2 * MOST_EDGES];
    double weights[MOST_EDGES];
    for (int32_t edge = 0; edge < edges; edge++) {
        const bool in_ring = (traits & SAMPLE_RING) && edge < count;
        const int32_t from = ends[2 * edge] = in_ring ? edge : anneal_draw_index(&random, count);
        const int32_t to = ends[2 * edge + 1] =
            in_ring ? (edge + 1) % count : anneal_draw_index(&random, count);
        weights[edge] = traits & SAMPLE_EDGE_WEIGHTS ? 0.3 * anneal_draw_index(&random, 40) - 2 : 1;
        if (from != to)
            sample->lightest[from][to] = fmin(sample->lightest[from][to], weights[edge]);
        if (!(traits & SAMPLE_DIRECTED))
            sample->lightest[to][from] = sample->lightest[from][to];
    }
    ASSERT_OK(anneal_graph_create(count, (size_t)edges, ends, weights,
                                  traits & SAMPLE_DIRECTED ? ANNEAL_GRAPH_DIRECTED : 0,
                                  &sample->graph, &error));
    ASSERT_OK(anneal_graph_set_vertex_weights(sample->graph, sample->vertex_weight, &error));
    return sample;
}

void sample_graph_free(sample_graph *sample) {
    anneal_graph_free(sample->graph);
    free(sample);
}

anneal_graph *sample_graph_read(const char *text) {
    anneal_error error = ANNEAL_ERROR_INIT;
    const anneal_source source = ANNEAL_SOURCE_MEMORY("sample", text, strlen(text));
    anneal_graph *graph = NULL;
    ASSERT_OK(anneal_graph_read(&source, NULL, &graph, &error));
    return graph;
}

typedef struct brief_run {
    test_solver *solve;
    void *data;
    anneal_options *options;
} brief_run;

static anneal_status run_briefly(void *data, anneal_error *error) {
    const brief_run *run = data;
    anneal_result *result = NULL;
    const anneal_status status = run->solve(run->data, run->options, &result, error);
    anneal_result_free(result);
    return status;
}

void sample_test_promises(test_solver *solve, void *data, int64_t steps,
                          void (*verify)(void *data, const anneal_result *result)) {
    brief_run run = {solve, data, test_options(3, steps)};
    test_reproducible(solve, data, run.options);
    test_every_scheme(solve, data, steps / 10, verify);
    anneal_options_set_steps(run.options, 20);
    test_each_allocation_failing(run_briefly, &run);
    anneal_options_free(run.options);
}
