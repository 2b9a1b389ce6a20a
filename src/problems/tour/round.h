/* The timetable of a population. The budget is spent in rounds, each with members of its own: a
 * quick one first, so that a long run has a good answer early, and several if one would be larger
 * than is useful. */
#ifndef ANNEAL_PROBLEMS_TOUR_ROUND_H
#define ANNEAL_PROBLEMS_TOUR_ROUND_H

#include "core/archive.h"
#include "problems/tour/plan.h"

typedef enum anneal_stage {
    ANNEAL_STAGE_SEEDING,   /* members are made, a few in each epoch */
    ANNEAL_STAGE_COOLING,   /* all exchange edges, as the price of entropy falls */
    ANNEAL_STAGE_GLEANING,  /* the best few take whatever shortens them */
    ANNEAL_STAGE_POLISHING, /* the best is kicked */
    ANNEAL_STAGE_OVER
} anneal_stage;

/* Times are shares of the run's budget. */
typedef struct anneal_round {
    int32_t stage;
    bool is_new_stage;
    int32_t members;
    int32_t wanted; /* seeding stops short of it if time is short */
    double start;
    double end;
} anneal_round;

anneal_round anneal_round_first(const anneal_tour_plan *plan);

/* Moves on to the next stage or round, if it is due. */
void anneal_round_advance(anneal_round *round, const anneal_tour_plan *plan, double progress);

double anneal_round_stage_end(const anneal_round *round, const anneal_tour_plan *plan);

void anneal_round_transfer(anneal_round *round, const anneal_tour_plan *plan,
                           anneal_archive *archive);

#endif
