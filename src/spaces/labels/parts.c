#include "spaces/labels/parts.h"

#include "core/memory.h"

#include <math.h>

bool anneal_parts_init(part_set *state, int32_t vertices, int32_t count, double capacity) {
    *state = (part_set){.count = count,
                        .capacity = capacity,
                        .load = anneal_allocate_aligned((size_t)count, sizeof(double)),
                        .hold = ANNEAL_NEW(double, vertices),
                        .foreign = ANNEAL_NEW(int32_t, vertices)};
    return state->load && state->hold && state->foreign &&
           anneal_labeling_init(&state->labels, vertices) &&
           anneal_vertex_set_init(&state->boundary, vertices);
}

void anneal_parts_release(part_set *state) {
    anneal_labeling_release(&state->labels);
    anneal_vertex_set_release(&state->boundary);
    free(state->load);
    free(state->hold);
    free(state->foreign);
    *state = (part_set){0};
}

static void count_overload(part_set *state) {
    state->overload = 0;
    state->overloaded = 0;
    for (int32_t part = 0; part < state->count; part++) {
        state->overload += anneal_parts_excess(state, state->load[part]);
        state->overloaded += state->load[part] > state->capacity;
    }
}

void anneal_parts_reset(part_set *state, const level *graph) {
    const adjacency adjacent = graph->adjacent;
    const int32_t *label = state->labels.label;
    state->graph = graph;
    state->cut = 0;
    anneal_labeling_touch_all(&state->labels);
    anneal_vertex_set_clear(&state->boundary);
    for (int32_t part = 0; part < state->count; part++)
        state->load[part] = 0;
    for (int32_t vertex = 0; vertex < graph->count; vertex++) {
        double weights[2] = {0, 0};
        int32_t foreign = 0;
        for (uint32_t slot = adjacent.first[vertex]; slot < adjacent.first[vertex + 1]; slot++) {
            const bool is_cut = label[adjacent.neighbor[slot]] != label[vertex];
            weights[0] += adjacency_weight(&adjacent, slot) * !is_cut;
            weights[1] += adjacency_weight(&adjacent, slot) * is_cut;
            foreign += is_cut;
        }
        state->cut += weights[1] / 2;
        state->hold[vertex] = weights[0] - weights[1];
        state->foreign[vertex] = foreign;
        state->load[label[vertex]] += anneal_level_weight(graph, vertex);
        anneal_vertex_set_put(&state->boundary, vertex, foreign > 0);
    }
    count_overload(state);
}

/* Takes unlabelled vertices breadth first, and from `seed` on in order when a component is used
 * up. Returns the weight that it took. */
static double grow_part(part_set *state, const level *graph, int32_t part, double wanted,
                        int32_t *seed, int32_t *left) {
    const adjacency *adjacent = &graph->adjacent;
    int32_t *label = state->labels.label;
    vertex_set *queue = &state->boundary;
    double load = 0;
    anneal_vertex_set_clear(queue);
    for (int32_t index = 0; *left > 0; index++) {
        while (index == queue->count && label[*seed] >= 0)
            *seed = *seed + 1 < graph->count ? *seed + 1 : 0;
        if (index == queue->count)
            anneal_vertex_set_put(queue, *seed, true);
        const int32_t vertex = queue->member[index];
        if (index > 0 && load + anneal_level_weight(graph, vertex) / 2 > wanted)
            break;
        load += anneal_level_weight(graph, vertex);
        label[vertex] = part;
        --*left;
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++)
            if (label[adjacent->neighbor[slot]] < 0)
                anneal_vertex_set_put(queue, adjacent->neighbor[slot], true);
    }
    return load;
}

void anneal_parts_grow(part_set *state, const level *graph, anneal_random *random) {
    double unplaced = 0;
    for (int32_t vertex = 0; vertex < graph->count; vertex++) {
        state->labels.label[vertex] = -1;
        unplaced += anneal_level_weight(graph, vertex);
    }
    int32_t seed = anneal_draw_index(random, graph->count);
    int32_t left = graph->count;
    for (int32_t part = state->count - 1; part >= 0; part--)
        unplaced -= grow_part(state, graph, part, part ? unplaced / (part + 1) : (double)INFINITY,
                              &seed, &left);
    anneal_parts_reset(state, graph);
}

double anneal_parts_cut_change(const part_set *state, int32_t vertex, int32_t part) {
    const adjacency adjacent = state->graph->adjacent;
    const int32_t *label = state->labels.label;
    double change = 0;
    for (uint32_t slot = adjacent.first[vertex]; slot < adjacent.first[vertex + 1]; slot++) {
        const int32_t theirs = label[adjacent.neighbor[slot]];
        change +=
            adjacency_weight(&adjacent, slot) * ((theirs == label[vertex]) - (theirs == part));
    }
    return change;
}

static void shift_load(part_set *state, int32_t from, int32_t to, double weight) {
    double *load = state->load;
    state->overload += anneal_parts_overload_change(state, from, to, weight);
    state->overloaded -= (load[from] > state->capacity) + (load[to] > state->capacity);
    load[from] -= weight;
    load[to] += weight;
    state->overloaded += (load[from] > state->capacity) + (load[to] > state->capacity);
    if (state->overloaded == 0)
        state->overload = 0;
}

void anneal_parts_move(part_set *state, int32_t vertex, int32_t part) {
    const adjacency adjacent = state->graph->adjacent;
    const int32_t *label = state->labels.label;
    const int32_t old = label[vertex];
    const uint32_t end = adjacent.first[vertex + 1];
    double change = 0;
    int32_t newly_cut = 0;
    for (uint32_t slot = adjacent.first[vertex]; slot < end; slot++) {
        const int32_t neighbor = adjacent.neighbor[slot];
        const int32_t cuts = (label[neighbor] == old) - (label[neighbor] == part);
        const double weight = adjacency_weight(&adjacent, slot) * cuts;
        const int32_t foreign = state->foreign[neighbor];
        change += weight;
        newly_cut += cuts;
        state->hold[neighbor] -= 2 * weight;
        state->foreign[neighbor] = foreign + cuts;
        if ((foreign == 0) | (foreign + cuts == 0))
            anneal_vertex_set_put(&state->boundary, neighbor, foreign + cuts > 0);
    }
    state->cut += change;
    state->hold[vertex] -= 2 * change;
    state->foreign[vertex] += newly_cut;
    anneal_vertex_set_put(&state->boundary, vertex, state->foreign[vertex] > 0);
    shift_load(state, old, part, anneal_level_weight(state->graph, vertex));
    anneal_labeling_set(&state->labels, vertex, part);
}

/* The sums are saved although a reset finds them, because their rounding errors must carry on. */
void anneal_parts_transfer(part_set *state, const level *graph, anneal_archive *archive) {
    const bool loading = anneal_archive_is_loading(archive);
    if (!anneal_labeling_transfer(&state->labels, archive, state->count))
        return;
    if (loading)
        anneal_parts_reset(state, graph);
    anneal_vertex_set_transfer_order(&state->boundary, archive);
    anneal_archive_double(archive, state->hold, (size_t)graph->count);
    anneal_archive_double(archive, state->load, (size_t)state->count);
    if (loading)
        count_overload(state);
    anneal_archive_double(archive, &state->overload, 1);
    anneal_archive_double(archive, &state->cut, 1);
    anneal_archive_double(archive, &state->price, 1);
}
