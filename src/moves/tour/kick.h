/* The large step (Martin, Otto and Felten, 1991): a double bridge among nearby cities, repaired by
 * local search. The whole of it is one candidate. */
#ifndef ANNEAL_MOVES_TOUR_KICK_H
#define ANNEAL_MOVES_TOUR_KICK_H

#include "core/random.h"
#include "moves/tour/k_opt.h"

/* Leaves the candidate in the search's edit and `change`; false if there is none. To accept it,
 * apply the edit; to reject it, call anneal_k_opt_reread. */
bool anneal_kick_propose(anneal_k_opt *search, int32_t city, anneal_random *random);

#endif
