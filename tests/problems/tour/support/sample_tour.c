#include "problems/tour/support/sample_tour.h"

#include "core/memory.h"
#include "problems/tsp/tsp.h"
#include "spaces/tour/candidates.h"

static double draw_coordinate(sample_kind kind, int32_t size, int32_t axis, int32_t cluster,
                              anneal_random *random) {
    const double uniform = anneal_draw_uniform(random);
    switch (kind) {
    case SAMPLE_TINY_REALS:
        return 1e-6 * uniform;
    case SAMPLE_LATTICE:
        return 10 * floor(uniform * sqrt(size));
    case SAMPLE_CLUSTERS:
        return 1e5 * (cluster * (3 + 2 * axis) % 7) + 300 * uniform;
    case SAMPLE_LINE:
        return axis ? 0 : 1e4 * uniform;
    case SAMPLE_GLOBE:
        return (axis ? 358 : 178) * (uniform - 0.5);
    default:
        return 1e4 * uniform;
    }
}

static anneal_tsp *draw_points(sample_kind kind, int32_t size, anneal_random *random) {
    static const anneal_distance rules[SAMPLE_KINDS] = {
        [SAMPLE_UNIFORM] = ANNEAL_DISTANCE_EUC_2D,
        [SAMPLE_TINY_REALS] = ANNEAL_DISTANCE_EUCLIDEAN,
        [SAMPLE_LATTICE] = ANNEAL_DISTANCE_EUC_2D,
        [SAMPLE_CLUSTERS] = ANNEAL_DISTANCE_CEIL_2D,
        [SAMPLE_LINE] = ANNEAL_DISTANCE_ATT,
        [SAMPLE_GLOBE] = ANNEAL_DISTANCE_GREAT_CIRCLE,
        [SAMPLE_MANHATTAN_3D] = ANNEAL_DISTANCE_MAN_3D};
    const int32_t axes = anneal_rule_coordinates(rules[kind]);
    double *points = ANNEAL_NEW(double, size *axes);
    REQUIRE(points);
    for (int32_t i = 0; i < size * axes; i++)
        points[i] = draw_coordinate(kind, size, i % axes, i / axes % 6, random);
    anneal_tsp *tsp = NULL;
    REQUIRE(anneal_tsp_create(size, points, rules[kind], &tsp, NULL) == ANNEAL_OK);
    free(points);
    return tsp;
}

/* Edges along `order` are never forbidden. */
static anneal_tsp *draw_table(int32_t size, const int32_t *order, anneal_random *random) {
    double *costs = ANNEAL_NEW(double, size *size);
    REQUIRE(costs);
    for (int32_t i = 0; i < size; i++) {
        for (int32_t j = 0; j < i; j++) {
            const bool forbids = i - j > 1 && i - j < size - 1 && anneal_draw_index(random, 4) == 0;
            costs[order[i] * size + order[j]] = costs[order[j] * size + order[i]] =
                forbids ? (double)INFINITY : anneal_draw_index(random, 1000) - 200;
        }
    }
    anneal_tsp *tsp = NULL;
    REQUIRE(anneal_tsp_create_matrix(size, costs, &tsp, NULL) == ANNEAL_OK);
    free(costs);
    return tsp;
}

sample_tour sample_tour_draw(int32_t variant, int32_t size, anneal_random *random) {
    const sample_kind kind = variant % SAMPLE_KINDS;
    const bool fixes = variant / SAMPLE_KINDS % 2;
    const bool is_open = variant / SAMPLE_KINDS / 2 % 2;
    sample_tour sample = {.order = ANNEAL_NEW(int32_t, size + 1),
                          .fixed = ANNEAL_NEW(int32_t, 2 * size)};
    REQUIRE(sample.order && sample.fixed);
    for (int32_t i = 0; i <= size; i++)
        sample.order[i] = i;
    anneal_shuffle(random, sample.order, size);
    sample.tsp = kind == SAMPLE_TABLE ? draw_table(size, sample.order, random)
                                      : draw_points(kind, size, random);
    for (int32_t i = 1, *pair = sample.fixed; fixes && i < size; i++) {
        if (anneal_draw_index(random, 5) > 0)
            continue;
        *pair++ = sample.order[i - 1];
        *pair++ = sample.order[i];
        sample.fixed_count++;
    }
    REQUIRE(anneal_tsp_set_fixed_edges(sample.tsp, (size_t)sample.fixed_count, sample.fixed,
                                       NULL) == ANNEAL_OK);
    anneal_tsp_set_open(sample.tsp, is_open);
    sample.metric = is_open ? anneal_metric_with_hub(&sample.tsp->metric) : sample.tsp->metric;
    return sample;
}

void sample_tour_release(sample_tour *sample) {
    anneal_tsp_free(sample->tsp);
    free(sample->order);
    free(sample->fixed);
}

void sample_tour_prepare(const sample_tour *sample, anneal_cities *cities, anneal_tour *tour) {
    const anneal_effort effort = {0};
    REQUIRE(anneal_cities_build(&sample->metric, sample->fixed, sample->fixed_count, false, &effort,
                                cities));
    REQUIRE(anneal_candidates_choose(cities, (anneal_candidate_care){10, true}, &effort));
    REQUIRE(anneal_tour_allocate(cities->count, tour));
    REQUIRE(anneal_cities_from_places(cities, sample->order, tour->order));
    anneal_tour_index(tour);
}

void sample_tour_check(const anneal_cities *cities, const anneal_tour *tour) {
    for (int32_t city = 0; city < tour->count; city++) {
        REQUIRE(tour->position[city] >= 0 && tour->position[city] < tour->count);
        REQUIRE(tour->order[tour->position[city]] == city);
        for (int32_t side = 0; cities->fixed && side < 2; side++) {
            const int32_t other = cities->fixed[city].to[side];
            REQUIRE(other == ANNEAL_NO_CITY ||
                    anneal_links_hold(anneal_tour_links(tour, city), other));
        }
    }
}

/* A path, by how many fixed edges it holds and then by its length. */
typedef struct partial {
    int32_t held;
    double length;
} partial;

static void relax(const sample_tour *sample, partial path, int32_t from, int32_t to,
                  partial *best) {
    const int32_t hub = sample->tsp->metric.size;
    if (from != hub && to != hub)
        path.length += anneal_metric_reference(&sample->tsp->metric, from, to);
    for (int32_t i = 0; i < 2 * sample->fixed_count; i++)
        path.held += sample->fixed[i] == from && sample->fixed[i ^ 1] == to;
    if (path.held > 0 && isfinite(path.length) &&
        (path.held > best->held || (path.held == best->held && path.length < best->length)))
        *best = path;
}

double sample_tour_optimum(const sample_tour *sample) {
    const int32_t home = sample->metric.size - 1;
    const int32_t sets = 1 << home;
    partial *paths = ANNEAL_NEW(partial, sets * home); /* `held` counts from 1; 0 is no path */
    partial tour = {0};
    REQUIRE(paths);
    for (int32_t set = 1; set < sets; set++) {
        for (int32_t end = 0; end < home; end++) {
            partial *path = &paths[set * home + end];
            const int32_t rest = set ^ 1 << end;
            if (rest == 0)
                relax(sample, (partial){1, 0}, home, end, path);
            for (int32_t from = 0; from < home && rest < set; from++) {
                if (paths[rest * home + from].held)
                    relax(sample, paths[rest * home + from], from, end, path);
            }
            if (set == sets - 1 && path->held)
                relax(sample, *path, end, home, &tour);
        }
    }
    free(paths);
    REQUIRE(tour.held == 1 + sample->fixed_count);
    return tour.length;
}
