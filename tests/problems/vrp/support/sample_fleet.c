#include "problems/vrp/support/sample_fleet.h"

#include "core/random.h"

#include <math.h>

enum {
    SIDE = 40,
    DAY = 260,
    MOST_BRUTE_STOPS = 8
};

static void draw_costs(sample_fleet *fleet, anneal_random *random) {
    const int32_t size = fleet->size;
    for (int32_t i = 0; i < 2 * size; i++)
        fleet->points[i] = anneal_draw_index(random, SIDE);
    for (int32_t i = 0; i < size * size; i++) {
        const double *from = fleet->points + 2 * (size_t)(i / size);
        const double *to = fleet->points + 2 * (size_t)(i % size);
        fleet->costs[i] = floor(hypot(from[0] - to[0], from[1] - to[1]) + 0.5);
        if (fleet->rules & FLEET_ONE_WAY && from != to)
            fleet->costs[i] +=
                anneal_draw_index(random, 12) ? anneal_draw_index(random, 12) : INFINITY;
    }
}

void sample_fleet_draw(sample_fleet *fleet, int32_t stops, unsigned rules, uint64_t seed) {
    anneal_random random = anneal_random_stream(seed, rules, 0);
    const int32_t depots = rules & FLEET_DEPOTS ? 2 : 1;
    const int32_t vehicles = rules & FLEET_VEHICLES ? 1 + stops / 3 : ANNEAL_VRP_UNLIMITED;
    *fleet = (sample_fleet){
        .rules = rules,
        .size = stops + depots,
        .depot_count = depots,
        .depots = {1 + anneal_draw_index(&random, stops), 0},
        .depot_vehicles = {vehicles, rules & FLEET_VEHICLES ? 1 : vehicles},
        .vehicles = vehicles,
        .capacity = rules & FLEET_CAPACITY ? 14 + anneal_draw_index(&random, 8) : INFINITY,
        .max_length = rules & FLEET_LENGTH ? 65 + anneal_draw_index(&random, 30) : INFINITY,
        .max_duration = rules & FLEET_DURATION ? 100 + anneal_draw_index(&random, 40) : INFINITY,
        .speed = seed % 3 == 2 ? 2 : 1,
    };
    draw_costs(fleet, &random);
    for (int32_t i = 0; i < fleet->size; i++) {
        const bool has_window = rules & FLEET_WINDOWS && anneal_draw_index(&random, 5) > 0;
        fleet->demands[i] = 1 + anneal_draw_index(&random, 9);
        fleet->service[i] = anneal_draw_index(&random, 16);
        fleet->ready[i] = has_window ? 30 + anneal_draw_index(&random, DAY / 2) : 0;
        fleet->due[i] = has_window ? fleet->ready[i] + anneal_draw_index(&random, 50) : INFINITY;
    }
    for (int32_t k = 0; k < depots && rules & FLEET_WINDOWS; k++) {
        fleet->ready[fleet->depots[k]] = anneal_draw_index(&random, 20);
        fleet->due[fleet->depots[k]] = DAY - anneal_draw_index(&random, 60);
    }
}

anneal_status sample_fleet_create(const sample_fleet *fleet, anneal_vrp **vrp,
                                  anneal_error *error) {
    const anneal_status status =
        fleet->rules & FLEET_ONE_WAY
            ? anneal_vrp_create_matrix(fleet->size, fleet->costs, vrp, error)
            : anneal_vrp_create(fleet->size, fleet->points, ANNEAL_DISTANCE_EUC_2D, vrp, error);
    if (status != ANNEAL_OK)
        return status;
    anneal_vrp_set_open(*vrp, fleet->rules & FLEET_OPEN);
    REQUIRE(anneal_vrp_set_demands(*vrp, fleet->demands, error) == ANNEAL_OK &&
            anneal_vrp_set_service_times(*vrp, fleet->service, error) == ANNEAL_OK &&
            anneal_vrp_set_time_windows(*vrp, fleet->ready, fleet->due, error) == ANNEAL_OK &&
            anneal_vrp_set_vehicles(*vrp, fleet->vehicles, error) == ANNEAL_OK &&
            anneal_vrp_set_capacity(*vrp, fleet->capacity, error) == ANNEAL_OK &&
            anneal_vrp_set_max_length(*vrp, fleet->max_length, error) == ANNEAL_OK &&
            anneal_vrp_set_max_duration(*vrp, fleet->max_duration, error) == ANNEAL_OK &&
            anneal_vrp_set_speed(*vrp, fleet->speed, error) == ANNEAL_OK);
    return anneal_vrp_set_depots(*vrp, fleet->depot_count, fleet->depots, fleet->depot_vehicles,
                                 error);
}

static double cost(const sample_fleet *fleet, int32_t from, int32_t to) {
    return fleet->costs[from * fleet->size + to];
}

