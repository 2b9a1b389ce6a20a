#include "problems/graph/support/sample_graph.h"

#include <stdlib.h>
#include <string.h>

typedef anneal_status solution_reader(const anneal_graph *graph, const anneal_source *source,
                                      int32_t *values, anneal_error *error);

typedef struct round_trip {
    const anneal_graph *graph;
    const anneal_result *result;
    solution_reader *read;
    const char *path;
} round_trip;

static anneal_status write_and_read(void *data, anneal_error *error) {
    const round_trip *trip = data;
    const anneal_source source = ANNEAL_SOURCE_FILE(trip->path);
    int32_t values[4];
    anneal_status status = anneal_graph_plot(trip->graph, trip->result, NULL, trip->path, error);
    if (status == ANNEAL_OK)
        status = anneal_graph_write_solution(trip->graph, trip->result, trip->path, error);
    if (status == ANNEAL_OK)
        status = trip->read(trip->graph, &source, values, error);
    REQUIRE(status != ANNEAL_OK ||
            memcmp(values, anneal_result_indices(trip->result), sizeof values) == 0);
    return status;
}

START_TEST(what_is_written_reads_back) {
    static const char *const GRAPHS[] = {
        "1 2\n2 3\n3 4\n4 1\n", "0 1\n1 2\n2 3\n3 0\n", "5 9\n9 11\n11 20\n20 5\n",
        "from,to\nNew York,id\nid,c\nc,-1\n", "from,to\n=1+1,\"a,\"\"b\"\"\"\n<c>,#d\n"};
    const int32_t order[] = {0, 3, 1, 2};
    const int32_t labels[] = {1, 0, 0, 1};
    anneal_error error = ANNEAL_ERROR_INIT;
    for (size_t i = 0; i < 2 * sizeof GRAPHS / sizeof *GRAPHS; i++) {
        anneal_graph *graph = sample_graph_read(GRAPHS[i / 2]);
        anneal_result *cycle = NULL;
        anneal_result *set = NULL;
        ASSERT_OK(anneal_cycle_evaluate(graph, order, &cycle, &error));
        ASSERT_OK(anneal_independent_evaluate(graph, ANNEAL_INDEPENDENT_SET, labels, &set, &error));
        const char *path = test_scratch_path(i % 2 ? "answer.csv" : "answer.txt");
        round_trip trips[] = {{graph, cycle, anneal_graph_read_order, path},
                              {graph, set, anneal_graph_read_set, path},
                              {graph, set, anneal_graph_read_labels, path}};
        for (int j = 0; j < 3; j++)
            ASSERT_OK(write_and_read(&trips[j], &error));
        for (int j = 0; i < 2 && j < 2; j++)
            test_each_allocation_failing(write_and_read, &trips[j]);
        anneal_result_free(cycle);
        anneal_result_free(set);
        anneal_graph_free(graph);
    }
}
END_TEST

START_TEST(takes_other_programs_solutions_and_refuses_broken_ones) {
    static const struct {
        solution_reader *read;
        const char *text;
        const char *outcome; /* the four digits, or a piece of the error */
    } CASES[] = {
        {anneal_graph_read_labels, "0 2 1 1\n", "0211"},
        {anneal_graph_read_labels, "0110\n", "0110"},
        {anneal_graph_read_labels, "-1\n1\n+1\n-1\n", "0110"},
        {anneal_graph_read_labels, "4 3\n3 2\n2 1\n1 0\n", "0123"},
        {anneal_graph_read_labels, "Colour;Node\n1;2\n0;1\n2;4\n0;3\n", "0102"},
        {anneal_graph_read_labels,
         "{\"size\": 4, \"solution\": {\"4\": 1, \"1\": 0, \"2\": 0, \"3\": 2}}", "0021"},
        {anneal_graph_read_set, "2\n4\n", "0101"},
        {anneal_graph_read_set, "1 2 3 4\n", "1111"},
        {anneal_graph_read_set, "[3]\n", "0010"},
        {anneal_graph_read_order, "2 1 4 3 2\n", "1032"},
        {anneal_graph_read_order, "[1, 3, 2, 4]\n", "0213"},
        {anneal_graph_read_order, "vertex,position\n1,4\n2,3\n3,1\n4,2\n", "2310"},
        {anneal_graph_read_labels, "0\n1\n0\n", "3 labels, but the graph has 4"},
        {anneal_graph_read_labels, "1 0\n2 1\n", "'3' is not"},
        {anneal_graph_read_labels, "1 0\n5 1\n", "s:2: the graph has no vertex '5'"},
        {anneal_graph_read_labels, "-1 0 1 1\n", "not all spins"},
        {anneal_graph_read_set, "1 0\n2 1\n", "'3' is not"},
        {anneal_graph_read_order, "1\n2\n2\n4\n", "s:3: vertex '2' comes twice"},
    };
    anneal_graph *graph = sample_graph_read("1 2\n3 4\n");
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        anneal_error error = ANNEAL_ERROR_INIT;
        const anneal_source source =
            ANNEAL_SOURCE_MEMORY("s", CASES[i].text, strlen(CASES[i].text));
        int32_t values[4];
        if (CASES[i].read(graph, &source, values, &error) == ANNEAL_OK)
            for (int j = 0; j < 4; j++)
                error.message[j] = (char)('0' + values[j]);
        ck_assert_msg(strstr(error.message, CASES[i].outcome), "case %zu: %s", i, error.message);
    }
    anneal_graph_free(graph);
}
END_TEST

START_TEST(a_result_of_another_graph_is_refused) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graphs[] = {sample_graph_read("a b\n"), sample_graph_read("a b\nb c\n")};
    anneal_result *result = NULL;
    const char *path = test_write_file("kept", "old");
    ASSERT_OK(anneal_cycle_solve(graphs[0], NULL, &result, &error));
    ck_assert_int_eq(anneal_graph_write_solution(graphs[1], result, path, NULL),
                     ANNEAL_ERROR_ARGUMENT);
    ck_assert_int_eq(anneal_graph_plot(graphs[1], result, NULL, path, NULL), ANNEAL_ERROR_ARGUMENT);
    char *text = test_read_file(path);
    ck_assert_str_eq(text, "old");
    free(text);
    anneal_result_free(result);
    anneal_graph_free(graphs[0]);
    anneal_graph_free(graphs[1]);
}
END_TEST

TEST_SUITE("graph solutions", what_is_written_reads_back,
           takes_other_programs_solutions_and_refuses_broken_ones,
           a_result_of_another_graph_is_refused)
