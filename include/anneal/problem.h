/* Annealing a problem of your own: you bring a state and moves. */
#ifndef ANNEAL_PROBLEM_H
#define ANNEAL_PROBLEM_H

#include <anneal/archive.h>
#include <anneal/options.h>

ANNEAL_BEGIN_DECLARATIONS

/* After each `propose` comes exactly one of `commit` and `undo`. `data` is the problem's. */
typedef struct anneal_move {
    size_t size;
    const char *name;
    double weight; /* its share of the candidates; 0 counts as 1 */
    /* Picks a candidate and returns its change in cost, or INFINITY if there is none. A change
     * above `limit` will be rejected, so it may return INFINITY as soon as it knows of one. */
    double (*propose)(void *state, anneal_random *random, double limit, void *data);
    /* Give `commit` if `propose` only notes the candidate in the state, or `undo` if it applies
     * it. The first is faster: only then can the best state be copied lazily. */
    void (*commit)(void *state, void *data);
    void (*undo)(void *state, void *data);
} anneal_move;

/* The cost is minimised. There is one walker unless the options ask for more; then callbacks run
 * on several threads at once, each on its own state. */
typedef struct anneal_problem {
    size_t size;
    void *data;
    size_t state_size; /* the library allocates each state, zeroed */
    /* Makes a walker's first state; false if memory ran out. */
    bool (*initialise)(void *state, anneal_random *random, void *data);
    double (*cost)(const void *state, void *data);
    const anneal_move *moves;
    size_t move_count;

    /* The rest is optional. */
    const void *start; /* a state for every walker to begin from */
    /* For a state that owns memory: `copy` between two initialised states, and `release`. */
    void (*copy)(void *to, const void *from, void *data);
    void (*release)(void *state, void *data);
    /* Such a state needs this for checkpoints, clusters and population annealing. A plain state
     * without it is stored as raw bytes. */
    void (*transfer)(void *state, anneal_archive *archive, void *data);
    const char *identity; /* names the instance, so that another's checkpoint is refused */
} anneal_problem;

/* The caller frees the result; if the problem has `release`, its `data` must last until then. */
ANNEAL_API anneal_status anneal_solve(const anneal_problem *problem, const anneal_options *options,
                                      anneal_result **result, anneal_error *error);

/* The state that anneal_solve found, owned by the result; NULL for other solvers' results. */
ANNEAL_API const void *anneal_result_state(const anneal_result *result);

ANNEAL_END_DECLARATIONS
#endif
