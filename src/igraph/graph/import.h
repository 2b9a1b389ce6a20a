/* Reading a file through igraph. */
#ifndef ANNEAL_IGRAPH_GRAPH_IMPORT_H
#define ANNEAL_IGRAPH_GRAPH_IMPORT_H

#include "core/compiler.h"
#include "igraph/graph/guard.h"

#include <anneal/igraph.h>

/* igraph keeps GraphML's node ids as the attribute "id", unless the file has one of its own. So
 * that one goes by this name while igraph reads. */
#define IMPORT_OWN_ID "iD"

typedef enum import_format {
    IMPORT_GRAPHML,
    IMPORT_GML,
    IMPORT_PAJEK,
    IMPORT_NCOL
} import_format;

typedef struct graph_import {
    const anneal_source *source; /* loaded */
    const char *file;            /* for messages */
    anneal_graph_reading reading;
    import_format format;
    char *text; /* what igraph is given */
    FILE *stream;

    igraph_t input;
    bool has_input;
    /* For each anneal_graph_part. */
    igraph_strvector_t names[3];
    igraph_vector_int_t types[3];

    const char *naming;      /* the attribute that names the vertices, or NULL */
    const char *weighing[2]; /* likewise for the weights of vertices and of edges */
    double *weights[2];
    void *values; /* scratch: any attribute's */
    anneal_graph *graph;
} graph_import;

/* Sets `text`, mending what igraph would refuse or misread. */
anneal_status anneal_import_prepare(graph_import *import, anneal_error *error);

/* These run under the guard, in this order. The first leaves weights[part] NULL if all are 1. */
anneal_status anneal_import_weights(graph_import *import, anneal_graph_part part,
                                    anneal_error *error);
anneal_status anneal_import_names(graph_import *import, anneal_error *error);
anneal_status anneal_import_attributes(graph_import *import, anneal_graph_part part,
                                       anneal_error *error);

/* Of vertices or of edges; 1 for the whole graph. */
igraph_integer_t anneal_import_count(const graph_import *import, anneal_graph_part part);

/* The type of the attribute, or IGRAPH_ATTRIBUTE_UNSPECIFIED. */
igraph_attribute_type_t anneal_import_type(const graph_import *import, anneal_graph_part part,
                                           const char *name);

const char *anneal_import_text(const graph_import *import, anneal_graph_part part, const char *name,
                               igraph_integer_t index);
double anneal_import_number(const graph_import *import, anneal_graph_part part, const char *name,
                            igraph_integer_t index);

void anneal_import_warn(const graph_import *import, const char *format, ...) ANNEAL_PRINTF(2, 3);

#endif
