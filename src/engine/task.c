#include "engine/task.h"

#include "core/clock.h"
#include "engine/engine.h"
#include "engine/thresholds.h"

enum {
    FEWEST_UNITS = 64,
    MOST_UNITS = 2048
};

static const double LOOK_SECONDS = 100e-6; /* between two looks at the clock */
static const double BATCH_GROWTH = 4, LARGEST_BATCH = 1 << 22;

typedef struct running_task {
    anneal_walker *walker;
    bool is_caller;
    double end; /* of the time that the epoch allows */
    double pause;
    double temperature;
    double time_share;

    double looked;        /* when the clock was last read */
    int64_t steps_unseen; /* since then */
    int64_t look_steps;

    anneal_unit_filler *fill;
    int32_t next_unit;
    int32_t unit_count;
    _Alignas(64) float units[MOST_UNITS];
} running_task;

static int64_t smaller(int64_t a, int64_t b) {
    return a < b ? a : b;
}

bool anneal_tasks_must_end(const anneal_run *run, double now) {
    return run->failed || run->ended || now >= run->budget.deadline ||
           (anneal_run_is_cancelled(run) && !(run->model->team && anneal_run_must_stay_exact(run)));
}

static void update_progress(const running_task *task) {
    anneal_walker *walker = task->walker;
    const anneal_run *run = walker->run;
    const double steps = (double)run->steps_before + (double)walker->epoch_steps * run->epoch.tasks;
    const double progress = anneal_budget_progress(&run->budget, steps, task->time_share);
    if (progress > walker->progress)
        walker->progress = progress;
}

static void begin_stage(running_task *task) {
    anneal_walker *walker = task->walker;
    const anneal_model *model = walker->run->model;
    update_progress(task);
    anneal_cooling_next_stage(walker);
    if (model->adapt && !walker->frozen) {
        const int64_t usual = walker->stage_left;
        model->adapt(model->problem, walker);
        anneal_walker_refresh(walker);
        if (walker->stage_left < 1) /* after a reheat */
            walker->stage_left = smaller(usual, FEWEST_UNITS);
    }
    task->temperature = anneal_usable_temperature(walker->log_temperature);
}

/* Gives the batch its thresholds, which may cover fewer candidates than it asked for. */
static void draw_thresholds(running_task *task, anneal_batch *batch) {
    anneal_walker *walker = task->walker;
    const uint64_t index = (uint64_t)walker->epoch_steps;
    if (!task->fill) {
        const anneal_acceptance *rule = walker->run->options.acceptance;
        task->units[0] = 1;
        batch->units = task->units;
        batch->count = 1;
        batch->scale =
            rule->limit(task->temperature, anneal_draw_uniform(&walker->chain.random), rule->data);
        return;
    }
    if (task->next_unit >= task->unit_count) {
        int64_t count = smaller(2 * (int64_t)task->unit_count + FEWEST_UNITS, MOST_UNITS);
        count = smaller(count, walker->epoch_quota - walker->epoch_steps);
        count = smaller(count, (int64_t)(UINT32_MAX - (uint32_t)index) + 1);
        task->unit_count = (int32_t)count;
        task->next_unit = 0;
        task->fill(task->units, task->unit_count,
                   anneal_scramble(walker->threshold_key + (index >> 32)), (uint32_t)index);
    }
    batch->units = task->units + task->next_unit;
    batch->scale = task->temperature;
    batch->count = (int32_t)smaller(batch->count, task->unit_count - task->next_unit);
}

static void run_batch(running_task *task) {
    anneal_walker *walker = task->walker;
    const anneal_run *run = walker->run;
    const anneal_model *model = run->model;
    const unsigned loop = run->options.loop;
    const bool counts = run->climate.count_steps > 0;
    const bool counts_accepted = counts && (loop & ANNEAL_LOOP_CLASSICAL);
    const int64_t interval = walker->number == 0 ? run->reporter.interval : 0;
    const int64_t accepted = walker->chain.accepted;

    int64_t count = smaller(walker->stage_left, walker->epoch_quota - walker->epoch_steps);
    count = smaller(count, task->look_steps - task->steps_unseen);
    if (counts && !counts_accepted)
        count = smaller(count, walker->count_left);
    if (interval > 0)
        count = smaller(count, interval - walker->steps % interval);
    anneal_batch batch = {
        .chain = &walker->chain,
        .count = (int32_t)count,
        .accepted_limit =
            counts_accepted ? accepted + smaller(walker->count_left, count) : INT64_MAX,
        .goal = anneal_run_has_parts(run) ? (double)-INFINITY : run->goal,
        .keeps_last = loop & ANNEAL_LOOP_B,
        .drifts = loop & ANNEAL_LOOP_C,
    };
    draw_thresholds(task, &batch);
    if (model->loop)
        model->loop(&batch, walker->state);
    else
        anneal_loop(&batch, walker->state, model->kernel);

    task->next_unit += task->fill ? batch.count : 0;
    task->steps_unseen += batch.count;
    walker->steps += batch.count;
    walker->epoch_steps += batch.count;
    walker->stage_left -= batch.count;
    if (counts)
        walker->count_left -= counts_accepted ? walker->chain.accepted - accepted : batch.count;
    if (counts && walker->count_left == 0)
        walker->stage_left = 0;
    if (interval > 0 && walker->steps % interval == 0)
        task->look_steps = 0;
}

