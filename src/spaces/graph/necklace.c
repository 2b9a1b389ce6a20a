#include "spaces/graph/necklace.h"

#include "core/memory.h"

void anneal_necklace_link(necklace *state, int32_t half, int32_t other) {
    const int32_t slot = ports_link(state->ports, half, other);
    state->mate[half] = other;
    state->mate[other] = half;
    state->slot[half] = state->slot[other] = slot;
    anneal_vertex_set_put(&state->gaps, half, slot < 0);
    anneal_vertex_set_put(&state->gaps, other, slot < 0);
    if (slot >= 0)
        state->length += adjacency_weight(&state->ports->links, (uint32_t)slot);
}

/* scratch[v] says which half of v leads on. */
static void link_order(necklace *state) {
    const int32_t count = state->order.count;
    const int32_t *order = state->order.label;
    anneal_vertex_set_clear(&state->gaps);
    state->length = 0;
    for (int32_t i = 0; i < count; i++) {
        const int32_t from = order[i];
        const int32_t to = order[i + 1 < count ? i + 1 : 0];
        state->position[from] = i;
        anneal_necklace_link(state, 2 * from + state->scratch[from],
                             2 * to + 1 - state->scratch[to]);
    }
}

bool anneal_necklace_init(necklace *state, const port_graph *ports, const int32_t *order) {
    const int32_t count = ports->vertex_count;
    *state = (necklace){.ports = ports,
                        .position = ANNEAL_NEW(int32_t, count),
                        .mate = ANNEAL_NEW(int32_t, 2 * count),
                        .slot = ANNEAL_NEW(int32_t, 2 * count),
                        .scratch = ANNEAL_NEW(int32_t, count)};
    if (!state->position || !state->mate || !state->slot || !state->scratch ||
        !anneal_labeling_init(&state->order, count) ||
        !anneal_vertex_set_init(&state->gaps, 2 * count))
        return false;
    anneal_labeling_assign(&state->order, order);
    anneal_labeling_keep(&state->order);
    link_order(state);
    return true;
}

void anneal_necklace_release(necklace *state) {
    anneal_labeling_release(&state->order);
    anneal_vertex_set_release(&state->gaps);
    free(state->position);
    free(state->mate);
    free(state->slot);
    free(state->scratch);
}

void anneal_necklace_transfer(necklace *state, anneal_archive *archive) {
    const int32_t count = state->order.count;
    const bool loading = anneal_archive_is_loading(archive);
    for (int32_t vertex = 0; !loading && vertex < count; vertex++)
        state->scratch[vertex] = necklace_leads_on(state, 2 * vertex + 1);
    if (loading)
        anneal_labeling_touch_all(&state->order);
    if (!anneal_archive_permutation(archive, state->order.label, count) ||
        !anneal_archive_permutation(archive, state->order.kept, count) ||
        !anneal_archive_range(archive, state->scratch, (size_t)count, 0, state->ports->shift))
        return;
    if (loading)
        link_order(state);
    anneal_vertex_set_transfer_order(&state->gaps, archive);
}
