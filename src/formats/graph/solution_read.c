/* Gathering a solution, whatever its format, and checking that it is whole. */
#include "formats/graph/solution.h"

#include "core/memory.h"

#include <string.h>

static anneal_status claim(solution_draft *draft, anneal_token name, int32_t *vertex,
                           anneal_error *error) {
    *vertex = anneal_graph_find_span(draft->graph, name.text, name.length);
    if (*vertex < 0)
        return anneal_scanner_fail(&draft->scanner, error, "the graph has no vertex '%.*s'",
                                   ANNEAL_TOKEN_SHOWN(name));
    if (draft->seen[*vertex])
        return anneal_scanner_fail(&draft->scanner, error, "vertex '%.*s' comes twice",
                                   ANNEAL_TOKEN_SHOWN(name));
    draft->seen[*vertex] = true;
    return ANNEAL_OK;
}

anneal_status anneal_solution_label(solution_draft *draft, anneal_token name, int64_t label,
                                    anneal_error *error) {
    int32_t vertex = 0;
    ANNEAL_TRY(claim(draft, name, &vertex, error));
    draft->values[vertex] = (int32_t)label;
    draft->has_labels = true;
    draft->count++;
    return ANNEAL_OK;
}

anneal_status anneal_solution_list(solution_draft *draft, anneal_token name, anneal_error *error) {
    const bool returns_to_start =
        draft->shape == SOLUTION_ORDER && draft->count > 0 &&
        draft->count == draft->graph->vertex_count &&
        anneal_graph_find_span(draft->graph, name.text, name.length) == draft->values[0];
    int32_t vertex = 0;
    if (returns_to_start)
        return ANNEAL_OK;
    ANNEAL_TRY(claim(draft, name, &vertex, error));
    if (draft->shape == SOLUTION_ORDER)
        draft->values[draft->count] = vertex;
    else
        draft->values[vertex] = 1;
    draft->count++;
    return ANNEAL_OK;
}

static anneal_status check_whole(const solution_draft *draft, anneal_error *error) {
    const int32_t count = draft->graph->vertex_count;
    char number[ANNEAL_TEXT_SIZE];
    if (draft->count == count || (draft->shape == SOLUTION_SET && !draft->has_labels))
        return ANNEAL_OK;
    int32_t missing = 0;
    while (draft->seen[missing])
        missing++;
    return anneal_fail_input(error, draft->scanner.name, 0,
                             "only %d of the %d vertices are there; '%.100s' is not", draft->count,
                             count, anneal_graph_id(draft->graph, missing, number));
}

static anneal_status convert_spins(solution_draft *draft, anneal_error *error) {
    bool negative = false;
    bool spins = true;
    for (int32_t vertex = 0; vertex < draft->graph->vertex_count; vertex++) {
        negative = negative || draft->values[vertex] < 0;
        spins = spins && abs(draft->values[vertex]) == 1;
    }
    if (negative && !spins)
        return anneal_fail_input(error, draft->scanner.name, 0,
                                 "a label is negative, but they are not all spins, -1 or +1");
    for (int32_t vertex = 0; negative && vertex < draft->graph->vertex_count; vertex++)
        draft->values[vertex] = draft->values[vertex] > 0;
    return ANNEAL_OK;
}

static anneal_status gather(solution_draft *draft, anneal_error *error) {
    anneal_scanner first = draft->scanner;
    if (anneal_scanner_next_line(&first) && strchr("[{", anneal_scanner_rest(&first).text[0]))
        ANNEAL_TRY(anneal_solution_read_json(draft, error));
    else if (strcmp(anneal_scanner_guess_format(&draft->scanner), "csv") == 0)
        ANNEAL_TRY(anneal_solution_read_table(draft, error));
    else
        ANNEAL_TRY(anneal_solution_read_text(draft, error));
    ANNEAL_TRY(check_whole(draft, error));
    return convert_spins(draft, error);
}

static anneal_status read_solution(const anneal_graph *graph, const anneal_source *source,
                                   solution_shape shape, int32_t *values, anneal_error *error) {
    if (!graph || !values)
        return anneal_fail_argument(error, "the graph and the array must not be NULL");
    solution_draft draft = {.graph = graph, .shape = shape, .values = values};
    ANNEAL_TRY(anneal_scanner_open(&draft.scanner, source, error));
    memset(values, 0, (size_t)graph->vertex_count * sizeof *values);
    draft.seen = ANNEAL_NEW(bool, graph->vertex_count);
    anneal_status status = draft.seen ? ANNEAL_OK : anneal_fail_memory(error);
    if (status == ANNEAL_OK)
        status = gather(&draft, error);
    free(draft.seen);
    anneal_scanner_close(&draft.scanner);
    return status;
}

anneal_status anneal_graph_read_labels(const anneal_graph *graph, const anneal_source *source,
                                       int32_t *labels, anneal_error *error) {
    return read_solution(graph, source, SOLUTION_LABELS, labels, error);
}

anneal_status anneal_graph_read_set(const anneal_graph *graph, const anneal_source *source,
                                    int32_t *labels, anneal_error *error) {
    return read_solution(graph, source, SOLUTION_SET, labels, error);
}

anneal_status anneal_graph_read_order(const anneal_graph *graph, const anneal_source *source,
                                      int32_t *order, anneal_error *error) {
    return read_solution(graph, source, SOLUTION_ORDER, order, error);
}
