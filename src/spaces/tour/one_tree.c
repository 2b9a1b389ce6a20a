/* Boruvka's algorithm: each component takes its cheapest edge to another, which a k-d tree finds
 * where there are points, and a scan where there are none. */
#include "spaces/tour/one_tree.h"

#include "core/memory.h"
#include "spaces/geometry/kd_tree.h"

enum {
    MIXED = -1
};

typedef struct member {
    int32_t parent;
    int32_t component;
    int64_t floor;    /* none of its edges out of the component is cheaper */
    int64_t cheapest; /* at a component's root: its best edge out, so far */
    anneal_links edge;
} member;

typedef struct summary {
    int64_t least_penalty;
    int32_t component; /* of all the node's points, or MIXED */
} summary;

struct forest {
    const anneal_cities *cities;
    int32_t count; /* all cities but the last */
    member *members;
    anneal_kd_tree tree;
    summary *summaries; /* by node */
    anneal_links *edges;
    int32_t edge_count;
};

static int32_t root_of(member *members, int32_t city) {
    while (members[city].parent != city)
        city = members[city].parent = members[members[city].parent].parent;
    return city;
}

static void unite(struct forest *forest, int32_t a, int32_t b) {
    const int32_t root_a = root_of(forest->members, a);
    const int32_t root_b = root_of(forest->members, b);
    if (root_a == root_b)
        return;
    forest->members[root_a].parent = root_b;
    forest->edges[forest->edge_count++] = (anneal_links){{a, b}};
}

static summary combine(summary a, summary b) {
    return (summary){a.least_penalty < b.least_penalty ? a.least_penalty : b.least_penalty,
                     a.component == b.component ? a.component : MIXED};
}

static summary summarise(struct forest *forest, anneal_kd_node node) {
    summary whole = {0};
    if (node.count > ANNEAL_KD_LEAF_SIZE) {
        whole = summarise(forest, anneal_kd_child(node, 0));
        whole = combine(whole, summarise(forest, anneal_kd_child(node, 1)));
    }
    for (int32_t i = 0; node.count <= ANNEAL_KD_LEAF_SIZE && i < node.count; i++) {
        const int32_t city = forest->tree.points[node.first + i].item;
        const summary one = {forest->cities->city[city].penalty, forest->members[city].component};
        whole = i ? combine(whole, one) : one;
    }
    return forest->summaries[node.number] = whole;
}

ANNEAL_INLINE void offer(struct forest *forest, int32_t from, int32_t to) {
    const int32_t component = forest->members[from].component;
    if (forest->members[to].component == component)
        return;
    const int64_t cost = anneal_edge_cost(forest->cities, from, to);
    member *root = &forest->members[component];
    if (cost < root->cheapest) {
        root->cheapest = cost;
        root->edge = (anneal_links){{from, to}};
    }
}

static void search(struct forest *forest, const anneal_kd_point *from, anneal_kd_node node) {
    const anneal_cities *cities = forest->cities;
    const anneal_kd_tree *tree = &forest->tree;
    const summary *within = &forest->summaries[node.number];
    const int32_t component = forest->members[from->item].component;
    if (within->component == component)
        return;
    const double measure = anneal_kd_measure_to_box(tree->norm, from, &tree->boxes[node.number]);
    const double gap = tree->norm == ANNEAL_NORM_EUCLIDEAN ? sqrt(measure) : measure;
    const int64_t least = (int64_t)(anneal_metric_cost_of_gap(cities->metric, gap) * cities->scale);
    if (least + cities->city[from->item].penalty + within->least_penalty >=
        forest->members[component].cheapest)
        return;
    if (node.count <= ANNEAL_KD_LEAF_SIZE) {
        for (int32_t i = node.first; i < node.first + node.count; i++)
            offer(forest, from->item, tree->points[i].item);
        return;
    }
    const anneal_kd_box *children = &tree->boxes[2 * (size_t)node.number];
    const int32_t nearer = anneal_kd_measure_to_box(tree->norm, from, &children[1]) <
                           anneal_kd_measure_to_box(tree->norm, from, &children[0]);
    search(forest, from, anneal_kd_child(node, nearer));
    search(forest, from, anneal_kd_child(node, !nearer));
}

