/* A set of vertices of which no two clash, with what it would cost each other vertex to join. */
#ifndef ANNEAL_SPACES_GRAPH_PACKING_H
#define ANNEAL_SPACES_GRAPH_PACKING_H

#include "spaces/graph/graph.h"
#include "spaces/labels/labeling.h"
#include "spaces/labels/vertex_set.h"

typedef struct packing_rules {
    int32_t count;
    adjacency links;
    bool links_agree; /* vertices clash unless they are linked, as in a clique; else when linked */
    double *weight;   /* exactly summable */
} packing_rules;

typedef struct packing {
    const packing_rules *rules;
    labeling chosen;
    vertex_set members;
    double weight;
    /* The change in cost if v joined is toll[v], plus `weight` when links agree. It is INFINITY for
     * a member, whose toll on leaving is known: no member clashes with it. */
    double *toll;
    int32_t next; /* where the sweep stands */
} packing;

/* Empty. False if memory ran out; release it either way. */
bool anneal_packing_init(packing *set, const packing_rules *rules);
void anneal_packing_release(packing *set);

void anneal_packing_clear(packing *set);

/* Adds a vertex that is no member, and drops those that clash with it. */
void anneal_packing_insert(packing *set, int32_t vertex);

void anneal_packing_transfer(packing *set, anneal_archive *archive);

static inline double packing_base(const packing *set) {
    return set->rules->links_agree ? set->weight : 0;
}

/* The weight that would be dropped, less the vertex's own. */
static inline double packing_change(const packing *set, int32_t vertex) {
    return packing_base(set) + set->toll[vertex];
}

#endif
