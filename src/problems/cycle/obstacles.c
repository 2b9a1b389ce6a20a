/* Evident reasons why a graph has no Hamiltonian cycle. */
#include "problems/cycle/cycle.h"

#include "core/memory.h"
#include "core/number.h"

void anneal_cycle_blame(cycle_problem *problem, const char *before, int32_t vertex,
                        const char *after) {
    char number[ANNEAL_TEXT_SIZE];
    if (!problem->obstacle[0])
        anneal_format(problem->obstacle, sizeof problem->obstacle, "%s %.100s %s", before,
                      anneal_graph_id(problem->graph, vertex, number), after);
}

static void check_degrees(cycle_problem *problem) {
    const port_graph *ports = &problem->ports;
    for (int32_t port = 0; port < ports->count; port++) {
        const uint32_t degree = ports->links.first[port + 1] - ports->links.first[port];
        if (degree > (uint32_t)ports->shift)
            continue;
        const char *lack = degree ? "has only one neighbour" : "has no neighbours";
        if (problem->graph->directed)
            lack = port % 2 ? "has no arc coming in" : "has no arc going out";
        anneal_cycle_blame(problem, "vertex", port_vertex(ports, port), lack);
    }
}

typedef struct visit {
    int32_t depth; /* from 1; 0 until it is reached */
    int32_t low;   /* the least depth that its subtree has an edge to */
    int32_t parent;
    uint32_t next;
} visit;

/* One depth-first search, directions ignored. Returns a cut vertex or -1. */
static int32_t explore(const anneal_graph *graph, visit *visits, bool *bipartite) {
    const adjacency *adjacent = &graph->adjacent;
    int32_t cut_vertex = -1;
    int32_t root_children = 0;
    visits[0] = (visit){1, 1, -1, 0};
    for (int32_t vertex = 0; vertex >= 0;) {
        visit *here = &visits[vertex];
        if (here->next == adjacent->first[vertex + 1]) {
            vertex = here->parent;
            if (vertex < 0)
                break;
            if (vertex == 0 ? ++root_children > 1 : here->low >= visits[vertex].depth)
                cut_vertex = vertex;
            if (here->low < visits[vertex].low)
                visits[vertex].low = here->low;
            continue;
        }
        const int32_t other = adjacent->neighbor[here->next++];
        const int32_t depth = visits[other].depth;
        if (depth == 0) {
            visits[other] = (visit){here->depth + 1, here->depth, vertex, adjacent->first[other]};
            vertex = other;
        } else {
            *bipartite = *bipartite && (depth - here->depth) % 2 != 0;
            here->low = depth < here->low ? depth : here->low;
        }
    }
    return cut_vertex;
}

static bool check_structure(cycle_problem *problem) {
    const int32_t count = problem->graph->vertex_count;
    visit *visits = ANNEAL_NEW(visit, count);
    if (!visits)
        return false;
    bool bipartite = true;
    const int32_t cut_vertex = explore(problem->graph, visits, &bipartite);
    int32_t odd = 0;
    for (int32_t vertex = 0; vertex < count; vertex++) {
        if (visits[vertex].depth == 0)
            anneal_cycle_blame(problem, "the graph is disconnected: vertex", vertex,
                               "cannot be reached from the first");
        odd += visits[vertex].depth % 2;
    }
    if (cut_vertex >= 0)
        anneal_cycle_blame(problem, "vertex", cut_vertex,
                           "is a cut vertex: without it the graph falls apart");
    if (bipartite && 2 * odd != count && !problem->obstacle[0])
        anneal_format(problem->obstacle, sizeof problem->obstacle,
                      "the graph is bipartite, with sides of %d and %d vertices", odd, count - odd);
    free(visits);
    return true;
}

/* Follows the arcs from the first vertex, forwards (side 0) or backwards. */
static bool check_reach(cycle_problem *problem, int32_t side) {
    const adjacency *links = &problem->ports.links;
    const int32_t count = problem->graph->vertex_count;
    int32_t *queue = ANNEAL_NEW(int32_t, count);
    bool *reached = ANNEAL_NEW(bool, count);
    const bool allocated = queue && reached;
    if (allocated)
        reached[0] = true;
    for (int32_t i = 0, queued = 1; allocated && i < queued; i++) {
        const int32_t port = 2 * queue[i] + side;
        for (uint32_t slot = links->first[port]; slot < links->first[port + 1]; slot++) {
            const int32_t other = links->neighbor[slot] / 2;
            if (!reached[other])
                queue[queued++] = other;
            reached[other] = true;
        }
    }
    for (int32_t vertex = 0; allocated && vertex < count; vertex++)
        if (!reached[vertex])
            anneal_cycle_blame(problem, "the graph is not strongly connected: vertex", vertex,
                               side ? "cannot reach the first"
                                    : "cannot be reached from the first");
    free(queue);
    free(reached);
    return allocated;
}

bool anneal_cycle_find_obstacle(cycle_problem *problem) {
    check_degrees(problem);
    return check_structure(problem) &&
           (!problem->graph->directed || (check_reach(problem, 0) && check_reach(problem, 1)));
}
