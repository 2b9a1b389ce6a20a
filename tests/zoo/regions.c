#include "zoo/regions.h"

#include "problems/tour/job.h"

anneal_status zoo_solve_by_regions(const anneal_tsp *tsp, const anneal_tour_request *request,
                                   const anneal_options *options, anneal_result **result,
                                   anneal_error *error) {
    anneal_tour_job job = {0};
    anneal_run *run = NULL;
    int32_t order[1000];
    *result = NULL;
    anneal_status status = anneal_run_open(options, &run, error);
    if (status == ANNEAL_OK)
        status = anneal_tour_job_open(&job, run, request, &anneal_tour_kicks_only, error);
    if (status == ANNEAL_OK)
        status = anneal_tour_solve_regions(&job, error);
    if (status == ANNEAL_OK) {
        anneal_cities_to_places(&job.cities, job.order, order);
        status = anneal_tsp_evaluate(tsp, order, result, error);
    }
    anneal_tour_job_release(&job);
    return anneal_run_close(run, status, result, error);
}
