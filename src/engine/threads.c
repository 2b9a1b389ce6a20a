#include "engine/threads.h"

#include "core/clock.h"
#include "engine/engine.h"

#ifdef _OPENMP
#include <omp.h>
#endif

/* On a busy machine, each meeting of the threads can wait a whole time slice for one of them. */
static const double LEAST_TO_SHARE = 30e-6;
static const double MOST_TO_KEEP = 20e-3;
static const double PAUSE_PER_SECOND_LOST = 10;
static const double LONGEST_PAUSE = 0.5;

/* Returns the seconds that all the jobs took together. */
static double share(anneal_run *run, int32_t first, int32_t count, anneal_job *job) {
    double seconds = 0;
#ifdef _OPENMP
    /* Each thread begins with its own number, so a walker tends to stay in one cache. */
    atomic_int taken = first;
#pragma omp parallel num_threads(run->threads < count - first ? run->threads : count - first) \
 reduction(+ : seconds)
    {
        const double began = anneal_clock();
        const int thread = omp_get_thread_num();
        for (int number = first + thread; number < count;
             number = omp_get_num_threads() + atomic_fetch_add(&taken, 1))
            job(run, number, thread == 0);
        seconds += anneal_clock() - began;
    }
#else
    for (int32_t number = first; number < count; number++)
        job(run, number, true);
#endif
    return seconds;
}

void anneal_threads_run(anneal_run *run, anneal_workload *workload, int32_t count,
                        anneal_job *job) {
    int32_t done = 0;
    if (run->threads < 2 || count < 2) {
        while (done < count)
            job(run, done++, true);
        return;
    }
    const double began = anneal_clock();
    const double keeps = began < workload->alone_until ? MOST_TO_KEEP : LEAST_TO_SHARE;
    const bool is_short = workload->seconds > 0 && workload->seconds < keeps;
    double alone = 0;
    for (; is_short && done < count && alone < 2 * keeps; alone = anneal_clock() - began)
        job(run, done++, true);
    workload->seconds = alone;
    if (done == count)
        return;
    workload->seconds += share(run, done, count, job);
    const double now = anneal_clock();
    const double lost = now - began - workload->seconds;
    if (lost > 0)
        workload->alone_until = now + fmin(PAUSE_PER_SECOND_LOST * lost, LONGEST_PAUSE);
}
