#include "spaces/labels/coloring.h"

#include "core/memory.h"

#include <string.h>

enum {
    TALLIES_PER_LINE = 32
};

/* An odd number of cache lines, so that a vertex's entries do not compete for one cache set. */
static size_t stride_for(int32_t active) {
    return ((((size_t)active + TALLY_BLOCK) / TALLIES_PER_LINE + 1) | 1) * TALLIES_PER_LINE;
}

/* A k-core of n vertices has at least k n / 2 edges, so the table never outgrows the graph. */
bool anneal_coloring_init(coloring *state, const fines *table, int32_t fewest, int32_t most) {
    const cores *graph = table->graph;
    size_t capacity = 0;
    for (int32_t colors = fewest; colors <= most; colors++) {
        const size_t needed = (size_t)colors * stride_for(anneal_core_size(graph, colors));
        capacity = needed > capacity ? needed : capacity;
    }
    *state = (coloring){.graph = graph,
                        .fines = table,
                        .tally = anneal_allocate_aligned(capacity, sizeof(uint16_t)),
                        .scratch = ANNEAL_NEW(int32_t, graph->count)};
    return state->tally && state->scratch && anneal_labeling_init(&state->labels, graph->count) &&
           anneal_vertex_set_init(&state->suspects, graph->count);
}

void anneal_coloring_release(coloring *state) {
    anneal_labeling_release(&state->labels);
    anneal_vertex_set_release(&state->suspects);
    free(state->tally);
    free(state->scratch);
    *state = (coloring){0};
}

int32_t anneal_coloring_count(const coloring *state, int32_t vertex, int32_t color) {
    const adjacency *adjacent = &state->graph->adjacent;
    if (state->fines->sum[vertex] <= FINE_SUM_MOST)
        return anneal_coloring_row(state, color)[vertex] % TALLY_OWN;
    int32_t count = 0;
    for (uint32_t slot = adjacent->first[vertex]; anneal_coloring_reaches(state, vertex, slot);
         slot++)
        count += state->labels.label[adjacent->neighbor[slot]] == color;
    return count;
}

static void enter(coloring *state, int32_t vertex) {
    const adjacency *adjacent = &state->graph->adjacent;
    uint16_t *row = anneal_coloring_row(state, state->labels.label[vertex]);
    row[vertex] ^= TALLY_OWN;
    for (uint32_t slot = adjacent->first[vertex]; anneal_coloring_reaches(state, vertex, slot);
         slot++)
        row[adjacent->neighbor[slot]] += (uint16_t)state->fines->by_slot[slot];
}

static int32_t rarest_color(const coloring *state, int32_t vertex) {
    int32_t rarest = 0;
    for (int32_t color = 1; color < state->colors; color++)
        if (anneal_coloring_row(state, color)[vertex] < anneal_coloring_row(state, rarest)[vertex])
            rarest = color;
    return rarest;
}

void anneal_coloring_reset(coloring *state, int32_t colors) {
    int32_t *label = state->labels.label;
    state->colors = colors;
    state->active = anneal_core_size(state->graph, colors);
    state->stride = stride_for(state->active);
    memset(state->tally, 0, (size_t)colors * state->stride * sizeof *state->tally);
    for (int32_t vertex = 0; vertex < state->active; vertex++)
        if (label[vertex] < colors)
            enter(state, vertex);
    for (int32_t vertex = 0; vertex < state->active; vertex++)
        if (label[vertex] >= colors) {
            label[vertex] = rarest_color(state, vertex);
            enter(state, vertex);
        }
    anneal_labeling_touch_all(&state->labels);

    int64_t ends = 0;
    anneal_vertex_set_clear(&state->suspects);
    for (int32_t vertex = 0; vertex < state->active; vertex++) {
        const int32_t clashes = anneal_coloring_count(state, vertex, label[vertex]);
        anneal_vertex_set_put(&state->suspects, vertex, clashes > 0);
        ends += clashes;
    }
    state->cost = ends / 2;
}

ANNEAL_VECTORISED static void shift_row(const uint8_t *restrict row, int32_t count,
                                        uint16_t *restrict from, uint16_t *restrict to) {
    for (int32_t vertex = 0; vertex < count; vertex++) {
        from[vertex] = (uint16_t)(from[vertex] - row[vertex]);
        to[vertex] = (uint16_t)(to[vertex] + row[vertex]);
    }
}

