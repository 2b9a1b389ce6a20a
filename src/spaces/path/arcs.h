/* Directed costs as the search sees them. A node stands for a run of places that fixed arcs join.
 * Each node has a price for leaving and for entering, which every cycle pays alike; with those
 * taken off, cheap arcs are the ones that good cycles use. */
#ifndef ANNEAL_SPACES_PATH_ARCS_H
#define ANNEAL_SPACES_PATH_ARCS_H

#include "spaces/geometry/neighbours.h"
#include "spaces/path/precedence.h"

enum {
    ANNEAL_ARC_CANDIDATES = 8
};

typedef struct anneal_arc {
    double cost;
    int32_t to;
} anneal_arc;

typedef struct anneal_arcs {
    const anneal_metric *metric;
    int32_t size;
    int32_t *entry; /* the first and the last place of each node's run */
    int32_t *exit;
    double *leaving;
    double *entering;
    double offset;    /* a cycle's length, less the sum of its arcs */
    bool is_bound;    /* no arc is negative, so no cycle is shorter than the offset */
    double tolerance; /* a smaller gain may be only rounding */
    bool reversible;  /* a stretch costs much the same in either direction */
    double *table;    /* every arc, if there are few enough nodes */
    anneal_arc *candidates;
    const anneal_precedence *precedence; /* or NULL */
} anneal_arcs;

ANNEAL_INLINE double anneal_arc_cost(const anneal_arcs *arcs, int32_t from, int32_t to) {
    if (arcs->table)
        return arcs->table[(size_t)from * (size_t)arcs->size + (size_t)to];
    return anneal_metric_distance(arcs->metric, arcs->exit[from], arcs->entry[to]) -
           arcs->leaving[from] - arcs->entering[to];
}

/* The cheapest arcs out of a node, in order. The list ends with an infinite cost. */
ANNEAL_INLINE const anneal_arc *anneal_arcs_from(const anneal_arcs *arcs, int32_t from) {
    return arcs->candidates + (size_t)from * (ANNEAL_ARC_CANDIDATES + 1);
}

/* Whether a cycle that keeps the precedences might have this arc. */
ANNEAL_INLINE bool anneal_arc_is_possible(const anneal_arcs *arcs, int32_t from, int32_t to) {
    return from != to && !(arcs->precedence && anneal_precedence_bars(arcs->precedence, from, to));
}

/* Allocates for `size` nodes; the caller then fills `entry`, `exit`, `offset` and `precedence`.
 * False if memory runs out; release it in any case. */
bool anneal_arcs_open(anneal_arcs *arcs, const anneal_metric *metric, int32_t size);

/* Sets prices and candidates, looking at about `most_work` arcs to improve the prices. Told to
 * stop, it leaves some nodes without candidates. */
anneal_status anneal_arcs_prepare(anneal_arcs *arcs, double most_work, const anneal_effort *effort,
                                  anneal_error *error);
void anneal_arcs_release(anneal_arcs *arcs);

/* Sets `entering` to the duals of the assignment problem, or of as much of it as the work allows.
 * False if memory runs out. */
bool anneal_arcs_price(anneal_arcs *arcs, double most_work, const anneal_effort *effort);

#endif
