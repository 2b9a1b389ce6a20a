#include "spaces/labels/vertex_set.h"

#include "core/memory.h"

bool anneal_vertex_set_init(vertex_set *set, int32_t capacity) {
    *set = (vertex_set){.capacity = capacity};
    set->member = ANNEAL_NEW(int32_t, capacity);
    set->place = ANNEAL_NEW(int32_t, capacity);
    if (!set->member || !set->place)
        return false;
    for (int32_t vertex = 0; vertex < capacity; vertex++)
        set->place[vertex] = -1;
    return true;
}

void anneal_vertex_set_release(vertex_set *set) {
    free(set->member);
    free(set->place);
    *set = (vertex_set){0};
}

void anneal_vertex_set_clear(vertex_set *set) {
    while (set->count > 0)
        set->place[set->member[--set->count]] = -1;
}

bool anneal_vertex_set_transfer(vertex_set *set, anneal_archive *archive, int32_t limit) {
    int32_t count = set->count;
    if (!anneal_archive_range(archive, &count, 1, 0, limit))
        return false;
    if (!anneal_archive_is_loading(archive))
        return anneal_archive_range(archive, set->member, (size_t)count, 0, limit - 1);
    anneal_vertex_set_clear(set);
    for (int32_t vertex = 0; count > 0; count--) {
        if (!anneal_archive_range(archive, &vertex, 1, 0, limit - 1))
            return false;
        anneal_vertex_set_put(set, vertex, true);
    }
    return true;
}

bool anneal_vertex_set_transfer_order(vertex_set *set, anneal_archive *archive) {
    for (int32_t place = 0; place < set->count; place++) {
        const int32_t displaced = set->member[place];
        int32_t vertex = displaced;
        if (!anneal_archive_range(archive, &vertex, 1, 0, set->capacity - 1) ||
            !anneal_archive_require(archive, set->place[vertex] >= place))
            return false;
        set->member[set->place[vertex]] = displaced;
        set->place[displaced] = set->place[vertex];
        set->member[place] = vertex;
        set->place[vertex] = place;
    }
    return anneal_archive_require(archive, true);
}
