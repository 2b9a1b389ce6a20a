#include "engine/epoch.h"

#include "core/clock.h"
#include "engine/crew.h"
#include "engine/engine.h"
#include "engine/exchange.h"
#include "engine/task.h"

enum {
    MOST_IDLE_EPOCHS = 10000 /* in a row, before a step budget is given up as unspendable */
};

static const double SECONDS_BETWEEN_WORDS = 0.1; /* among ranks */

void anneal_epoch_survey(anneal_run *run) {
    if (anneal_run_has_parts(run))
        return;
    run->epoch.current = run->walkers[0]->chain.cost;
    for (int32_t i = 0; i < run->walker_count; i++)
        run->epoch.best = fmin(run->epoch.best, run->walkers[i]->chain.best);
}

static anneal_status call_team(anneal_run *run,
                               anneal_status (*hook)(void *, anneal_epoch *, anneal_error *),
                               anneal_error *error) {
    if (!hook)
        return ANNEAL_OK;
    ANNEAL_TRY(hook(run->model->problem, &run->epoch, error));
    for (int32_t i = 0; i < run->epoch.walker_count; i++)
        anneal_walker_refresh(run->walkers[i]);
    return ANNEAL_OK;
}

static bool is_active(const anneal_walker *walker) {
    return !walker->frozen && !walker->rests;
}

/* The last steps of the budget are spread evenly. A team may ask for no steps, only its hooks. */
static void deal_quotas(anneal_run *run) {
    const anneal_epoch *epoch = &run->epoch;
    int64_t active = 0;
    for (int32_t i = 0; i < epoch->tasks; i++)
        active += is_active(run->walkers[i]);
    for (int32_t i = 0, dealt = 0; i < epoch->tasks; i++) {
        anneal_walker *walker = run->walkers[i];
        if (active == 0 || !is_active(walker))
            continue;
        const int64_t share = epoch->steps_left / active + (dealt++ < epoch->steps_left % active);
        walker->epoch_quota = share < epoch->steps ? share : epoch->steps;
        walker->finished = share == 0;
    }
}

static void clear_tasks(anneal_run *run, int32_t first) {
    for (int32_t i = first; i < run->walker_count; i++) {
        anneal_walker *walker = run->walkers[i];
        walker->epoch_steps = walker->epoch_quota = 0;
        walker->began = walker->rests = false;
        walker->finished = true;
    }
}

static anneal_status plan_team(anneal_run *run, anneal_error *error) {
    anneal_epoch *epoch = &run->epoch;
    ANNEAL_TRY(call_team(run, run->model->team->plan, error));
    const int32_t known = run->walker_count;
    ANNEAL_TRY(anneal_crew_grow(run, epoch->tasks, error));
    clear_tasks(run, known);
    if (run->searching)
        return ANNEAL_OK;
    /* Making a team's first walkers can take long, so it counts as set-up. */
    anneal_word word;
    ANNEAL_TRY(anneal_exchange_word(run, &word, error));
    run->searching = !word.is_cancelled;
    return ANNEAL_OK;
}

static anneal_status open_epoch(anneal_run *run, const anneal_word *word, anneal_error *error) {
    anneal_epoch *epoch = &run->epoch;
    run->epoch_began = anneal_clock();
    epoch->progress = anneal_budget_progress(&run->budget, (double)run->steps, word->time_share);
    epoch->steps_left = run->budget.steps < INT64_MAX ? run->budget.steps - run->steps : INT64_MAX;
    epoch->seconds_left = word->seconds_left;
    epoch->random = anneal_run_stream(run, (uint64_t)epoch->number, ANNEAL_STREAM_EPOCH);
    epoch->tasks = run->planned_walkers;
    anneal_strategy_size_epoch(run, epoch);
    if (run->strategy->prepare)
        ANNEAL_TRY(run->strategy->prepare(run, error));
    clear_tasks(run, 0);
    if (run->model->team)
        ANNEAL_TRY(plan_team(run, error));
    deal_quotas(run);
    run->steps_before = run->steps;
    run->epoch_is_open = true;
    return ANNEAL_OK;
}

static void task_job(anneal_run *run, int32_t slot, bool is_caller) {
    anneal_task_run(run->walkers[slot * run->ranks.count + run->ranks.rank], run->pause, is_caller);
}

