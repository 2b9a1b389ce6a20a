/* Names the cities that forbidden arcs cut off, which no search can mend. */
#include "core/error.h"
#include "core/memory.h"
#include "core/result.h"
#include "problems/tsp/tsp.h"

enum {
    MOST_NAMED = 20
};

/* A city that is likely to belong to the main body: the middle of the longest unbroken stretch. */
static int32_t find_mainland(const anneal_tsp *tsp, const int32_t *order) {
    int32_t middle = 0;
    for (int32_t i = 1, start = 0, longest = 0; i < tsp->metric.size; i++) {
        if (anneal_metric_forbids(&tsp->metric, order[i - 1], order[i]))
            start = i;
        if (i - start > longest) {
            longest = i - start;
            middle = start + longest / 2;
        }
    }
    return order[middle];
}

/* Marks the cities that `origin` can reach, or with `backward` those that can reach it. */
static void flood(const anneal_metric *metric, int32_t origin, bool backward, int32_t *cities,
                  bool *reached) {
    for (int32_t city = 0; city < metric->size; city++)
        cities[city] = city;
    cities[origin] = 0;
    cities[0] = origin;
    for (int32_t done = 0, found = 1; done < found; done++) {
        const int32_t city = cities[done];
        reached[city] = true;
        for (int32_t i = found; i < metric->size; i++) {
            const int32_t other = cities[i];
            if (anneal_metric_forbids(metric, backward ? other : city, backward ? city : other))
                continue;
            cities[i] = cities[found];
            cities[found++] = other;
        }
    }
}

/* A path may begin at a city that cannot be reached, unless its first city is settled. */
static anneal_status name_cities(const anneal_tsp *tsp, int32_t mainland, const bool *reached,
                                 const bool *returns, anneal_result *result, anneal_error *error) {
    const bool must_reach = !tsp->open || (tsp->first >= 0 && reached[tsp->first]);
    const bool must_return = !tsp->open || (tsp->last >= 0 && returns[tsp->last]);
    const size_t most = result->violation_count + MOST_NAMED;
    for (int32_t city = 0; city < result->size && result->violation_count < most; city++) {
        if (!reached[city] && (must_reach || !returns[city]))
            ANNEAL_TRY(anneal_result_add_violation(
                result, error, "no route exists: %s is unreachable from the others, such as %s",
                ANNEAL_CITY_ID(tsp, city), ANNEAL_CITY_ID(tsp, mainland)));
        else if (!returns[city] && must_return)
            ANNEAL_TRY(anneal_result_add_violation(
                result, error, "no route exists: from %s the others, such as %s, are unreachable",
                ANNEAL_CITY_ID(tsp, city), ANNEAL_CITY_ID(tsp, mainland)));
    }
    return ANNEAL_OK;
}

anneal_status anneal_tsp_name_obstacles(const anneal_tsp *tsp, anneal_result *result,
                                        anneal_error *error) {
    int32_t *cities = ANNEAL_NEW(int32_t, result->size);
    bool *reached = ANNEAL_NEW(bool, 2 * (size_t)result->size);
    anneal_status status = ANNEAL_OK;
    if (cities && reached) {
        const int32_t mainland = find_mainland(tsp, result->indices);
        flood(&tsp->metric, mainland, false, cities, reached);
        flood(&tsp->metric, mainland, true, cities, reached + result->size);
        status = name_cities(tsp, mainland, reached, reached + result->size, result, error);
    } else {
        status = anneal_fail_memory(error);
    }
    free(cities);
    free(reached);
    return status;
}
