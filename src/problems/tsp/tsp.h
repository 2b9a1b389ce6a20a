/* The problem's inside. */
#ifndef ANNEAL_PROBLEMS_TSP_TSP_H
#define ANNEAL_PROBLEMS_TSP_TSP_H

#include "spaces/metric/places.h"

#include <anneal/tsp.h>

#define ANNEAL_TSP_KIND "tsp"

typedef struct anneal_city_pairs {
    int32_t *cities; /* pair i is cities[2 * i] and cities[2 * i + 1] */
    size_t count;
} anneal_city_pairs;

struct anneal_tsp {
    char *name;
    anneal_metric metric;
    anneal_places places;

    bool open;
    int32_t first;
    int32_t last;
    anneal_city_pairs fixed;
    anneal_city_pairs precedences;
    bool wants_bound;

    /* The table of stops that it was read from, if any. */
    struct anneal_sheet *sheet;
    void (*free_sheet)(struct anneal_sheet *sheet);
};

/* A problem without cities or constraints, for a reader to fill; NULL if memory runs out. */
anneal_tsp *anneal_tsp_allocate(void);

/* Adds to an infeasible result the cities that no route can serve. */
anneal_status anneal_tsp_name_obstacles(const anneal_tsp *tsp, anneal_result *result,
                                        anneal_error *error);

/* Whether a route and its reverse can differ, in cost or in what they keep to. */
static inline bool anneal_tsp_is_directed(const anneal_tsp *tsp) {
    return !tsp->metric.symmetric || tsp->precedences.count > 0;
}

/* A city's id for the length of one statement, such as a message. */
#define ANNEAL_CITY_ID(tsp, city)                                                                  \
    anneal_places_id(&(tsp)->places, city, (char[ANNEAL_TEXT_SIZE]){0})

#endif
