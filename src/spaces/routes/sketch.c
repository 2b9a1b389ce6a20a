#include "spaces/routes/sketch.h"

#include "core/error.h"
#include "core/memory.h"

enum {
    MOST_NEIGHBOURS = 64,
    MOST_TABULATED_POINTS = 4096, /* beyond this, a flat map stands in for any rule */
    LONGEST_ARC_BITS = 22,        /* whole numbers of this size are exact as floats */
    BARRIER_ARCS = 32             /* a forbidden arc costs as much as this many of the longest */
};

/* A convex penalty spreads overload over many routes, whence it drains away; under a linear one it
 * gathers in one route and stays. Tuned on the X set. */
static const double BEND = 1;

/* Where it can, the unit is the metric's own grain, so that the sketch rounds as it does. */
static void choose_unit(anneal_sketch *sketch) {
    const anneal_metric *metric = &sketch->fleet->metric;
    const double longest = metric->longest > 1e-200 ? metric->longest : 1;
    const bool tenths = metric->points && metric->rule == ANNEAL_DISTANCE_TENTHS;
    const double finest = ldexp(1, LONGEST_ARC_BITS - 1 - ilogb(longest));
    const double grain = tenths ? 10 : 1;
    sketch->barrier = BARRIER_ARCS * longest;
    sketch->scale = finest;
    sketch->bias = 0.5F;
    if ((!metric->integral && !tenths) || finest < grain)
        return;
    sketch->scale = grain;
    if (tenths)
        sketch->bias = 0;
    else if (metric->kind == ANNEAL_METRIC_CEILING)
        sketch->bias = 0.9999F;
}

/* Drops the axis of a three-dimensional point along which the first point stands out most: on a
 * globe, that leaves the plane that touches it there. */
static void flatten(const anneal_metric *metric, int32_t place, double flat[2]) {
    const double *origin = metric->points;
    const double *point = origin + (size_t)place * (size_t)metric->dimensions;
    flat[0] = point[0] - origin[0];
    flat[1] = point[1] - origin[1];
    if (metric->dimensions == 2 || !anneal_rule_is_geographic(metric->rule))
        return;
    const double longitude = atan2(origin[1], origin[0]);
    const double outward = point[0] * cos(longitude) + point[1] * sin(longitude);
    flat[0] = point[1] * cos(longitude) - point[0] * sin(longitude);
    flat[1] = point[2] * hypot(origin[0], origin[1]) - outward * origin[2];
}

static void draw_map(anneal_sketch *sketch) {
    const anneal_metric *metric = &sketch->fleet->metric;
    double flat[2];
    double stretch = 1;
    if (!anneal_fleet_is_straight(sketch->fleet)) {
        double costs = 0;
        double lines = 0;
        for (int32_t i = 0; i < metric->size; i++) {
            flatten(metric, i, flat);
            costs += anneal_metric_distance(metric, 0, i);
            lines += hypot(flat[0], flat[1]);
        }
        stretch = lines > 0 ? costs / lines : 1;
    }
    const double edge = ldexp(1, LONGEST_ARC_BITS + 4);
    for (int32_t i = 0; i < metric->size; i++) {
        flatten(metric, i, flat);
        sketch->spots[i].x = (float)fmax(-edge, fmin(edge, flat[0] * stretch * sketch->scale));
        sketch->spots[i].y = (float)fmax(-edge, fmin(edge, flat[1] * stretch * sketch->scale));
    }
}

static bool draw_tables(anneal_sketch *sketch, const anneal_effort *effort) {
    const anneal_metric *metric = &sketch->fleet->metric;
    const size_t size = sketch->size;
    sketch->leaving = ANNEAL_NEW(float, size *size);
    sketch->arriving = metric->symmetric ? sketch->leaving : ANNEAL_NEW(float, size *size);
    if (!sketch->leaving || !sketch->arriving)
        return false;
    for (size_t from = 0; from < size && !anneal_effort_is_over(effort); from++)
        for (size_t to = metric->symmetric ? from + 1 : 0; to < size; to++) {
            const double cost = anneal_metric_distance(metric, (int32_t)from, (int32_t)to);
            const float arc =
                (float)((cost < sketch->barrier ? cost : sketch->barrier) * sketch->scale);
            sketch->leaving[from * size + to] = arc;
            sketch->arriving[to * size + from] = arc;
        }
    return true;
}

