#include "spaces/tour/tour.h"

#include "core/memory.h"

bool anneal_tour_allocate(int32_t capacity, anneal_tour *tour) {
    *tour = (anneal_tour){.count = capacity,
                          .capacity = capacity,
                          .order = ANNEAL_NEW(int32_t, capacity),
                          .position = ANNEAL_NEW(int32_t, capacity),
                          .spare = ANNEAL_NEW(int32_t, capacity)};
    return tour->order && tour->position && tour->spare;
}

void anneal_tour_release(anneal_tour *tour) {
    free(tour->order);
    free(tour->position);
    free(tour->spare);
    *tour = (anneal_tour){0};
}

void anneal_tour_index(anneal_tour *tour) {
    const int32_t count = tour->count;
    for (int32_t i = 0; i < count; i++)
        tour->position[tour->order[i]] = i;
}

void anneal_order_from_links(const anneal_links *links, int32_t first, int32_t count,
                             int32_t *order) {
    int32_t previous = links[first].to[0];
    int32_t city = first;
    for (int32_t i = 0; i < count; i++) {
        order[i] = city;
        city = anneal_links_onward(links[city], previous);
        previous = order[i];
    }
}
