#include "spaces/tour/ascent.h"

#include "core/memory.h"

/* Tuned on TSPLIB and the national instances. */
static const double COMMON_REACH = 0.2;
static const double MOST_EXCESS = 3;

typedef struct climber {
    double reach;
    float heading;
    int32_t degree;
} climber;

/* How far a city's second-nearest neighbour lies, plus a share of the mean of that. Measuring from
 * the cheapest edge keeps it positive whatever the costs' signs. */
static void measure_reaches(const anneal_sparse *graph, climber *climbers, double *nearest) {
    const anneal_cities *cities = graph->cities;
    const anneal_metric *metric = cities->metric;
    const double longest = metric->longest * cities->scale;
    double floor = 0;
    for (int32_t city = 0; city < cities->count; city++)
        nearest[city] = climbers[city].reach = longest;
    for (size_t i = 0; i < graph->count; i++) {
        const anneal_sparse_edge edge = graph->edges[i];
        for (int32_t side = 0; side < 2 && edge.b < cities->located; side++) {
            const int32_t city = side ? edge.a : edge.b;
            const double farther = edge.cost > nearest[city] ? edge.cost : nearest[city];
            climbers[city].reach = farther < climbers[city].reach ? farther : climbers[city].reach;
            nearest[city] = edge.cost < nearest[city] ? edge.cost : nearest[city];
        }
        floor = edge.cost < floor ? edge.cost : floor;
    }
    double mean = 0;
    for (int32_t city = 0; city < cities->located; city++)
        mean += (climbers[city].reach - floor) / cities->located;
    for (int32_t city = 0; city < cities->count; city++)
        climbers[city].reach += COMMON_REACH * mean - floor;
}

/* False if the 1-tree is a tour, which no penalties can better. */
static bool climb(const anneal_sparse *graph, double step, double momentum, climber *climbers,
                  double *penalties) {
    const int32_t count = graph->cities->count;
    const double most = 0x1p58 / (count < 16 ? 16 : count); /* keeps every sum within 64 bits */
    for (int32_t i = 0; i < count; i++) {
        const anneal_sparse_edge *edge = &graph->edges[graph->tree[i]];
        climbers[edge->a].degree++;
        climbers[edge->b].degree++;
    }
    int32_t uneven = 0;
    for (int32_t city = 0; city < count; city++)
        uneven += climbers[city].degree != 2;
    for (int32_t city = 0; city < count && uneven; city++) {
        climber *here = &climbers[city];
        const double excess = here->degree - 2 < MOST_EXCESS ? here->degree - 2 : MOST_EXCESS;
        here->heading = (float)(momentum * here->heading + (1 - momentum) * excess + 1e-20);
        here->degree = 0;
        const double penalty = penalties[city] + step * here->reach * here->heading;
        penalties[city] = penalty > most ? most : penalty < -most ? -most : penalty;
    }
    return uneven > 0;
}

bool anneal_ascend(anneal_cities *cities, anneal_sparse *graph, anneal_ascent_pace pace,
                   const anneal_effort *effort) {
    climber *climbers = ANNEAL_NEW(climber, cities->count);
    double *penalties = ANNEAL_NEW(double, cities->count);
    const bool ready = climbers && penalties;
    if (ready && !anneal_effort_is_over(effort)) {
        measure_reaches(graph, climbers, penalties);
        for (int32_t city = 0; city < cities->count; city++)
            penalties[city] = (double)cities->city[city].penalty;
        const double decay = pow(pace.last_step / pace.first_step, 1.0 / (pace.iterations + 1));
        double step = pace.first_step;
        for (int32_t i = 0; !anneal_effort_is_over(effort); i++) {
            anneal_sparse_span(graph, penalties);
            if (i == pace.iterations || !climb(graph, step, pace.momentum, climbers, penalties))
                break;
            step *= decay;
        }
        for (int32_t city = 0; city < cities->count; city++)
            cities->city[city].penalty = (int64_t)penalties[city];
    }
    free(climbers);
    free(penalties);
    return ready;
}
