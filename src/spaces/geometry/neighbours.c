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
    return query->count + query->sectors;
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

/* The rays keep clear of the axes and diagonals, along which points often line up. */
static anneal_sector sector_of(int32_t number, int32_t count) {
    static const double rays[8][2] = {{12, 5},   {5, 12},   {-5, 12}, {-12, 5},
                                      {-12, -5}, {-5, -12}, {5, -12}, {12, -5}};
    const int32_t width = count == 8 ? 1 : 2;
    const double *first = rays[number * width % 8];
    const double *last = rays[(number + 1) * width % 8];
    return (anneal_sector){{first[0], first[1]}, {last[0], last[1]}};
}

static void search_row(const anneal_neighbour_query *query, const anneal_kd_tree *tree,
                       const anneal_kd_point *from, anneal_shortlist *list) {
    int32_t *row = list->items;
    anneal_kd_nearest(tree, from, list);
    for (int32_t number = 0; number < query->sectors; number++) {
        const anneal_sector sector = sector_of(number, query->sectors);
        bool is_covered = false;
        for (int32_t i = 0; i < list->count; i++) {
            const double *at = tree->points[row[i]].at;
            is_covered |= anneal_sector_holds(&sector, at[0] - from->at[0], at[1] - from->at[1]);
        }
        int32_t found = 0;
        double key = 0;
        anneal_shortlist one = anneal_shortlist_over(&found, &key, 1);
        if (!is_covered)
            anneal_kd_nearest_in_sector(tree, from, &sector, &one);
        if (one.count)
            row[query->count + number] = tree->points[found].item;
    }
    for (int32_t i = 0; i < list->count; i++)
        row[i] = tree->points[row[i]].item;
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
        if (skips && query->abandons && query->count > 0)
            continue;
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
