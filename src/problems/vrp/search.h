/* What every walker of one solve shares. */
#ifndef ANNEAL_PROBLEMS_VRP_SEARCH_H
#define ANNEAL_PROBLEMS_VRP_SEARCH_H

#include "engine/run.h"
#include "moves/mix.h"
#include "spaces/routes/transfer.h"

typedef struct anneal_vrp_search {
    anneal_run *run;
    anneal_effort effort;
    anneal_sketch sketch;
    anneal_mix mix;
    bool ruins;             /* ruin and recreate is in the mix */
    anneal_sequence routes; /* the start, and in the end the answer */
    double unit; /* a typical change in length: the scale of temperatures and penalties */
    double weights[ANNEAL_RULE_COUNT]; /* at first */
    double hot;
    double cold;
    struct anneal_vrp_team *team; /* or NULL */
} anneal_vrp_search;

#endif
