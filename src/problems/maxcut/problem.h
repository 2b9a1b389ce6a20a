/* Max-cut, QUBO and Ising models: one problem, which either of two models anneals. */
#ifndef ANNEAL_PROBLEMS_MAXCUT_PROBLEM_H
#define ANNEAL_PROBLEMS_MAXCUT_PROBLEM_H

#include "engine/run.h"
#include "spaces/labels/lanes.h"
#include "spaces/labels/spins.h"

typedef struct cut_problem {
    quadratic energy;
    lane_energy lanes;    /* only for the replicas */
    const int32_t *start; /* the user's, or NULL */
    bool quenches;        /* the user left the end of the cooling to us */
    double legs;          /* into which we divide the budget */
    double hot;
    double cold;
    int32_t *answer;
} cut_problem;

/* Each fills in the kernel and the hooks. A state of either begins with its `spins`. */
void anneal_cut_single_model(anneal_model *model);
void anneal_cut_replica_model(anneal_model *model);

/* Sets the model's first and final temperatures. False if memory ran out. */
bool anneal_cut_temperatures(const cut_problem *problem, anneal_run *run, anneal_model *model);

/* From `adapt`: begins the next of the problem's own legs when one is due. */
void anneal_cut_restart(const cut_problem *problem, anneal_walker *walker);

/* How many sweeps the walker's leg will have had at its end, at the pace so far. */
double anneal_cut_expected_sweeps(const cut_problem *problem, const anneal_walker *walker);

/* From `adapt`: whether the leg is in its last so many sweeps, within bounds on their share of it.
 * If so, and if the user allows, it drops the temperature to nothing. */
bool anneal_cut_quench(const cut_problem *problem, anneal_walker *walker, double sweeps);

/* The result's kind, and a plain recount. */
const char *anneal_cut_kind(quadratic_form form);
anneal_status anneal_cut_evaluate(const anneal_graph *graph, quadratic_form form,
                                  const int32_t *labels, anneal_result **result,
                                  anneal_error *error);

static inline quadratic_form anneal_qubo_form(const anneal_graph *graph) {
    return graph && graph->spins ? QUADRATIC_SPIN : QUADRATIC_BINARY;
}

/* The kernel's `cost` and `keep`, for both models. */
static inline double anneal_cut_cost(const void *state) {
    return ((const spins *)state)->cost;
}

static inline void anneal_cut_keep(void *state) {
    anneal_labeling_keep(&((spins *)state)->labels);
}

#endif
