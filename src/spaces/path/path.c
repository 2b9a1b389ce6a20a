#include "spaces/path/path.h"

#include "core/memory.h"

bool anneal_path_open(anneal_path *path, const anneal_arcs *arcs) {
    path->arcs = arcs;
    path->size = arcs->size;
    path->order = ANNEAL_NEW(int32_t, 5 * (size_t)arcs->size);
    if (!path->order)
        return false;
    path->position = path->order + arcs->size;
    path->next = path->position + arcs->size;
    path->previous = path->next + arcs->size;
    path->spare = path->previous + arcs->size;
    return true;
}

void anneal_path_release(anneal_path *path) {
    free(path->order);
}

/* Joins the node at a position to the one before it. */
ANNEAL_INLINE void mend(anneal_path *path, int32_t position) {
    position = path_wrap(path, position);
    const int32_t before = path->order[position > 0 ? position - 1 : path->size - 1];
    path->next[before] = path->order[position];
    path->previous[path->order[position]] = before;
}

void anneal_path_index(anneal_path *path) {
    for (int32_t i = 0; i < path->size; i++) {
        path->position[path->order[i]] = i;
        mend(path, i);
    }
    path->change_count = 0;
}

double anneal_path_cost(const anneal_path *path) {
    double cost = 0;
    for (int32_t node = 0; node < path->size; node++)
        cost += anneal_arc_cost(path->arcs, node, path->next[node]);
    return cost + path->arcs->offset;
}

/* Whether any of `count` nodes from position `start` lists one that is in low ... high - 1. */
static bool lists_any(const anneal_path *path, const anneal_node_lists *lists, int32_t start,
                      int32_t count, int32_t low, int32_t high) {
    for (const int32_t *node = path->order + start; count-- > 0; node++) {
        for (size_t i = lists->start[*node]; i < lists->start[*node + 1]; i++) {
            const int32_t position = path->position[lists->nodes[i]];
            if (position >= low && position < high)
                return true;
        }
    }
    return false;
}

bool anneal_path_allows(const anneal_path *path, path_change change) {
    const anneal_precedence *precedence = path->arcs->precedence;
    if (!precedence)
        return true;
    const int32_t middle = change.start + change.left;
    const int32_t end = middle + change.right;
    if (change.start == 0 || end > path->size)
        return false;
    if (change.right == 0)
        return !lists_any(path, &precedence->later, change.start, change.left, change.start, end);
    if (change.left < change.right)
        return !lists_any(path, &precedence->later, change.start, change.left, middle, end);
    return !lists_any(path, &precedence->earlier, middle, change.right, change.start, middle);
}

int32_t anneal_path_room_after(const anneal_path *path, int32_t start, int32_t left) {
    const anneal_node_lists *later = &path->arcs->precedence->later;
    const int32_t middle = start + left;
    int32_t end = path->size;
    for (const int32_t *node = path->order + start; node < path->order + middle; node++) {
        for (size_t i = later->start[*node]; i < later->start[*node + 1]; i++) {
            const int32_t position = path->position[later->nodes[i]];
            end = position >= middle && position < end ? position : end;
        }
    }
    return end - middle;
}

double anneal_path_delta(const anneal_path *path, path_change change) {
    const anneal_arcs *arcs = path->arcs;
    const int32_t first = path->order[change.start];
    const int32_t before = path->previous[first];
    const int32_t left_end = path_at(path, change.start + change.left - 1);
    const int32_t second = path->next[left_end];
    double delta = -anneal_arc_cost(arcs, before, first) - anneal_arc_cost(arcs, left_end, second);
    if (change.right == 0) {
        for (int32_t node = first; node != left_end; node = path->next[node])
            delta += anneal_arc_cost(arcs, path->next[node], node) -
                     anneal_arc_cost(arcs, node, path->next[node]);
        return delta + anneal_arc_cost(arcs, before, left_end) +
               anneal_arc_cost(arcs, first, second);
    }
    const int32_t right_end = path_at(path, change.start + change.left + change.right - 1);
    const int32_t after = path->next[right_end];
    return delta - anneal_arc_cost(arcs, right_end, after) + anneal_arc_cost(arcs, before, second) +
           anneal_arc_cost(arcs, right_end, first) + anneal_arc_cost(arcs, left_end, after);
}

ANNEAL_INLINE void put(anneal_path *path, int32_t position, int32_t node) {
    position = path_wrap(path, position);
    path->order[position] = node;
    path->position[node] = position;
}

static void reverse(anneal_path *path, int32_t start, int32_t count) {
    for (int32_t low = start, high = start + count - 1; low < high; low++, high--) {
        const int32_t node = path_at(path, low);
        put(path, low, path_at(path, high));
        put(path, high, node);
    }
    for (int32_t i = 0; i <= count; i++)
        mend(path, start + i);
}

static void exchange(anneal_path *path, int32_t start, int32_t left, int32_t right) {
    for (int32_t i = 0; i < left; i++)
        path->spare[i] = path_at(path, start + i);
    for (int32_t i = 0; i < right; i++)
        put(path, start + i, path_at(path, start + left + i));
    for (int32_t i = 0; i < left; i++)
        put(path, start + right + i, path->spare[i]);
    mend(path, start);
    mend(path, start + right);
    mend(path, start + right + left);
}

void anneal_path_apply(anneal_path *path, path_change change) {
    path->journal[path->change_count++] = change;
    if (change.right == 0)
        reverse(path, change.start, change.left);
    else
        exchange(path, change.start, change.left, change.right);
}

void anneal_path_undo_to(anneal_path *path, int32_t count) {
    while (path->change_count > count) {
        const path_change change = path->journal[--path->change_count];
        if (change.right == 0)
            reverse(path, change.start, change.left);
        else
            exchange(path, change.start, change.right, change.left);
    }
}

/* Exchanging any two of the three stretches gives the same cycle. The one left alone is the
 * longest, or under precedences the one with position 0. */
path_change anneal_path_exchange_at(const anneal_path *path, int32_t a, int32_t b, int32_t c) {
    const int32_t nodes[] = {a, b, c, a, b};
    const int32_t ab = path_steps(path, a, b);
    const int32_t bc = path_steps(path, b, c);
    const int32_t lengths[] = {ab, bc, path->size - ab - bc, ab, bc};
    int first = 0;
    for (int i = 1; i < 3; i++)
        if (path->arcs->precedence ? path->position[nodes[i]] < path->position[nodes[first]]
                                   : lengths[i + 2] > lengths[first + 2])
            first = i;
    return (path_change){path_wrap(path, path->position[nodes[first]] + 1), lengths[first],
                         lengths[first + 1]};
}
