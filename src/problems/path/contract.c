/* Nodes are numbered along the feasible cycle, so that precedences always point to higher ones. */
#include "core/memory.h"
#include "problems/path/problem.h"

static bool number_nodes(path_problem *problem, const bool *is_entered) {
    const anneal_path_request *request = problem->request;
    const int32_t places = request->metric->size;
    const int32_t size = places - (int32_t)request->fixed_count;
    anneal_arcs *arcs = &problem->arcs;
    if (!anneal_arcs_open(arcs, request->metric, size > 0 ? size : 1))
        return false;
    int32_t at = 0;
    while (size > 0 && is_entered[request->feasible[at]])
        at = (at + places - 1) % places;
    for (int32_t i = 0, node = -1; i < places; i++) {
        const int32_t place = request->feasible[(at + i) % places];
        if (i == 0 || !is_entered[place])
            arcs->entry[++node] = place;
        else
            arcs->offset += anneal_metric_distance(request->metric, arcs->exit[node], place);
        arcs->exit[node] = place;
        problem->node_of[place] = node;
    }
    return true;
}

/* A pair within one node, or with node 0, holds in the feasible cycle and so in any. */
static bool carry_precedences(path_problem *problem) {
    const anneal_path_request *request = problem->request;
    int32_t *pairs = ANNEAL_NEW(int32_t, 2 * request->precedence_count);
    if (!pairs)
        return false;
    size_t count = 0;
    for (size_t i = 0; i < request->precedence_count; i++) {
        const int32_t earlier = pairs[2 * count] = problem->node_of[request->precedences[2 * i]];
        const int32_t later = pairs[2 * count + 1] =
            problem->node_of[request->precedences[2 * i + 1]];
        count += earlier != later && earlier != 0 && later != 0;
    }
    const bool built = count == 0 || anneal_precedence_build(&problem->precedence,
                                                             problem->arcs.size, pairs, count);
    problem->arcs.precedence = count > 0 ? &problem->precedence : NULL;
    free(pairs);
    return built;
}

anneal_status anneal_path_contract(path_problem *problem, anneal_error *error) {
    const anneal_path_request *request = problem->request;
    const int32_t places = request->metric->size;
    problem->node_of = ANNEAL_NEW(int32_t, places);
    problem->onward = ANNEAL_NEW(int32_t, places);
    problem->answer = ANNEAL_NEW(int32_t, places);
    bool *is_entered = ANNEAL_NEW(bool, places);
    bool built = problem->node_of && problem->onward && problem->answer && is_entered;
    for (int32_t place = 0; built && place < places; place++) {
        problem->onward[place] = -1;
        problem->answer[place] = place;
    }
    for (size_t i = 0; built && i < request->fixed_count; i++) {
        problem->onward[request->fixed[2 * i]] = request->fixed[2 * i + 1];
        is_entered[request->fixed[2 * i + 1]] = true;
    }
    built = built && number_nodes(problem, is_entered) && carry_precedences(problem);
    free(is_entered);
    return built ? ANNEAL_OK : anneal_fail_memory(error);
}

void anneal_path_problem_release(path_problem *problem) {
    anneal_arcs_release(&problem->arcs);
    anneal_precedence_release(&problem->precedence);
    anneal_pool_release(&problem->pool);
    free(problem->node_of);
    free(problem->onward);
    free(problem->answer);
}

void anneal_path_nodes_of(const path_problem *problem, const int32_t *cycle, int32_t *nodes) {
    for (int32_t i = 0; i < problem->request->metric->size; i++)
        if (problem->arcs.exit[problem->node_of[cycle[i]]] == cycle[i])
            *nodes++ = problem->node_of[cycle[i]];
}

void anneal_path_places_of(const path_problem *problem, const int32_t *nodes, int32_t *cycle) {
    for (int32_t i = 0; i < problem->arcs.size; i++) {
        int32_t place = *cycle++ = problem->arcs.entry[nodes[i]];
        while (place != problem->arcs.exit[nodes[i]])
            place = *cycle++ = problem->onward[place];
    }
}
