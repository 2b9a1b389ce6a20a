/* One solve. A problem opens a run, sets itself up, executes one model, builds its result, and
 * closes the run whatever happened. */
#ifndef ANNEAL_ENGINE_RUN_H
#define ANNEAL_ENGINE_RUN_H

#include "core/error.h"
#include "engine/model.h"
#include "engine/options.h"

/* Checks the options (NULL is fine) and starts the clock. */
anneal_status anneal_run_open(const anneal_options *options, anneal_run **run, anneal_error *error);

/* At most once. A trivial instance may leave it out, and then stops as optimal. */
anneal_status anneal_run_execute(anneal_run *run, const anneal_model *model, anneal_error *error);

/* Frees the run (NULL is fine) and returns the final status. On success it writes steps, seconds
 * and the like into *result; on failure it frees *result and sets it to NULL. */
anneal_status anneal_run_close(anneal_run *run, anneal_status status, anneal_result **result,
                               anneal_error *error);

const anneal_options *anneal_run_options(const anneal_run *run);

/* For parallel loops in set-up, whose outcome must not depend on it. */
int32_t anneal_run_threads(const anneal_run *run);

/* What a problem may plan with. Both are the same on every rank and after a resume. The seconds
 * are the whole budget, and 0 unless time is the only budget. The width is threads times ranks
 * when time is the only budget, and else 1. */
double anneal_run_planned_seconds(const anneal_run *run);
int32_t anneal_run_width(const anneal_run *run);

/* A stream for set-up, apart from the walkers'. */
anneal_random anneal_run_random(const anneal_run *run, uint64_t purpose);

/* Cancelled, failed or out of time. Set-up and slow hooks ask often, from any thread; then they
 * cut corners, and still come up with some answer. */
bool anneal_run_must_stop(const anneal_run *run);

/* From a move or a hook, on any thread: ends the run with this error. */
void anneal_run_abort(anneal_run *run, const anneal_error *cause);

#endif
