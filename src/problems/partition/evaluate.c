/* A plain recount of a partition. */
#include "core/memory.h"
#include "core/number.h"
#include "core/result.h"
#include "problems/partition/problem.h"
#include "spaces/labels/verdict.h"

#include <anneal/partition.h>

/* In doubles, 1.15 * 100 is just under 115, and ten times 0.3 can be just over 3. */
static const double PRODUCT_ERROR = 1e-15;
static const double SUM_ERROR = 1e-10;

double anneal_partition_capacity(const anneal_graph *graph, int32_t part_count, double imbalance,
                                 double margin) {
    const double share = graph->total_vertex_weight / part_count;
    if (graph->integral_vertices)
        return floor((1 + imbalance) * ceil(share) * (1 + PRODUCT_ERROR));
    return (1 + imbalance) * ceil(share * (1 - SUM_ERROR / 4)) * (1 + margin * SUM_ERROR);
}

anneal_status anneal_partition_check(int32_t part_count, double imbalance, anneal_error *error) {
    if (part_count < 1)
        return anneal_fail_argument(error, "the number of parts, %d, is below 1", part_count);
    if (!(imbalance >= 0) || isinf(imbalance))
        return anneal_fail_argument(error, "the imbalance must be finite and not negative");
    return ANNEAL_OK;
}

/* `ranks` are the labels renamed from 0 on, and `loads` is zeroed. */
static anneal_status weigh_parts(const anneal_graph *graph, const int32_t *ranks, double *loads,
                                 double capacity, anneal_result *result, anneal_error *error) {
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++)
        loads[ranks[vertex]] += graph_vertex_weight(graph, vertex);
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        double *load = &loads[ranks[vertex]];
        if (*load > capacity)
            ANNEAL_TRY(anneal_result_add_violation(
                result, error, "part %d weighs %.16g, but may weigh at most %.*g",
                result->indices[vertex], *load, graph->integral_vertices ? 16 : 9, capacity));
        *load = 0;
    }
    return ANNEAL_OK;
}

anneal_status anneal_partition_evaluate(const anneal_graph *graph, int32_t parts, double imbalance,
                                        const int32_t *labels, anneal_result **result,
                                        anneal_error *error) {
    *result = NULL;
    ANNEAL_TRY(anneal_partition_check(parts, imbalance, error));
    ANNEAL_TRY(anneal_labels_open_verdict(graph, "partition", labels, parts, result, error));
    (*result)->objective = anneal_labels_cut_weight(graph, labels);

    int32_t *ranks = anneal_duplicate(labels, (size_t)graph->vertex_count, sizeof *labels);
    const int32_t used = ranks ? anneal_labels_compact(ranks, graph->vertex_count) : -1;
    double *loads = used >= 0 ? ANNEAL_NEW(double, used) : NULL;
    const double capacity = anneal_partition_capacity(graph, parts, imbalance, 1);
    anneal_status status = ANNEAL_OK;
    if (loads)
        status = weigh_parts(graph, ranks, loads, capacity, *result, error);
    else
        status = anneal_fail_memory(error);
    free(ranks);
    free(loads);
    return anneal_labels_close_verdict(status, result);
}
