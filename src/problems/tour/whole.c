/* Each walker kicks a whole tour of its own, under whatever strategy the user chose. */
#include "core/memory.h"
#include "problems/tour/job.h"
#include "problems/tour/state.h"

#include <string.h>

static anneal_status create(void *problem, anneal_walker *walker, anneal_error *error) {
    const anneal_tour_job *job = problem;
    const anneal_options *options = anneal_run_options(job->run);
    const int32_t count = job->cities.count;
    anneal_tour_state *state = walker->state = anneal_allocate_aligned(1, sizeof *state);
    if (!state)
        return anneal_fail_memory(error);
    state->answer = ANNEAL_NEW(int32_t, count);
    if (!state->answer || !anneal_tour_state_open(state, &job->cities, count, &job->plan.mix))
        return anneal_fail_memory(error);
    state->leaves_by_any_move = options->loop & ANNEAL_LOOP_B;
    anneal_tour_state_adopt(state, job->order);
    if (!anneal_tour_state_arm(state))
        return anneal_fail_memory(error);
    if (options->steps != 0)
        anneal_tour_state_descend(state, job->plan.width, NULL, &job->effort);
    return ANNEAL_OK;
}

static anneal_status finish(void *problem, void *data, anneal_error *error) {
    (void)error;
    anneal_tour_job *job = problem;
    const anneal_tour_state *state = data;
    memcpy(job->order, state->is_at_answer ? state->tour.order : state->answer,
           (size_t)job->cities.count * sizeof *job->order);
    return ANNEAL_OK;
}

anneal_status anneal_tour_solve_whole(anneal_tour_job *job, anneal_error *error) {
    anneal_model model = job->model;
    model.problem = job;
    model.create = create;
    model.finish = finish;
    return anneal_run_execute(job->run, &model, error);
}
