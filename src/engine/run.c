#include "core/clock.h"
#include "core/memory.h"
#include "core/result.h"
#include "engine/calibration.h"
#include "engine/crew.h"
#include "engine/engine.h"
#include "engine/epoch.h"
#include "engine/exchange.h"
#include "engine/task.h"
#include "schedules/law.h"

static const double LONGEST_WAIT = 0.08; /* for a timed epoch to end, once it is cancelled */
static const double USUAL_FALL = 1e-3;   /* from hot to cold, where nothing better is known */

static anneal_status prepare(anneal_run *run, anneal_error *error) {
    ANNEAL_TRY(anneal_ranks_join(&run->ranks, run->options.cluster, error));
    ANNEAL_TRY(anneal_exchange_width(run, error));
    return anneal_checkpoint_open(run, error);
}

anneal_status anneal_run_open(const anneal_options *options, anneal_run **run,
                              anneal_error *error) {
    *run = NULL;
    anneal_options settled = anneal_options_or_defaults(options);
    ANNEAL_TRY(anneal_options_check(&settled, error));
    if (!settled.schedule)
        settled.schedule = &anneal_law_geometric.schedule;
    if (!settled.acceptance)
        settled.acceptance = anneal_acceptance_find("metropolis");
    anneal_run *made = ANNEAL_NEW(anneal_run, 1);
    if (!made)
        return anneal_fail_memory(error);
    made->options = settled;
    made->budget = anneal_budget_of(&settled);
    made->stop = ANNEAL_STOP_OPTIMAL;
    made->best_seen = NAN;
    made->planned_walkers = 1;
    made->epoch = (anneal_epoch){.current = INFINITY, .best = INFINITY, .seconds = INFINITY};
    const anneal_status status = prepare(made, error);
    if (status != ANNEAL_OK)
        return anneal_run_close(made, status, NULL, error);
    *run = made;
    return ANNEAL_OK;
}

static void set_goal(anneal_run *run) {
    const anneal_model *model = run->model;
    const double target = model->negated ? -run->options.target : run->options.target;
    run->goal = fmax(target, model->has_floor ? model->floor : (double)-INFINITY);
}

static anneal_status start_strategy(anneal_run *run, anneal_error *error) {
    free(run->strategy_data);
    run->strategy_data = NULL;
    return run->strategy->create ? run->strategy->create(run, error) : ANNEAL_OK;
}

static anneal_status start_afresh(anneal_run *run, anneal_error *error) {
    const bool needs_one = run->model->team || run->budget.steps == 0;
    ANNEAL_TRY(anneal_crew_grow(
        run, needs_one ? 1 : run->planned_walkers + run->strategy->spare_walkers, error));
    run->steps = run->model->steps_spent;
    const bool calibrates = anneal_needs_calibration(run);
    if (calibrates && run->ranks.rank == 0)
        anneal_calibrate(run, run->walkers[0]);
    ANNEAL_TRY(anneal_exchange_set_up(run, error));
    for (int32_t i = 0; calibrates && i < run->walker_count; i++)
        anneal_cooling_begin(run->walkers[i]);
    ANNEAL_TRY(anneal_exchange_walkers(run, error));
    anneal_epoch_survey(run);
    return start_strategy(run, error);
}

static anneal_status hand_over_answer(anneal_run *run, anneal_error *error) {
    const anneal_model *model = run->model;
    const bool keeps_last = run->options.loop & ANNEAL_LOOP_B;
    for (int32_t i = 0; i < run->walker_count; i++)
        if (run->walkers[i]->state && (model->team || anneal_run_owns(run, i)))
            anneal_walker_settle(run->walkers[i]);
    ANNEAL_TRY(anneal_exchange_walkers(run, error));
    int32_t rivals = anneal_run_has_parts(run) ? 1 : run->walker_count;
    if (keeps_last && rivals > 1)
        rivals -= run->strategy->spare_walkers;
    anneal_walker *winner = anneal_crew_winner(run, rivals);
    winner->shares_state = true;
    ANNEAL_TRY(anneal_exchange_walkers(run, error));
    if (keeps_last && run->epoch.best < 1e300)
        run->best_seen = model->negated ? -run->epoch.best : run->epoch.best;
    return model->finish(model->problem, winner->state, error);
}

