/* One reader a format. Each starts before the first line, and fills the draft. */
#ifndef ANNEAL_FORMATS_GRAPH_READERS_H
#define ANNEAL_FORMATS_GRAPH_READERS_H

#include "formats/graph/draft.h"
#include "formats/text/table.h"

#define GRAPH_FROM_HEADINGS                                                                        \
    "source|from|tail|src|origin|start|u|i|node1|vertex1|id1|sourceid|fromid|fromnode|fromnodeid"
#define GRAPH_TO_HEADINGS                                                                          \
    "target|to|head|dst|dest|destination|end|v|j|node2|vertex2|id2|targetid|toid|tonode|tonodeid"

typedef anneal_status graph_reader(graph_draft *draft, anneal_error *error);

graph_reader anneal_read_dimacs;
graph_reader anneal_read_gset;
graph_reader anneal_read_matrix_market;
graph_reader anneal_read_metis;
graph_reader anneal_read_hcp;
graph_reader anneal_read_qbsolv;
graph_reader anneal_read_edge_lines;
graph_reader anneal_read_edge_table; /* or a matrix, if that is what the table is */
graph_reader anneal_read_matrix;

/* Tells the formats apart that are nothing but words and numbers. */
graph_reader anneal_read_plain_graph;

bool anneal_is_matrix_market(const anneal_scanner *scanner);
bool anneal_table_is_matrix(const anneal_table *table);
anneal_status anneal_read_matrix_table(graph_draft *draft, const anneal_table *table,
                                       anneal_error *error);

/* With every entry of a matrix as an arc: it is directed unless symmetric or triangular. */
void anneal_settle_matrix(graph_draft *draft);

/* For lists of edges between named vertices: sorts numbers, and warns of doubled edges. */
anneal_status anneal_end_edge_list(graph_draft *draft, anneal_error *error);

#endif
