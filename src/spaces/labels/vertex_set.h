/* A set of vertices with constant-time insertion, removal and random choice. */
#ifndef ANNEAL_SPACES_LABELS_VERTEX_SET_H
#define ANNEAL_SPACES_LABELS_VERTEX_SET_H

#include "core/archive.h"
#include "core/compiler.h"

typedef struct vertex_set {
    int32_t count;
    int32_t capacity; /* vertices are below this */
    int32_t *member;
    int32_t *place; /* of each vertex in `member`, or -1 */
} vertex_set;

/* Empty. False if memory ran out; anneal_vertex_set_release is safe either way. */
bool anneal_vertex_set_init(vertex_set *set, int32_t capacity);
void anneal_vertex_set_release(vertex_set *set);
void anneal_vertex_set_clear(vertex_set *set);

/* Adds or removes the vertex; it may be so already. */
ANNEAL_INLINE void anneal_vertex_set_put(vertex_set *set, int32_t vertex, bool belongs) {
    const int32_t place = set->place[vertex];
    if (belongs == (place >= 0))
        return;
    if (belongs) {
        set->place[vertex] = set->count;
        set->member[set->count++] = vertex;
        return;
    }
    const int32_t last = set->member[--set->count];
    set->member[place] = last;
    set->place[last] = place;
    set->place[vertex] = -1;
}

/* The members, in order. Loading refuses one that is not below `limit`. True if all is well. */
bool anneal_vertex_set_transfer(vertex_set *set, anneal_archive *archive, int32_t limit);

/* The members' order, which bears on later choices. Before loading, rebuild the set from the rest
 * of the state: an archive with other members is refused. Returns whether all is well. */
bool anneal_vertex_set_transfer_order(vertex_set *set, anneal_archive *archive);

#endif
