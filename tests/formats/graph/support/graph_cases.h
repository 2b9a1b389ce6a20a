/* Tables of graph files, each with what must come of reading it. */
#ifndef TEST_GRAPH_CASES_H
#define TEST_GRAPH_CASES_H

#include "support/support.h"

/* A case gives only the fields that it needs. */
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"

typedef struct graph_case {
    const char *text;
    /* The graph, as "a*2 b c | a-b:3 b-c", with > for - if it is directed and then any fixed edges
     * and warning; or "!" and a piece of the error. */
    const char *outcome;
    const char *format;
    const char *edge_weight;
    const char *vertex_weight;
    unsigned flags;
    bool quadratic;
} graph_case;

typedef anneal_status graph_case_reader(const anneal_source *source,
                                        const anneal_graph_reading *reading, anneal_graph **graph,
                                        anneal_error *error);

/* Also fails each allocation in turn while reading the good ones. */
void graph_cases_check(graph_case_reader *reader, const graph_case *cases, size_t count);

#define CHECK_GRAPH_CASES(reader, ...)                                                             \
    graph_cases_check(reader, (const graph_case[]){__VA_ARGS__},                                   \
                      sizeof((const graph_case[]){__VA_ARGS__}) / sizeof(graph_case))

#endif
