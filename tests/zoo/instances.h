/* Each makes its instance, solves it and frees it. */
#ifndef TEST_ZOO_INSTANCES_H
#define TEST_ZOO_INSTANCES_H

#include <anneal/anneal.h>

typedef anneal_status zoo_solver(const anneal_options *options, anneal_result **result,
                                 anneal_error *error);

zoo_solver zoo_tour, zoo_tour_by_regions, zoo_asymmetric, zoo_precedences, zoo_fleet,
    zoo_fleet_with_windows;
zoo_solver zoo_qap, zoo_permutation, zoo_box;
zoo_solver zoo_maxcut, zoo_qubo, zoo_color, zoo_partition, zoo_independent, zoo_length,
    zoo_bandwidth, zoo_cycle, zoo_energy;

#endif
