#include "formats/graph/solution.h"

#include "core/memory.h"
#include "formats/text/escape.h"
#include "spaces/graph/answer.h"

#include <string.h>

/* Whether every name reads back from text between blanks, quoted if it has blanks itself. */
static bool names_suit_text(const anneal_graph *graph) {
    char number[ANNEAL_TEXT_SIZE];
    for (int32_t vertex = 0; vertex < graph->names.count; vertex++) {
        const char *name = anneal_graph_id(graph, vertex, number);
        if (!name[0] || strpbrk(name, "\"\n\r,;|") || strchr("{[<#%*", name[0]))
            return false;
    }
    return true;
}

static void write_name(anneal_output *output, const anneal_graph *graph, int32_t vertex) {
    char number[ANNEAL_TEXT_SIZE];
    const char *name = anneal_graph_id(graph, vertex, number);
    anneal_output_format(output, strpbrk(name, " \t") ? "\"%s\"" : "%s", name);
}

static void write_text(anneal_output *output, const anneal_graph *graph, const int32_t *values,
                       bool is_order) {
    for (int32_t i = 0; i < graph->vertex_count; i++) {
        if (is_order || graph->names.count)
            write_name(output, graph, is_order ? values[i] : i);
        if (!is_order)
            anneal_output_format(output, graph->names.count ? " %d" : "%d", values[i]);
        anneal_output_text(output, "\n");
    }
}

static void write_tour(anneal_output *output, const anneal_graph *graph, const int32_t *order) {
    const char *title = anneal_graph_name(graph);
    anneal_output_format(output, "NAME : %.*s\nTYPE : TOUR\nDIMENSION : %d\nTOUR_SECTION\n",
                         (int)strcspn(title, "\r\n"), title, graph->vertex_count);
    write_text(output, graph, order, true);
    anneal_output_text(output, "-1\nEOF\n");
}

static void write_table(anneal_output *output, const anneal_graph *graph, const int32_t *values,
                        bool is_order) {
    anneal_csv csv = {.output = output};
    char number[ANNEAL_TEXT_SIZE];
    anneal_csv_text(&csv, "vertex");
    anneal_csv_text(&csv, is_order ? "position" : "label");
    anneal_csv_end_row(&csv);
    for (int32_t i = 0; i < graph->vertex_count; i++) {
        anneal_csv_text(&csv, anneal_graph_id(graph, is_order ? values[i] : i, number));
        anneal_csv_integer(&csv, is_order ? i : values[i]);
        anneal_csv_end_row(&csv);
    }
}

static bool write_positions(anneal_output *output, const anneal_graph *graph,
                            const int32_t *order) {
    int32_t *position = anneal_graph_positions(graph, order);
    if (position)
        anneal_write_graphml(output, graph, "position", position);
    free(position);
    return position != NULL;
}

anneal_status anneal_graph_write_solution(const anneal_graph *graph, const anneal_result *result,
                                          const char *path, anneal_error *error) {
    graph_answer answer;
    anneal_output *output = NULL;
    ANNEAL_TRY(anneal_graph_answer(graph, result, &answer, error));
    ANNEAL_TRY(anneal_output_open(path, &output, error));
    const int32_t *values = anneal_result_indices(result);
    const bool is_order = answer == GRAPH_ANSWER_CYCLE || answer == GRAPH_ANSWER_ROW;
    if (anneal_path_ends_in(path, ".graphml")) {
        if (!is_order) {
            anneal_write_graphml(output, graph, "label", values);
        } else if (!write_positions(output, graph, values)) {
            anneal_output_discard(output);
            return anneal_fail_memory(error);
        }
    } else if (anneal_path_ends_in(path, ".csv") || !names_suit_text(graph)) {
        write_table(output, graph, values, is_order);
    } else if (answer == GRAPH_ANSWER_CYCLE && !graph->names.count && graph->first_number == 1) {
        write_tour(output, graph, values);
    } else {
        write_text(output, graph, values, is_order);
    }
    return anneal_output_commit(output, error);
}
