/* Data that rides along with a graph, from its source to GraphML output. */
#ifndef ANNEAL_SPACES_GRAPH_ATTRIBUTES_H
#define ANNEAL_SPACES_GRAPH_ATTRIBUTES_H

#include <anneal/graph.h>

typedef struct graph_attribute {
    struct graph_attribute *next;
    anneal_graph_part part;
    anneal_attribute_type type;
    char *name;
    void *values; /* as for anneal_graph_set_attribute; texts follow their pointers in one block */
} graph_attribute;

/* Frees the whole list. */
void anneal_graph_attributes_free(graph_attribute *first);

#endif
