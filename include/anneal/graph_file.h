/* Graphs and their solutions as files and pictures. */
#ifndef ANNEAL_GRAPH_FILE_H
#define ANNEAL_GRAPH_FILE_H

#include <anneal/graph.h>
#include <anneal/result.h>
#include <anneal/source.h>

ANNEAL_BEGIN_DECLARATIONS

/* What a file cannot say for itself. Start from ANNEAL_GRAPH_READING_INIT. */
typedef struct anneal_graph_reading {
    size_t size;
    /* The attributes or columns that hold weights. NULL takes one called "weight" if there is one,
     * and "" takes none. Any other name that the file lacks is an error. */
    const char *edge_weight;
    const char *vertex_weight;
    unsigned flags; /* anneal_graph_flag values, added to those that the file declares */
    bool quadratic; /* a QUBO or an Ising model: both halves of a symmetric matrix count */
} anneal_graph_reading;

/* clang-format off */
#define ANNEAL_GRAPH_READING_INIT {sizeof(anneal_graph_reading), NULL, NULL, 0, false}
/* clang-format on */

/* Reads "dimacs", "gset", "metis", "edges", "csv", "matrix", "mtx", "hcp", "qbsolv" or "coo";
 * anneal_igraph_read adds more. `reading` may be NULL. The caller frees *graph. Fails, naming line
 * and cause, on a malformed file, and on one that fits two formats unless the source names one. */
ANNEAL_API anneal_status anneal_graph_read(const anneal_source *source,
                                           const anneal_graph_reading *reading,
                                           anneal_graph **graph, anneal_error *error);

/* ---- Solutions. Each reader fills an array with one entry for each vertex, to be given to a
 * problem's `evaluate`, and fails if a vertex is unknown, repeated or left out. They take the
 * text and CSV that anneal_graph_write_solution writes, and the JSON of sa-graph. ---- */

/* Bare labels in the vertices' order, or "vertex label" pairs. Spins -1 and +1 become 0 and 1. */
ANNEAL_API anneal_status anneal_graph_read_labels(const anneal_graph *graph,
                                                  const anneal_source *source, int32_t *labels,
                                                  anneal_error *error);

/* Labels as above, or a list of the vertices that are labelled 1. */
ANNEAL_API anneal_status anneal_graph_read_set(const anneal_graph *graph,
                                               const anneal_source *source, int32_t *labels,
                                               anneal_error *error);

/* A list of the vertices, or a TSPLIB tour. */
ANNEAL_API anneal_status anneal_graph_read_order(const anneal_graph *graph,
                                                 const anneal_source *source, int32_t *order,
                                                 anneal_error *error);

/* Writes the result of any graph problem, atomically. A path that ends in ".csv" gets a table, and
 * one in ".graphml" the whole graph, with a vertex attribute "label" or "position". Any other gets
 * text. Fails if the result is not this graph's, or the file cannot be written. */
ANNEAL_API anneal_status anneal_graph_write_solution(const anneal_graph *graph,
                                                     const anneal_result *result, const char *path,
                                                     anneal_error *error);

/* Draws the graph as SVG, coloured by the result. Vertex v stands at places[2v], places[2v + 1]
 * (see anneal_igraph_layout), or on a circle if `places` is NULL. Fails as writing does. */
ANNEAL_API anneal_status anneal_graph_plot(const anneal_graph *graph, const anneal_result *result,
                                           const double *places, const char *path,
                                           anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
