/* Streets as a network: costs and ways by igraph's shortest paths. */
#include "core/error.h"
#include "core/memory.h"
#include "igraph/streets/streets.h"

#include <string.h>

enum {
    SOURCES_AT_ONCE = 256 /* bounds igraph's matrix, and how long the guard's lock is held */
};

typedef struct measuring {
    const anneal_streets *streets;
    int32_t count;
    igraph_integer_t *nodes;   /* each stop's */
    igraph_integer_t *targets; /* the same without repeats, which igraph refuses */
    int32_t target_count;
    int32_t *target_of; /* each node's index among those, plus 1 */
    int32_t first;      /* the stop that this batch begins with */
    double *costs;
} measuring;

static igraph_vector_t weights_of(const anneal_streets *streets) {
    igraph_vector_t view = {0};
    return *igraph_vector_view(&view, streets->weights, (igraph_integer_t)streets->edge_count);
}

static anneal_status measure_batch(void *data, anneal_error *error) {
    const measuring *m = data;
    const int32_t rows =
        m->count - m->first < SOURCES_AT_ONCE ? m->count - m->first : SOURCES_AT_ONCE;
    const igraph_vector_t weights = weights_of(m->streets);
    igraph_vector_int_t sources = {0};
    igraph_vector_int_t targets = {0};
    igraph_vector_int_view(&sources, m->nodes + m->first, rows);
    igraph_vector_int_view(&targets, m->targets, m->target_count);
    igraph_matrix_t found;
    ANNEAL_TRY(anneal_guard_check(igraph_matrix_init(&found, 0, 0), NULL, error));
    const anneal_status status = anneal_guard_check(
        igraph_distances_dijkstra(&m->streets->graph, &found, igraph_vss_vector(&sources),
                                  igraph_vss_vector(&targets), &weights, IGRAPH_OUT),
        NULL, error);
    for (int32_t row = 0; row < rows && status == ANNEAL_OK; row++)
        for (int32_t to = 0; to < m->count; to++)
            m->costs[(size_t)(m->first + row) * (size_t)m->count + (size_t)to] =
                MATRIX(found, row, m->target_of[m->nodes[to]] - 1);
    igraph_matrix_destroy(&found);
    return status;
}

static anneal_status snap_stops(measuring *m, const double *points, const char *const *ids,
                                anneal_error *error) {
    for (int32_t stop = 0; stop < m->count; stop++) {
        const double *point = points + 2 * (size_t)stop;
        double metres;
        const int32_t node = anneal_streets_snap(m->streets, point, &metres);
        if (!(metres <= m->streets->reach))
            return anneal_fail(error, ANNEAL_ERROR_INPUT,
                               "stop '%.200s' (latitude %.10g, longitude %.10g) is %.0f m from the "
                               "network; the limit (--reach) is %g m",
                               ids[stop], point[0], point[1], metres, m->streets->reach);
        m->nodes[stop] = node;
        if (m->target_of[node] == 0) {
            m->targets[m->target_count++] = node;
            m->target_of[node] = m->target_count;
        }
    }
    return ANNEAL_OK;
}

/* Sums taken in opposite orders differ in the last bit, which would make two-way streets one-way.
 */
static void make_symmetric(double *costs, size_t count) {
    for (size_t from = 0; from < count; from++)
        for (size_t to = 0; to < from; to++)
            costs[from * count + to] = costs[to * count + from];
}

static anneal_status measure(int32_t count, const double *points, const char *const *ids,
                             double *costs, void *data, anneal_error *error) {
    const anneal_streets *streets = data;
    measuring m = {.streets = streets,
                   .count = count,
                   .nodes = ANNEAL_NEW(igraph_integer_t, count),
                   .targets = ANNEAL_NEW(igraph_integer_t, count),
                   .target_of = ANNEAL_NEW(int32_t, streets->node_count),
                   .costs = costs};
    anneal_status status = ANNEAL_OK;
    if (m.nodes && m.targets && m.target_of)
        status = snap_stops(&m, points, ids, error);
    else
        status = anneal_fail_memory(error);
    for (; m.first < count && status == ANNEAL_OK; m.first += SOURCES_AT_ONCE)
        status = anneal_guard_run(GUARD_OWN_GRAPHS, measure_batch, &m, error);
    if (status == ANNEAL_OK && !streets->directed)
        make_symmetric(costs, (size_t)count);
    free(m.nodes);
    free(m.targets);
    free(m.target_of);
    return status;
}

