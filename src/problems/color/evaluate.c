/* A plain recount of a colouring. */
#include "core/memory.h"
#include "core/result.h"
#include "problems/color/problem.h"
#include "spaces/labels/verdict.h"

#include <anneal/color.h>

static int compare_labels(const void *left, const void *right) {
    const int32_t first = *(const int32_t *)left;
    const int32_t second = *(const int32_t *)right;
    return (first > second) - (first < second);
}

int32_t anneal_color_compact(int32_t *labels, int32_t count) {
    int32_t *used = anneal_duplicate(labels, (size_t)count, sizeof *labels);
    if (!used)
        return -1;
    /* Parking each label at its own index, where it fits, leaves few to sort. */
    bool small = true;
    for (int32_t vertex = 0; vertex < count; vertex++)
        small &= labels[vertex] >= 0 && labels[vertex] < count;
    for (int32_t index = 0; small && index < count; index++)
        used[index] = -1;
    for (int32_t vertex = 0; small && vertex < count; vertex++)
        used[labels[vertex]] = labels[vertex];
    if (!small)
        qsort(used, (size_t)count, sizeof *used, compare_labels);

    int32_t distinct = 0;
    for (int32_t index = 0; index < count; index++)
        if (small ? used[index] >= 0 : distinct == 0 || used[index] != used[distinct - 1])
            used[distinct++] = used[index];
    for (int32_t vertex = 0; vertex < count; vertex++) {
        const int32_t *found =
            bsearch(&labels[vertex], used, (size_t)distinct, sizeof *used, compare_labels);
        labels[vertex] = (int32_t)(found - used);
    }
    free(used);
    return distinct;
}

static anneal_status report_clashes(const anneal_graph *graph, const int32_t *labels,
                                    anneal_result *result, anneal_error *error) {
    const adjacency *adjacent = &graph->adjacent;
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++)
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
            const int32_t neighbor = adjacent->neighbor[slot];
            char numbers[2][ANNEAL_VERTEX_NUMBER_SIZE];
            if (neighbor > vertex && labels[neighbor] == labels[vertex])
                ANNEAL_TRY(anneal_result_add_violation(
                    result, error, "the neighbours %s and %s both have colour %d",
                    anneal_graph_vertex_name(graph, vertex, numbers[0]),
                    anneal_graph_vertex_name(graph, neighbor, numbers[1]), labels[vertex]));
        }
    return ANNEAL_OK;
}

static anneal_status judge(const anneal_graph *graph, int32_t colors, const int32_t *labels,
                           anneal_result *result, anneal_error *error) {
    int32_t *copy = anneal_duplicate(labels, (size_t)graph->vertex_count, sizeof *labels);
    const int32_t used = copy ? anneal_color_compact(copy, graph->vertex_count) : -1;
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
