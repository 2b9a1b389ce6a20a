/* A graph and ever coarser versions of it, in which each vertex stands for a cluster. */
#ifndef ANNEAL_SPACES_LABELS_LEVELS_H
#define ANNEAL_SPACES_LABELS_LEVELS_H

#include "core/archive.h"
#include "core/compiler.h"
#include "spaces/graph/graph.h"

enum {
    MOST_LEVELS = 48
};

typedef struct level {
    int32_t count;
    adjacency adjacent;    /* on a coarse level, in no order */
    double *vertex_weight; /* NULL when every weight is 1 */
    int32_t *cluster;      /* for each vertex of the next finer level, its vertex here */
} level;

typedef struct level_stack {
    int32_t depth; /* of the coarsest; level 0 borrows the graph's arrays */
    level levels[MOST_LEVELS];
} level_stack;

void anneal_levels_init(level_stack *stack, const anneal_graph *graph);
void anneal_levels_release(level_stack *stack);

/* Contracts the coarsest level into `count` clusters. Takes the array, also if memory runs out,
 * which is when it returns false. Clusters are numbered in the order of their first members. */
bool anneal_levels_push(level_stack *stack, int32_t *cluster, int32_t count);

/* Drops the coarsest level, and hands its labels down, in place. */
void anneal_levels_pop(level_stack *stack, int32_t *labels);

/* True if all is well. */
bool anneal_levels_transfer(level_stack *stack, anneal_archive *archive);

ANNEAL_INLINE const level *anneal_levels_top(const level_stack *stack) {
    return &stack->levels[stack->depth];
}

ANNEAL_INLINE double anneal_level_weight(const level *graph, int32_t vertex) {
    return graph->vertex_weight ? graph->vertex_weight[vertex] : 1.0;
}

#endif
