/* Making a problem, constraining it and looking at it. */
#include "problems/tsp/tsp.h"

#include "core/error.h"
#include "core/memory.h"

anneal_tsp *anneal_tsp_allocate(void) {
    anneal_tsp *tsp = ANNEAL_NEW(anneal_tsp, 1);
    if (tsp)
        tsp->first = tsp->last = ANNEAL_TSP_ANY_CITY;
    return tsp;
}

void anneal_tsp_free(anneal_tsp *tsp) {
    if (!tsp)
        return;
    if (tsp->sheet)
        tsp->free_sheet(tsp->sheet);
    anneal_metric_release(&tsp->metric);
    anneal_places_release(&tsp->places);
    free(tsp->fixed.cities);
    free(tsp->precedences.cities);
    free(tsp->name);
    free(tsp);
}

/* Takes the metric, which was built with `status`. */
static anneal_status adopt(anneal_status status, anneal_metric *metric, anneal_tsp **tsp,
                           anneal_error *error) {
    *tsp = NULL;
    if (status != ANNEAL_OK)
        return status;
    anneal_tsp *made = anneal_tsp_allocate();
    if (!made) {
        anneal_metric_release(metric);
        return anneal_fail_memory(error);
    }
    made->metric = *metric;
    made->places = (anneal_places){.count = metric->size, .first_number = 1};
    status = anneal_places_locate(&made->places, metric, error);
    if (status == ANNEAL_OK)
        *tsp = made;
    else
        anneal_tsp_free(made);
    return status;
}

anneal_status anneal_tsp_create(int32_t count, const double *points, anneal_distance rule,
                                anneal_tsp **tsp, anneal_error *error) {
    anneal_metric metric;
    return adopt(anneal_metric_from_points(count, points, rule, &metric, error), &metric, tsp,
                 error);
}

anneal_status anneal_tsp_create_matrix(int32_t count, const double *costs, anneal_tsp **tsp,
                                       anneal_error *error) {
    anneal_metric metric;
    return adopt(anneal_metric_from_reals(count, costs, &metric, error), &metric, tsp, error);
}

anneal_status anneal_tsp_create_integer_matrix(int32_t count, const int64_t *costs,
                                               anneal_tsp **tsp, anneal_error *error) {
    anneal_metric metric;
    return adopt(anneal_metric_from_integers(count, costs, &metric, error), &metric, tsp, error);
}

anneal_status anneal_tsp_create_function(int32_t count, anneal_distance_function *cost, void *data,
                                         anneal_tsp **tsp, anneal_error *error) {
    anneal_metric metric;
    return adopt(anneal_metric_from_function(count, cost, data, &metric, error), &metric, tsp,
                 error);
}

static bool is_city(const anneal_tsp *tsp, int32_t index) {
    return index >= 0 && index < tsp->metric.size;
}

static anneal_status check_city(const anneal_tsp *tsp, int32_t index, anneal_error *error) {
    if (is_city(tsp, index))
        return ANNEAL_OK;
    return anneal_fail_argument(error, "%d is not a city: indices run from 0 to %d", index,
                                tsp->metric.size - 1);
}

void anneal_tsp_set_open(anneal_tsp *tsp, bool open) {
    tsp->open = open;
}

anneal_status anneal_tsp_set_ends(anneal_tsp *tsp, int32_t first, int32_t last,
                                  anneal_error *error) {
    if (first != ANNEAL_TSP_ANY_CITY)
        ANNEAL_TRY(check_city(tsp, first, error));
    if (last != ANNEAL_TSP_ANY_CITY)
        ANNEAL_TRY(check_city(tsp, last, error));
    if (first == last && first != ANNEAL_TSP_ANY_CITY && tsp->metric.size > 1)
        return anneal_fail_argument(
            error, "%s cannot be both first and last; a tour returns to its first city by itself",
            ANNEAL_CITY_ID(tsp, first));
    tsp->first = first;
    tsp->last = last;
    return ANNEAL_OK;
}

static anneal_status set_pairs(const anneal_tsp *tsp, anneal_city_pairs *pairs, size_t count,
                               const int32_t *cities, anneal_error *error) {
    if (count > 0 && !cities)
        return anneal_fail_argument(error, "no pairs were given");
    for (size_t i = 0; i < count; i++) {
        ANNEAL_TRY(check_city(tsp, cities[2 * i], error));
        ANNEAL_TRY(check_city(tsp, cities[2 * i + 1], error));
        if (cities[2 * i] == cities[2 * i + 1])
            return anneal_fail_argument(error, "%s is paired with itself",
                                        ANNEAL_CITY_ID(tsp, cities[2 * i]));
    }
    int32_t *copy = count > 0 ? anneal_duplicate(cities, count, 2 * sizeof *cities) : NULL;
    if (count > 0 && !copy)
        return anneal_fail_memory(error);
    free(pairs->cities);
    *pairs = (anneal_city_pairs){copy, count};
    return ANNEAL_OK;
}

anneal_status anneal_tsp_set_fixed_edges(anneal_tsp *tsp, size_t count, const int32_t *pairs,
                                         anneal_error *error) {
    return set_pairs(tsp, &tsp->fixed, count, pairs, error);
}

anneal_status anneal_tsp_set_precedences(anneal_tsp *tsp, size_t count, const int32_t *pairs,
                                         anneal_error *error) {
    return set_pairs(tsp, &tsp->precedences, count, pairs, error);
}

anneal_status anneal_tsp_set_network(anneal_tsp *tsp, const anneal_network *network,
                                     anneal_error *error) {
    return anneal_places_use_network(&tsp->places, network, &tsp->metric, error);
}

anneal_status anneal_tsp_set_ids(anneal_tsp *tsp, const char *const *ids, anneal_error *error) {
    return anneal_places_set_ids(&tsp->places, ids, error);
}

void anneal_tsp_set_bound(anneal_tsp *tsp, bool wanted) {
    tsp->wants_bound = wanted;
}

int32_t anneal_tsp_size(const anneal_tsp *tsp) {
    return tsp->metric.size;
}

bool anneal_tsp_is_open(const anneal_tsp *tsp) {
    return tsp->open;
}

int32_t anneal_tsp_first(const anneal_tsp *tsp) {
    return tsp->first;
}

int32_t anneal_tsp_last(const anneal_tsp *tsp) {
    return tsp->last;
}

const char *anneal_tsp_name(const anneal_tsp *tsp) {
    return tsp->name ? tsp->name : "";
}

const char *anneal_tsp_unit(const anneal_tsp *tsp) {
    if (!anneal_rule_is_geographic(tsp->metric.rule))
        return "";
    return tsp->metric.rule == ANNEAL_DISTANCE_GEO ? "km" : "m";
}

double anneal_tsp_distance(const anneal_tsp *tsp, int32_t from, int32_t to) {
    if (!is_city(tsp, from) || !is_city(tsp, to))
        return NAN;
    return anneal_metric_reference(&tsp->metric, from, to);
}

const char *anneal_tsp_id(const anneal_tsp *tsp, int32_t city, char buffer[ANNEAL_TEXT_SIZE]) {
    return is_city(tsp, city) ? anneal_places_id(&tsp->places, city, buffer) : NULL;
}

int32_t anneal_tsp_find(const anneal_tsp *tsp, const char *id) {
    return id ? anneal_places_find(&tsp->places, id) : -1;
}
