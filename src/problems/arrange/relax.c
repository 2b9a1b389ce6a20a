/* Measuring a draft, and smoothing it. */
#include "problems/arrange/draft.h"

#include <string.h>

enum {
    PATIENCE = 6 /* rounds without a better order */
};

double anneal_draft_measure(anneal_draft *draft) {
    const level *graph = draft->graph;
    const adjacency *adjacent = &graph->adjacent;
    double end = 0;
    for (int32_t position = 0; position < graph->count; position++) {
        const double volume = anneal_level_weight(graph, draft->order[position]);
        draft->places[draft->order[position]] = end + volume / 2;
        end += volume;
    }
    double total = 0;
    double longest = 0;
    for (int32_t vertex = 0; vertex < graph->count; vertex++)
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
            const double length =
                fabs(draft->places[adjacent->neighbor[slot]] - draft->places[vertex]);
            total += length * adjacency_weight(adjacent, slot);
            longest = length > longest ? length : longest;
        }
    return draft->for_bandwidth ? longest : total / 2;
}

/* The weighted mean of the neighbours, or for the bandwidth the middle of the farthest two. */
static double center_of(const anneal_draft *draft, int32_t vertex) {
    const adjacency *adjacent = &draft->graph->adjacent;
    const double own = draft->places[vertex];
    double low = own;
    double high = own;
    double moment = 0;
    double mass = 0;
    for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
        const double place = draft->places[adjacent->neighbor[slot]];
        const double weight = adjacency_weight(adjacent, slot);
        low = place < low ? place : low;
        high = place > high ? place : high;
        moment += weight > 0 ? weight * place : 0;
        mass += weight > 0 ? weight : 0;
    }
    if (draft->for_bandwidth)
        return (low + high) / 2;
    return mass > 0 ? moment / mass : own;
}

void anneal_draft_relax(anneal_draft *draft, int rounds) {
    const size_t count = (size_t)draft->graph->count;
    double best = anneal_draft_measure(draft);
    memcpy(draft->spare, draft->order, count * sizeof(int32_t));
    for (int idle = 0; rounds-- > 0 && idle < PATIENCE && !anneal_run_must_stop(draft->run);
         idle++) {
        for (size_t position = 0; position < count; position++) {
            const int32_t vertex = draft->order[position];
            const double key = (draft->places[vertex] + 2 * center_of(draft, vertex)) / 3;
            draft->ranks[position] = (ranked_item){.key = key, .item = vertex};
        }
        anneal_rank_items(draft->ranks, count);
        for (size_t position = 0; position < count; position++)
            draft->order[position] = draft->ranks[position].item;
        const double objective = anneal_draft_measure(draft);
        if (objective < best) {
            best = objective;
            idle = -1;
            memcpy(draft->spare, draft->order, count * sizeof(int32_t));
        }
    }
    memcpy(draft->order, draft->spare, count * sizeof(int32_t));
}
