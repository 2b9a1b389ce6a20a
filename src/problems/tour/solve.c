#include "problems/tour/solve.h"

#include "core/memory.h"
#include "problems/tour/job.h"
#include "spaces/tour/tour.h"

#include <string.h>

/* For three cities or fewer, or when all edges but one are fixed. */
static anneal_status take_only_tour(const anneal_tour_request *request, int32_t *order,
                                    double *bound, anneal_error *error) {
    const int32_t size = request->metric->size;
    for (int32_t i = 0; i < size; i++)
        order[i] = request->start ? request->start[i] : i;
    if (size > 3 && !request->start) {
        anneal_links *links = ANNEAL_NEW(anneal_links, size);
        if (!links)
            return anneal_fail_memory(error);
        memset(links, ANNEAL_NO_CITY, (size_t)size * sizeof *links);
        for (size_t i = 0; i < (size_t)size - 1; i++)
            anneal_links_join(links, request->fixed[2 * i], request->fixed[2 * i + 1]);
        int32_t end = 0;
        while (links[end].to[1] != ANNEAL_NO_CITY)
            end++;
        links[end] = (anneal_links){{ANNEAL_NO_CITY, links[end].to[0]}};
        anneal_order_from_links(links, end, size, order);
        free(links);
    }
    if (request->wants_bound)
        *bound = 0;
    for (int32_t i = 0; i < size; i++)
        *bound += anneal_metric_distance(request->metric, order[i], order[(i + 1) % size]);
    return ANNEAL_OK;
}

anneal_status anneal_tour_solve(anneal_run *run, const anneal_tour_request *request, int32_t *order,
                                double *bound, anneal_error *error) {
    anneal_mix mix;
    *bound = NAN;
    ANNEAL_TRY(anneal_tour_plan_moves(anneal_run_options(run), &mix, error));
    if (request->metric->size <= 3 || request->fixed_count >= request->metric->size - 1)
        return take_only_tour(request, order, bound, error);
    static anneal_status (*const methods[])(anneal_tour_job *, anneal_error *) = {
        [ANNEAL_METHOD_WHOLE] = anneal_tour_solve_whole,
        [ANNEAL_METHOD_REGIONS] = anneal_tour_solve_regions,
        [ANNEAL_METHOD_POPULATION] = anneal_tour_solve_population};
    anneal_tour_job job;
    anneal_status status = anneal_tour_job_open(&job, run, request, &mix, error);
    if (status == ANNEAL_OK)
        status = methods[job.plan.method](&job, error);
    if (status == ANNEAL_OK) {
        anneal_cities_to_places(&job.cities, job.order, order);
        *bound = job.bound;
    }
    anneal_tour_job_release(&job);
    return status;
}
