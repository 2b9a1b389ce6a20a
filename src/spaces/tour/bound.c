/* The ascent runs on the sparse graph. After each stint the least 1-tree over all edges proves a
 * bound, and its edges join the graph. */
#include "spaces/tour/bound.h"

#include "core/memory.h"
#include "spaces/tour/ascent.h"
#include "spaces/tour/one_tree.h"

/* Tuned on TSPLIB and the national instances. */
static const int32_t BOUND_NEAREST = 8;
static const double BOUND_FIRST_STEP = 0.3;
static const double BOUND_FALL = 0.3; /* the last step is the first, over this times iterations */
static const double BOUND_MOMENTUM = 0.8;
static const int32_t SHORTEST_STINT = 60;
static const int32_t MOST_STINTS = 10;

static bool climb_and_prove(anneal_ascent *ascent, int32_t iterations, const anneal_effort *effort,
                            anneal_links *edges, int64_t *best) {
    const int32_t fitting = 1 + iterations / SHORTEST_STINT;
    const int32_t stints = fitting < MOST_STINTS ? fitting : MOST_STINTS;
    const double fall = pow(1 + BOUND_FALL * iterations, -1.0 / stints);
    anneal_ascent_pace pace = {iterations / stints, 0, BOUND_FIRST_STEP, BOUND_MOMENTUM};
    for (int32_t stint = 0; stint < stints; stint++) {
        pace.first_step = pace.last_step;
        pace.last_step *= fall;
        anneal_ascent_climb(ascent, pace, effort);
        int64_t bound = 0;
        if (!anneal_one_tree_find(ascent->cities, effort, edges, &bound))
            return false;
        if (bound == INT64_MIN)
            return true;
        *best = bound > *best ? bound : *best;
        if (!anneal_sparse_include(ascent->graph, edges, ascent->cities->count))
            return false;
        anneal_sparse_span(ascent->graph, ascent->penalties);
    }
    return true;
}

/* A real cost is off by under one of our units, and a sum of them by its rounding. */
static double in_metric_units(const anneal_cities *cities, int64_t bound) {
    if (cities->metric->integral) {
        const int64_t whole = bound / cities->unit + (bound % cities->unit > 0);
        return (double)whole;
    }
    const double real = (double)(bound - cities->count) / cities->scale;
    return real - fabs(real) * cities->count * 0x1p-52;
}

bool anneal_bound_prove(anneal_cities *cities, int32_t iterations, const anneal_effort *effort,
                        double *bound) {
    const int32_t nearest = BOUND_NEAREST * (cities->metric->points ? 1 : 2);
    int64_t best = INT64_MIN;
    anneal_sparse graph;
    anneal_ascent ascent = {0};
    anneal_links *edges = ANNEAL_NEW(anneal_links, cities->count);
    const bool fine = anneal_sparse_build(cities, nearest, 8, effort, &graph) && edges &&
                      (anneal_effort_is_over(effort) ||
                       (anneal_ascent_open(cities, &graph, effort, &ascent) &&
                        climb_and_prove(&ascent, iterations, effort, edges, &best)));
    *bound = best > INT64_MIN ? in_metric_units(cities, best) : (double)NAN;
    anneal_ascent_release(&ascent);
    anneal_sparse_release(&graph);
    free(edges);
    return fine;
}
