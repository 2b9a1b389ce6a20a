/* Which nodes must come before which. */
#ifndef ANNEAL_SPACES_PATH_PRECEDENCE_H
#define ANNEAL_SPACES_PATH_PRECEDENCE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Node i's list is nodes[start[i] ... start[i + 1]). */
typedef struct anneal_node_lists {
    size_t *start;
    int32_t *nodes;
} anneal_node_lists;

typedef enum anneal_list_side {
    ANNEAL_LIST_EARLIER = 0, /* each node lists those that must come before it */
    ANNEAL_LIST_LATER = 1
} anneal_list_side;

/* From pairs of an earlier and a later node. False if memory runs out; release it in any case. */
bool anneal_node_lists_build(anneal_node_lists *lists, int32_t size, const int32_t *pairs,
                             size_t count, anneal_list_side side);
void anneal_node_lists_release(anneal_node_lists *lists);

/* Precedences among nodes whose numbers are an order that keeps them all. Node 0 comes first. */
typedef struct anneal_precedence {
    anneal_node_lists earlier; /* mostly without the pairs that follow from others */
    anneal_node_lists later;
    /* Rows of bits, if there are few enough nodes: those that must come after a node, and those
     * that must do so with another between. */
    uint64_t *beyond;
    uint64_t *far_beyond;
    size_t words;
} anneal_precedence;

/* Overwrites `pairs`. False if memory runs out; release it in any case. */
bool anneal_precedence_build(anneal_precedence *precedence, int32_t size, int32_t *pairs,
                             size_t count);
void anneal_precedence_release(anneal_precedence *precedence);

/* Whether `to` is known never to come straight after `from`. */
bool anneal_precedence_bars(const anneal_precedence *precedence, int32_t from, int32_t to);

#endif
