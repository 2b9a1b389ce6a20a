/* What vertices are called. */
#include "spaces/graph/graph.h"

#include "core/error.h"
#include "core/number.h"

#include <string.h>

static anneal_status add_names(anneal_names *table, const char *const *ids, int32_t count,
                               anneal_error *error) {
    for (int32_t vertex = 0; vertex < count; vertex++) {
        if (!ids[vertex])
            return anneal_fail_argument(error, "vertex %d has no id", vertex);
        int32_t number = 0;
        ANNEAL_TRY(anneal_names_add_text(table, ids[vertex], strlen(ids[vertex]), &number, error));
        if (number != vertex)
            return anneal_fail_argument(error, "two vertices are called '%.200s'", ids[vertex]);
    }
    return ANNEAL_OK;
}

anneal_status anneal_graph_set_ids(anneal_graph *graph, const char *const *ids,
                                   anneal_error *error) {
    if (!graph || !ids)
        return anneal_fail_argument(error, "the graph and the ids must not be NULL");
    anneal_names table = {0};
    const anneal_status status = add_names(&table, ids, graph->vertex_count, error);
    anneal_names_release(status == ANNEAL_OK ? &graph->names : &table);
    if (status == ANNEAL_OK)
        graph->names = table;
    return status;
}

const char *anneal_graph_id(const anneal_graph *graph, int32_t vertex,
                            char buffer[ANNEAL_TEXT_SIZE]) {
    if (vertex >= 0 && vertex < graph->names.count)
        return anneal_names_at(&graph->names, vertex);
    return anneal_format_integer(buffer, graph->first_number + vertex);
}

int32_t anneal_graph_find_span(const anneal_graph *graph, const char *name, size_t length) {
    if (graph->names.count > 0)
        return anneal_names_find_text(&graph->names, name, length);
    int64_t number = 0;
    if (!anneal_parse_integer(name, length, &number) || number < graph->first_number ||
        number >= graph->first_number + graph->vertex_count)
        return -1;
    return (int32_t)(number - graph->first_number);
}

int32_t anneal_graph_find(const anneal_graph *graph, const char *id) {
    return anneal_graph_find_span(graph, id, strlen(id));
}
