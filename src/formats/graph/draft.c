#include "formats/graph/draft.h"

#include "core/memory.h"

#include <inttypes.h>
#include <string.h>

/* A vertex without edges takes no room in a file, so only this many are taken on trust. */
static const int64_t MOST_UNSEEN_VERTICES = 1000000;

anneal_status anneal_draft_declare(graph_draft *draft, int64_t count, anneal_error *error) {
    const anneal_scanner *scanner = &draft->scanner;
    if (count > GRAPH_MOST_VERTICES)
        return anneal_scanner_fail(scanner, error, "%" PRId64 " vertices are past the limit of %d",
                                   count, GRAPH_MOST_VERTICES);
    if (count > MOST_UNSEEN_VERTICES + (int64_t)scanner->source.length)
        return anneal_scanner_fail(
            scanner, error, "the header promises %" PRId64 " vertices, more than the file can hold",
            count);
    draft->vertex_count = (int32_t)count;
    draft->first_number = 1;
    return ANNEAL_OK;
}

anneal_status anneal_draft_scan_vertex(graph_draft *draft, int32_t *vertex, anneal_error *error) {
    const int64_t first = draft->first_number;
    int64_t number = 0;
    ANNEAL_TRY(anneal_scanner_integer(&draft->scanner, "the vertex", first,
                                      first + draft->vertex_count - 1, &number, error));
    *vertex = (int32_t)(number - first);
    return ANNEAL_OK;
}

static double *new_ones(size_t count) {
    double *ones = ANNEAL_NEW(double, count);
    for (size_t i = 0; ones && i < count; i++)
        ones[i] = 1;
    return ones;
}

anneal_status anneal_draft_scan_vertex_weight(graph_draft *draft, int32_t vertex,
                                              anneal_error *error) {
    if (!draft->vertex_weight)
        draft->vertex_weight = new_ones((size_t)draft->vertex_count);
    if (!draft->vertex_weight)
        return anneal_fail_memory(error);
    double *weight = &draft->vertex_weight[vertex];
    ANNEAL_TRY(anneal_scanner_real(&draft->scanner, "the vertex's weight", weight, error));
    if (*weight < 0)
        return anneal_scanner_fail(&draft->scanner, error, "the vertex's weight is negative");
    return ANNEAL_OK;
}

anneal_status anneal_draft_scan_weight(graph_draft *draft, double *weight, anneal_error *error) {
    *weight = 1;
    if (anneal_scanner_at_line_end(&draft->scanner))
        return ANNEAL_OK;
    draft->weighted = true;
    ANNEAL_TRY(anneal_scanner_real(&draft->scanner, "the weight", weight, error));
    return anneal_scanner_end_line(&draft->scanner, "the weight", error);
}

anneal_status anneal_draft_name(graph_draft *draft, anneal_token name, int32_t *vertex,
                                anneal_error *error) {
    ANNEAL_TRY(anneal_names_add_text(&draft->names, name.text, name.length, vertex, error));
    draft->vertex_count = draft->names.count;
    if (draft->vertex_count > GRAPH_MOST_VERTICES)
        return anneal_scanner_fail(&draft->scanner, error, "more than %d vertices",
                                   GRAPH_MOST_VERTICES);
    return ANNEAL_OK;
}

anneal_status anneal_draft_add_edge(graph_draft *draft, int32_t from, int32_t to, double weight,
                                    anneal_error *error) {
    edge_list *edges = &draft->edges;
    const size_t edge = edges->count;
    if (!anneal_reserve(&edges->ends, &draft->end_capacity, 2 * edge + 2, sizeof *edges->ends))
        return anneal_fail_memory(error);
    if (weight != 1 && !edges->weight) {
        edges->weight = new_ones(edge);
        draft->weight_capacity = edges->weight ? edge : 0;
        if (!edges->weight)
            return anneal_fail_memory(error);
    }
    if (edges->weight) {
        if (!anneal_reserve(&edges->weight, &draft->weight_capacity, edge + 1, sizeof weight))
            return anneal_fail_memory(error);
        edges->weight[edge] = weight;
    }
    edges->ends[2 * edge] = from;
    edges->ends[2 * edge + 1] = to;
    edges->count++;
    return ANNEAL_OK;
}

anneal_status anneal_draft_expect_count(const graph_draft *draft, int64_t promised, size_t found,
                                        const char *items, anneal_error *error) {
    if (promised == (int64_t)found)
        return ANNEAL_OK;
    return anneal_scanner_fail(
        &draft->scanner, error, "the header promises %" PRId64 " %s, but the file has %zu%s",
        promised, items, found, promised > (int64_t)found ? "; is it cut short?" : "");
}

/* For formats whose only attribute is the weight. */
static anneal_status choose_weights(const graph_draft *draft, const char *owner, const char *wanted,
                                    bool present, double **weights, anneal_error *error) {
    if (!wanted || (present && anneal_token_is(anneal_token_of(wanted), "weight")))
        return ANNEAL_OK;
    if (wanted[0])
        return anneal_fail_input(error, draft->scanner.name, 0,
                                 "there is no %s attribute '%.100s'; the file has %s", owner,
                                 wanted, present ? "only 'weight'" : "none");
    free(*weights);
    *weights = NULL;
    return ANNEAL_OK;
}

static anneal_status build(graph_draft *draft, anneal_graph **built, anneal_error *error) {
    const anneal_graph_reading *reading = &draft->reading;
    if (!draft->chose_weights)
        ANNEAL_TRY(choose_weights(draft, "edge", reading->edge_weight, draft->weighted,
                                  &draft->edges.weight, error));
    ANNEAL_TRY(choose_weights(draft, "vertex", reading->vertex_weight, draft->vertex_weight != NULL,
                              &draft->vertex_weight, error));
    ANNEAL_TRY(anneal_graph_adopt(draft->vertex_count, &draft->edges, draft->flags | reading->flags,
                                  built, error));
    anneal_graph *graph = *built;
    graph->first_number = draft->first_number;
    graph->names = draft->names;
    draft->names = (anneal_names){0};
    graph->title = anneal_token_copy(
        draft->title.length ? draft->title : anneal_source_stem(&draft->scanner.source));
    if (!graph->title)
        return anneal_fail_memory(error);
    ANNEAL_TRY(anneal_graph_set_vertex_weights(graph, draft->vertex_weight, error));
    return anneal_graph_set_fixed_edges(graph, draft->fixed.count, draft->fixed.ends, error);
}

anneal_status anneal_draft_finish(graph_draft *draft, anneal_graph **graph, anneal_error *error) {
    anneal_error cause = ANNEAL_ERROR_INIT;
    const anneal_status status = build(draft, graph, &cause);
    if (status == ANNEAL_OK)
        return status;
    anneal_graph_free(*graph);
    *graph = NULL;
    if (status == ANNEAL_ERROR_ARGUMENT)
        return anneal_fail_input(error, draft->scanner.name, 0, "%s", cause.message);
    return anneal_fail(error, status, "%s", cause.message);
}

void anneal_draft_reset(graph_draft *draft) {
    anneal_edge_list_free(&draft->edges);
    anneal_edge_list_free(&draft->fixed);
    anneal_names_release(&draft->names);
    free(draft->vertex_weight);
    *draft = (graph_draft){.scanner = draft->scanner, .reading = draft->reading};
    anneal_scanner_rewind(&draft->scanner);
}
