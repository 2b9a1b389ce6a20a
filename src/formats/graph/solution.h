/* What the readers and writers of solutions share. */
#ifndef ANNEAL_FORMATS_GRAPH_SOLUTION_H
#define ANNEAL_FORMATS_GRAPH_SOLUTION_H

#include "core/output.h"
#include "formats/text/scanner.h"
#include "spaces/graph/graph.h"

#include <anneal/graph_file.h>

typedef enum solution_shape {
    SOLUTION_LABELS,
    SOLUTION_SET,
    SOLUTION_ORDER
} solution_shape;

/* A solution while it is being read. Errors blame the scanner's line. */
typedef struct solution_draft {
    const anneal_graph *graph;
    anneal_scanner scanner;
    solution_shape shape;
    int32_t *values;
    bool *seen;
    int32_t count;
    bool has_labels; /* so that even a set must name every vertex */
} solution_draft;

anneal_status anneal_solution_label(solution_draft *draft, anneal_token name, int64_t label,
                                    anneal_error *error);

/* Adds the next vertex of an order, or a member of a set. */
anneal_status anneal_solution_list(solution_draft *draft, anneal_token name, anneal_error *error);

anneal_status anneal_solution_read_json(solution_draft *draft, anneal_error *error);
anneal_status anneal_solution_read_table(solution_draft *draft, anneal_error *error);
anneal_status anneal_solution_read_text(solution_draft *draft, anneal_error *error);

/* Labels run from -1, for a spin, up to this. */
#define SOLUTION_MOST_LABEL (INT32_MAX - 1)

/* `values` becomes the vertex attribute `name`. */
void anneal_write_graphml(anneal_output *output, const anneal_graph *graph, const char *name,
                          const int32_t *values);

#endif
