#include "problems/partition/elite.h"

#include "core/memory.h"

#include <math.h>
#include <string.h>

static const double MOST_LABELS = 4e6; /* in all; a huge graph gets few cycles anyway */
static const double POOL = 8;

bool anneal_elite_init(elite *pool, const anneal_graph *graph) {
    const double fitting = fmin(fmax(MOST_LABELS / graph->vertex_count, 2), POOL);
    *pool = (elite){.graph = graph, .capacity = (int32_t)fitting};
    pool->labels = ANNEAL_NEW(int32_t, (size_t)pool->capacity * (size_t)graph->vertex_count);
    return pool->labels != NULL;
}

void anneal_elite_release(elite *pool) {
    free(pool->labels);
    *pool = (elite){0};
}

/* Counts, for each member, the edges that `labels` cuts and it does not. */
static void measure_distances(const elite *pool, const int32_t *labels, int64_t *distances) {
    const edge_list *edges = &pool->graph->edges;
    for (size_t edge = 0; edge < edges->count; edge++) {
        const int32_t from = edges->ends[2 * edge];
        const int32_t to = edges->ends[2 * edge + 1];
        for (int32_t member = 0; labels[from] != labels[to] && member < pool->count; member++) {
            const int32_t *theirs = anneal_elite_member(pool, member);
            distances[member] += theirs[from] == theirs[to];
        }
    }
}

static int32_t choose_place(const elite *pool, const int32_t *labels, double score) {
    int64_t distances[ELITE_MOST] = {0};
    measure_distances(pool, labels, distances);
    int32_t place = -1;
    for (int32_t member = 0; member < pool->count; member++) {
        const bool is_no_better = pool->scores[member] >= score;
        if (distances[member] == 0)
            return is_no_better ? member : -1;
        if (is_no_better && (place < 0 || distances[member] < distances[place]))
            place = member;
    }
    return pool->count < pool->capacity ? pool->count : place;
}

void anneal_elite_offer(elite *pool, const int32_t *labels, double score) {
    const int32_t place = choose_place(pool, labels, score);
    if (place < 0)
        return;
    pool->count += place == pool->count;
    pool->scores[place] = score;
    memcpy(anneal_elite_member(pool, place), labels,
           (size_t)pool->graph->vertex_count * sizeof *labels);
}

int32_t anneal_elite_best(const elite *pool) {
    int32_t best = 0;
    for (int32_t member = 1; member < pool->count; member++)
        best = pool->scores[member] < pool->scores[best] ? member : best;
    return best;
}

int32_t anneal_elite_draw(const elite *pool, anneal_random *random) {
    const int32_t first = anneal_draw_index(random, pool->count);
    const int32_t second = anneal_draw_index(random, pool->count);
    return pool->scores[first] <= pool->scores[second] ? first : second;
}

void anneal_elite_transfer(elite *pool, anneal_archive *archive, int32_t part_count) {
    anneal_archive_range(archive, &pool->count, 1, 0, pool->capacity);
    anneal_archive_double(archive, pool->scores, (size_t)pool->count);
    anneal_archive_range(archive, pool->labels,
                         (size_t)pool->count * (size_t)pool->graph->vertex_count, 0,
                         part_count - 1);
}
