/* Lower bounds on the number of colours. */
#include "core/memory.h"
#include "problems/color/problem.h"

/* Adjacency entries that the search for a clique may read, beyond a few passes over the graph. */
static const int64_t CLIQUE_BASE_WORK = 4000000;
static const int64_t CLIQUE_PASSES = 4;

/* Keeps those of the ascending candidates that are neighbours of `vertex`. */
static int32_t keep_neighbors(const adjacency *adjacent, int32_t vertex, int32_t *candidates,
                              int32_t count, int64_t *work) {
    uint32_t slot = adjacent->first[vertex];
    const uint32_t end = adjacent->first[vertex + 1];
    int32_t kept = 0;
    for (int32_t index = 0; index < count; index++) {
        while (slot < end && adjacent->neighbor[slot] < candidates[index])
            slot++;
        if (slot < end && adjacent->neighbor[slot] == candidates[index])
            candidates[kept++] = candidates[index];
    }
    *work -= (int64_t)count + (slot - adjacent->first[vertex]);
    return kept;
}

/* Grows a clique among the root's earlier neighbours, latest first: those have the fewest earlier
 * neighbours to read through. */
static int32_t clique_from(const cores *graph, int32_t root, int32_t to_beat, int32_t *candidates,
                           int64_t *work) {
    const adjacency *adjacent = &graph->adjacent;
    int32_t count = 0;
    for (uint32_t slot = adjacent->first[root];
         slot < adjacent->first[root + 1] && adjacent->neighbor[slot] < root; slot++)
        candidates[count++] = adjacent->neighbor[slot];
    int32_t size = 1;
    for (; count > 0 && size + count > to_beat; size++)
        count = keep_neighbors(adjacent, candidates[count - 1], candidates, count - 1, work);
    return size;
}

int32_t anneal_color_clique(const cores *graph, const anneal_run *run) {
    int32_t *candidates = ANNEAL_NEW(int32_t, graph->count);
    if (!candidates)
        return -1;
    int64_t work = CLIQUE_BASE_WORK + CLIQUE_PASSES * graph->adjacent.first[graph->count];
    int32_t best = 0;
    for (int32_t root = 0; root < graph->count && graph->depth[root] >= best && work > 0; root++) {
        if (root % 64 == 63 && anneal_run_must_stop(run))
            break;
        const int32_t size = clique_from(graph, root, best, candidates, &work);
        best = size > best ? size : best;
    }
    free(candidates);
    return best;
}

bool anneal_color_bipartite(const cores *graph, int32_t *labels, int32_t *queue) {
    const adjacency *adjacent = &graph->adjacent;
    for (int32_t vertex = 0; vertex < graph->count; vertex++)
        labels[vertex] = -1;
    int32_t count = 0;
    for (int32_t index = 0, root = 0; index < graph->count; index++) {
        if (index == count) {
            while (labels[root] >= 0)
                root++;
            labels[queue[count++] = root] = 0;
        }
        const int32_t vertex = queue[index];
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
            const int32_t neighbor = adjacent->neighbor[slot];
            if (labels[neighbor] == labels[vertex])
                return false;
            if (labels[neighbor] < 0)
                labels[queue[count++] = neighbor] = 1 - labels[vertex];
        }
    }
    return true;
}
