/* Improves a directed cycle around the nodes in a queue, by chains of exchanges that reverse
 * nothing (after Kanellakis and Papadimitriou, 1980), and by reversals where costs are close to
 * symmetric. */
#ifndef ANNEAL_MOVES_PATH_DESCENT_H
#define ANNEAL_MOVES_PATH_DESCENT_H

#include "spaces/path/path.h"

typedef struct path_descent {
    anneal_path path;
    int32_t *queue; /* a ring of nodes whose outgoing arc may be worth replacing */
    bool *queued;
    int32_t front;
    int32_t count;
} path_descent;

/* For a zeroed one. False if memory runs out; release it in any case. */
bool anneal_descent_open(path_descent *descent, const anneal_arcs *arcs);
void anneal_descent_release(path_descent *descent);

void anneal_descent_wake(path_descent *descent, int32_t node);

/* Makes `change`, queues the nodes at its seams and returns what it added to the length. */
double anneal_descent_disturb(path_descent *descent, path_change change);

/* Improves until the queue is empty or the journal nearly full; returns the change in length. */
double anneal_descent_run(path_descent *descent);

/* Empties the queue. */
void anneal_descent_rest(path_descent *descent);

#endif
