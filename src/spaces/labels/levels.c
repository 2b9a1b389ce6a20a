#include "spaces/labels/levels.h"

#include "core/memory.h"

void anneal_levels_init(level_stack *stack, const anneal_graph *graph) {
    stack->depth = 0;
    stack->levels[0] = (level){.count = graph->vertex_count,
                               .adjacent = graph->adjacent,
                               .vertex_weight = graph->vertex_weight};
}

static void release_level(level *coarse) {
    anneal_adjacency_free(&coarse->adjacent);
    free(coarse->vertex_weight);
    free(coarse->cluster);
}

void anneal_levels_release(level_stack *stack) {
    while (stack->depth > 0)
        release_level(&stack->levels[stack->depth--]);
}

/* Merges the edges of a cluster's members. `slot_of` holds where each neighbour was last entered,
 * plus 1; a slot before this row's is stale. A spare slot takes the inner edges. */
static uint32_t merge_row(level *coarse, const level *fine, int32_t vertex, int32_t member,
                          const int32_t *next_member, uint32_t *slot_of) {
    const adjacency from = fine->adjacent;
    const adjacency to = coarse->adjacent;
    const uint32_t begin = to.first[vertex];
    const uint32_t spare = from.first[fine->count];
    uint32_t end = begin;
    slot_of[vertex] = spare + 1;
    for (; member >= 0; member = next_member[member]) {
        coarse->vertex_weight[vertex] += anneal_level_weight(fine, member);
        for (uint32_t slot = from.first[member], last = from.first[member + 1]; slot < last;
             slot++) {
            const int32_t neighbor = coarse->cluster[from.neighbor[slot]];
            const bool is_new = slot_of[neighbor] <= begin;
            const uint32_t place = is_new ? end : slot_of[neighbor] - 1;
            end += is_new;
            slot_of[neighbor] = place + 1;
            to.neighbor[place] = neighbor;
            to.weight[place] += adjacency_weight(&from, slot);
        }
    }
    slot_of[vertex] = 0;
    return end;
}

static bool shrink(adjacency *adjacent, size_t slots) {
    int32_t *neighbor = realloc(adjacent->neighbor, (slots + 1) * sizeof *neighbor);
    if (!neighbor)
        return false;
    adjacent->neighbor = neighbor;
    double *weight = realloc(adjacent->weight, (slots + 1) * sizeof *weight);
    adjacent->weight = weight ? weight : adjacent->weight;
    return weight != NULL;
}

static bool contract(level *coarse, const level *fine, int32_t *first_member, int32_t *next_member,
                     uint32_t *slot_of) {
    for (int32_t vertex = 0; vertex < coarse->count; vertex++)
        first_member[vertex] = -1;
    for (int32_t member = fine->count - 1; member >= 0; member--) {
        next_member[member] = first_member[coarse->cluster[member]];
        first_member[coarse->cluster[member]] = member;
    }
    adjacency *adjacent = &coarse->adjacent;
    for (int32_t vertex = 0; vertex < coarse->count; vertex++)
        adjacent->first[vertex + 1] =
            merge_row(coarse, fine, vertex, first_member[vertex], next_member, slot_of);
    return shrink(adjacent, adjacent->first[coarse->count]);
}

bool anneal_levels_push(level_stack *stack, int32_t *cluster, int32_t count) {
    const level *fine = anneal_levels_top(stack);
    const size_t slots = (size_t)fine->adjacent.first[fine->count] + 1;
    level coarse = {.count = count,
                    .adjacent = {.first = ANNEAL_NEW(uint32_t, count + 1),
                                 .neighbor = ANNEAL_NEW(int32_t, slots),
                                 .weight = ANNEAL_NEW(double, slots)},
                    .vertex_weight = ANNEAL_NEW(double, count)};
    coarse.cluster = cluster;
    int32_t *members = ANNEAL_NEW(int32_t, count + fine->count);
    uint32_t *slot_of = ANNEAL_NEW(uint32_t, count);
    const bool ready = coarse.adjacent.first && coarse.adjacent.neighbor &&
                       coarse.adjacent.weight && coarse.vertex_weight && members && slot_of &&
                       contract(&coarse, fine, members, members + count, slot_of);
    if (ready)
        stack->levels[++stack->depth] = coarse;
    else
        release_level(&coarse);
    free(members);
    free(slot_of);
    return ready;
}

/* No cluster's number is above its members', so going down overwrites nothing that is needed. */
void anneal_levels_pop(level_stack *stack, int32_t *labels) {
    level *coarse = &stack->levels[stack->depth--];
    for (int32_t vertex = anneal_levels_top(stack)->count - 1; vertex >= 0; vertex--)
        labels[vertex] = labels[coarse->cluster[vertex]];
    release_level(coarse);
}

static bool load_level(level_stack *stack, anneal_archive *archive) {
    const int32_t fine_count = anneal_levels_top(stack)->count;
    int32_t *cluster = ANNEAL_NEW(int32_t, fine_count);
    int32_t count = 0;
    if (cluster && anneal_archive_range(archive, cluster, (size_t)fine_count, 0, fine_count - 1))
        for (int32_t vertex = 0; vertex < fine_count; vertex++) {
            anneal_archive_require(archive, cluster[vertex] <= count);
            count += cluster[vertex] == count;
        }
    if (archive->status != ANNEAL_OK)
        free(cluster);
    else if (!cluster || !anneal_levels_push(stack, cluster, count))
        archive->status = ANNEAL_ERROR_MEMORY;
    return archive->status == ANNEAL_OK;
}

bool anneal_levels_transfer(level_stack *stack, anneal_archive *archive) {
    int32_t depth = stack->depth;
    bool well = anneal_archive_range(archive, &depth, 1, 0, MOST_LEVELS - 1);
    if (anneal_archive_is_loading(archive)) {
        if (well)
            anneal_levels_release(stack);
        while (well && stack->depth < depth)
            well = load_level(stack, archive);
        return well;
    }
    for (int32_t coarse = 1; coarse <= depth; coarse++)
        anneal_archive_int32(archive, stack->levels[coarse].cluster,
                             (size_t)stack->levels[coarse - 1].count);
    return anneal_archive_require(archive, true);
}
