/* What the ways of solving a tour share: the prepared instance and the best answer. */
#ifndef ANNEAL_PROBLEMS_TOUR_JOB_H
#define ANNEAL_PROBLEMS_TOUR_JOB_H

#include "problems/tour/plan.h"
#include "problems/tour/solve.h"

typedef struct anneal_tour_job {
    anneal_run *run;
    anneal_effort effort;
    anneal_tour_plan plan;
    anneal_cities cities;
    double spread;  /* how much a city's candidates differ in cost: the unit of temperature */
    int32_t *order; /* the start; then a team's best so far; then the answer */
    int64_t length;
    double bound;       /* NaN if none was proved */
    anneal_model model; /* what does not depend on the method */
} anneal_tour_job;

/* Makes a plan, chooses candidates and a first tour, and proves the bound. Release it in any case.
 */
anneal_status anneal_tour_job_open(anneal_tour_job *job, anneal_run *run,
                                   const anneal_tour_request *request, const anneal_mix *mix,
                                   anneal_error *error);
void anneal_tour_job_release(anneal_tour_job *job);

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
