#include "spaces/tour/stitch.h"

#include "core/memory.h"

#include <string.h>

static const int32_t ENOUGH_PAIRS = 1000; /* to find a cheap join among */

typedef struct cycle {
    int32_t first; /* its cities, in `members` */
    int32_t count;
    int32_t parent; /* the cycle that it has been joined to, or itself */
} cycle;

struct stitching {
    const anneal_cities *cities;
    anneal_links *links;
    int32_t *members;
    int32_t *cycle_of;
    cycle *cycles;
    int32_t t[4]; /* the best exchange so far */
    int64_t cost;
    int32_t pairs; /* that were tried for it */
};

static int32_t root_at(const struct stitching *stitching, int32_t city) {
    cycle *cycles = stitching->cycles;
    int32_t number = stitching->cycle_of[city];
    while (cycles[number].parent != number)
        number = cycles[number].parent = cycles[cycles[number].parent].parent;
    return number;
}

static int32_t find_cycles(struct stitching *stitching) {
    const int32_t count = stitching->cities->count;
    int32_t cycles = 0;
    memset(stitching->cycle_of, -1, (size_t)count * sizeof *stitching->cycle_of);
    for (int32_t start = 0, listed = 0; listed < count; start++) {
        if (stitching->cycle_of[start] >= 0)
            continue;
        const int32_t first = listed;
        int32_t previous = stitching->links[start].to[0];
        int32_t city = start;
        do {
            stitching->cycle_of[city] = cycles;
            stitching->members[listed] = city;
            city = anneal_links_onward(stitching->links[city], previous);
            previous = stitching->members[listed++];
        } while (city != start);
        stitching->cycles[cycles] = (cycle){first, listed - first, cycles};
        cycles++;
    }
    return cycles;
}

static void try_pair(struct stitching *stitching, int32_t city, int32_t other) {
    const anneal_cities *cities = stitching->cities;
    if (other == ANNEAL_NO_CITY || stitching->cycle_of[other] == stitching->cycle_of[city] ||
        root_at(stitching, other) == root_at(stitching, city))
        return;
    stitching->pairs += stitching->cost < INT64_MAX;
    for (int32_t way = 0; way < 4; way++) {
        const int32_t t[] = {stitching->links[city].to[way & 1], city, other,
                             stitching->links[other].to[way >> 1]};
        const int64_t cost =
            anneal_plain_cost(cities, t[1], t[2]) + anneal_plain_cost(cities, t[3], t[0]) -
            anneal_plain_cost(cities, t[0], t[1]) - anneal_plain_cost(cities, t[2], t[3]);
        if (cost < stitching->cost && !anneal_edge_is_fixed(cities, t[0], t[1]) &&
            !anneal_edge_is_fixed(cities, t[2], t[3])) {
            stitching->cost = cost;
            memcpy(stitching->t, t, sizeof t);
        }
    }
}

/* Where no candidate leads out of the cycle, any city may serve. Those near in number are near. */
static void join_cycle(struct stitching *stitching, cycle *loop) {
    const anneal_cities *cities = stitching->cities;
    const int32_t *members = stitching->members + loop->first;
    stitching->cost = INT64_MAX;
    stitching->pairs = 0;
    for (int32_t i = 0; i < loop->count && stitching->pairs < ENOUGH_PAIRS; i++) {
        for (int32_t j = 0; cities->candidates && j < ANNEAL_CANDIDATES; j++)
            try_pair(stitching, members[i], cities->candidates[members[i]].city[j]);
    }
    for (int32_t i = 0; i < loop->count && stitching->cost == INT64_MAX; i++) {
        const int32_t city = members[i];
        const int32_t count = anneal_city_is_bound(cities, city) ? 0 : cities->count;
        for (int32_t gap = 1; 2 * gap <= count && stitching->pairs < ENOUGH_PAIRS; gap++) {
            try_pair(stitching, city, (city + gap) % count);
            try_pair(stitching, city, (city - gap + count) % count);
        }
    }
    if (stitching->cost == INT64_MAX)
        return;
    const int32_t *t = stitching->t;
    loop->parent = root_at(stitching, t[2]);
    for (int32_t i = 0; i < 4; i++) {
        anneal_links *links = &stitching->links[t[i]];
        links->to[links->to[1] == t[i ^ 1]] = t[3 - i];
    }
}

bool anneal_stitch(const anneal_cities *cities, anneal_links *links, anneal_tour *tour) {
    struct stitching stitching = {.cities = cities,
                                  .links = links,
                                  .members = tour->order,
                                  .cycle_of = tour->spare,
                                  .cycles = ANNEAL_NEW(cycle, cities->count / 3)};
    if (!stitching.cycles)
        return false;
    const int32_t count = find_cycles(&stitching);
    int32_t largest = 0;
    for (int32_t i = 1; i < count; i++)
        largest = stitching.cycles[i].count > stitching.cycles[largest].count ? i : largest;
    for (int32_t i = 0; i < count; i++) {
        if (i != largest)
            join_cycle(&stitching, &stitching.cycles[i]);
    }
    if (count > 1)
        anneal_order_from_links(links, 0, cities->count, tour->order);
    anneal_tour_index(tour);
    free(stitching.cycles);
    return true;
}

bool anneal_links_form_cycles(const anneal_links *links, int32_t count) {
    for (int32_t city = 0; city < count; city++) {
        for (int32_t side = 0; side < 2; side++) {
            const int32_t other = links[city].to[side];
            if (other < 0 || other >= count || other == city || other == links[city].to[!side] ||
                !anneal_links_hold(links[other], city))
                return false;
        }
    }
    return true;
}
