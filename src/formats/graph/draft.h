/* A graph while it is being read. */
#ifndef ANNEAL_FORMATS_GRAPH_DRAFT_H
#define ANNEAL_FORMATS_GRAPH_DRAFT_H

#include "formats/text/scanner.h"
#include "spaces/graph/graph.h"

#include <anneal/graph_file.h>

typedef struct graph_draft {
    anneal_scanner scanner;
    anneal_graph_reading reading;
    anneal_token title;
    unsigned flags;

    /* Vertices are declared by their count, or else named as they come. */
    int32_t vertex_count;
    int64_t first_number;
    anneal_names names;
    double *vertex_weight;

    edge_list edges; /* weights appear with the first that is not 1 */
    size_t end_capacity;
    size_t weight_capacity;
    bool weighted;      /* the file states edge weights */
    bool chose_weights; /* the reader has heeded reading.edge_weight */

    edge_list fixed;
    size_t fixed_capacity;
} graph_draft;

/* Takes the count of vertices from a header. They are numbered from 1. */
anneal_status anneal_draft_declare(graph_draft *draft, int64_t count, anneal_error *error);

/* Scans the number of a declared vertex. */
anneal_status anneal_draft_scan_vertex(graph_draft *draft, int32_t *vertex, anneal_error *error);

/* Scans a declared vertex's weight. */
anneal_status anneal_draft_scan_vertex_weight(graph_draft *draft, int32_t vertex,
                                              anneal_error *error);

/* Scans the edge's weight if the line has one, and then the end of the line. */
anneal_status anneal_draft_scan_weight(graph_draft *draft, double *weight, anneal_error *error);

/* The vertex of this name, which is added if it is new. */
anneal_status anneal_draft_name(graph_draft *draft, anneal_token name, int32_t *vertex,
                                anneal_error *error);

anneal_status anneal_draft_add_edge(graph_draft *draft, int32_t from, int32_t to, double weight,
                                    anneal_error *error);

/* An error unless the file holds as many of `items` as its header says. */
anneal_status anneal_draft_expect_count(const graph_draft *draft, int64_t promised, size_t found,
                                        const char *items, anneal_error *error);

/* If every name is a plain integer, puts the vertices in numerical order. */
anneal_status anneal_draft_sort_numbers(graph_draft *draft, anneal_error *error);

/* Whether there are edges, and each is listed once in either direction with the same weight. */
bool anneal_draft_is_mirrored(const graph_draft *draft);

/* The first vertex at which that fails, or -1. */
anneal_status anneal_draft_find_unmirrored(const graph_draft *draft, int32_t *culprit,
                                           anneal_error *error);

void anneal_draft_drop_mirrors(graph_draft *draft);

/* Moves what was read into a graph. */
anneal_status anneal_draft_finish(graph_draft *draft, anneal_graph **graph, anneal_error *error);

/* Frees what was read, and goes back to the start of the text. */
void anneal_draft_reset(graph_draft *draft);

#endif
