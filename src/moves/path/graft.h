/* Edge exchange between directed cycles (Nagata and Soler, 2012): takes one alternating cycle of
 * arcs from another member of the pool, and joins the subtours that this leaves. */
#ifndef ANNEAL_MOVES_PATH_GRAFT_H
#define ANNEAL_MOVES_PATH_GRAFT_H

#include "core/random.h"
#include "spaces/path/pool.h"

enum {
    ANNEAL_PATH_MOST_CUTS = 256
};

/* A node whose outgoing arc is replaced. It ends a stretch that the candidate leaves whole. */
typedef struct graft_cut {
    int32_t position;
    int32_t node;
} graft_cut;

/* While a candidate stands, the path's `next` and `previous` have it, and its order does not. */
typedef struct path_graft {
    anneal_path *path;
    const anneal_pool *pool;
    double entropy_price;
    int32_t *marks; /* one a node; all 0 between steps */
    int32_t cut_count;
    graft_cut cuts[ANNEAL_PATH_MOST_CUTS];
} path_graft;

/* A node at which a random member's cycle, *donor, differs; -1 if none is found. */
int32_t anneal_path_graft_choose(const path_graft *graft, anneal_random *random,
                                 const int32_t **donor);

/* Returns the change in length, or INFINITY unless that pays for the entropy that it loses. */
double anneal_path_graft_propose(path_graft *graft, const int32_t *donor, int32_t node);
void anneal_path_graft_commit(path_graft *graft);
void anneal_path_graft_undo(path_graft *graft);

#endif
