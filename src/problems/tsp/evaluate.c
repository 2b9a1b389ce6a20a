/* The plain recount of an order. */
#include "core/error.h"
#include "core/memory.h"
#include "core/result.h"
#include "problems/tsp/tsp.h"

static const int32_t LOOK_AHEAD = 16; /* a long tour jumps about in memory */

static anneal_status find_positions(const anneal_tsp *tsp, const int32_t *order, int32_t *position,
                                    anneal_error *error) {
    const int32_t size = tsp->metric.size;
    for (int32_t city = 0; city < size; city++)
        position[city] = -1;
    for (int32_t i = 0; i < size; i++) {
        if (order[i] < 0 || order[i] >= size)
            return anneal_fail_argument(error, "the order holds %d, which is not a city", order[i]);
        if (position[order[i]] >= 0)
            return anneal_fail_argument(error, "the order visits %s twice",
                                        ANNEAL_CITY_ID(tsp, order[i]));
        position[order[i]] = i;
    }
    return ANNEAL_OK;
}

static anneal_status measure(const anneal_tsp *tsp, anneal_result *result, anneal_error *error) {
    const int32_t legs = tsp->open ? result->size - 1 : result->size;
    const double *coordinates = tsp->metric.coordinates;
    const size_t width = coordinates ? (size_t)anneal_rule_coordinates(tsp->metric.rule) : 0;
    for (int32_t leg = 0; leg < legs; leg++) {
        if (coordinates && leg + LOOK_AHEAD < legs)
            __builtin_prefetch(coordinates + width * (size_t)result->indices[leg + LOOK_AHEAD]);
        const int32_t from = result->indices[leg];
        const int32_t to = result->indices[(leg + 1) % result->size];
        const double cost = anneal_metric_reference(&tsp->metric, from, to);
        if (isfinite(cost))
            result->objective += cost;
        else
            ANNEAL_TRY(anneal_result_add_violation(result, error, "there is no way from %s to %s",
                                                   ANNEAL_CITY_ID(tsp, from),
                                                   ANNEAL_CITY_ID(tsp, to)));
    }
    return ANNEAL_OK;
}

/* A tour may be given from any of its cities, so its positions count from where it must begin. */
static void turn_to_start(const anneal_tsp *tsp, int32_t *position) {
    const int32_t size = tsp->metric.size;
    const int32_t start = tsp->first >= 0  ? position[tsp->first]
                          : tsp->last >= 0 ? position[tsp->last] + 1
                                           : position[0];
    for (int32_t city = 0; city < size; city++)
        position[city] = (position[city] - start + size) % size;
}

static bool follows(const anneal_tsp *tsp, const int32_t *position, int32_t from, int32_t to) {
    const int32_t next = position[from] + 1;
    return position[to] == (tsp->open ? next : next % tsp->metric.size);
}

static bool are_joined(const anneal_tsp *tsp, const int32_t *position, int32_t from, int32_t to) {
    return follows(tsp, position, from, to) ||
           (!anneal_tsp_is_directed(tsp) && follows(tsp, position, to, from));
}

static anneal_status check_ends(const anneal_tsp *tsp, const int32_t *position,
                                anneal_result *result, anneal_error *error) {
    if (tsp->first >= 0 && position[tsp->first] != 0)
        ANNEAL_TRY(anneal_result_add_violation(result, error, "the route does not begin at %s",
                                               ANNEAL_CITY_ID(tsp, tsp->first)));
    if (tsp->last < 0 || position[tsp->last] == result->size - 1 ||
        (!tsp->open && are_joined(tsp, position, tsp->last, tsp->first)))
        return ANNEAL_OK;
    return anneal_result_add_violation(result, error, "the route does not end at %s",
                                       ANNEAL_CITY_ID(tsp, tsp->last));
}

static anneal_status check_pairs(const anneal_tsp *tsp, const int32_t *position,
                                 anneal_result *result, anneal_error *error) {
    for (size_t i = 0; i < tsp->fixed.count; i++) {
        const int32_t *pair = tsp->fixed.cities + 2 * i;
        if (!are_joined(tsp, position, pair[0], pair[1]))
            ANNEAL_TRY(anneal_result_add_violation(
                result, error, "the fixed edge from %s to %s is not used",
                ANNEAL_CITY_ID(tsp, pair[0]), ANNEAL_CITY_ID(tsp, pair[1])));
    }
    for (size_t i = 0; i < tsp->precedences.count; i++) {
        const int32_t *pair = tsp->precedences.cities + 2 * i;
        if (position[pair[0]] > position[pair[1]])
            ANNEAL_TRY(anneal_result_add_violation(result, error, "%s must come before %s",
                                                   ANNEAL_CITY_ID(tsp, pair[0]),
                                                   ANNEAL_CITY_ID(tsp, pair[1])));
    }
    return ANNEAL_OK;
}

static anneal_status recount(const anneal_tsp *tsp, const int32_t *order, int32_t *position,
                             anneal_result **result, anneal_error *error) {
    ANNEAL_TRY(find_positions(tsp, order, position, error));
    ANNEAL_TRY(anneal_result_create(ANNEAL_TSP_KIND, tsp->metric.size, order, NULL, result, error));
    ANNEAL_TRY(measure(tsp, *result, error));
    if (!tsp->open)
        turn_to_start(tsp, position);
    ANNEAL_TRY(check_ends(tsp, position, *result, error));
    return check_pairs(tsp, position, *result, error);
}

anneal_status anneal_tsp_evaluate(const anneal_tsp *tsp, const int32_t *order,
                                  anneal_result **result, anneal_error *error) {
    *result = NULL;
    if (!tsp || !order)
        return anneal_fail_argument(error, "no %s was given", tsp ? "order" : "problem");
    int32_t *position = ANNEAL_NEW(int32_t, tsp->metric.size);
    if (!position)
        return anneal_fail_memory(error);
    const anneal_status status = recount(tsp, order, position, result, error);
    free(position);
    if (status != ANNEAL_OK) {
        anneal_result_free(*result);
        *result = NULL;
    }
    return status;
}
