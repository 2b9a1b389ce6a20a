#include "spaces/graph/packing.h"

#include "core/memory.h"

#include <math.h>

static void shift_tolls(packing *set, int32_t vertex, double weight) {
    const adjacency *links = &set->rules->links;
    const double shift = set->rules->links_agree ? -weight : weight;
    const int32_t *neighbor = links->neighbor;
    double *toll = set->toll;
    for (uint32_t slot = links->first[vertex], end = links->first[vertex + 1]; slot < end; slot++)
        toll[neighbor[slot]] += shift;
    set->weight += weight;
}

static void add(packing *set, int32_t vertex) {
    shift_tolls(set, vertex, set->rules->weight[vertex]);
    set->toll[vertex] = INFINITY;
    anneal_labeling_set(&set->chosen, vertex, 1);
    anneal_vertex_set_put(&set->members, vertex, true);
}

static void drop(packing *set, int32_t vertex) {
    shift_tolls(set, vertex, -set->rules->weight[vertex]);
    set->toll[vertex] = -set->rules->weight[vertex] - packing_base(set);
    anneal_labeling_set(&set->chosen, vertex, 0);
    anneal_vertex_set_put(&set->members, vertex, false);
}

void anneal_packing_insert(packing *set, int32_t vertex) {
    const adjacency *links = &set->rules->links;
    if (set->rules->links_agree) {
        for (int32_t i = set->members.count - 1; i >= 0; i--)
            if (anneal_adjacency_find(links, vertex, set->members.member[i]) < 0)
                drop(set, set->members.member[i]);
    } else {
        for (uint32_t slot = links->first[vertex]; slot < links->first[vertex + 1]; slot++)
            if (set->chosen.label[links->neighbor[slot]])
                drop(set, links->neighbor[slot]);
    }
    add(set, vertex);
}

void anneal_packing_clear(packing *set) {
    for (int32_t vertex = 0; vertex < set->rules->count; vertex++) {
        set->chosen.label[vertex] = 0;
        set->toll[vertex] = -set->rules->weight[vertex];
    }
    anneal_labeling_touch_all(&set->chosen);
    anneal_vertex_set_clear(&set->members);
    set->weight = 0;
}

bool anneal_packing_init(packing *set, const packing_rules *rules) {
    *set = (packing){.rules = rules, .toll = ANNEAL_NEW(double, rules->count)};
    if (!set->toll || !anneal_labeling_init(&set->chosen, rules->count) ||
        !anneal_vertex_set_init(&set->members, rules->count))
        return false;
    anneal_packing_clear(set);
    return true;
}

void anneal_packing_release(packing *set) {
    anneal_labeling_release(&set->chosen);
    anneal_vertex_set_release(&set->members);
    free(set->toll);
}

void anneal_packing_transfer(packing *set, anneal_archive *archive) {
    const int32_t count = set->rules->count;
    if (!anneal_archive_range(archive, &set->next, 1, 0, count - 1) ||
        !anneal_labeling_transfer(&set->chosen, archive, 2) || !anneal_archive_is_loading(archive))
        return;
    anneal_vertex_set_clear(&set->members);
    set->weight = 0;
    for (int32_t vertex = 0; vertex < count; vertex++)
        set->toll[vertex] = -set->rules->weight[vertex];
    for (int32_t vertex = 0; vertex < count; vertex++)
        if (set->chosen.label[vertex])
            add(set, vertex);
}
