/* Results of graph problems. */
#ifndef ANNEAL_SPACES_GRAPH_ANSWER_H
#define ANNEAL_SPACES_GRAPH_ANSWER_H

#include <anneal/graph.h>
#include <anneal/result.h>

typedef enum graph_answer {
    GRAPH_ANSWER_LABELS,
    GRAPH_ANSWER_CUT,
    GRAPH_ANSWER_COLORS,
    GRAPH_ANSWER_SET,
    GRAPH_ANSWER_CYCLE, /* this and the next are orders */
    GRAPH_ANSWER_ROW
} graph_answer;

/* An argument error unless the result is a graph problem's, and of this graph's size. */
anneal_status anneal_graph_answer(const anneal_graph *graph, const anneal_result *result,
                                  graph_answer *answer, anneal_error *error);

/* For an `evaluate`: refuses NULL arguments, and sets *result to NULL. */
anneal_status anneal_graph_check_solution(const anneal_graph *graph, const int32_t *solution,
                                          anneal_result **result, anneal_error *error);

/* Returns `status`, having freed *result and set it to NULL unless that is ANNEAL_OK. */
anneal_status anneal_graph_settle_result(anneal_status status, anneal_result **result);

/* Where each vertex stands in an order, for the caller to free; NULL if memory ran out. */
int32_t *anneal_graph_positions(const anneal_graph *graph, const int32_t *order);

#endif
