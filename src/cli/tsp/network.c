#include "cli/tsp/network.h"

#include "core/error.h"

#include <anneal/streets.h>

#include <string.h>

anneal_status cli_network_read(const cli *front, cli_network *roads, anneal_error *error) {
    *roads = (cli_network){0};
    const anneal_source *source = cli_source(front, "network");
    const char *weight = cli_text(front, "weight");
    if (!source && (weight || cli_given(front, "reach")))
        return anneal_fail_argument(error, "--%s needs --network", weight ? "weight" : "reach");
    if (!source)
        return ANNEAL_OK;

    anneal_status (*read)(const anneal_source *, const char *, anneal_streets **, anneal_error *);
    void (*set_reach)(anneal_streets *, double);
    const anneal_network *(*network_of)(const anneal_streets *);
    ANNEAL_TRY(cli_igraph_function("anneal_streets_read", "--network", &read, error));
    ANNEAL_TRY(cli_igraph_function("anneal_streets_set_reach", "--network", &set_reach, error));
    ANNEAL_TRY(cli_igraph_function("anneal_streets_network", "--network", &network_of, error));
    ANNEAL_TRY(
        cli_igraph_function("anneal_streets_free", "--network", &roads->free_streets, error));

    ANNEAL_TRY(read(source, weight, &roads->streets, error));
    if (cli_given(front, "reach"))
        set_reach(roads->streets, cli_real(front, "reach", 0));
    roads->network = network_of(roads->streets);
    roads->in_metres = !weight || strcmp(weight, "length") == 0;
    return ANNEAL_OK;
}

void cli_network_release(cli_network *roads) {
    if (roads->streets)
        roads->free_streets(roads->streets);
    *roads = (cli_network){0};
}
