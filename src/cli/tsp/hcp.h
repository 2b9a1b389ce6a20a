/* A Hamiltonian cycle file lists a sparse graph's edges, so it goes to the solver of sa-graph. */
#ifndef CLI_TSP_HCP_H
#define CLI_TSP_HCP_H

#include "cli/graph/job.h"

/* That solver looks for this in the command's `data`. */
extern const graph_problem cli_hcp_problem;

/* That solver if the source is such a file, and else the one for routes. */
const cli_solver *cli_choose_solver(const cli *front, const anneal_source *source);

#endif
