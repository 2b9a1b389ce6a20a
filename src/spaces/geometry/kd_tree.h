/* A balanced k-d tree (Bentley, 1975) over a metric's points. */
#ifndef ANNEAL_SPACES_GEOMETRY_KD_TREE_H
#define ANNEAL_SPACES_GEOMETRY_KD_TREE_H

#include "spaces/geometry/effort.h"
#include "spaces/geometry/shortlist.h"
#include "spaces/metric/metric.h"

enum {
    ANNEAL_KD_LEAF_SIZE = 12
};

/* The two widest axes come first; in the plane the third is 0. */
typedef struct anneal_kd_point {
    double at[3];
    int32_t item;
} anneal_kd_point;

typedef struct anneal_kd_box {
    double low[3];
    double high[3];
} anneal_kd_box;

/* Node 1 is the root, and the children of node i are 2i and 2i + 1. */
typedef struct anneal_kd_node {
    int32_t number;
    int32_t first; /* its points */
    int32_t count;
} anneal_kd_node;

typedef struct anneal_kd_tree {
    anneal_norm norm;
    int32_t count;
    int32_t node_limit; /* above every node's number */
    anneal_kd_point *points;
    anneal_kd_box *boxes; /* by node */
} anneal_kd_tree;

/* Item i is places[i], or place i for NULL. False if memory runs out. If the effort is over by the
 * end, the tree must not be searched. Release it in any case. */
bool anneal_kd_build(const anneal_metric *metric, const int32_t *places, int32_t count,
                     const anneal_effort *effort, anneal_kd_tree *tree);
void anneal_kd_release(anneal_kd_tree *tree);

/* Offers the list, as indices into tree->points, those nearest to `from` other than itself. */
void anneal_kd_nearest(const anneal_kd_tree *tree, const anneal_kd_point *from,
                       anneal_shortlist *list);

/* The directions from a point that lie anticlockwise of one ray and short of another, less than
 * half a turn on, in the first two axes. */
typedef struct anneal_sector {
    double first[2];
    double last[2];
} anneal_sector;

/* As anneal_kd_nearest, within a sector. */
void anneal_kd_nearest_in_sector(const anneal_kd_tree *tree, const anneal_kd_point *from,
                                 const anneal_sector *sector, anneal_shortlist *list);

ANNEAL_INLINE bool anneal_sector_holds(const anneal_sector *sector, double dx, double dy) {
    return (sector->first[0] * dy >= sector->first[1] * dx) &
           (sector->last[0] * dy < sector->last[1] * dx);
}

ANNEAL_INLINE anneal_kd_node anneal_kd_root(const anneal_kd_tree *tree) {
    return (anneal_kd_node){1, 0, tree->count};
}

ANNEAL_INLINE anneal_kd_node anneal_kd_child(anneal_kd_node node, int32_t side) {
    const int32_t half = node.count / 2;
    return side ? (anneal_kd_node){2 * node.number + 1, node.first + half, node.count - half}
                : (anneal_kd_node){2 * node.number, node.first, half};
}

/* A length under the norm, squared if that is Euclidean. */
ANNEAL_INLINE double anneal_kd_measure(anneal_norm norm, double dx, double dy, double dz) {
    if (norm == ANNEAL_NORM_EUCLIDEAN)
        return dx * dx + dy * dy + dz * dz;
    if (norm == ANNEAL_NORM_SUM)
        return fabs(dx) + fabs(dy) + fabs(dz);
    const double flat = fabs(dx) > fabs(dy) ? fabs(dx) : fabs(dy);
    return flat > fabs(dz) ? flat : fabs(dz);
}

ANNEAL_INLINE double anneal_kd_measure_to_box(anneal_norm norm, const anneal_kd_point *from,
                                              const anneal_kd_box *box) {
    double gaps[3];
    for (int32_t axis = 0; axis < 3; axis++) {
        const double at = from->at[axis];
        const double raised = at > box->low[axis] ? at : box->low[axis];
        gaps[axis] = at - (raised < box->high[axis] ? raised : box->high[axis]);
    }
    return anneal_kd_measure(norm, gaps[0], gaps[1], gaps[2]);
}

#endif
