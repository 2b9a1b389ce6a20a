/* Links that every cycle must use, and links that none can. A port with no link to spare forces
 * them all; a port that is full bars the rest; and no link may close a forced path early. */
#include "problems/cycle/cycle.h"

#include "core/memory.h"
#include "problems/cycle/paths.h"
#include "spaces/labels/vertex_set.h"

typedef struct forcing {
    cycle_problem *problem;
    path_set paths;
    int32_t *usable; /* each port's links that are not barred */
    vertex_set pending;
} forcing;

static void set_role(forcing *state, int32_t port, uint32_t slot, link_role role) {
    port_graph *ports = &state->problem->ports;
    const int32_t other = ports->links.neighbor[slot];
    ports->role[slot] = (uint8_t)role;
    ports->role[anneal_adjacency_find(&ports->links, other, port)] = (uint8_t)role;
    state->usable[port] -= role == LINK_BARRED;
    state->usable[other] -= role == LINK_BARRED;
    anneal_vertex_set_put(&state->pending, port, true);
    anneal_vertex_set_put(&state->pending, other, true);
}

static void force(forcing *state, int32_t port, uint32_t slot) {
    const port_graph *ports = &state->problem->ports;
    path_set *paths = &state->paths;
    const int32_t pair[2] = {port, ports->links.neighbor[slot]};
    int32_t ends[2];
    for (int i = 0; i < 2; i++) {
        const int32_t half = anneal_paths_free_half(paths, pair[i]);
        if (half < 0) {
            anneal_cycle_blame(state->problem, "vertex", port_vertex(ports, pair[i]),
                               "has more edges that a cycle must use than a cycle can");
            return;
        }
        ends[i] = paths->far_end[half];
    }
    if (!anneal_paths_join(paths, pair[0], pair[1])) {
        anneal_cycle_blame(state->problem, "the edges that a cycle must use at vertex",
                           port_vertex(ports, port), "close a loop that leaves out other vertices");
        return;
    }
    set_role(state, port, slot, LINK_FORCED);
    const int32_t shortcut = ports_link(ports, ends[0], ends[1]);
    if (shortcut >= 0 && ports->role[shortcut] == LINK_FREE &&
        paths->links + 1 < ports->vertex_count)
        set_role(state, port_of(ports, ends[0]), (uint32_t)shortcut, LINK_BARRED);
}

static void examine(forcing *state, int32_t port) {
    const port_graph *ports = &state->problem->ports;
    const int32_t needed = 1 << ports->shift;
    const bool full = anneal_paths_free_half(&state->paths, port) < 0;
    if (state->usable[port] < needed)
        anneal_cycle_blame(state->problem, "the edges that a cycle must use elsewhere leave vertex",
                           port_vertex(ports, port), "with too few");
    if (!full && state->usable[port] != needed)
        return;
    for (uint32_t slot = ports->links.first[port]; slot < ports->links.first[port + 1]; slot++)
        if (ports->role[slot] == LINK_FREE) {
            if (full)
                set_role(state, port, slot, LINK_BARRED);
            else
                force(state, port, slot);
        }
}

static void force_fixed(forcing *state) {
    const edge_list *fixed = &state->problem->graph->fixed;
    const port_graph *ports = &state->problem->ports;
    for (size_t edge = 0; edge < fixed->count && !state->problem->obstacle[0]; edge++) {
        const int32_t from = fixed->ends[2 * edge];
        const int32_t slot = ports_link(ports, 2 * from, 2 * fixed->ends[2 * edge + 1] + 1);
        if (slot < 0)
            anneal_cycle_blame(state->problem, "a fixed edge at vertex", from,
                               "is not in the graph");
        else if (ports->role[slot] != LINK_FORCED)
            force(state, port_of(ports, 2 * from), (uint32_t)slot);
    }
}

bool anneal_cycle_force_links(cycle_problem *problem) {
    const port_graph *ports = &problem->ports;
    forcing state = {.problem = problem, .usable = ANNEAL_NEW(int32_t, ports->count)};
    const bool allocated = state.usable && anneal_paths_init(&state.paths, ports) &&
                           anneal_vertex_set_init(&state.pending, ports->count);
    for (int32_t port = 0; allocated && port < ports->count; port++) {
        state.usable[port] = (int32_t)(ports->links.first[port + 1] - ports->links.first[port]);
        anneal_vertex_set_put(&state.pending, port, true);
    }
    if (allocated)
        force_fixed(&state);
    while (allocated && state.pending.count > 0 && !problem->obstacle[0]) {
        const int32_t port = state.pending.member[state.pending.count - 1];
        anneal_vertex_set_put(&state.pending, port, false);
        examine(&state, port);
    }
    free(state.usable);
    anneal_paths_release(&state.paths);
    anneal_vertex_set_release(&state.pending);
    return allocated;
}
