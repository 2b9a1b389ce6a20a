/* The rules of the search: the vertices worth trying, and the sparser way to link them. */
#include "problems/independent/independent.h"

#include "core/memory.h"
#include "spaces/graph/exact.h"

static double weight_of(const anneal_graph *graph, int32_t vertex) {
    return exactly_summable(graph_vertex_weight(graph, vertex), 2 * graph->total_vertex_weight);
}

/* Peels off each vertex that, with all its remaining neighbours, is no heavier than the first
 * clique, unless it belongs to that. The peeled get an index of -1; in a large sparse graph
 * few are left. */
static bool peel(independent_problem *problem, int32_t *index) {
    const anneal_graph *graph = problem->graph;
    const adjacency *adjacent = &graph->adjacent;
    double *reach = ANNEAL_NEW(double, graph->vertex_count);
    if (!reach)
        return false;
    double first = 0;
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        const double weight = weight_of(graph, vertex);
        first += problem->packed[vertex] * weight;
        reach[vertex] += weight;
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++)
            reach[adjacent->neighbor[slot]] += weight;
    }
    int32_t *queue = problem->original;
    int32_t queued = 0;
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++)
        if (reach[vertex] <= first && !problem->packed[vertex]) {
            index[vertex] = -1;
            queue[queued++] = vertex;
        }
    for (int32_t i = 0; i < queued; i++) {
        const double weight = weight_of(graph, queue[i]);
        for (uint32_t slot = adjacent->first[queue[i]]; slot < adjacent->first[queue[i] + 1];
             slot++) {
            const int32_t other = adjacent->neighbor[slot];
            reach[other] -= weight;
            if (index[other] == 0 && reach[other] <= first && !problem->packed[other]) {
                index[other] = -1;
                queue[queued++] = other;
            }
        }
    }
    problem->bound = first;
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++)
        if (index[vertex] == 0)
            problem->bound = fmax(problem->bound, reach[vertex]);
    free(reach);
    return true;
}

/* An independent set has at most one end of each edge of a matching. */
static bool bound_by_matching(independent_problem *problem) {
    const anneal_graph *graph = problem->graph;
    const adjacency *adjacent = &graph->adjacent;
    bool *matched = ANNEAL_NEW(bool, graph->vertex_count);
    for (int32_t vertex = 0; matched && vertex < graph->vertex_count; vertex++) {
        if (matched[vertex])
            continue;
        double heavier = weight_of(graph, vertex);
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
            const int32_t other = adjacent->neighbor[slot];
            if (other > vertex && !matched[other]) {
                matched[other] = true;
                heavier = fmax(heavier, weight_of(graph, other));
                break;
            }
        }
        problem->bound += heavier;
    }
    free(matched);
    return matched != NULL;
}

/* Writes the new numbers of the vertex's remaining neighbours, or of those that are not. */
static uint32_t write_row(const independent_problem *problem, const int32_t *index, int32_t vertex,
                          bool complement, int32_t *row) {
    const int32_t *neighbors = NULL;
    const int32_t degree = anneal_graph_neighbors(problem->graph, vertex, &neighbors, NULL);
    uint32_t written = 0;
    int32_t passed = 0;
    for (int32_t i = 0; i <= degree; i++) {
        const int32_t other = i < degree ? index[neighbors[i]] : problem->rules.count;
        if (other < 0)
            continue;
        for (; complement && passed < other; passed++)
            if (passed != index[vertex])
                row[written++] = passed;
        passed = other + 1;
        if (!complement && i < degree)
            row[written++] = other;
    }
    return written;
}

static bool link_rest(independent_problem *problem, const int32_t *index) {
    const adjacency *adjacent = &problem->graph->adjacent;
    packing_rules *rules = &problem->rules;
    int64_t slots = 0;
    for (int32_t i = 0; i < rules->count; i++) {
        const int32_t vertex = problem->original[i];
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++)
            slots += index[adjacent->neighbor[slot]] >= 0;
    }
    const int64_t absent = (int64_t)rules->count * (rules->count - 1) - slots;
    const bool complement = absent < slots;
    rules->links_agree = (problem->goal == ANNEAL_INDEPENDENT_CLIQUE) != complement;
    rules->weight = ANNEAL_NEW(double, rules->count);
    rules->links.first = ANNEAL_NEW(uint32_t, rules->count + 1);
    rules->links.neighbor = ANNEAL_NEW(int32_t, complement ? absent : slots);
    if (!rules->weight || !rules->links.first || !rules->links.neighbor)
        return false;
    for (int32_t i = 0; i < rules->count; i++) {
        const uint32_t first = rules->links.first[i];
        rules->weight[i] = weight_of(problem->graph, problem->original[i]);
        rules->links.first[i + 1] = first + write_row(problem, index, problem->original[i],
                                                      complement, rules->links.neighbor + first);
    }
    return true;
}

bool anneal_independent_reduce(independent_problem *problem) {
    const int32_t count = problem->graph->vertex_count;
    int32_t *index = ANNEAL_NEW(int32_t, count);
    problem->original = ANNEAL_NEW(int32_t, count);
    bool done = index && problem->original &&
                (problem->goal == ANNEAL_INDEPENDENT_CLIQUE ? peel(problem, index)
                                                            : bound_by_matching(problem));
    for (int32_t vertex = 0; done && vertex < count; vertex++)
        if (index[vertex] == 0) {
            index[vertex] = problem->rules.count++;
            problem->original[index[vertex]] = vertex;
        }
    done = done && link_rest(problem, index);
    free(index);
    return done;
}
