/* First routes by the savings method (Clarke and Wright, 1964), over neighbouring stops. */
#ifndef ANNEAL_PROBLEMS_VRP_SAVINGS_H
#define ANNEAL_PROBLEMS_VRP_SAVINGS_H

#include "spaces/routes/sketch.h"

/* Writes a sequence and returns its length, or -1 if memory ran out. Joining breaks no rule, but
 * there may be more routes than vehicles. */
int32_t anneal_vrp_savings(const anneal_sketch *sketch, const anneal_effort *effort,
                           int32_t *sequence);

#endif
