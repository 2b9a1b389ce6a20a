/* A tour as an array and its inverse. */
#ifndef ANNEAL_SPACES_TOUR_TOUR_H
#define ANNEAL_SPACES_TOUR_TOUR_H

#include "spaces/tour/cities.h"

typedef struct anneal_tour {
    int32_t count;
    int32_t capacity;
    int32_t *order;
    int32_t *position;
    int32_t *spare; /* scratch of the same size */
} anneal_tour;

/* With room for `capacity` cities. False if memory runs out; release it in any case. */
bool anneal_tour_allocate(int32_t capacity, anneal_tour *tour);
void anneal_tour_release(anneal_tour *tour);

/* Sets the positions, once `order` is written. */
void anneal_tour_index(anneal_tour *tour);

/* Writes the order of the one cycle that `links` form, from `first` and away from its first
 * neighbour. */
void anneal_order_from_links(const anneal_links *links, int32_t first, int32_t count,
                             int32_t *order);

ANNEAL_INLINE int32_t anneal_tour_after(const anneal_tour *tour, int32_t position) {
    return position + 1 == tour->count ? 0 : position + 1;
}

ANNEAL_INLINE int32_t anneal_tour_before(const anneal_tour *tour, int32_t position) {
    return (position == 0 ? tour->count : position) - 1;
}

/* How many steps forward lead from one position to another. */
ANNEAL_INLINE int32_t anneal_tour_steps(const anneal_tour *tour, int32_t from, int32_t to) {
    return to - from + (to < from ? tour->count : 0);
}

ANNEAL_INLINE anneal_links anneal_tour_links(const anneal_tour *tour, int32_t city) {
    const int32_t position = tour->position[city];
    return (anneal_links){{tour->order[anneal_tour_before(tour, position)],
                           tour->order[anneal_tour_after(tour, position)]}};
}

ANNEAL_INLINE bool anneal_tour_holds(const anneal_tour *tour, int32_t a, int32_t b) {
    const int32_t steps = anneal_tour_steps(tour, tour->position[a], tour->position[b]);
    return (steps == 1) | (steps == tour->count - 1);
}

#endif
