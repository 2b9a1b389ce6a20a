#ifndef ANNEAL_PROBLEMS_ENERGY_ENERGY_H
#define ANNEAL_PROBLEMS_ENERGY_ENERGY_H

#include <anneal/energy.h>

#define ENERGY_KIND "energy"
#define ENERGY_NOT_A_NUMBER "a term of the energy is NaN or -INFINITY"

/* Refuses a senseless graph or energy, and any label out of range. `labels` may be NULL. */
anneal_status anneal_energy_check(const anneal_graph *graph, const anneal_energy *energy,
                                  const int32_t *labels, anneal_error *error);

#endif
