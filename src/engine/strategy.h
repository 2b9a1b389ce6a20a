/* What happens between epochs to walkers that are not a problem's own team. */
#ifndef ANNEAL_ENGINE_STRATEGY_H
#define ANNEAL_ENGINE_STRATEGY_H

#include "engine/model.h"

/* Functions may be NULL. They run on every rank alike. */
typedef struct anneal_strategy_rules {
    const char *name;
    int32_t usual_walkers; /* when the user asks for the strategy and gives no number */
    int32_t spare_walkers; /* that hold a state but are no task */
    int32_t rounds;        /* epochs in a run; 0 lets them grow with the run */
    /* Sets run->strategy_data, which is one block for free(). */
    anneal_status (*create)(anneal_run *run, anneal_error *error);
    /* Before each epoch, with the walkers as the last one left them. */
    anneal_status (*prepare)(anneal_run *run, anneal_error *error);
    void (*transfer)(anneal_run *run, anneal_archive *archive);
} anneal_strategy_rules;

extern const anneal_strategy_rules anneal_tempering, anneal_population;

/* Settles the strategy and the number of walkers. */
anneal_status anneal_strategy_choose(anneal_run *run, anneal_error *error);

/* The usual steps or seconds of each task in the next epoch. */
void anneal_strategy_size_epoch(const anneal_run *run, anneal_epoch *epoch);

/* Holds a walker at a temperature from its next step on. */
void anneal_strategy_pin(anneal_walker *walker, double log_temperature);

#endif
