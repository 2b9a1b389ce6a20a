#include "spaces/tour/ascent.h"

#include "core/memory.h"
#include "spaces/tour/dendrogram.h"

/* Tuned on TSPLIB and the national instances. */
static const double COMMON_REACH = 0.2;
static const double CLUSTER_REACH = 1;
static const double LEAST_MOAT = 0.1; /* as a share of the edge across it */
static const int32_t MOST_EXCESS = 2;

typedef struct anneal_ascent_group {
    double reach;
    double shift; /* its own part of its cities' penalties */
    double heading;
    int32_t excess; /* of its cities' degrees over 2 */
    int32_t parent; /* group_count at the top */
} group;

/* How far a city's second-nearest neighbour lies, plus a share of the mean of that. Measuring from
 * the cheapest edge keeps it positive whatever the costs' signs. */
static void measure_cities(const anneal_ascent *ascent, double *nearest) {
    const anneal_cities *cities = ascent->cities;
    group *groups = ascent->groups;
    const double floor = anneal_sparse_floor(ascent->graph);
    for (int32_t city = 0; city < cities->count; city++)
        nearest[city] = groups[city].reach = cities->metric->longest * cities->scale;
    for (size_t i = 0; i < ascent->graph->count; i++) {
        const anneal_sparse_edge edge = ascent->graph->edges[i];
        for (int32_t side = 0; side < 2 && edge.b < cities->located; side++) {
            const int32_t city = side ? edge.a : edge.b;
            const double farther = edge.cost > nearest[city] ? edge.cost : nearest[city];
            groups[city].reach = farther < groups[city].reach ? farther : groups[city].reach;
            nearest[city] = edge.cost < nearest[city] ? edge.cost : nearest[city];
        }
    }
    double mean = 0;
    for (int32_t city = 0; city < cities->located; city++)
        mean += (groups[city].reach - floor) / cities->located;
    for (int32_t city = 0; city < cities->count; city++) {
        groups[city].reach += COMMON_REACH * mean - floor;
        nearest[city] = 0;
    }
}

/* A cluster as it grows: its groups so far have one stand-in for a parent. */
typedef struct growth {
    double height; /* the dearest edge within */
    int32_t first; /* a list of its topmost groups, linked through `parent` */
    int32_t last;
} growth;

/* Makes it a group if a moat lies around it, up to an edge of this cost. */
static void close_cluster(anneal_ascent *ascent, growth *cluster, double cost) {
    const double longest = ascent->cities->metric->longest * ascent->cities->scale;
    const double moat = fmin(cost, longest) - cluster->height;
    if (cluster->first == cluster->last || moat <= LEAST_MOAT * fabs(cost) ||
        cluster->height < -longest)
        return;
    const int32_t number = ascent->group_count++;
    for (int32_t member = cluster->first, next; member >= 0; member = next) {
        next = ascent->groups[member].parent;
        ascent->groups[member].parent = number;
    }
    ascent->groups[number] = (group){.reach = CLUSTER_REACH * moat, .parent = -1};
    cluster->first = cluster->last = number;
}

static bool find_clusters(anneal_ascent *ascent, const anneal_effort *effort) {
    const int32_t count = ascent->cities->count;
    anneal_merge *merges = anneal_dendrogram_build(ascent->graph);
    growth *clusters = ANNEAL_NEW(growth, count);
    int32_t *by_rank = ANNEAL_NEW(int32_t, count);
    const bool ready = merges && clusters && by_rank;
    for (int32_t city = 0; ready && city < count; city++) {
        clusters[city] = (growth){0, city, city};
        ascent->groups[city].parent = -1;
        if (merges[city].rank < count)
            by_rank[merges[city].rank] = city;
    }
    for (int32_t rank = 0; ready && rank < count - 2; rank++) {
        if (rank % 4096 == 0 && anneal_effort_is_over(effort))
            break;
        const anneal_merge *merge = &merges[by_rank[rank]];
        growth *small = &clusters[by_rank[rank]];
        growth *large = &clusters[merge->parent];
        close_cluster(ascent, small, merge->cost);
        close_cluster(ascent, large, merge->cost);
        ascent->groups[large->last].parent = small->first;
        *large = (growth){merge->cost, large->first, small->last};
    }
    if (ready && !anneal_effort_is_over(effort)) {
        ascent->groups[count - 1].parent = clusters[merges[by_rank[count - 3]].parent].first;
        for (int32_t member = count - 1, next; member >= 0; member = next) {
            next = ascent->groups[member].parent;
            ascent->groups[member].parent = ascent->group_count;
        }
    }
    free(merges);
    free(clusters);
    free(by_rank);
    return ready;
}

