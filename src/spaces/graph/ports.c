#include "spaces/graph/ports.h"

#include "core/memory.h"
#include "spaces/graph/exact.h"
#include "spaces/graph/ranking.h"

static bool link_ports(port_graph *ports, const anneal_graph *graph) {
    if (!graph->directed)
        return anneal_adjacency_build(&ports->links, ports->count, &graph->edges,
                                      ADJACENCY_LIGHTEST);
    edge_list arcs = graph->edges;
    arcs.ends = ANNEAL_NEW(int32_t, 2 * arcs.count);
    if (!arcs.ends)
        return false;
    for (size_t i = 0; i < 2 * arcs.count; i++) {
        const int32_t *ends = graph->edges.ends;
        /* A loop stays one, and so is left out. */
        arcs.ends[i] = 2 * ends[i] + (i % 2 == 1 && ends[i] != ends[i - 1]);
    }
    const bool built =
        anneal_adjacency_build(&ports->links, ports->count, &arcs, ADJACENCY_LIGHTEST);
    free(arcs.ends);
    return built;
}

bool anneal_ports_init(port_graph *ports, const anneal_graph *graph) {
    *ports = (port_graph){.vertex_count = graph->vertex_count,
                          .count = graph->vertex_count * (graph->directed ? 2 : 1),
                          .shift = !graph->directed};
    if (!link_ports(ports, graph))
        return false;
    const uint32_t slots = ports->links.first[ports->count];
    for (uint32_t slot = 0; ports->links.weight && slot < slots; slot++)
        ports->links.weight[slot] =
            exactly_summable(ports->links.weight[slot], 2 * graph->total_weight);
    ports->role = ANNEAL_NEW(uint8_t, slots);
    return ports->role != NULL;
}

bool anneal_ports_rank_choices(port_graph *ports) {
    const adjacency *links = &ports->links;
    ranked_item *ranks = ANNEAL_NEW(ranked_item, ports->vertex_count);
    ports->choices = ANNEAL_NEW(uint32_t, links->first[ports->count]);
    ports->choice_count = ANNEAL_NEW(int32_t, ports->count);
    const bool allocated = ranks && ports->choices && ports->choice_count;
    for (int32_t port = 0; allocated && port < ports->count; port++) {
        int32_t count = 0;
        for (uint32_t slot = links->first[port]; slot < links->first[port + 1]; slot++)
            if (ports->role[slot] != LINK_BARRED)
                ranks[count++] = (ranked_item){adjacency_weight(links, slot), (int32_t)slot, 0};
        if (links->weight)
            anneal_rank_items(ranks, (size_t)count);
        for (int32_t i = 0; i < count; i++)
            ports->choices[links->first[port] + (uint32_t)i] = (uint32_t)ranks[i].item;
        ports->choice_count[port] = count;
    }
    free(ranks);
    return allocated;
}

void anneal_ports_release(port_graph *ports) {
    anneal_adjacency_free(&ports->links);
    free(ports->role);
    free(ports->choices);
    free(ports->choice_count);
}
