#include "spaces/tour/census.h"

#include "core/memory.h"

#include <string.h>

bool anneal_census_allocate(int32_t count, int32_t capacity, anneal_census *census) {
    const int32_t most_holders = 2 * capacity + 1; /* both of a city's edges may share a counter */
    *census = (anneal_census){.count = count,
                              .capacity = capacity,
                              .tours = ANNEAL_NEW(anneal_links *, capacity),
                              .holders = ANNEAL_NEW(uint16_t, (size_t)count * ANNEAL_CENSUS_SLOTS),
                              .losses = ANNEAL_NEW(float, most_holders + 1)};
    if (!census->tours || !census->holders || !census->losses)
        return false;
    for (int32_t h = 2; h <= most_holders; h++)
        census->losses[h] = (float)(h * log(h) - (h - 1) * log(h - 1));
    return true;
}

void anneal_census_release(anneal_census *census) {
    for (int32_t member = 0; census->tours && member < census->capacity; member++)
        free(census->tours[member]);
    free(census->tours);
    free(census->holders);
    free(census->losses);
    *census = (anneal_census){0};
}

void anneal_census_clear(anneal_census *census) {
    memset(census->holders, 0, (size_t)census->count * ANNEAL_CENSUS_SLOTS * sizeof(uint16_t));
    census->members = 0;
    census->overlap = 0;
}

/* An edge is counted at its lower city. */
static void tally(anneal_census *census, int32_t city, anneal_links links, int32_t change) {
    for (int32_t side = 0; side < 2; side++) {
        const int32_t counted = links.to[side] > city ? change : 0;
        uint16_t *holders = &census->holders[anneal_census_slot(city, links.to[side])];
        census->overlap += counted * (2 * *holders + counted);
        *holders = (uint16_t)(*holders + counted);
    }
}

static anneal_links sorted_links(const anneal_tour *tour, int32_t city) {
    const anneal_links links = anneal_tour_links(tour, city);
    const int32_t lower = links.to[0] < links.to[1] ? links.to[0] : links.to[1];
    return (anneal_links){{lower, anneal_links_onward(links, lower)}};
}

bool anneal_census_enrol(anneal_census *census, const anneal_tour *tour) {
    anneal_links **links = &census->tours[census->members];
    if (!*links)
        *links = ANNEAL_NEW(anneal_links, census->count);
    if (!*links)
        return false;
    for (int32_t city = 0; city < census->count; city++) {
        (*links)[city] = sorted_links(tour, city);
        tally(census, city, (*links)[city], 1);
    }
    census->members++;
    return true;
}

void anneal_census_publish(anneal_census *census, int32_t member, const anneal_tour *tour,
                           int32_t city) {
    anneal_links *links = &census->tours[member][city];
    tally(census, city, *links, -1);
    *links = sorted_links(tour, city);
    tally(census, city, *links, 1);
}

double anneal_census_variety(const anneal_census *census) {
    const double members = census->members;
    const double shared = (double)census->overlap - members * census->count;
    return census->count - shared / (members * (members - 1));
}