void anneal_coloring_set(coloring *state, int32_t vertex, int32_t color) {
    const cores *graph = state->graph;
    const int32_t old = state->labels.label[vertex];
    const int32_t clashes = anneal_coloring_count(state, vertex, color);
    state->cost += clashes - anneal_coloring_count(state, vertex, old);
    anneal_labeling_set(&state->labels, vertex, color);
    anneal_vertex_set_put(&state->suspects, vertex, clashes > 0);

    uint16_t *from = anneal_coloring_row(state, old);
    uint16_t *to = anneal_coloring_row(state, color);
    if (state->fines->rows)
        shift_row(state->fines->rows + (size_t)vertex * (size_t)graph->count, state->active, from,
                  to);
    else
        for (uint32_t slot = graph->adjacent.first[vertex];
             anneal_coloring_reaches(state, vertex, slot); slot++) {
            const uint16_t fine = (uint16_t)state->fines->by_slot[slot];
            from[graph->adjacent.neighbor[slot]] -= fine;
            to[graph->adjacent.neighbor[slot]] += fine;
        }
    from[vertex] ^= TALLY_OWN;
    to[vertex] ^= TALLY_OWN;
}

/* Clears the suspects that it finds innocent on the way. */
static int32_t draw_suspect(coloring *state, anneal_random *random, int32_t *fined) {
    int32_t vertex = 0;
    do {
        vertex = state->suspects.member[anneal_draw_index(random, state->suspects.count)];
        *fined = anneal_coloring_count(state, vertex, state->labels.label[vertex]);
        anneal_vertex_set_put(&state->suspects, vertex, *fined > 0);
    } while (*fined == 0);
    return vertex;
}

/* The slot at which the fines on the vertex's clashes add up to more than `passed`. */
static uint32_t find_clash(const coloring *state, int32_t vertex, int32_t passed) {
    const int32_t *neighbor = state->graph->adjacent.neighbor;
    const int32_t *label = state->labels.label;
    for (uint32_t slot = state->graph->adjacent.first[vertex];; slot++)
        if (label[neighbor[slot]] == label[vertex]) {
            passed -= state->fines->by_slot[slot];
            if (passed < 0)
                return slot;
        }
}

clash anneal_coloring_draw_clash(coloring *state, anneal_random *random) {
    int32_t fined = 0;
    const int32_t vertex = draw_suspect(state, random, &fined);
    return (clash){vertex, find_clash(state, vertex, anneal_draw_index(random, fined))};
}

/* The suspect itself half the time, and else the other end of one of its clashes. */
int32_t anneal_coloring_draw_clashing(coloring *state, anneal_random *random) {
    int32_t fined = 0;
    const int32_t vertex = draw_suspect(state, random, &fined);
    const int32_t passed = anneal_draw_index(random, 2 * fined);
    return passed < fined ? state->graph->adjacent.neighbor[find_clash(state, vertex, passed)]
                          : vertex;
}

static bool suspects_cover_clashes(const coloring *state) {
    const adjacency *adjacent = &state->graph->adjacent;
    const int32_t *label = state->labels.label;
    const int32_t *place = state->suspects.place;
    for (int32_t vertex = 0; vertex < state->active; vertex++) {
        if (place[vertex] >= 0 || anneal_coloring_count(state, vertex, label[vertex]) == 0)
            continue;
        for (uint32_t slot = adjacent->first[vertex]; anneal_coloring_reaches(state, vertex, slot);
             slot++)
            if (label[adjacent->neighbor[slot]] == label[vertex] &&
                place[adjacent->neighbor[slot]] < 0)
                return false;
    }
    return true;
}

void anneal_coloring_transfer(coloring *state, anneal_archive *archive, int32_t fewest,
                              int32_t most) {
    const bool loading = anneal_archive_is_loading(archive);
    int32_t colors = state->colors;
    if (!anneal_archive_range(archive, &colors, 1, fewest, most) ||
        !anneal_labeling_transfer(&state->labels, archive, state->graph->count))
        return;
    if (loading)
        anneal_coloring_reset(state, colors);
    if (anneal_vertex_set_transfer(&state->suspects, archive, state->active) && loading)
        anneal_archive_require(archive, suspects_cover_clashes(state));
}