/* INFINITY if a vehicle that leaves then is late anywhere. */
static double finish(const sample_fleet *fleet, int32_t depot, const int32_t *stops, int32_t count,
                     double clock) {
    if (clock > fleet->due[depot])
        return INFINITY;
    for (int32_t i = 0; i < count; i++) {
        clock += cost(fleet, i > 0 ? stops[i - 1] : depot, stops[i]) / fleet->speed;
        clock = fmax(clock, fleet->ready[stops[i]]);
        if (clock > fleet->due[stops[i]])
            return INFINITY;
        clock += fleet->service[stops[i]];
    }
    if (fleet->rules & FLEET_OPEN)
        return clock;
    clock += cost(fleet, stops[count - 1], depot) / fleet->speed;
    return clock > fleet->due[depot] ? INFINITY : clock;
}

double sample_route_length(const sample_fleet *fleet, int32_t depot, const int32_t *stops,
                           int32_t count) {
    double length = fleet->rules & FLEET_OPEN ? 0 : cost(fleet, stops[count - 1], depot);
    double load = 0;
    for (int32_t i = 0; i < count; i++) {
        length += cost(fleet, i > 0 ? stops[i - 1] : depot, stops[i]);
        load += fleet->demands[stops[i]];
    }
    if (load > fleet->capacity || length > fleet->max_length)
        return INFINITY;
    /* Every departure that could make a difference. */
    for (int32_t halves = 0; halves <= (fleet->rules & FLEET_WINDOWS ? 2 * DAY : 0); halves++) {
        const double departure = fleet->ready[depot] + halves / 2.0;
        const double done = finish(fleet, depot, stops, count, departure);
        if (isinf(done))
            break;
        if (done - departure <= fleet->max_duration)
            return length;
    }
    return INFINITY;
}

static int32_t depot_number(const sample_fleet *fleet, int32_t place) {
    for (int32_t k = 0; k < fleet->depot_count; k++)
        if (fleet->depots[k] == place)
            return k;
    return -1;
}

static bool has_vehicles(const sample_fleet *fleet, const int32_t *sent) {
    return sent[0] <= fleet->depot_vehicles[0] && sent[1] <= fleet->depot_vehicles[1] &&
           sent[0] + sent[1] <= fleet->vehicles;
}

double sample_fleet_length(const sample_fleet *fleet, const int32_t *sequence, int32_t length) {
    int32_t visits[FLEET_MOST_PLACES] = {0};
    int32_t sent[2] = {0};
    double total = 0;
    for (int32_t first = 0, end = 1; first < length; first = end++) {
        for (; end < length && depot_number(fleet, sequence[end]) < 0; end++)
            visits[sequence[end]]++;
        const int32_t depot = depot_number(fleet, sequence[first]);
        if (depot < 0 || end == first + 1)
            return INFINITY;
        sent[depot]++;
        total += sample_route_length(fleet, sequence[first], sequence + first + 1, end - first - 1);
    }
    for (int32_t i = 0; i < fleet->size; i++)
        if (visits[i] != (depot_number(fleet, i) < 0))
            return INFINITY;
    return has_vehicles(fleet, sent) ? total : INFINITY;
}

typedef struct enumeration {
    const sample_fleet *fleet;
    int32_t count;
    int32_t stops[MOST_BRUTE_STOPS];
    int32_t route[MOST_BRUTE_STOPS];
    double shortest[2][1 << MOST_BRUTE_STOPS]; /* by depot and set of stops */
    int32_t sent[2];
} enumeration;

static void try_orders(enumeration *all, unsigned set, int32_t length) {
    for (int32_t k = 0; k < all->fleet->depot_count && length > 0; k++)
        all->shortest[k][set] =
            fmin(all->shortest[k][set],
                 sample_route_length(all->fleet, all->fleet->depots[k], all->route, length));
    for (int32_t i = 0; i < all->count; i++)
        if (!(set >> i & 1)) {
            all->route[length] = all->stops[i];
            try_orders(all, set | 1U << i, length + 1);
        }
}

static double try_partitions(enumeration *all, unsigned left) {
    if (!has_vehicles(all->fleet, all->sent))
        return INFINITY;
    double least = left ? INFINITY : 0;
    for (unsigned set = left; set; set = (set - 1) & left)
        for (int32_t k = 0; k < all->fleet->depot_count && set & left & -left; k++) {
            all->sent[k]++;
            least = fmin(least, all->shortest[k][set] + try_partitions(all, left & ~set));
            all->sent[k]--;
        }
    return least;
}

double sample_fleet_optimum(const sample_fleet *fleet) {
    enumeration all = {.fleet = fleet};
    for (int32_t i = 0; i < fleet->size; i++)
        if (depot_number(fleet, i) < 0)
            all.stops[all.count++] = i;
    for (int set = 0; set < 1 << MOST_BRUTE_STOPS; set++)
        all.shortest[0][set] = all.shortest[1][set] = INFINITY;
    try_orders(&all, 0, 0);
    return try_partitions(&all, (1U << all.count) - 1);
}