static anneal_status run_tasks(anneal_run *run, anneal_error *error) {
    const anneal_ranks *ranks = &run->ranks;
    const int32_t tasks = run->epoch.tasks;
    run->pause = INFINITY;
    if (!run->model->team && !run->budget.is_timed) {
        /* However often checkpoints are due, the search must get some time. */
        const double now = anneal_clock();
        run->pause =
            ranks->cluster ? now + SECONDS_BETWEEN_WORDS : fmax(run->saver.due, now + 1e-3);
    }
    if (isfinite(run->epoch.seconds)) /* slices of time were cut for all the threads */
        run->searching_load.seconds = 0;
    anneal_threads_run(run, &run->searching_load,
                       (tasks - ranks->rank + ranks->count - 1) / ranks->count, task_job);
    ANNEAL_TRY(anneal_run_failure(run, error));
    for (int32_t i = 0; i < tasks; i++)
        run->walkers[i]->shares_state = run->model->team && run->walkers[i]->began;
    ANNEAL_TRY(anneal_exchange_walkers(run, error));
    run->steps = run->steps_before;
    for (int32_t i = 0; i < tasks; i++)
        run->steps += run->walkers[i]->epoch_steps;
    return ANNEAL_OK;
}

/* An epoch whose tasks were only paused stays open, so that the run goes on exactly. */
static anneal_status close_epoch(anneal_run *run, anneal_error *error) {
    const anneal_team *team = run->model->team;
    anneal_epoch *epoch = &run->epoch;
    anneal_epoch_survey(run);
    for (int32_t i = 0; !team && !run->budget.is_timed && i < epoch->tasks; i++)
        if (!run->walkers[i]->finished)
            return ANNEAL_OK;
    if (team) {
        if (epoch->tasks > epoch->walker_count) /* time ran out while they were being created */
            epoch->tasks = epoch->walker_count;
        ANNEAL_TRY(call_team(run, team->gather, error));
    }
    run->epoch_is_open = false;
    epoch->number++;
    return ANNEAL_OK;
}

static bool all_are_frozen(const anneal_run *run) {
    for (int32_t i = 0; i < run->epoch.tasks; i++)
        if (!run->walkers[i]->frozen)
            return false;
    return run->epoch.tasks > 0;
}

static bool find_stop(anneal_run *run, const anneal_word *word, bool is_idle) {
    const anneal_model *model = run->model;
    const bool is_decided = !run->epoch_is_open;
    const double best = run->epoch.best;
    if (is_decided && (run->epoch.optimal || (model->has_floor && best <= model->floor)))
        run->stop = ANNEAL_STOP_OPTIMAL;
    else if (is_decided && best <= run->goal)
        run->stop = ANNEAL_STOP_TARGET;
    else if (is_decided && all_are_frozen(run))
        run->stop = ANNEAL_STOP_TEMPERATURE;
    else if (is_decided && (run->steps >= run->budget.steps || is_idle))
        run->stop = ANNEAL_STOP_STEPS;
    else if (word->is_cancelled)
        run->stop = ANNEAL_STOP_INTERRUPTED;
    else if (word->has_ended)
        run->stop = ANNEAL_STOP_TIME;
    else
        return false;
    return true;
}

anneal_status anneal_epochs_run(anneal_run *run, anneal_error *error) {
    anneal_report_begin(run);
    run->budget.search_began = anneal_clock();
    for (int32_t idle_epochs = 0;;) {
        anneal_word word;
        ANNEAL_TRY(anneal_exchange_word(run, &word, error));
        if (find_stop(run, &word, idle_epochs > MOST_IDLE_EPOCHS))
            break;
        run->searching |= !run->model->team;
        if (word.wants_checkpoint)
            ANNEAL_TRY(anneal_checkpoint_save(run, error));
        if (!run->epoch_is_open)
            ANNEAL_TRY(open_epoch(run, &word, error));
        ANNEAL_TRY(run_tasks(run, error));
        ANNEAL_TRY(close_epoch(run, error));
        anneal_report_epoch(run, false);
        const bool was_idle = run->steps == run->steps_before && !run->budget.is_timed;
        idle_epochs = was_idle ? idle_epochs + 1 : 0;
    }
    anneal_report_epoch(run, true);
    return anneal_checkpoint_save(run, error);
}
