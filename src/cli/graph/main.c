/* sa-graph: cuts, colourings, partitions, independent sets, arrangements and cycles. */
#include "cli/graph/job.h"

static const cli_flag FLAGS[] = {
    {.name = "weight",
     .kind = CLI_TEXT,
     .value = "NAME",
     .help = "the attribute or column that holds the weights (default: weight, if there is one)"},
    {.name = "unweighted", .help = "give every edge and vertex the weight 1"},
    {.name = "directed", .help = "take each edge as an arc from its first vertex to its second"},
    {0},
};

static const cli_command COMMAND = {
    .name = "sa-graph",
    .summary = "solve a problem on a graph",
    .description =
        "FILE is GraphML, GML, Pajek, NCOL, DIMACS, Gset, METIS, a list of edges, a CSV table, a "
        "matrix, a TSPLIB .hcp file, or a QUBO in the qbsolv or coordinate-list format.\n"
        "--output writes text, or by the name a .csv table or the whole graph as .graphml, with "
        "the answer as a vertex attribute.",
    .examples = "sa-graph maxcut network.graphml --weight strength --time 1\n"
                "sa-graph color exams.col --plot colors.svg\n"
                "sa-graph partition mesh.graph --parts 4 --output mesh.part",
    .operand = "FILE",
    .formats = "graphml|gml|pajek|ncol|dimacs|gset|metis|edges|csv|matrix|mtx|hcp|qbsolv|coo",
    .flags = FLAGS,
    .solver = &GRAPH_SOLVER,
    .subcommands = GRAPH_PROBLEMS,
    .subcommand_word = "PROBLEM",
};

int main(int argc, char **argv) {
    return cli_main(&COMMAND, argc, argv);
}
