/* Colouring: anneal the clashes away at a fixed number of colours, then try with one fewer. */
#ifndef ANNEAL_PROBLEMS_COLOR_PROBLEM_H
#define ANNEAL_PROBLEMS_COLOR_PROBLEM_H

#include "engine/run.h"
#include "moves/labels/kempe.h"
#include "moves/labels/recolor.h"
#include "moves/mix.h"

/* Labels here are in the order of `graph`. */
typedef struct color_problem {
    cores graph;
    fines even;      /* never raised */
    int32_t wanted;  /* the user's number of colours, or 0 */
    int32_t bound;   /* no proper colouring has fewer */
    int32_t *labels; /* the start, and then the answer */
    int32_t fewest;  /* the range of colours that the search goes through */
    int32_t most;
    anneal_mix mixes[2]; /* for plain legs, and for legs that raise fines */
    bool has_breakout;
} color_problem;

typedef struct color_state {
    coloring current;
    const color_problem *problem;
    fines raised; /* in force while it is fining, and kept meanwhile */
    recolor_move recolor;
    kempe_move kempe;
    int32_t move;
    int32_t run_left;
    int32_t kept_colors;

    bool is_fining;
    bool is_second;      /* of the round's two legs */
    double round_sweeps; /* 0 before the first */
} color_state;

/* Fills in the mixes from the user's list, which may be NULL. */
anneal_status anneal_color_moves(color_problem *problem, const char *list, anneal_error *error);

/* The kernel and the hooks. */
anneal_model anneal_color_model(color_problem *problem);

/* The model's `adapt`: goes from leg to leg, and to one colour fewer. */
void anneal_color_adapt(void *problem, anneal_walker *walker);

void anneal_color_temperatures(int32_t colors, bool is_fining, double *hot, double *cold);

/* The size of a large clique, or -1 if memory ran out. */
int32_t anneal_color_clique(const cores *graph, const anneal_run *run);

/* Colours a graph with two colours if it has no odd cycle, and returns whether so. `queue` has an
 * entry for each vertex. */
bool anneal_color_bipartite(const cores *graph, int32_t *labels, int32_t *queue);

#endif