static anneal_status search(anneal_run *run, anneal_error *error) {
    const anneal_model *model = run->model;
    run->budget.deadline -= model->finish_seconds;
    set_goal(run);
    ANNEAL_TRY(anneal_strategy_choose(run, error));
    anneal_cooling_plan(run);
    const double hot = model->hot > 0 ? model->hot : 1;
    anneal_cooling_set_range(run, log(hot), log(model->cold > 0 ? model->cold : hot * USUAL_FALL));
    ANNEAL_TRY(start_strategy(run, error));
    ANNEAL_TRY(anneal_checkpoint_load(run, &run->searching, error));
    if (!run->searching)
        ANNEAL_TRY(start_afresh(run, error));
    ANNEAL_TRY(anneal_epochs_run(run, error));
    return hand_over_answer(run, error);
}

anneal_status anneal_run_execute(anneal_run *run, const anneal_model *model, anneal_error *error) {
    run->model = model;
    const anneal_status status = search(run, error);
    anneal_crew_free(run);
    run->model = NULL;
    return status;
}

anneal_status anneal_run_close(anneal_run *run, anneal_status status, anneal_result **result,
                               anneal_error *error) {
    if (run && status == ANNEAL_OK)
        status = anneal_run_failure(run, error);
    if (run)
        status = anneal_ranks_leave(&run->ranks, status, error);
    if (result && status != ANNEAL_OK) {
        anneal_result_free(*result);
        *result = NULL;
    }
    if (!run)
        return status;
    if (result && *result) {
        anneal_result *made = *result;
        made->best_seen = run->best_seen;
        made->stop = run->stop;
        made->seed = run->options.seed;
        made->steps = run->steps;
        made->seconds = anneal_budget_seconds(&run->budget, anneal_clock());
        made->walkers = run->planned_walkers;
    }
    free(run->strategy_data);
    free(run->saver.saved.bytes);
    free(run);
    return status;
}

const anneal_options *anneal_run_options(const anneal_run *run) {
    return &run->options;
}

int32_t anneal_run_threads(const anneal_run *run) {
    return run->threads;
}

double anneal_run_planned_seconds(const anneal_run *run) {
    return run->budget.is_timed ? run->options.seconds : 0;
}

int32_t anneal_run_width(const anneal_run *run) {
    return run->width;
}

anneal_random anneal_run_stream(const anneal_run *run, uint64_t epoch, uint64_t task) {
    anneal_random random = anneal_random_stream(run->options.seed, epoch, task);
    random.source = run->options.random_source;
    random.data = run->options.random_data;
    return random;
}

anneal_random anneal_run_random(const anneal_run *run, uint64_t purpose) {
    return anneal_run_stream(run, ANNEAL_STREAM_SET_UP, purpose);
}

bool anneal_run_is_cancelled(const anneal_run *run) {
    return run->interrupted || anneal_cancel_requested(run->options.cancel);
}

bool anneal_run_must_stay_exact(const anneal_run *run) {
    return run->searching && run->options.checkpoint_path &&
           (!run->budget.is_timed || anneal_clock() < run->epoch_began + LONGEST_WAIT);
}

bool anneal_run_must_stop(const anneal_run *run) {
    return run->failed || (anneal_run_is_cancelled(run) && !anneal_run_must_stay_exact(run)) ||
           (isfinite(run->budget.deadline) && anneal_clock() >= run->budget.deadline);
}

void anneal_run_abort(anneal_run *run, const anneal_error *cause) {
    if (!atomic_exchange(&run->failed, true))
        run->failure = *cause;
}

anneal_status anneal_run_failure(const anneal_run *run, anneal_error *error) {
    if (!run->failed)
        return ANNEAL_OK;
    const anneal_status status = run->failure.status ? run->failure.status : ANNEAL_ERROR_SYSTEM;
    anneal_error_set(error, status, NULL, 0, "%s", run->failure.message);
    return status;
}
