/* The first packing: the user's, mended if need be, or a greedy one. */
#include "problems/independent/independent.h"

#include "core/memory.h"
#include "core/result.h"
#include "spaces/graph/ranking.h"

/* Greedy cliques are grown until they have looked at each edge about this often. */
static const int64_t CLIQUE_PASSES = 8;

typedef struct greedy {
    const anneal_graph *graph;
    bool clique;
    int32_t *chosen_neighbors;
    int32_t *members;
    int32_t count;
    double weight;
    int64_t work;
} greedy;

static void count_neighbors(greedy *set, int32_t vertex, int32_t change) {
    const adjacency *adjacent = &set->graph->adjacent;
    for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++)
        set->chosen_neighbors[adjacent->neighbor[slot]] += change;
    set->work += graph_degree(set->graph, vertex);
}

static void offer(greedy *set, int32_t vertex) {
    if (set->chosen_neighbors[vertex] != (set->clique ? set->count : 0))
        return;
    count_neighbors(set, vertex, 1);
    set->members[set->count++] = vertex;
    set->weight += graph_vertex_weight(set->graph, vertex);
}

static void empty(greedy *set) {
    while (set->count > 0)
        count_neighbors(set, set->members[--set->count], -1);
    set->weight = 0;
}

/* Heavy vertices first, and those that clash with few. */
static ranked_item rank(const greedy *set, int32_t vertex) {
    const double weight = graph_vertex_weight(set->graph, vertex);
    const double reach = graph_degree(set->graph, vertex) + 1;
    return (ranked_item){.key = set->clique ? -weight * reach : -weight / reach, .item = vertex};
}

static void grow_clique(greedy *set, int32_t seed, ranked_item *scratch) {
    const int32_t *neighbors = NULL;
    const int32_t degree = anneal_graph_neighbors(set->graph, seed, &neighbors, NULL);
    for (int32_t i = 0; i < degree; i++)
        scratch[i] = rank(set, neighbors[i]);
    anneal_rank_items(scratch, (size_t)degree);
    empty(set);
    offer(set, seed);
    for (int32_t i = 0; i < degree; i++)
        offer(set, scratch[i].item);
}

static void find_clique(greedy *set, const ranked_item *seeds, ranked_item *scratch,
                        const anneal_run *run) {
    const anneal_graph *graph = set->graph;
    const int64_t most_work = 2 * CLIQUE_PASSES * graph->adjacent.first[graph->vertex_count];
    int32_t best_seed = seeds[0].item;
    double best = 0;
    for (int32_t i = 0; i < graph->vertex_count && set->work <= most_work; i++) {
        if (i % 64 == 0 && anneal_run_must_stop(run))
            break;
        grow_clique(set, seeds[i].item, scratch);
        if (set->weight > best) {
            best = set->weight;
            best_seed = seeds[i].item;
        }
    }
    grow_clique(set, best_seed, scratch);
}

static bool choose_greedily(greedy *set, const anneal_run *run) {
    const int32_t count = set->graph->vertex_count;
    ranked_item *ranks = ANNEAL_NEW(ranked_item, (set->clique ? 2 : 1) * (size_t)count);
    if (!ranks)
        return false;
    for (int32_t vertex = 0; vertex < count; vertex++)
        ranks[vertex] = rank(set, vertex);
    if (!anneal_run_must_stop(run))
        anneal_rank_items(ranks, (size_t)count);
    if (set->clique && count > 0)
        find_clique(set, ranks, ranks + count, run);
    else
        for (int32_t i = 0; i < count; i++)
            offer(set, ranks[i].item);
    free(ranks);
    return true;
}

bool anneal_independent_start(independent_problem *problem, const anneal_run *run) {
    const int32_t count = problem->graph->vertex_count;
    const anneal_result *start = anneal_run_options(run)->start;
    const int32_t inside = problem->goal != ANNEAL_INDEPENDENT_COVER;
    greedy set = {.graph = problem->graph,
                  .clique = problem->goal == ANNEAL_INDEPENDENT_CLIQUE,
                  .chosen_neighbors = ANNEAL_NEW(int32_t, count),
                  .members = ANNEAL_NEW(int32_t, count)};
    problem->packed = ANNEAL_NEW(int32_t, count);
    const bool done = set.chosen_neighbors && set.members && problem->packed &&
                      (start || choose_greedily(&set, run));
    for (int32_t vertex = 0; done && start && vertex < count; vertex++)
        if (start->indices[vertex] == inside)
            offer(&set, vertex);
    for (int32_t i = 0; done && i < set.count; i++)
        problem->packed[set.members[i]] = 1;
    free(set.chosen_neighbors);
    free(set.members);
    return done;
}
