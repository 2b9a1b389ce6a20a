#include "spaces/labels/verdict.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/result.h"

#define STRAY_LABEL "vertex %s has the label %d, which is not between 0 and %d"

anneal_status anneal_labels_open_verdict(const anneal_graph *graph, const char *kind,
                                         const int32_t *labels, int64_t label_count,
                                         anneal_result **result, anneal_error *error) {
    *result = NULL;
    if (!graph)
        return anneal_fail_argument(error, "no graph was given");
    if (!labels && graph->vertex_count > 0)
        return anneal_fail_argument(error, "no labels were given");
    anneal_status status =
        anneal_result_create(kind, graph->vertex_count, labels, NULL, result, error);
    for (int32_t vertex = 0; status == ANNEAL_OK && vertex < graph->vertex_count; vertex++) {
        char number[ANNEAL_TEXT_SIZE];
        if (labels[vertex] < 0 || labels[vertex] >= label_count)
            status = anneal_result_add_violation(*result, error, STRAY_LABEL,
                                                 anneal_graph_id(graph, vertex, number),
                                                 labels[vertex], (int)(label_count - 1));
    }
    return anneal_labels_close_verdict(status, result);
}

anneal_status anneal_labels_close_verdict(anneal_status status, anneal_result **result) {
    if (status != ANNEAL_OK) {
        anneal_result_free(*result);
        *result = NULL;
    }
    return status;
}

double anneal_labels_cut_weight(const anneal_graph *graph, const int32_t *labels) {
    const edge_list *edges = &graph->edges;
    double weight = 0;
    for (size_t edge = 0; edge < edges->count; edge++)
        weight += edge_list_weight(edges, edge) *
                  (labels[edges->ends[2 * edge]] != labels[edges->ends[2 * edge + 1]]);
    return weight;
}

static int compare_labels(const void *left, const void *right) {
    const int32_t first = *(const int32_t *)left;
    const int32_t second = *(const int32_t *)right;
    return (first > second) - (first < second);
}

int32_t anneal_labels_compact(int32_t *labels, int32_t count) {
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

anneal_status anneal_labels_of_start(const anneal_graph *graph, const char *kind,
                                     const anneal_result *start, int64_t label_count,
                                     const int32_t **labels, anneal_error *error) {
    *labels = NULL;
    if (!graph)
        return anneal_fail_argument(error, "no graph was given");
    if (!start)
        return ANNEAL_OK;
    ANNEAL_TRY(anneal_result_expect(start, kind, graph->vertex_count, error));
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        char number[ANNEAL_TEXT_SIZE];
        if (start->indices[vertex] < 0 || start->indices[vertex] >= label_count)
            return anneal_fail_argument(error, "in the start, " STRAY_LABEL,
                                        anneal_graph_id(graph, vertex, number),
                                        start->indices[vertex], (int)(label_count - 1));
    }
    *labels = start->indices;
    return ANNEAL_OK;
}
