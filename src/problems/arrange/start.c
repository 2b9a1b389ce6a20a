/* The start. Annealing alone cannot unfold a mesh, so the order is settled in the large first: for
 * the total length over coarsened graphs (Safro, Ron and Brandt, 2006), for the bandwidth breadth
 * first. */
#include "core/memory.h"
#include "problems/arrange/draft.h"
#include "spaces/labels/clustering.h"

#include <string.h>

/* Tuned on grids, trees, finite-element meshes and random graphs of 100 to 15,000 vertices. */
static const double GROWTH = 4; /* the heaviest cluster, to the mean vertex of the level below */
enum {
    RELAXATIONS = 5,
    DESCENTS = 10,
    REACH = 50,
    COARSEST = 8,
    BANDWIDTH_RELAXATIONS = 30,
    SWEEPS = 2
};

/* Each cluster gives way to its members. */
static void expand(anneal_draft *draft, level_stack *stack) {
    const level *coarse = anneal_levels_top(stack);
    const level *fine = coarse - 1;
    int32_t *next = draft->spare; /* first each cluster's size, then where its next member goes */
    memset(next, 0, (size_t)coarse->count * sizeof *next);
    for (int32_t vertex = 0; vertex < fine->count; vertex++)
        next[coarse->cluster[vertex]]++;
    for (int32_t position = 0, first = 0; position < coarse->count; position++) {
        const int32_t size = next[draft->order[position]];
        next[draft->order[position]] = first;
        first += size;
    }
    for (int32_t vertex = 0; vertex < fine->count; vertex++)
        draft->order[next[coarse->cluster[vertex]]++] = vertex;
    anneal_levels_pop(stack, draft->spare);
    draft->graph = fine;
}

static bool draft_by_levels(anneal_draft *draft, level_stack *stack) {
    const double count = stack->levels[0].count;
    clustering_outcome outcome = CLUSTERING_DONE;
    while (outcome == CLUSTERING_DONE && anneal_levels_top(stack)->count > COARSEST &&
           !anneal_run_must_stop(draft->run))
        outcome = anneal_levels_coarsen(
            stack, NULL, GROWTH * count / anneal_levels_top(stack)->count, &draft->random);
    if (outcome == CLUSTERING_NO_MEMORY)
        return false;
    draft->graph = anneal_levels_top(stack);
    anneal_draft_by_breadth(draft, SWEEPS);
    for (;; expand(draft, stack)) {
        if (!anneal_run_must_stop(draft->run)) {
            anneal_draft_relax(draft, RELAXATIONS);
            anneal_draft_descend(draft, DESCENTS, REACH);
        }
        if (stack->depth == 0)
            return true;
    }
}

/* The vertices' own numbering is the first draft, since files often have a good one. */
static bool try_drafts(anneal_draft *draft, level_stack *stack, int tries, int32_t *order) {
    const int32_t count = stack->levels[0].count;
    double best = INFINITY;
    for (int attempt = -1; attempt < tries && (attempt < 0 || !anneal_run_must_stop(draft->run));
         attempt++) {
        if (attempt < 0) {
            for (int32_t vertex = 0; vertex < count; vertex++)
                draft->order[vertex] = vertex;
        } else if (draft->for_bandwidth) {
            anneal_draft_by_breadth(draft, SWEEPS - attempt % (SWEEPS + 1));
            anneal_draft_relax(draft, BANDWIDTH_RELAXATIONS);
        } else if (!draft_by_levels(draft, stack)) {
            return false;
        }
        const double reached = anneal_draft_measure(draft);
        if (reached < best) {
            best = reached;
            memcpy(order, draft->order, (size_t)count * sizeof *order);
        }
    }
    return true;
}

bool anneal_arrange_start(const anneal_run *run, const anneal_graph *graph, bool for_bandwidth,
                          int tries, int32_t *order) {
    const int32_t count = graph->vertex_count;
    level_stack stack;
    anneal_levels_init(&stack, graph);
    stack.levels[0].vertex_weight = NULL; /* every vertex takes one place */
    anneal_draft draft = {.run = run,
                          .random = anneal_run_random(run, 0),
                          .graph = &stack.levels[0],
                          .for_bandwidth = for_bandwidth,
                          .order = ANNEAL_NEW(int32_t, count),
                          .spare = ANNEAL_NEW(int32_t, count),
                          .places = ANNEAL_NEW(double, count),
                          .pulls = ANNEAL_NEW(double, count),
                          .marks = ANNEAL_NEW(double, count),
                          .ranks = ANNEAL_NEW(ranked_item, count)};
    const bool succeeded = draft.order && draft.spare && draft.places && draft.pulls &&
                           draft.marks && draft.ranks && try_drafts(&draft, &stack, tries, order);
    anneal_levels_release(&stack);
    free(draft.order);
    free(draft.spare);
    free(draft.places);
    free(draft.pulls);
    free(draft.marks);
    free(draft.ranks);
    return succeeded;
}
