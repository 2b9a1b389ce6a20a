/* From the law and the budget to a walker's temperature. */
#ifndef ANNEAL_ENGINE_COOLING_H
#define ANNEAL_ENGINE_COOLING_H

#include "engine/walker.h"

/* What all walkers of a run share. */
typedef struct anneal_climate {
    bool is_counted;
    int64_t count_steps; /* at one k; 0 if k follows the budget freely */
    int32_t reheats;
    bool rehearses; /* the cycles grow, and are not equal */
    double log_hot;
    double log_cold;
} anneal_climate;

/* Settles the pace, and the steps of a run that the user gave no budget. */
void anneal_cooling_plan(anneal_run *run);

/* Settles the first and final temperatures from suggested ones; the user's own take precedence. */
void anneal_cooling_set_range(anneal_run *run, double log_hot, double log_cold);

/* Puts a walker at the top of the run's first leg. */
void anneal_cooling_begin(anneal_walker *walker);

/* Sets the temperature and the length of the walker's next stage, or finds it frozen. */
void anneal_cooling_next_stage(anneal_walker *walker);

/* exp(log_temperature), kept where multiples of it are normal numbers and ties still work. */
double anneal_usable_temperature(double log_temperature);

#endif
