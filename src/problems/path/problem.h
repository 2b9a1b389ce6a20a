/* What the walkers of one directed problem share. */
#ifndef ANNEAL_PROBLEMS_PATH_PROBLEM_H
#define ANNEAL_PROBLEMS_PATH_PROBLEM_H

#include "moves/mix.h"
#include "moves/path/descent.h"
#include "problems/path/solve.h"
#include "spaces/path/pool.h"

enum {
    PATH_MOVE_KICK,
    PATH_MOVE_GRAFT
};

typedef struct path_problem {
    const anneal_path_request *request;
    anneal_arcs arcs;
    anneal_precedence precedence;
    int32_t *node_of; /* each place's */
    int32_t *onward;  /* the place that a fixed arc leads to, or -1 */
    int32_t *answer;  /* nodes */

    anneal_mix mix;
    int32_t members; /* of the pool; 0 for walkers that only kick */
    anneal_pool pool;
    int64_t default_steps;
    double hot;
    double cold;
} path_problem;

/* Makes each run of fixed arcs one node. Release the problem after a failure too. */
anneal_status anneal_path_contract(path_problem *problem, anneal_error *error);
void anneal_path_problem_release(path_problem *problem);

/* The first reads the options' moves; the second, once the arcs are prepared, settles the rest. */
anneal_status anneal_path_plan_moves(path_problem *problem, const anneal_options *options,
                                     anneal_error *error);
void anneal_path_plan(path_problem *problem, const anneal_run *run);

/* From a cycle of places to one of nodes, and back. */
void anneal_path_nodes_of(const path_problem *problem, const int32_t *cycle, int32_t *nodes);
void anneal_path_places_of(const path_problem *problem, const int32_t *nodes, int32_t *cycle);

/* Gives the path a first order by nearest neighbours, and improves it. False without memory. */
bool anneal_path_construct(path_descent *descent, anneal_walker *walker);

/* All but the fingerprint and the floor. */
anneal_model anneal_path_model(path_problem *problem);

#endif
