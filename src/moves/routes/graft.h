/* Grafts some neighbouring routes of one answer onto another, in place of the routes that serve
 * most nearly the same stops (after Nagata and Kobayashi, 2010). */
#ifndef ANNEAL_MOVES_ROUTES_GRAFT_H
#define ANNEAL_MOVES_ROUTES_GRAFT_H

#include "core/random.h"
#include "spaces/routes/transfer.h"

/* Both parents serve every stop. The child, which may be neither of them, serves none twice but may
 * miss some. Writes the stops that are affected to `affected`, and returns how many there are: 0 if
 * the parents group their stops alike, and -1 if memory ran out. */
int32_t anneal_routes_graft(const anneal_fleet *fleet, const anneal_sequence *host_routes,
                            const anneal_sequence *donor_routes, anneal_random *random,
                            anneal_sequence *child, int32_t *affected);

#endif
