#include "formats/graph/support/graph_cases.h"

#include <anneal/igraph.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(...) CHECK_GRAPH_CASES(anneal_igraph_read, __VA_ARGS__)
#define GRAPHML(keys, body)                                                                        \
    "<?xml version='1.0' encoding='UTF-8'?>\n<graphml>" keys                                       \
    "<graph edgedefault='undirected'>" body "</graph></graphml>"
#define KEY(owner, name, type)                                                                     \
    "<key id='" name "' for='" owner "' attr.name='" name "' attr.type='" type "'/>"
#define PAIR(data) "<node id='a'/><node id='b'/><edge source='a' target='b'>" data "</edge>"

START_TEST(reads_graphml) {
    const char *strings = GRAPHML(KEY("edge", "km", "string"), PAIR("<data key='km'> 2.5 </data>"));
    CHECK({strings, "a b | a-b"}, {strings, "a b | a-b:2.5", .edge_weight = "km"},
          {strings, "!no edge attribute 'cost'; the file has 'km'", .edge_weight = "cost"},
          {strings, "!(the edges have it)", .vertex_weight = "km"},
          {strings, "!undirected", .flags = ANNEAL_GRAPH_DIRECTED},
          {GRAPHML(KEY("edge", "Weight", "string"), PAIR("<data key='Weight'>far</data>")),
           "!'far', which is not a number"},
          {GRAPHML(KEY("edge", "weight", "double"), PAIR("")), "a b | a-b warned"},
          {GRAPHML(KEY("edge", "km", "double"), PAIR("")), "!is missing", .edge_weight = "km"},
          {GRAPHML(KEY("node", "id", "int"), "<node id='R&amp;D'><data key='id'>4</data></node>"),
           "R&D*4 |", .vertex_weight = "id"},
          {GRAPHML("", ""), "|"}, {"<graphml>\n<graph>\n<node id=", "!f:"},
          {"<?xml version='1.0'?><svg/>", "!not GraphML"});
}
END_TEST

START_TEST(reads_gml_pajek_ncol_and_our_own_formats) {
    CHECK({"graph [ directed 1 node [ id 7 ] node [ id 5 ] edge [ source 5 target 7 weight 2 ] ]",
           "7 5 | 5>7:2"},
          {"graph [ node [ id 0 label \"Z&#252;rich\" ] node [ id 1 label \"b\" ] ]",
           "Z\xc3\xbcrich b |"},
          {"graph [ node [ id 0 label \"a\" ] node [ id 1 label \"a\" ] ]", "0 1 |"},
          {"*Vertices 3\n*Edges\n1 2 4", "1 2 3 | 1-2:4"},
          {"*Vertices 2\n1 \"a b\"\n2 \"c\"\n*Arcs\n2 1\n*Edges\n", "a b c | c>a b"},
          {"*Vertices 2000000000\n", "!more vertices than the file can hold"},
          {"*Vertices 2\n*Edges\n1 3\n", "!f:"},
          {"# c\na b 2\n\nb c\n", "a b c | a-b:2 b-c", "ncol"},
          {"p edge 2 1\ne 1 2\n", "1 2 | 1-2"});
}
END_TEST

START_TEST(graphml_output_keeps_names_and_attributes) {
    anneal_error error = ANNEAL_ERROR_INIT;
    const char *text =
        GRAPHML(KEY("node", "label", "string") KEY("edge", "km", "int"),
                "<node id='&lt;a&amp;'><data key='label'>\"x\"</data></node><node id='b'/>"
                "<edge source='&lt;a&amp;' target='b'><data key='km'>3</data></edge>");
    anneal_source source = ANNEAL_SOURCE_FILE(test_write_file("in.graphml", text));
    const anneal_graph_reading reading = {.size = sizeof reading, .edge_weight = "km"};
    anneal_graph *graph = NULL;
    anneal_result *result = NULL;
    ASSERT_OK(anneal_igraph_read(&source, &reading, &graph, &error));
    ASSERT_OK(anneal_maxcut_evaluate(graph, (const int32_t[]){1, 0}, &result, &error));
    source.path = test_scratch_path("out.graphml");
    ASSERT_OK(anneal_graph_write_solution(graph, result, source.path, &error));
    anneal_graph_free(graph);
    ASSERT_OK(anneal_igraph_read(&source, NULL, &graph, &error));
    const double *labels =
        anneal_graph_attribute(graph, ANNEAL_GRAPH_VERTICES, "label", ANNEAL_ATTRIBUTE_NUMBER);
    const char *const *old =
        anneal_graph_attribute(graph, ANNEAL_GRAPH_VERTICES, "input_label", ANNEAL_ATTRIBUTE_TEXT);
    ck_assert(labels[0] == 1 && labels[1] == 0 && anneal_graph_edge_weights(graph)[0] == 3);
    ck_assert_str_eq(old[0], "\"x\"");
    ck_assert_int_eq(anneal_graph_find(graph, "<a&"), 0);
    anneal_result_free(result);
    anneal_graph_free(graph);
}
END_TEST

static void never_on_error(const char *reason, const char *file, int line, igraph_error_t code) {
    ck_abort_msg("%s (%s:%d, %d)", reason, file, line, (int)code);
}

static void never_on_warning(const char *reason, const char *file, int line) {
    never_on_error(reason, file, line, IGRAPH_SUCCESS);
}

