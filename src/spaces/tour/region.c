#include "spaces/tour/region.h"

#include "core/memory.h"
#include "spaces/tour/candidates.h"

bool anneal_region_allocate(const anneal_cities *whole, int32_t capacity, anneal_region *region) {
    *region = (anneal_region){.cities = {.metric = whole->metric,
                                         .kind = whole->kind,
                                         .scale = whole->scale,
                                         .unit = whole->unit,
                                         .floor = whole->floor,
                                         .typical_edge = whole->typical_edge,
                                         .city = ANNEAL_NEW(anneal_city, capacity),
                                         .candidates = ANNEAL_NEW(anneal_candidates, capacity),
                                         .fixed = ANNEAL_NEW(anneal_links, capacity)},
                              .sorted = ANNEAL_NEW(anneal_keyed, 2 * (size_t)capacity)};
    const anneal_cities *cities = &region->cities;
    return cities->city && cities->candidates && cities->fixed && region->sorted;
}

void anneal_region_release(anneal_region *region) {
    anneal_cities_release(&region->cities);
    free(region->sorted);
    region->sorted = NULL;
}

/* The city's number in the region, or ANNEAL_NO_CITY. */
static int32_t within(anneal_stretch stretch, int32_t city) {
    const int32_t i =
        anneal_tour_steps(stretch.curve, stretch.first, stretch.curve->position[city]);
    return i < stretch.count ? i : ANNEAL_NO_CITY;
}

static void copy_candidates(const anneal_candidates *all, anneal_stretch stretch,
                            anneal_candidates *kept) {
    anneal_candidates_clear(kept);
    for (int32_t i = 0, slot = 0; i < ANNEAL_CANDIDATES && all->city[i] != ANNEAL_NO_CITY; i++) {
        const int32_t city = within(stretch, all->city[i]);
        slot = i == ANNEAL_TIER ? i : slot;
        if (city != ANNEAL_NO_CITY) {
            kept->city[slot] = city;
            kept->cost[slot++] = all->cost[i];
        }
    }
}

void anneal_region_cut(anneal_region *region, const anneal_cities *whole, const anneal_tour *tour,
                       anneal_stretch stretch, int32_t *order) {
    anneal_cities *cities = &region->cities;
    const int32_t count = cities->count = stretch.count;
    for (int32_t i = 0; i < count; i++) {
        const int32_t city = anneal_stretch_city(stretch, i);
        cities->city[i] = whole->city[city];
        cities->fixed[i] = (anneal_links){{ANNEAL_NO_CITY, ANNEAL_NO_CITY}};
        copy_candidates(&whole->candidates[city], stretch, &cities->candidates[i]);
        region->sorted[i] = anneal_keyed_by((uint32_t)tour->position[city], i);
    }
    anneal_radix_sort(region->sorted, region->sorted + count, (size_t)count);
    for (int32_t i = 0; i < count; i++) {
        const anneal_keyed here = region->sorted[i];
        const anneal_keyed next = region->sorted[i + 1 < count ? i + 1 : 0];
        const int32_t from = (int32_t)(here >> 32);
        const int32_t to = (int32_t)(next >> 32);
        order[i] = anneal_keyed_item(here);
        if (anneal_tour_after(tour, from) != to ||
            anneal_edge_is_fixed(whole, tour->order[from], tour->order[to]))
            anneal_links_join(cities->fixed, order[i], anneal_keyed_item(next));
    }
}

/* A fixed edge stands for whatever the old tour did on that side of the city. */
void anneal_region_export(const anneal_region *region, const anneal_tour *part,
                          const anneal_tour *tour, anneal_stretch stretch, anneal_links *links) {
    const int32_t count = stretch.count;
    for (int32_t i = 0; i < count; i++) {
        const int32_t city = anneal_keyed_item(region->sorted[i]);
        const int32_t formerly_before =
            anneal_keyed_item(region->sorted[i > 0 ? i - 1 : count - 1]);
        const anneal_links now = anneal_tour_links(part, city);
        for (int32_t side = 0; side < 2; side++) {
            const int32_t other = now.to[side];
            links[city].to[side] = anneal_edge_is_fixed(&region->cities, city, other)
                                       ? anneal_tour_links(tour, anneal_stretch_city(stretch, city))
                                             .to[other != formerly_before]
                                       : anneal_stretch_city(stretch, other);
        }
    }
}
