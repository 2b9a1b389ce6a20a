/* What the ways of solving a tour share: the prepared instance and the best answer. */
#ifndef ANNEAL_PROBLEMS_TOUR_JOB_H
#define ANNEAL_PROBLEMS_TOUR_JOB_H

#include "engine/mix.h"
#include "engine/run.h"
#include "spaces/tour/cities.h"

enum {
    ANNEAL_MOVE_KICK,
    ANNEAL_MOVE_EXCHANGE
};

typedef enum anneal_tour_method {
    ANNEAL_METHOD_WHOLE,     /* each walker kicks a tour of its own */
    ANNEAL_METHOD_REGIONS,   /* walkers kick different parts of one tour */
    ANNEAL_METHOD_POPULATION /* walkers exchange edges */
} anneal_tour_method;

/* Follows from the size, the options and the planned budget, and never from the clock. */
typedef struct anneal_tour_plan {
    anneal_tour_method method;
    int64_t default_steps;
    double seconds; /* the budget as time on one core of a typical machine */
    int32_t ascent_iterations;
    int32_t members; /* of the population */
} anneal_tour_plan;

typedef struct anneal_tour_job {
    anneal_run *run;
    anneal_effort effort;
    anneal_mix mix;
    anneal_tour_plan plan;
    anneal_cities cities;
    double spread;  /* how much a city's candidates differ in cost: the unit of temperature */
    int32_t *order; /* the start; then a team's best so far; then the answer */
    int64_t length;
    anneal_model model; /* what does not depend on the method */
} anneal_tour_job;

anneal_tour_plan anneal_tour_plan_for(const anneal_run *run, const anneal_mix *mix,
                                      const anneal_cities *cities);

/* Each executes the run, and leaves the answer in the job. */
anneal_status anneal_tour_solve_whole(anneal_tour_job *job, anneal_error *error);
anneal_status anneal_tour_solve_regions(anneal_tour_job *job, anneal_error *error);
anneal_status anneal_tour_solve_population(anneal_tour_job *job, anneal_error *error);

/* From a team's `gather`: reports the current tour, and keeps it if it is the answer so far. */
void anneal_tour_job_offer(anneal_tour_job *job, anneal_epoch *epoch, const int32_t *order,
                           int64_t length);
void anneal_tour_job_transfer(anneal_tour_job *job, anneal_archive *archive);

/* A team's `finish`: its answer is in the job already. */
anneal_status anneal_tour_job_finish(void *problem, void *state, anneal_error *error);

/* For hooks, which cannot return an error. */
void anneal_tour_job_lacks_memory(const anneal_tour_job *job);

#endif
