/* One run of sa-vrp, and how it shows its routes. */
#ifndef CLI_VRP_JOB_H
#define CLI_VRP_JOB_H

#include "cli/tsp/network.h"

#include <anneal/vrp.h>

typedef struct cli_fleet_job {
    anneal_vrp *vrp;
    cli_network roads;
    bool in_metres;
} cli_fleet_job;

void cli_fleet_describe(void *data, cli_instance *instance);
void cli_fleet_summarise(void *data, const anneal_result *result, cli_report *report);
void cli_fleet_write_json(void *data, const anneal_result *result, cli_report *report);

#endif
