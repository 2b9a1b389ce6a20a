/* Files that list each edge from both of its ends. Signed digests of the two listings cancel, so
 * nothing needs sorting. */
#include "formats/graph/draft.h"

#include "core/hash.h"
#include "core/memory.h"

static uint64_t signed_digest(const edge_list *edges, size_t edge) {
    const int64_t from = edges->ends[2 * edge];
    const int64_t to = edges->ends[2 * edge + 1];
    if (from == to)
        return 0;
    const int64_t pair = from < to ? from << 32 | to : to << 32 | from;
    const uint64_t digest =
        anneal_hash_real(anneal_hash_integer(0, pair), edge_list_weight(edges, edge));
    return from < to ? digest : 0 - digest;
}

bool anneal_draft_is_mirrored(const graph_draft *draft) {
    uint64_t balance = 0;
    bool any = false;
    for (size_t edge = 0; edge < draft->edges.count; edge++) {
        balance += signed_digest(&draft->edges, edge);
        any = any || balance != 0;
    }
    return any && balance == 0;
}

anneal_status anneal_draft_find_unmirrored(const graph_draft *draft, int32_t *culprit,
                                           anneal_error *error) {
    uint64_t *balance = ANNEAL_NEW(uint64_t, draft->vertex_count);
    if (!balance)
        return anneal_fail_memory(error);
    for (size_t edge = 0; edge < draft->edges.count; edge++) {
        const uint64_t digest = signed_digest(&draft->edges, edge);
        balance[draft->edges.ends[2 * edge]] += digest;
        balance[draft->edges.ends[2 * edge + 1]] += digest;
    }
    *culprit = -1;
    for (int32_t vertex = 0; vertex < draft->vertex_count && *culprit < 0; vertex++)
        if (balance[vertex] != 0)
            *culprit = vertex;
    free(balance);
    return ANNEAL_OK;
}

void anneal_draft_drop_mirrors(graph_draft *draft) {
    edge_list *edges = &draft->edges;
    size_t kept = 0;
    for (size_t edge = 0; edge < edges->count; edge++) {
        if (edges->ends[2 * edge] > edges->ends[2 * edge + 1])
            continue;
        edges->ends[2 * kept] = edges->ends[2 * edge];
        edges->ends[2 * kept + 1] = edges->ends[2 * edge + 1];
        if (edges->weight)
            edges->weight[kept] = edges->weight[edge];
        kept++;
    }
    edges->count = kept;
}
