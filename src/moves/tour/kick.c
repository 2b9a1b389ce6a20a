#include "moves/tour/kick.h"

/* Tuned on TSPLIB and the national instances. */
static const int32_t WALK_STEPS = 10;
static const int32_t SEGMENT = 30;
static const double WALK_SHARE = 0.5;
static const double REPAIR_WIDTH = 3;
static const int32_t REPAIR_DEPTH = 25;
static const int32_t REPAIR_REACH = 50;

enum {
    BRIDGE_EDGES = 4,
    MOST_DRAWS = 24
};

/* A random walk over candidate and tour edges. */
static int32_t wander(const anneal_k_opt *search, int32_t city, anneal_random *random) {
    for (int32_t step = 0; step < WALK_STEPS; step++) {
        const int32_t choice = anneal_draw_index(random, ANNEAL_CANDIDATES);
        const int32_t next = search->cities->candidates[city].city[choice];
        city = next == ANNEAL_NO_CITY ? search->wiring[city].to[choice & 1] : next;
    }
    return city;
}

/* Distinct positions, in order, after which the tour may be cut. */
static bool choose_cuts(const anneal_k_opt *search, int32_t city, anneal_random *random,
                        int32_t *cuts) {
    const anneal_tour *tour = search->tour;
    const bool walks = anneal_draw_uniform(random) < WALK_SHARE;
    int32_t position = tour->position[city];
    int32_t count = 0;
    for (int32_t draw = 0; draw < MOST_DRAWS; draw++) {
        bool usable = !anneal_edge_is_fixed(search->cities, tour->order[position],
                                            tour->order[anneal_tour_after(tour, position)]);
        for (int32_t i = 0; i < count; i++)
            usable &= cuts[i] != position;
        if (usable) {
            int32_t slot = count++;
            for (; slot > 0 && cuts[slot - 1] > position; slot--)
                cuts[slot] = cuts[slot - 1];
            cuts[slot] = position;
            if (count == BRIDGE_EDGES)
                return true;
        }
        position = walks ? tour->position[wander(search, tour->order[position], random)]
                         : (position + 1 + anneal_draw_index(random, SEGMENT)) % tour->count;
    }
    return false;
}

bool anneal_kick_propose(anneal_k_opt *search, int32_t city, anneal_random *random) {
    const anneal_tour *tour = search->tour;
    int32_t cuts[BRIDGE_EDGES];
    search->edit->count = 0;
    search->change = 0;
    if (!choose_cuts(search, city, random, cuts))
        return false;
    for (int32_t bridge = 0; bridge < 2; bridge++) {
        const int32_t t[] = {
            tour->order[cuts[bridge]], tour->order[anneal_tour_after(tour, cuts[bridge])],
            tour->order[cuts[bridge + 2]], tour->order[anneal_tour_after(tour, cuts[bridge + 2])]};
        anneal_k_opt_force(search, t, 2);
    }
    anneal_k_opt_repair(search, (anneal_k_opt_care){REPAIR_WIDTH, REPAIR_DEPTH, REPAIR_REACH});
    return true;
}
