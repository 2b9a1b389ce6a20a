#include "problems/tour/job.h"

#include <string.h>

void anneal_tour_job_offer(anneal_tour_job *job, anneal_epoch *epoch, const int32_t *order,
                           int64_t length) {
    epoch->current = anneal_cities_true_length(&job->cities, length);
    if (length < job->length || (anneal_run_options(job->run)->loop & ANNEAL_LOOP_B)) {
        memcpy(job->order, order, (size_t)job->cities.count * sizeof *order);
        job->length = length;
    }
    epoch->best = fmin(epoch->best, anneal_cities_true_length(&job->cities, job->length));
}

void anneal_tour_job_transfer(anneal_tour_job *job, anneal_archive *archive) {
    if (anneal_archive_permutation(archive, job->order, job->cities.count) && archive->loading)
        job->length = anneal_cities_length(&job->cities, job->order);
}

anneal_status anneal_tour_job_finish(void *problem, void *state, anneal_error *error) {
    (void)problem;
    (void)state;
    (void)error;
    return ANNEAL_OK;
}

void anneal_tour_job_lacks_memory(const anneal_tour_job *job) {
    anneal_error cause = ANNEAL_ERROR_INIT;
    (void)anneal_fail_memory(&cause);
    anneal_run_abort(job->run, &cause);
}
