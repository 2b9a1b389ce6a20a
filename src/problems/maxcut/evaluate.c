/* Plain recounts, from the edges as they were given. */
#include "core/result.h"
#include "problems/maxcut/problem.h"
#include "spaces/labels/verdict.h"

#include <anneal/maxcut.h>
#include <anneal/qubo.h>

const char *anneal_cut_kind(quadratic_form form) {
    static const char *const kinds[] = {
        [QUADRATIC_CUT] = "maxcut", [QUADRATIC_BINARY] = "qubo", [QUADRATIC_SPIN] = "ising"};
    return kinds[form];
}

static double energy_of(const anneal_graph *graph, const int32_t *labels, double low) {
    double energy = 0;
    for (size_t edge = 0; edge < graph->edges.count; edge++) {
        const int32_t from = graph->edges.ends[2 * edge];
        const int32_t to = graph->edges.ends[2 * edge + 1];
        const double first = labels[from] ? 1 : low;
        const double second = labels[to] || from == to ? 1 : low;
        energy += edge_list_weight(&graph->edges, edge) * first * second;
    }
    return energy;
}

anneal_status anneal_cut_evaluate(const anneal_graph *graph, quadratic_form form,
                                  const int32_t *labels, anneal_result **result,
                                  anneal_error *error) {
    ANNEAL_TRY(anneal_labels_open_verdict(graph, anneal_cut_kind(form), labels, 2, result, error));
    (*result)->objective = form == QUADRATIC_CUT
                               ? anneal_labels_cut_weight(graph, labels)
                               : energy_of(graph, labels, form == QUADRATIC_SPIN ? -1 : 0);
    return ANNEAL_OK;
}

anneal_status anneal_maxcut_evaluate(const anneal_graph *graph, const int32_t *sides,
                                     anneal_result **result, anneal_error *error) {
    return anneal_cut_evaluate(graph, QUADRATIC_CUT, sides, result, error);
}

anneal_status anneal_qubo_evaluate(const anneal_graph *graph, const int32_t *labels,
                                   anneal_result **result, anneal_error *error) {
    return anneal_cut_evaluate(graph, anneal_qubo_form(graph), labels, result, error);
}

anneal_status anneal_ising_evaluate(const anneal_graph *graph, const int32_t *labels,
                                    anneal_result **result, anneal_error *error) {
    return anneal_cut_evaluate(graph, QUADRATIC_SPIN, labels, result, error);
}