/* Times may be seconds since 1970, and only their differences matter. */
static double time_origin(const anneal_fleet *fleet) {
    double origin = INFINITY;
    for (int32_t i = 0; i < fleet->size; i++)
        origin = fmin(origin, fleet->places[i].due);
    return isfinite(origin) ? origin : 0;
}

static void describe_places(anneal_sketch *sketch) {
    const anneal_fleet *fleet = sketch->fleet;
    const double origin = time_origin(fleet);
    const double pace = fleet->speed * sketch->scale;
    for (int32_t i = 0; i < fleet->size; i++) {
        const anneal_place *place = &fleet->places[i];
        anneal_spot *spot = &sketch->spots[i];
        spot->demand = place->is_depot ? 0 : (float)place->demand;
        spot->service = place->is_depot ? 0 : (float)(place->service * pace);
        spot->ready = (float)((place->ready - origin) * pace);
        spot->due = (float)((place->due - origin) * pace);
        spot->round_trip = INFINITY;
        spot->depot = fleet->depots[0];
        for (int32_t k = 0; k < fleet->depot_count; k++) {
            const int32_t depot = fleet->depots[k];
            const float trip =
                anneal_sketch_arc(sketch, depot, i) + anneal_sketch_link(sketch, i, depot, true);
            if (trip < spot->round_trip && fleet->places[depot].vehicles > 0) {
                spot->round_trip = trip;
                spot->depot = depot;
            }
        }
    }
}

anneal_status anneal_sketch_build(const anneal_fleet *fleet, const anneal_effort *effort,
                                  anneal_sketch *sketch, anneal_error *error) {
    const anneal_metric *metric = &fleet->metric;
    *sketch = (anneal_sketch){
        .fleet = fleet,
        .size = (size_t)fleet->size,
        .capacity = (float)fleet->capacity,
        .timed = anneal_fleet_has_windows(fleet),
        .limited = isfinite(fleet->max_length) || isfinite(fleet->max_duration),
        .open = fleet->open,
        .symmetric = metric->symmetric,
        .neighbour_count = fleet->size > MOST_NEIGHBOURS ? MOST_NEIGHBOURS : fleet->size - 1,
    };
    choose_unit(sketch);
    const double demand = anneal_fleet_demand(fleet);
    sketch->mean_demand = demand > 1e-15 ? demand / anneal_fleet_stop_count(fleet) : 1;

    sketch->bend = (float)(BEND / sketch->mean_demand);
    sketch->max_length = (float)(fleet->max_length * sketch->scale);
    sketch->max_duration = (float)(fleet->max_duration * fleet->speed * sketch->scale);
    sketch->spots = anneal_allocate_aligned(sketch->size, sizeof(anneal_spot));
    sketch->neighbours =
        anneal_allocate_aligned(sketch->size * (size_t)sketch->neighbour_count, sizeof(int32_t));
    if (!sketch->spots || !sketch->neighbours)
        return anneal_fail_memory(error);
    if (anneal_fleet_is_straight(sketch->fleet) ||
        (metric->points && fleet->size > MOST_TABULATED_POINTS))
        draw_map(sketch);
    else if (!draw_tables(sketch, effort))
        return anneal_fail_memory(error);
    describe_places(sketch);
    return anneal_neighbours_find(metric, sketch->neighbour_count, effort, sketch->neighbours,
                                  error);
}

void anneal_sketch_release(anneal_sketch *sketch) {
    if (sketch->arriving != sketch->leaving)
        free(sketch->arriving);
    free(sketch->leaving);
    free(sketch->spots);
    free(sketch->neighbours);
}