bool anneal_ascent_open(anneal_cities *cities, anneal_sparse *graph, const anneal_effort *effort,
                        anneal_ascent *ascent) {
    *ascent = (anneal_ascent){.cities = cities,
                              .graph = graph,
                              .group_count = cities->count,
                              .groups = ANNEAL_NEW(group, 2 * (size_t)cities->count),
                              .penalties = ANNEAL_NEW(double, 2 * (size_t)cities->count)};
    if (!ascent->groups || !ascent->penalties)
        return false;
    measure_cities(ascent, ascent->penalties);
    if (!anneal_effort_is_over(effort))
        anneal_sparse_span(graph, ascent->penalties);
    return anneal_effort_is_over(effort) || find_clusters(ascent, effort);
}

void anneal_ascent_release(anneal_ascent *ascent) {
    free(ascent->groups);
    free(ascent->penalties);
    *ascent = (anneal_ascent){0};
}

/* False if the 1-tree is a tour, which no penalties can better. */
static bool count_degrees(anneal_ascent *ascent) {
    const anneal_sparse *graph = ascent->graph;
    const int32_t count = ascent->cities->count;
    group *groups = ascent->groups;
    for (int32_t i = 0; i <= ascent->group_count; i++)
        groups[i].excess = i < count ? -2 : 0;
    for (int32_t i = 0; i < count; i++) {
        const anneal_sparse_edge *edge = &graph->edges[graph->tree[i]];
        groups[edge->a].excess++;
        groups[edge->b].excess++;
    }
    int32_t uneven = 0;
    for (int32_t i = 0; i < ascent->group_count; i++) {
        uneven |= groups[i].excess;
        groups[groups[i].parent].excess += groups[i].excess;
    }
    return uneven != 0;
}

static void take_step(anneal_ascent *ascent, double step, double momentum) {
    const double most = 0x1p58 / fmax(ascent->cities->count, 16); /* sums stay within 64 bits */
    for (int32_t i = ascent->group_count - 1; i >= 0; i--) {
        group *here = &ascent->groups[i];
        const int32_t raised = here->excess > -MOST_EXCESS ? here->excess : -MOST_EXCESS;
        const int32_t excess = raised < MOST_EXCESS ? raised : MOST_EXCESS;
        /* The tiny term keeps the heading from becoming denormal, and slow. */
        here->heading = momentum * here->heading + (1 - momentum) * excess + 1e-100;
        here->shift += step * here->reach * here->heading;
        const double penalty = here->shift + ascent->penalties[here->parent];
        ascent->penalties[i] = penalty > most ? most : penalty < -most ? -most : penalty;
    }
}

void anneal_ascent_climb(anneal_ascent *ascent, anneal_ascent_pace pace,
                         const anneal_effort *effort) {
    const double decay = pow(pace.last_step / pace.first_step, 1.0 / (pace.iterations + 1));
    double step = pace.first_step;
    for (int32_t i = 0; i < pace.iterations && !anneal_effort_is_over(effort); i++) {
        if (!count_degrees(ascent))
            break;
        take_step(ascent, step, pace.momentum);
        anneal_sparse_span(ascent->graph, ascent->penalties);
        step *= decay;
    }
    for (int32_t city = 0; city < ascent->cities->count; city++)
        ascent->cities->city[city].penalty = (int64_t)ascent->penalties[city];
}
