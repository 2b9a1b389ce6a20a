/* A plain recount of a colouring. */
#include "core/error.h"
#include "core/memory.h"
#include "core/result.h"
#include "spaces/labels/verdict.h"

#include <anneal/color.h>

static anneal_status report_clashes(const anneal_graph *graph, const int32_t *labels,
                                    anneal_result *result, anneal_error *error) {
    const adjacency *adjacent = &graph->adjacent;
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++)
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
            const int32_t neighbor = adjacent->neighbor[slot];
            char numbers[2][ANNEAL_TEXT_SIZE];
            if (neighbor > vertex && labels[neighbor] == labels[vertex])
                ANNEAL_TRY(anneal_result_add_violation(
                    result, error, "the neighbours %s and %s both have colour %d",
                    anneal_graph_id(graph, vertex, numbers[0]),
                    anneal_graph_id(graph, neighbor, numbers[1]), labels[vertex]));
        }
    return ANNEAL_OK;
}

static anneal_status judge(const anneal_graph *graph, int32_t colors, const int32_t *labels,
                           anneal_result *result, anneal_error *error) {
    int32_t *copy = anneal_duplicate(labels, (size_t)graph->vertex_count, sizeof *labels);
    const int32_t used = copy ? anneal_labels_compact(copy, graph->vertex_count) : -1;
    free(copy);
    if (used < 0)
        return anneal_fail_memory(error);
    result->objective = used;
    if (colors > 0 && used > colors)
        ANNEAL_TRY(anneal_result_add_violation(
            result, error, "%d colours are in use, but only %d are allowed", used, colors));
    return report_clashes(graph, labels, result, error);
}

anneal_status anneal_color_evaluate(const anneal_graph *graph, int32_t colors,
                                    const int32_t *labels, anneal_result **result,
                                    anneal_error *error) {
    *result = NULL;
    if (colors < 0)
        return anneal_fail_argument(error, "the number of colours, %d, is negative", colors);
    ANNEAL_TRY(anneal_labels_open_verdict(graph, "color", labels, INT32_MAX + 1LL, result, error));
    return anneal_labels_close_verdict(judge(graph, colors, labels, *result, error), result);
}
