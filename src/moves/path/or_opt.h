/* The large step on a directed cycle: a few stretches change places, and a descent repairs that. */
#ifndef ANNEAL_MOVES_PATH_OR_OPT_H
#define ANNEAL_MOVES_PATH_OR_OPT_H

#include "core/random.h"
#include "moves/path/descent.h"

/* Returns the change in length, or INFINITY if no kick was possible. The path's journal, which
 * must be empty, takes it back. */
double anneal_or_opt_step(path_descent *descent, anneal_random *random);

#endif
