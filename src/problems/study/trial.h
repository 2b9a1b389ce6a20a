/* Runs of a scheme on a problem, side by side. */
#ifndef ANNEAL_PROBLEMS_STUDY_TRIAL_H
#define ANNEAL_PROBLEMS_STUDY_TRIAL_H

#include "engine/run.h"
#include "problems/study/study.h"

/* Every entrant on every subject, `runs` times. Run r has the same seed for all of them. */
typedef struct anneal_trials {
    const anneal_study *study;
    const anneal_entrant *entrants;
    int32_t entrant_count;
    int32_t runs;
    uint64_t seed;
    const int64_t *marks; /* rising to the study's steps */
    int32_t mark_count;
    int64_t interval; /* between looks at a run; it divides every mark but the last */

    /* Out: by subject, entrant, run and mark. Costs, less the minimum where that is known. NaN for
     * a run that was cut short, or before its first report. */
    double *residuals;
} anneal_trials;

/* `host` gives the threads, and says when to stop. Its observer hears of the progress if `reports`.
 */
anneal_status anneal_trials_run(const anneal_trials *trials, const anneal_run *host, bool reports,
                                anneal_error *error);

#endif
