/* Making a problem, and looking at it. */
#include "problems/vrp/vrp.h"

#include "core/memory.h"
#include "core/number.h"

#include <string.h>

static anneal_status fill(anneal_vrp *vrp, anneal_error *error) {
    anneal_fleet *fleet = &vrp->fleet;
    const anneal_metric *metric = &fleet->metric;
    if (metric->has_negative)
        return anneal_fail_argument(error, "a fleet's costs cannot be negative");
    if (metric->size > ANNEAL_VRP_MOST_PLACES)
        return anneal_fail_argument(error, "a fleet can have at most %d places, not %d",
                                    ANNEAL_VRP_MOST_PLACES, metric->size);
    if (metric->longest > 1e100)
        return anneal_fail_argument(error, "a fleet's costs cannot be larger than 1e100");
    fleet->size = metric->size;
    fleet->vehicles = ANNEAL_VRP_UNLIMITED;
    fleet->capacity = fleet->max_length = fleet->max_duration = INFINITY;
    fleet->speed = 1;
    fleet->places = ANNEAL_NEW(anneal_place, fleet->size);
    if (!fleet->places)
        return anneal_fail_memory(error);
    for (int32_t i = 0; i < fleet->size; i++)
        fleet->places[i].due = INFINITY;
    vrp->in_metres = metric->points && (metric->rule == ANNEAL_DISTANCE_GREAT_CIRCLE ||
                                        metric->rule == ANNEAL_DISTANCE_GEOM);
    vrp->places = (anneal_places){.count = fleet->size, .first_number = 1};
    ANNEAL_TRY(anneal_places_locate(&vrp->places, metric, error));
    return anneal_vrp_set_depots(vrp, 1, (int32_t[]){0}, NULL, error);
}

anneal_status anneal_vrp_adopt(anneal_metric *metric, anneal_vrp **vrp, anneal_error *error) {
    *vrp = ANNEAL_NEW(anneal_vrp, 1);
    if (!*vrp) {
        anneal_metric_release(metric);
        return anneal_fail_memory(error);
    }
    (*vrp)->fleet.metric = *metric;
    *metric = (anneal_metric){0};
    const anneal_status status = fill(*vrp, error);
    if (status != ANNEAL_OK) {
        anneal_vrp_free(*vrp);
        *vrp = NULL;
    }
    return status;
}

static anneal_status begin(anneal_vrp **vrp, anneal_error *error) {
    if (!vrp)
        return anneal_fail_argument(error, "there is nowhere to put the problem");
    *vrp = NULL;
    return ANNEAL_OK;
}

anneal_status anneal_vrp_create(int32_t count, const double *points, anneal_distance rule,
                                anneal_vrp **vrp, anneal_error *error) {
    anneal_metric metric;
    ANNEAL_TRY(begin(vrp, error));
    ANNEAL_TRY(anneal_metric_from_points(count, points, rule, &metric, error));
    return anneal_vrp_adopt(&metric, vrp, error);
}

anneal_status anneal_vrp_create_matrix(int32_t count, const double *costs, anneal_vrp **vrp,
                                       anneal_error *error) {
    anneal_metric metric;
    ANNEAL_TRY(begin(vrp, error));
    ANNEAL_TRY(anneal_metric_from_reals(count, costs, &metric, error));
    return anneal_vrp_adopt(&metric, vrp, error);
}

anneal_status anneal_vrp_create_integer_matrix(int32_t count, const int64_t *costs,
                                               anneal_vrp **vrp, anneal_error *error) {
    anneal_metric metric;
    ANNEAL_TRY(begin(vrp, error));
    ANNEAL_TRY(anneal_metric_from_integers(count, costs, &metric, error));
    return anneal_vrp_adopt(&metric, vrp, error);
}

anneal_status anneal_vrp_create_function(int32_t count, anneal_distance_function *cost, void *data,
                                         anneal_vrp **vrp, anneal_error *error) {
    anneal_metric metric;
    ANNEAL_TRY(begin(vrp, error));
    if (count > ANNEAL_MOST_TABLE_ROWS)
        return anneal_fail_argument(error, "a function can cost at most %d places, not %d",
                                    ANNEAL_MOST_TABLE_ROWS, count);
    ANNEAL_TRY(anneal_metric_from_function(count, cost, data, &metric, error));
    return anneal_vrp_adopt(&metric, vrp, error);
}

void anneal_vrp_free(anneal_vrp *vrp) {
    if (!vrp)
        return;
    if (vrp->sheet)
        vrp->free_sheet(vrp->sheet);
    anneal_metric_release(&vrp->fleet.metric);
    anneal_places_release(&vrp->places);
    free(vrp->fleet.places);
    free(vrp->fleet.depots);
    free(vrp->name);
    free(vrp);
}

int32_t anneal_vrp_size(const anneal_vrp *vrp) {
    return vrp->fleet.size;
}

double anneal_vrp_capacity(const anneal_vrp *vrp) {
    return vrp->fleet.capacity;
}

double anneal_vrp_total_demand(const anneal_vrp *vrp) {
    return anneal_fleet_demand(&vrp->fleet);
}

const char *anneal_vrp_name(const anneal_vrp *vrp) {
    return vrp->name ? vrp->name : "";
}

const char *anneal_vrp_unit(const anneal_vrp *vrp) {
    return vrp->in_metres ? "m" : "";
}

static bool is_place(const anneal_vrp *vrp, int32_t place) {
    return place >= 0 && place < vrp->fleet.size;
}

double anneal_vrp_distance(const anneal_vrp *vrp, int32_t from, int32_t to) {
    if (!is_place(vrp, from) || !is_place(vrp, to))
        return NAN;
    return anneal_metric_reference(&vrp->fleet.metric, from, to);
}

const char *anneal_vrp_id(const anneal_vrp *vrp, int32_t place, char buffer[ANNEAL_TEXT_SIZE]) {
    return is_place(vrp, place) ? anneal_places_id(&vrp->places, place, buffer) : NULL;
}

int32_t anneal_vrp_find(const anneal_vrp *vrp, const char *id) {
    return id ? anneal_places_find(&vrp->places, id) : -1;
}

bool anneal_vrp_has_times(const anneal_vrp *vrp) {
    const anneal_fleet *fleet = &vrp->fleet;
    for (int32_t i = 0; i < fleet->size; i++)
        if (fleet->places[i].service > 0 && !fleet->places[i].is_depot)
            return true;
    return isfinite(fleet->max_duration) || anneal_fleet_has_windows(fleet);
}

const char *anneal_vrp_format_time(const anneal_vrp *vrp, double time,
                                   char buffer[ANNEAL_TEXT_SIZE]) {
    if (!vrp->clock_times || !(time >= 0 && time < 1e9)) {
        anneal_format(buffer, ANNEAL_TEXT_SIZE, "%.12g", time);
        return buffer;
    }
    const long long seconds = llround(time * 60);
    anneal_format(buffer, ANNEAL_TEXT_SIZE, "%02lld:%02lld:%02lld", seconds / 3600,
                  seconds / 60 % 60, seconds % 60);
    if (seconds % 60 == 0)
        buffer[strlen(buffer) - 3] = '\0';
    return buffer;
}