START_TEST(leaves_the_callers_igraph_as_it_was) {
    anneal_error error = ANNEAL_ERROR_INIT;
    igraph_error_handler_t *on_error = igraph_set_error_handler(never_on_error);
    igraph_warning_handler_t *on_warning = igraph_set_warning_handler(never_on_warning);
    igraph_rng_seed(igraph_rng_default(), 5);
    const double draw = igraph_rng_get_unif01(igraph_rng_default());
    igraph_rng_seed(igraph_rng_default(), 5);

    CHECK({"graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "!f"},
          {"graph [ node [ id 1 graphics [ x 1 ] ] ]", "1 |"});
    anneal_graph *graph = NULL;
    double places[10];
    ASSERT_OK(anneal_graph_create(5, 2, (const int32_t[]){0, 1, 1, 2}, NULL, 0, &graph, &error));
    ASSERT_OK(anneal_igraph_layout(graph, places, &error));
    for (int i = 2; i < 10; i += 2)
        ck_assert_double_gt(hypot(places[i] - places[i - 2], places[i + 1] - places[i - 1]), 0.1);
    anneal_graph_free(graph);

    ck_assert(igraph_set_error_handler(on_error) == never_on_error);
    ck_assert(igraph_set_warning_handler(on_warning) == never_on_warning);
    ck_assert(!igraph_has_attribute_table());
    ck_assert_double_eq(igraph_rng_get_unif01(igraph_rng_default()), draw);
}
END_TEST

static double objective(anneal_status status, anneal_result **result) {
    ck_assert_int_eq(status, ANNEAL_OK);
    const double value = anneal_result_feasible(*result) ? anneal_result_objective(*result) : -1;
    anneal_result_free(*result);
    return value;
}

#define SOLVED(problem, ...)                                                                       \
    objective(anneal_igraph_##problem(__VA_ARGS__, options, &result, NULL), &result)

START_TEST(agrees_with_the_exact_routines_of_igraph) {
    anneal_options *options = test_options(1, 30000);
    anneal_result *result = NULL;
    igraph_rng_seed(igraph_rng_default(), 1);
    for (int round = 0; round < 16; round++) {
        igraph_t graph;
        igraph_t ring;
        igraph_vector_t weights;
        igraph_integer_t size = 0;
        igraph_real_t weight = 0;
        igraph_bool_t found = false;
        igraph_erdos_renyi_game_gnp(&graph, 30, 0.2 + 0.04 * round, false, false);
        igraph_vector_init_range(&weights, 1, 31);
        igraph_independence_number(&graph, &size);
        ck_assert_double_eq(SOLVED(independent, &graph, NULL, ANNEAL_INDEPENDENT_SET), size);
        ck_assert_double_eq(SOLVED(independent, &graph, NULL, ANNEAL_INDEPENDENT_COVER), 30 - size);
        igraph_weighted_clique_number(&graph, &weights, &weight);
        ck_assert_double_eq(SOLVED(independent, &graph, &weights, ANNEAL_INDEPENDENT_CLIQUE),
                            weight);
        igraph_destroy(&graph);

        igraph_erdos_renyi_game_gnp(&graph, 11, 0.36, round % 2, false);
        igraph_ring(&ring, 11, round % 2, false, true);
        igraph_subisomorphic_vf2(&graph, &ring, NULL, NULL, NULL, NULL, &found, NULL, NULL, NULL,
                                 NULL, NULL);
        ck_assert_double_eq(SOLVED(cycle, &graph, NULL), found ? 11 : -1);
        igraph_vector_destroy(&weights);
        igraph_destroy(&graph);
        igraph_destroy(&ring);
    }
    anneal_options_free(options);
}
END_TEST

static double same_label(size_t edge, double weight, int32_t from, int32_t to, void *data) {
    (void)edge, (void)data;
    return from == to ? weight : 0;
}

START_TEST(each_problem_is_one_call) {
    anneal_options *options = test_options(1, 50000);
    anneal_result *result = NULL;
    const anneal_energy energy = {.size = sizeof energy, .label_count = 2, .edge = same_label};
    igraph_t graph;
    igraph_vector_t twos;
    igraph_famous(&graph, "Petersen");
    igraph_vector_init(&twos, 15);
    igraph_vector_fill(&twos, 2);
    ck_assert_double_eq(SOLVED(maxcut, &graph, &twos), 24);
    ck_assert_double_eq(SOLVED(ising, &graph, NULL), 15 - 24);
    ck_assert_double_eq(SOLVED(qubo, &graph, NULL), 0);
    ck_assert_double_eq(SOLVED(color, &graph, 0), 3);
    ck_assert_double_eq(SOLVED(partition, &graph, &twos, NULL, 2, 0), 10);
    ck_assert_double_eq(SOLVED(arrange, &graph, NULL, ANNEAL_ARRANGE_BANDWIDTH), 5);
    ck_assert_double_eq(SOLVED(energy, &graph, &twos, &energy), 6);
    ck_assert_int_eq(
        anneal_igraph_independent(&graph, &twos, ANNEAL_INDEPENDENT_SET, options, &result, NULL),
        ANNEAL_ERROR_ARGUMENT);
    igraph_vector_destroy(&twos);
    igraph_destroy(&graph);
    anneal_options_free(options);
}
END_TEST

TEST_SUITE("igraph graphs", reads_graphml, reads_gml_pajek_ncol_and_our_own_formats,
           graphml_output_keeps_names_and_attributes, leaves_the_callers_igraph_as_it_was,
           agrees_with_the_exact_routines_of_igraph, each_problem_is_one_call)
