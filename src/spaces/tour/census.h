/* The tours of a population as last published, and how many of them hold each edge. */
#ifndef ANNEAL_SPACES_TOUR_CENSUS_H
#define ANNEAL_SPACES_TOUR_CENSUS_H

#include "spaces/tour/tour.h"

enum {
    /* Counters for each city. An edge's is found by the difference between its cities' numbers,
     * so a few edges share one, which only blurs the entropy. */
    ANNEAL_CENSUS_SLOTS = 32,
    ANNEAL_MOST_MEMBERS = 4096
};

typedef struct anneal_census {
    int32_t count; /* of cities */
    int32_t members;
    int32_t capacity;
    anneal_links **tours; /* by member; each city's lower neighbour comes first */
    uint16_t *holders;
    float *losses;   /* entry h: the entropy that is lost when an edge gains its h-th holder */
    int64_t overlap; /* the sum of the counters' squares */
} anneal_census;

/* False if memory runs out; release it in any case. */
bool anneal_census_allocate(int32_t count, int32_t capacity, anneal_census *census);
void anneal_census_release(anneal_census *census);

/* Leaves it without members. */
void anneal_census_clear(anneal_census *census);

/* Adds the tour as the next member. False if memory runs out. */
bool anneal_census_enrol(anneal_census *census, const anneal_tour *tour);

/* Brings one city of a member up to date. The counts are right once all changed cities are. */
void anneal_census_publish(anneal_census *census, int32_t member, const anneal_tour *tour,
                           int32_t city);

/* Roughly how many edges of one member another lacks, on average. */
double anneal_census_variety(const anneal_census *census);

ANNEAL_INLINE size_t anneal_census_slot(int32_t a, int32_t b) {
    const uint32_t low = (uint32_t)(a < b ? a : b);
    const uint32_t gap = (uint32_t)(a + b) - 2 * low;
    return (size_t)low * ANNEAL_CENSUS_SLOTS + gap % ANNEAL_CENSUS_SLOTS;
}

/* The entropy lost to the edge's latest holder or, with `more` 1, to one more. */
ANNEAL_INLINE float anneal_census_loss(const anneal_census *census, int32_t a, int32_t b,
                                       int32_t more) {
    return census->losses[census->holders[anneal_census_slot(a, b)] + more];
}

#endif