/* False if the effort is over. */
static bool grow(struct forest *forest, const anneal_effort *effort) {
    member *members = forest->members;
    const anneal_kd_point *points = forest->tree.points;
    for (int32_t city = 0; city < forest->count; city++) {
        members[city].component = root_of(members, city);
        members[city].cheapest = INT64_MAX;
    }
    if (points)
        summarise(forest, anneal_kd_root(&forest->tree));
    for (int32_t i = 0; i < forest->count; i++) {
        if (i % 64 == 0 && anneal_effort_is_over(effort))
            return false;
        const int32_t city = points ? points[i].item : i;
        const member *root = &members[members[city].component];
        if (members[city].floor >= root->cheapest)
            continue;
        if (points)
            search(forest, &points[i], anneal_kd_root(&forest->tree));
        for (int32_t other = 0; !points && other < forest->count; other++)
            offer(forest, city, other);
        members[city].floor = root->cheapest;
    }
    for (int32_t city = 0; city < forest->count; city++) {
        if (members[city].component == city)
            unite(forest, members[city].edge.to[0], members[city].edge.to[1]);
    }
    return true;
}

static void attach_last(struct forest *forest) {
    const anneal_cities *cities = forest->cities;
    const int32_t last = forest->count;
    for (int32_t side = 0, taken = ANNEAL_NO_CITY; side < 2; side++) {
        int32_t best = 0;
        int64_t least = INT64_MAX;
        for (int32_t city = 0; city < last; city++) {
            const int64_t cost = anneal_edge_is_fixed(cities, last, city)
                                     ? -ANNEAL_HUGE_COST
                                     : anneal_edge_cost(cities, last, city);
            if (city != taken && cost < least) {
                least = cost;
                best = city;
            }
        }
        forest->edges[forest->edge_count++] = (anneal_links){{best, last}};
        taken = best;
    }
}

static int64_t span(struct forest *forest, const anneal_effort *effort) {
    const anneal_cities *cities = forest->cities;
    for (int32_t city = 0; city < forest->count; city++)
        forest->members[city] = (member){.parent = city, .floor = INT64_MIN};
    for (int32_t i = 0; cities->fixed && i < 2 * forest->count; i++) {
        const int32_t other = cities->fixed[i / 2].to[i % 2];
        if (other >= 0 && other < forest->count)
            unite(forest, i / 2, other);
    }
    while (forest->edge_count < forest->count - 1) {
        if (anneal_effort_is_over(effort) || !grow(forest, effort))
            return INT64_MIN;
    }
    attach_last(forest);
    int64_t bound = 0;
    for (int32_t i = 0; i < cities->count; i++) {
        bound += anneal_edge_cost(cities, forest->edges[i].to[0], forest->edges[i].to[1]) -
                 2 * cities->city[i].penalty;
    }
    return bound;
}

bool anneal_one_tree_find(const anneal_cities *cities, const anneal_effort *effort,
                          anneal_links *edges, int64_t *bound) {
    struct forest forest = {.cities = cities,
                            .count = cities->count - 1,
                            .members = ANNEAL_NEW(member, cities->count),
                            .edges = edges};
    bool ready = forest.members != NULL;
    if (ready && cities->metric->points) {
        ready = anneal_kd_build(cities->metric, cities->places, forest.count, effort, &forest.tree);
        forest.summaries = ANNEAL_NEW(summary, forest.tree.node_limit);
        ready = ready && forest.summaries;
    }
    *bound = ready ? span(&forest, effort) : INT64_MIN;
    anneal_kd_release(&forest.tree);
    free(forest.summaries);
    free(forest.members);
    return ready;
}