static void plan_look(running_task *task, double now) {
    const anneal_run *run = task->walker->run;
    task->looked = now;
    task->steps_unseen = 0;
    task->look_steps = smaller((int64_t)task->walker->batch_steps, run->reporter.most_steps_unseen);
    task->time_share = anneal_budget_time_share(&run->budget, now);
}

/* Reads the clock, sizes the next batch to it, and reports. */
static double look(running_task *task) {
    anneal_walker *walker = task->walker;
    anneal_run *run = walker->run;
    const double now = anneal_clock();
    if (task->steps_unseen > 0) {
        const double seconds = fmin(LOOK_SECONDS, run->epoch.seconds / 4);
        const double fitting =
            (double)task->steps_unseen * seconds / fmax(now - task->looked, 1e-9);
        const double most = fmin(BATCH_GROWTH * walker->batch_steps, LARGEST_BATCH);
        walker->batch_steps = fmax(1, fmin(fitting, most));
        anneal_report_steps(walker, task->steps_unseen, task->is_caller, now);
    }
    plan_look(task, now);
    return now;
}

static bool is_at_goal(const anneal_walker *walker) {
    return walker->chain.best <= walker->run->goal && !anneal_run_has_parts(walker->run);
}

/* True if the task is finished, false if it was only stopped. */
static bool run_stages(running_task *task) {
    anneal_walker *walker = task->walker;
    while (walker->epoch_steps < walker->epoch_quota && !is_at_goal(walker)) {
        if (task->steps_unseen >= task->look_steps) {
            const double now = look(task);
            if (now >= task->end)
                return true;
            if (now >= task->pause || anneal_tasks_must_end(walker->run, now))
                return false;
        }
        if (walker->stage_left == 0 || (walker->run->climate.count_steps && !walker->count_left)) {
            begin_stage(task);
            if (walker->rests || walker->frozen || is_at_goal(walker))
                break;
        }
        run_batch(task);
    }
    return true;
}

static void call_hook(anneal_walker *walker, void (*hook)(void *problem, anneal_walker *walker)) {
    if (!hook)
        return;
    hook(walker->run->model->problem, walker);
    anneal_walker_refresh(walker);
}

static void begin_task(running_task *task) {
    anneal_walker *walker = task->walker;
    const anneal_run *run = walker->run;
    walker->began = true;
    walker->chain.random =
        anneal_run_stream(run, (uint64_t)run->epoch.number, (uint64_t)walker->number);
    walker->threshold_key = anneal_scramble(~walker->chain.random.state);
    if (run->budget.is_timed && run->model->stage_steps == 0 && !run->model->adapt)
        walker->stage_left = 0;
    update_progress(task);
    if (run->model->team)
        call_hook(walker, run->model->team->begin);
}

void anneal_task_run(anneal_walker *walker, double pause, bool is_caller) {
    anneal_run *run = walker->run;
    const double now = anneal_clock();
    if (walker->finished || !walker->state || now >= pause || anneal_tasks_must_end(run, now))
        return;
    running_task task; /* not zeroed, for the sake of short tasks */
    task.walker = walker;
    task.is_caller = is_caller;
    task.end = now + run->epoch.seconds;
    task.pause = pause;
    task.fill = run->options.random_source ? NULL : anneal_filler_of(run->options.acceptance);
    task.next_unit = task.unit_count = 0;
    plan_look(&task, now);

    const bool is_new = !walker->began;
    if (is_new)
        begin_task(&task);
    task.looked = anneal_clock();
    task.temperature = anneal_usable_temperature(walker->log_temperature);
    walker->finished = (is_new && walker->rests) || run_stages(&task);
    look(&task);
    if (run->model->team)
        call_hook(walker, run->model->team->end);
    if (run->budget.is_timed && is_at_goal(walker))
        run->ended = true;
}
