#include "spaces/geometry/kd_tree.h"

#include "core/memory.h"
#include "core/random.h"

enum {
    LARGE_NODE = 8192 /* worth a task of its own, and a look at the clock */
};

static anneal_kd_box box_around(const anneal_kd_point *points, int32_t count) {
    anneal_kd_box box = {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
    for (int32_t i = 0; i < count; i++) {
        for (int32_t axis = 0; axis < 3; axis++) {
            const double at = points[i].at[axis];
            box.low[axis] = at < box.low[axis] ? at : box.low[axis];
            box.high[axis] = at > box.high[axis] ? at : box.high[axis];
        }
    }
    return box;
}

static int32_t extreme_axis(const anneal_kd_box *box, double sign) {
    int32_t extreme = 2;
    for (int32_t axis = 1; axis >= 0; axis--) {
        const double excess =
            (box->high[axis] - box->low[axis]) - (box->high[extreme] - box->low[extreme]);
        extreme = sign * excess > 0 ? axis : extreme;
    }
    return extreme;
}

/* Moves the points below `bar` to the front without a branch, and counts them. */
static int32_t partition(anneal_kd_point *points, int32_t count, int32_t axis, double bar) {
    int32_t below = 0;
    for (int32_t i = 0; i < count; i++) {
        const anneal_kd_point point = points[i];
        points[i] = points[below];
        points[below] = point;
        below += point.at[axis] < bar;
    }
    return below;
}

/* Quickselect: no point before `rank` lies beyond any from there on. */
static void split_at(anneal_kd_point *points, int32_t count, int32_t rank, int32_t axis) {
    anneal_random random = {.state = (uint64_t)count};
    while (rank > 0 && rank < count) {
        const double pivot = points[anneal_draw_index(&random, count)].at[axis];
        int32_t below = partition(points, count, axis, pivot);
        if (below == 0) {
            below = partition(points, count, axis, nextafter(pivot, INFINITY));
            if (below >= rank)
                return;
        }
        if (below >= rank) {
            count = below;
        } else {
            points += below;
            count -= below;
            rank -= below;
        }
    }
}

static void build_node(anneal_kd_tree *tree, anneal_kd_node node, const anneal_effort *effort) {
    if (node.count >= LARGE_NODE && anneal_effort_is_over(effort))
        return;
    anneal_kd_point *points = tree->points + node.first;
    tree->boxes[node.number] = box_around(points, node.count);
    if (node.count <= ANNEAL_KD_LEAF_SIZE)
        return;
    split_at(points, node.count, node.count / 2, extreme_axis(&tree->boxes[node.number], 1));
    if (node.count >= LARGE_NODE) {
#pragma omp task
        build_node(tree, anneal_kd_child(node, 0), effort);
    } else {
        build_node(tree, anneal_kd_child(node, 0), effort);
    }
    build_node(tree, anneal_kd_child(node, 1), effort);
}

static void put_narrowest_axis_last(anneal_kd_tree *tree) {
    const anneal_kd_box box = box_around(tree->points, tree->count);
    const int32_t narrowest = extreme_axis(&box, -1);
    for (int32_t i = 0; i < tree->count; i++) {
        double *at = tree->points[i].at;
        const double last = at[2];
        at[2] = at[narrowest];
        at[narrowest] = last;
    }
}

bool anneal_kd_build(const anneal_metric *metric, const int32_t *places, int32_t count,
                     const anneal_effort *effort, anneal_kd_tree *tree) {
    *tree = (anneal_kd_tree){.norm = metric->norm, .count = count, .node_limit = 2};
    for (int32_t size = count; size > ANNEAL_KD_LEAF_SIZE; size -= size / 2)
        tree->node_limit *= 2;
    tree->points = ANNEAL_NEW(anneal_kd_point, count);
    tree->boxes = ANNEAL_NEW(anneal_kd_box, tree->node_limit);
    if (!tree->points || !tree->boxes)
        return false;

    const size_t dimensions = (size_t)metric->dimensions;
    for (int32_t i = 0; i < count; i++) {
        const double *at = metric->points + (size_t)(places ? places[i] : i) * dimensions;
        tree->points[i] = (anneal_kd_point){{at[0], at[1], dimensions > 2 ? at[2] : 0}, i};
    }
    if (dimensions > 2)
        put_narrowest_axis_last(tree);
#pragma omp parallel num_threads(anneal_effort_threads(effort, count))
#pragma omp single
    build_node(tree, anneal_kd_root(tree), effort);
    return true;
}

void anneal_kd_release(anneal_kd_tree *tree) {
    free(tree->points);
    free(tree->boxes);
    *tree = (anneal_kd_tree){0};
}

/* Errs towards yes: the box has a corner on the right side of each ray, and of their bisector's
 * normal. */
ANNEAL_INLINE bool reaches_into(const anneal_kd_box *box, const double *at,
                                const anneal_sector *sector) {
    const double xs[] = {box->low[0] - at[0], box->high[0] - at[0]};
    const double ys[] = {box->low[1] - at[1], box->high[1] - at[1]};
    const double *first = sector->first;
    const double *last = sector->last;
    const double ahead[] = {first[0] + last[0], first[1] + last[1]};
    return (first[0] * ys[first[0] > 0] >= first[1] * xs[first[1] < 0]) &
           (last[0] * ys[last[0] < 0] < last[1] * xs[last[1] > 0]) &
           (ahead[0] * xs[ahead[0] > 0] + ahead[1] * ys[ahead[1] > 0] > 0);
}

ANNEAL_INLINE void search_subtree(const anneal_kd_tree *tree, anneal_kd_node top,
                                  const anneal_kd_point *from, const anneal_sector *sector,
                                  anneal_shortlist *list) {
    anneal_kd_node stack[32] = {top};
    for (int32_t height = 1; height > 0;) {
        const anneal_kd_node node = stack[--height];
        const anneal_kd_box *box = &tree->boxes[node.number];
        if (anneal_kd_measure_to_box(tree->norm, from, box) >= list->bar ||
            (sector && !reaches_into(box, from->at, sector)))
            continue;
        if (node.count > ANNEAL_KD_LEAF_SIZE) {
            const anneal_kd_box *children = &tree->boxes[2 * (size_t)node.number];
            const int32_t nearer = anneal_kd_measure_to_box(tree->norm, from, &children[1]) <
                                   anneal_kd_measure_to_box(tree->norm, from, &children[0]);
            stack[height++] = anneal_kd_child(node, !nearer);
            stack[height++] = anneal_kd_child(node, nearer);
            continue;
        }
        for (int32_t i = node.first; i < node.first + node.count; i++) {
            const anneal_kd_point *to = &tree->points[i];
            const double dx = to->at[0] - from->at[0];
            const double dy = to->at[1] - from->at[1];
            if (sector ? anneal_sector_holds(sector, dx, dy) : to != from)
                anneal_shortlist_offer(
                    list, i, anneal_kd_measure(tree->norm, dx, dy, to->at[2] - from->at[2]));
        }
    }
}

/* Whether all that lies outside the box is too far from the point inside. An axis along which the
 * whole tree is flat has no outside. */
ANNEAL_INLINE bool encloses(const anneal_kd_tree *tree, const anneal_kd_box *box,
                            const anneal_kd_point *from, double bar) {
    double room = INFINITY;
    for (int32_t axis = 0; axis < 3; axis++) {
        if (tree->boxes[1].low[axis] == tree->boxes[1].high[axis])
            continue;
        const double below = from->at[axis] - box->low[axis];
        const double above = box->high[axis] - from->at[axis];
        room = below < room ? below : room;
        room = above < room ? above : room;
    }
    return bar < (double)INFINITY && anneal_kd_measure(tree->norm, room, 0, 0) >= bar;
}

/* From the point's own leaf upwards, which mostly ends within a few levels. */
ANNEAL_INLINE void search(const anneal_kd_tree *tree, const anneal_kd_point *from,
                          const anneal_sector *sector, anneal_shortlist *list) {
    const int32_t index = (int32_t)(from - tree->points);
    anneal_kd_node siblings[32];
    int32_t height = 0;
    anneal_kd_node node = anneal_kd_root(tree);
    while (node.count > ANNEAL_KD_LEAF_SIZE) {
        const int32_t side = index >= node.first + node.count / 2;
        siblings[height++] = anneal_kd_child(node, !side);
        node = anneal_kd_child(node, side);
    }
    for (int32_t number = node.number;; number /= 2) {
        search_subtree(tree, node, from, sector, list);
        if (height == 0 || encloses(tree, &tree->boxes[number], from, list->bar))
            return;
        node = siblings[--height];
    }
}

void anneal_kd_nearest(const anneal_kd_tree *tree, const anneal_kd_point *from,
                       anneal_shortlist *list) {
    search(tree, from, NULL, list);
}

void anneal_kd_nearest_in_sector(const anneal_kd_tree *tree, const anneal_kd_point *from,
                                 const anneal_sector *sector, anneal_shortlist *list) {
    search(tree, from, sector, list);
}
