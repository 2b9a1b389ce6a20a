#include "formats/graph/support/graph_cases.h"

#include "core/number.h"
#include "spaces/graph/graph.h"

#include <string.h>

typedef struct trial {
    graph_case_reader *reader;
    const graph_case *sample;
    char outcome[2048];
    char warning[1024];
} trial;

#define APPEND(run, ...)                                                                           \
    anneal_format((run)->outcome + strlen((run)->outcome),                                         \
                  sizeof(run)->outcome - strlen((run)->outcome), __VA_ARGS__)

static void note_warning(const char *message, void *data) {
    trial *run = data;
    anneal_format(run->warning, sizeof run->warning, "%s", message);
}

static void describe_edges(trial *run, const anneal_graph *graph, const edge_list *edges) {
    char numbers[2][ANNEAL_TEXT_SIZE];
    for (size_t edge = 0; edge < edges->count; edge++) {
        APPEND(run, " %s%c%s", anneal_graph_id(graph, edges->ends[2 * edge], numbers[0]),
               graph->directed ? '>' : '-',
               anneal_graph_id(graph, edges->ends[2 * edge + 1], numbers[1]));
        if (edge_list_weight(edges, edge) != 1)
            APPEND(run, ":%g", edge_list_weight(edges, edge));
    }
}

static void describe(trial *run, const anneal_graph *graph) {
    char number[ANNEAL_TEXT_SIZE];
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        APPEND(run, "%s", anneal_graph_id(graph, vertex, number));
        if (graph_vertex_weight(graph, vertex) != 1)
            APPEND(run, "*%g", graph_vertex_weight(graph, vertex));
        APPEND(run, " ");
    }
    APPEND(run, "|");
    describe_edges(run, graph, &graph->edges);
    APPEND(run, "%s%s", graph->spins ? " spins" : "", graph->fixed.count ? " fixed" : "");
    describe_edges(run, graph, &graph->fixed);
    APPEND(run, "%s", run->warning[0] ? " warned" : "");
}

static anneal_status attempt(void *data, anneal_error *error) {
    trial *run = data;
    const graph_case *sample = run->sample;
    anneal_source source = ANNEAL_SOURCE_MEMORY("f", sample->text, strlen(sample->text));
    source.format = sample->format;
    source.warn = note_warning;
    source.data = run;
    const anneal_graph_reading reading = {sizeof reading, sample->edge_weight,
                                          sample->vertex_weight, sample->flags, sample->quadratic};
    anneal_graph *graph = NULL;
    run->outcome[0] = run->warning[0] = '\0';
    const anneal_status status = run->reader(&source, &reading, &graph, error);
    REQUIRE((status == ANNEAL_OK) == (graph != NULL));
    if (graph)
        describe(run, graph);
    anneal_graph_free(graph);
    return status;
}

void graph_cases_check(graph_case_reader *reader, const graph_case *cases, size_t count) {
    for (size_t i = 0; i < count; i++) {
        anneal_error error = ANNEAL_ERROR_INIT;
        trial run = {.reader = reader, .sample = &cases[i]};
        const anneal_status status = attempt(&run, &error);
        const char *expected = cases[i].outcome;
        ck_assert_msg(expected[0] == '!'
                          ? status == ANNEAL_ERROR_INPUT && strstr(error.message, expected + 1)
                          : strcmp(run.outcome, expected) == 0,
                      "expected '%s' but got '%s%s'", expected, run.outcome, error.message);
        if (status == ANNEAL_OK)
            test_each_allocation_failing(attempt, &run);
    }
}
