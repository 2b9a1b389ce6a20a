/* --network, for sa-tsp and sa-vrp. igraph is loaded only if the flag is given. */
#ifndef CLI_TSP_NETWORK_H
#define CLI_TSP_NETWORK_H

#include "cli/front/front.h"

#include <anneal/distance.h>

/* Rows for a command's table of flags. */
/* clang-format off */
#define CLI_NETWORK_FLAGS                                                                          \
    {.name = "network", .kind = CLI_INPUT, .value = "FILE",                                        \
     .help = "travel along the streets of this GraphML file"},                                     \
    {.name = "weight", .kind = CLI_TEXT, .value = "NAME",                                          \
     .help = "what a street costs (default: length)"},                                             \
    {.name = "reach", .kind = CLI_REAL, .value = "METRES",                                         \
     .help = "how far a stop may be from the network (default: 1000)"}
/* clang-format on */

typedef struct cli_network {
    const anneal_network *network; /* NULL without --network */
    bool in_metres;
    struct anneal_streets *streets;
    void (*free_streets)(struct anneal_streets *streets);
} cli_network;

/* From a solver's `read`. Release it after a failure too. */
anneal_status cli_network_read(const cli *front, cli_network *roads, anneal_error *error);
void cli_network_release(cli_network *roads);

#endif
