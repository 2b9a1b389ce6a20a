/* Hands a problem to the solver that suits it. */
#include "problems/tour/solve.h"
#include "core/memory.h"
#include "core/result.h"
#include "problems/path/solve.h"
#include "problems/permutation/tour.h"
#include "problems/tsp/circuit.h"

typedef struct solving {
    anneal_run *run;
    anneal_circuit circuit;
    int32_t *start;    /* the user's, or NULL */
    int32_t *feasible; /* only if the circuit is directed */
    int32_t *cycle;
    double bound;
} solving;

static anneal_status solve_plainly(solving *s, anneal_error *error) {
    const anneal_circuit *circuit = &s->circuit;
    const anneal_plain_tour_request request = {
        .metric = &circuit->metric,
        .fixed = circuit->fixed.cities,
        .fixed_count = (int32_t)circuit->fixed.count,
        .precedences = circuit->precedences.cities,
        .precedence_count = circuit->precedences.count,
        .start = s->start || !circuit->precedences.count ? s->start : s->feasible,
        .fingerprint = circuit->metric.fingerprint};
    return anneal_plain_tour_solve(s->run, &request, s->cycle, error);
}

static anneal_status solve_undirected(solving *s, anneal_error *error) {
    const anneal_circuit *circuit = &s->circuit;
    const anneal_tour_request request = {.metric = &circuit->metric,
                                         .fixed = circuit->fixed.cities,
                                         .fixed_count = (int32_t)circuit->fixed.count,
                                         .start = s->start,
                                         .wants_bound = circuit->tsp->wants_bound,
                                         .fingerprint = circuit->metric.fingerprint};
    return anneal_tour_solve(s->run, &request, s->cycle, &s->bound, error);
}

static anneal_status solve_directed(solving *s, anneal_error *error) {
    const anneal_circuit *circuit = &s->circuit;
    const anneal_path_request request = {.metric = &circuit->metric,
                                         .fixed = circuit->fixed.cities,
                                         .fixed_count = circuit->fixed.count,
                                         .precedences = circuit->precedences.cities,
                                         .precedence_count = circuit->precedences.count,
                                         .feasible = s->feasible,
                                         .start = s->start};
    return anneal_path_solve(s->run, &request, s->cycle, &s->bound, error);
}

static anneal_status arrange(const solving *s, const int32_t *wish, int32_t **cycle,
                             anneal_error *error) {
    *cycle = ANNEAL_NEW(int32_t, s->circuit.metric.size);
    if (!*cycle)
        return anneal_fail_memory(error);
    return anneal_circuit_arrange(&s->circuit, wish, *cycle, error);
}

static anneal_status prepare(solving *s, const anneal_tsp *tsp, anneal_error *error) {
    const anneal_result *wish = anneal_run_options(s->run)->start;
    if (wish)
        ANNEAL_TRY(anneal_result_expect(wish, ANNEAL_TSP_KIND, tsp->metric.size, error));
    ANNEAL_TRY(anneal_circuit_build(tsp, &s->circuit, error));
    if (s->circuit.directed)
        ANNEAL_TRY(arrange(s, NULL, &s->feasible, error));
    if (wish)
        ANNEAL_TRY(arrange(s, wish->indices, &s->start, error));
    s->cycle = ANNEAL_NEW(int32_t, s->circuit.metric.size);
    if (!s->cycle)
        return anneal_fail_memory(error);
    return ANNEAL_OK;
}

static anneal_status report(const solving *s, anneal_result **result, anneal_error *error) {
    const anneal_tsp *tsp = s->circuit.tsp;
    int32_t *order = ANNEAL_NEW(int32_t, tsp->metric.size);
    if (!order)
        return anneal_fail_memory(error);
    anneal_circuit_read(&s->circuit, s->cycle, order);
    const anneal_status status = anneal_tsp_evaluate(tsp, order, result, error);
    free(order);
    if (status != ANNEAL_OK)
        return status;
    if (!anneal_result_feasible(*result))
        return anneal_tsp_name_obstacles(tsp, *result, error);
    if (tsp->wants_bound && !isnan(s->bound))
        (*result)->lower_bound = fmin(s->bound, (*result)->objective);
    return ANNEAL_OK;
}

static anneal_status solve(solving *s, const anneal_tsp *tsp, anneal_result **result,
                           anneal_error *error) {
    ANNEAL_TRY(prepare(s, tsp, error));
    if (anneal_plain_tour_wanted(anneal_run_options(s->run)->moves))
        ANNEAL_TRY(solve_plainly(s, error));
    else if (s->circuit.directed)
        ANNEAL_TRY(solve_directed(s, error));
    else
        ANNEAL_TRY(solve_undirected(s, error));
    return report(s, result, error);
}

anneal_status anneal_tsp_solve(const anneal_tsp *tsp, const anneal_options *options,
                               anneal_result **result, anneal_error *error) {
    *result = NULL;
    if (!tsp)
        return anneal_fail_argument(error, "no problem was given");
    solving s = {.bound = NAN};
    anneal_status status = anneal_run_open(options, &s.run, error);
    if (status == ANNEAL_OK)
        status = solve(&s, tsp, result, error);
    anneal_circuit_release(&s.circuit);
    free(s.start);
    free(s.feasible);
    free(s.cycle);
    return anneal_run_close(s.run, status, result, error);
}
