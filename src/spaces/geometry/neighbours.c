#include "spaces/geometry/neighbours.h"

#include "core/error.h"
#include "core/memory.h"
#include "spaces/geometry/kd_tree.h"

/* Rows between two looks at the clock, at least. */
enum {
    TREE_BLOCK = 1024,
    SCAN_BLOCK = 32,
    MOST_BLOCKS = 1024
};

static int32_t row_width(const anneal_neighbour_query *query) {
    return query->count + (query->quadrants ? 4 : 0);
}

static void fill_row_anyhow(const anneal_neighbour_query *query, int32_t item, int32_t *row) {
    for (int32_t i = 0; i < row_width(query); i++)
        row[i] = i < query->count ? (item + 1 + i) % query->place_count : -1;
}

/* Begins after the item itself, so that ties do not all go to the first few places. */
static void scan_row(const anneal_neighbour_query *query, int32_t item, anneal_shortlist *list) {
    const int32_t *places = query->places;
    const int32_t from = places ? places[item] : item;
    for (int32_t step = 1; step < query->place_count; step++) {
        const int32_t other =
            item + step - (item + step < query->place_count ? 0 : query->place_count);
        const int32_t to = places ? places[other] : other;
        anneal_shortlist_offer(list, other, anneal_metric_distance(query->metric, from, to));
    }
}

static void search_row(const anneal_neighbour_query *query, const anneal_kd_tree *tree,
                       const anneal_kd_point *from, anneal_shortlist *list) {
    int32_t *row = list->items;
    unsigned covered = 0;
    anneal_kd_nearest(tree, from, list);
    for (int32_t i = 0; i < list->count; i++) {
        covered |= 1U << anneal_kd_quadrant(from, &tree->points[row[i]]);
        row[i] = tree->points[row[i]].item;
    }
    for (int32_t quadrant = 0; query->quadrants && quadrant < 4; quadrant++) {
        if (covered & (1U << quadrant))
            continue;
        int32_t found = 0;
        double key = 0;
        anneal_shortlist one = anneal_shortlist_over(&found, &key, 1);
        anneal_kd_nearest_in_quadrant(tree, from, quadrant, &one);
        if (one.count)
            row[query->count + quadrant] = tree->points[found].item;
    }
}

bool anneal_neighbours_search(const anneal_neighbour_query *query, const anneal_effort *effort,
                              int32_t *nearest) {
    const int32_t size = query->place_count;
    const bool located = query->metric->points != NULL;
    const int32_t block_size = (located ? TREE_BLOCK : SCAN_BLOCK) + size / MOST_BLOCKS;
    const int32_t blocks = (size + block_size - 1) / block_size;
    const size_t key_stride = (size_t)query->count + 16; /* keeps threads off each other's lines */
    anneal_kd_tree tree = {0};
    double *keys = ANNEAL_NEW(double, (size_t)blocks *key_stride);
    const bool ready =
        keys && (!located || anneal_kd_build(query->metric, query->places, size, effort, &tree));

#pragma omp parallel for schedule(dynamic) num_threads(anneal_effort_threads(effort, size))
    for (int32_t block = 0; block < (ready ? blocks : 0); block++) {
        const bool skips = query->count == 0 || anneal_effort_is_over(effort);
        for (int32_t i = block * block_size; i < size && i < (block + 1) * block_size; i++) {
            const int32_t item = located ? tree.points[i].item : i;
            int32_t *row = nearest + (size_t)item * (size_t)row_width(query);
            anneal_shortlist list =
                anneal_shortlist_over(row, keys + (size_t)block * key_stride, query->count);
            fill_row_anyhow(query, item, row);
            if (skips)
                continue;
            if (located)
                search_row(query, &tree, &tree.points[i], &list);
            else
                scan_row(query, item, &list);
        }
    }
    anneal_kd_release(&tree);
    free(keys);
    return ready;
}

anneal_status anneal_neighbours_find(const anneal_metric *metric, int32_t count,
                                     const anneal_effort *effort, int32_t *nearest,
                                     anneal_error *error) {
    const anneal_neighbour_query query = {
        .metric = metric, .place_count = metric->size, .count = count};
    return anneal_neighbours_search(&query, effort, nearest) ? ANNEAL_OK
                                                             : anneal_fail_memory(error);
}