/* Returns how many points the edge has, from its first end to its second. */
static size_t shape_of(const anneal_streets *streets, size_t edge, double straight[4],
                       const double **points) {
    const size_t *first = streets->first_bend;
    if (first && first[edge + 1] > first[edge]) {
        *points = streets->bends + 2 * first[edge];
        return first[edge + 1] - first[edge];
    }
    for (size_t end = 0; end < 2; end++)
        memcpy(straight + 2 * end, streets->points + 2 * streets->ends[2 * edge + end],
               2 * sizeof *straight);
    *points = straight;
    return 2;
}

typedef struct way {
    const anneal_streets *streets;
    int32_t from;
    int32_t to;
    double *points;
    size_t count;
    size_t capacity;
} way;

static bool extend(way *w, const double *point) {
    if (!anneal_reserve(&w->points, &w->capacity, w->count + 1, 2 * sizeof *point))
        return false;
    memcpy(w->points + 2 * w->count++, point, 2 * sizeof *point);
    return true;
}

/* Where there is no way, it is a straight line. */
static bool trace(way *w, const igraph_vector_int_t *edges) {
    const anneal_streets *streets = w->streets;
    igraph_integer_t node = w->from;
    bool fits = extend(w, streets->points + 2 * node);
    for (igraph_integer_t i = 0; i < igraph_vector_int_size(edges); i++) {
        const size_t edge = (size_t)VECTOR(*edges)[i];
        const bool forward = streets->ends[2 * edge] == node;
        double straight[4];
        const double *points;
        const size_t count = shape_of(streets, edge, straight, &points);
        for (size_t j = 1; j < count && fits; j++)
            fits = extend(w, points + 2 * (forward ? j : count - 1 - j));
        node = streets->ends[2 * edge + forward];
    }
    return fits && (node == w->to || extend(w, streets->points + 2 * (size_t)w->to));
}

static anneal_status find_way(void *data, anneal_error *error) {
    way *w = data;
    const igraph_vector_t weights = weights_of(w->streets);
    igraph_vector_int_t edges;
    ANNEAL_TRY(anneal_guard_check(igraph_vector_int_init(&edges, 0), NULL, error));
    anneal_status status =
        anneal_guard_check(igraph_get_shortest_path_dijkstra(&w->streets->graph, NULL, &edges,
                                                             w->from, w->to, &weights, IGRAPH_OUT),
                           NULL, error);
    if (status == ANNEAL_OK && !trace(w, &edges))
        status = anneal_fail_memory(error);
    igraph_vector_int_destroy(&edges);
    return status;
}

static anneal_status follow(const double *from, const double *to, anneal_line_function *line,
                            void *line_data, void *data, anneal_error *error) {
    double metres;
    way w = {.streets = data};
    w.from = anneal_streets_snap(w.streets, from, &metres);
    w.to = anneal_streets_snap(w.streets, to, &metres);
    const anneal_status status = anneal_guard_run(GUARD_OWN_GRAPHS, find_way, &w, error);
    if (status == ANNEAL_OK)
        line(w.points, (int32_t)w.count, line_data);
    free(w.points);
    return status;
}

static void outline(anneal_line_function *line, void *line_data, void *data) {
    const anneal_streets *streets = data;
    for (size_t edge = 0; edge < streets->edge_count; edge++) {
        double straight[4];
        const double *points;
        const size_t count = shape_of(streets, edge, straight, &points);
        line(points, (int32_t)count, line_data);
    }
}

anneal_network anneal_streets_as_network(anneal_streets *streets) {
    return (anneal_network){sizeof(anneal_network), streets, measure, follow, outline};
}
