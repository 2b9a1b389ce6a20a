/* A directed cycle held as an array, with a journal that takes changes back. Under precedences
 * node 0 stays at position 0. */
#ifndef ANNEAL_SPACES_PATH_PATH_H
#define ANNEAL_SPACES_PATH_PATH_H

#include "spaces/path/arcs.h"

enum {
    ANNEAL_PATH_JOURNAL_SIZE = 256
};

/* Exchanges the `left` nodes from position `start` with the `right` that follow them, or, when
 * `right` is 0, reverses the `left`. It leaves at least one node alone. Positions wrap around. */
typedef struct path_change {
    int32_t start;
    int32_t left;
    int32_t right;
} path_change;

typedef struct anneal_path {
    const anneal_arcs *arcs;
    int32_t size;
    int32_t *order;
    int32_t *position;
    int32_t *next; /* each node's neighbours */
    int32_t *previous;
    int32_t *spare;
    int32_t change_count;
    path_change journal[ANNEAL_PATH_JOURNAL_SIZE];
} anneal_path;

/* False if memory runs out; release it in any case. */
bool anneal_path_open(anneal_path *path, const anneal_arcs *arcs);
void anneal_path_release(anneal_path *path);

/* Takes on what was written to `order`, and empties the journal. */
void anneal_path_index(anneal_path *path);

/* The length, by a full count. */
double anneal_path_cost(const anneal_path *path);

/* Whether `change` keeps every precedence. */
bool anneal_path_allows(const anneal_path *path, path_change change);

/* Under precedences: the most nodes that may be exchanged with the `left` from `start`. */
int32_t anneal_path_room_after(const anneal_path *path, int32_t start, int32_t left);

/* What `change` would add to the length. A reversal takes time in proportion to its size. */
double anneal_path_delta(const anneal_path *path, path_change change);

/* Makes and records a change. The journal must have room. */
void anneal_path_apply(anneal_path *path, path_change change);

/* Takes back changes until `count` remain. */
void anneal_path_undo_to(anneal_path *path, int32_t count);

/* The exchange that replaces the arcs out of a, b and c, which lie in that order on the cycle. */
path_change anneal_path_exchange_at(const anneal_path *path, int32_t a, int32_t b, int32_t c);

/* For a position below twice the size. */
ANNEAL_INLINE int32_t path_wrap(const anneal_path *path, int32_t position) {
    return position >= path->size ? position - path->size : position;
}

ANNEAL_INLINE int32_t path_at(const anneal_path *path, int32_t position) {
    return path->order[path_wrap(path, position)];
}

/* How many arcs lead from one node to another. */
ANNEAL_INLINE int32_t path_steps(const anneal_path *path, int32_t from, int32_t to) {
    const int32_t steps = path->position[to] - path->position[from];
    return steps < 0 ? steps + path->size : steps;
}

#endif
