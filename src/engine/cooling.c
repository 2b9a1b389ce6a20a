#include "engine/engine.h"
#include "schedules/law.h"

enum {
    STAGES_IN_RUN = 4096,
    STAGES_IN_LEG = 256,
    BISECTIONS = 60,
    REHEARSALS = 3,
    REHEARSAL_GROWTH = 16,
    /* The classical loop counts only accepted candidates; we expect one in this many. */
    CLASSICAL_ODDS = 10
};

/* A counted law with no budget runs to its final temperature if that takes no more steps. */
static const double MOST_STEPS_TO_FREEZE = 1e10;
static const double LARGEST_LOG_K = 1e300;
static const double TOLERANCE = 1e-9; /* in ln T */

static double given_or(double given, double otherwise) {
    return isnan(given) ? otherwise : given;
}

static double law_at(const anneal_run *run, const anneal_cooling *cooling, double log_k) {
    const anneal_schedule *schedule = run->options.schedule;
    return schedule->log_temperature(cooling, log_k, schedule->data);
}

/* ln of the k at which the law gets down to `log_temperature`. */
static double log_k_reaching(const anneal_run *run, const anneal_cooling *cooling,
                             double log_temperature) {
    const double wanted = log_temperature + TOLERANCE;
    double low = 0;
    double high = 1;
    while (law_at(run, cooling, high) > wanted) {
        if (high > LARGEST_LOG_K)
            return high;
        low = high;
        high *= 2;
    }
    for (int i = 0; i < BISECTIONS; i++) {
        const double middle = (low + high) / 2;
        *(law_at(run, cooling, middle) > wanted ? &low : &high) = middle;
    }
    return high;
}

static double walker_budget(const anneal_run *run) {
    const int64_t steps =
        run->budget.steps < INT64_MAX ? run->budget.steps : run->model->default_steps;
    return (double)steps / (run->epoch.tasks > 0 ? run->epoch.tasks : run->planned_walkers);
}

static double stages_in_cycle(const anneal_run *run) {
    const double odds = run->options.loop & ANNEAL_LOOP_CLASSICAL ? CLASSICAL_ODDS : 1;
    const double steps = walker_budget(run) / (run->options.reheats + 1.0) / odds;
    return fmax(2, floor(steps / fmax(1, (double)run->climate.count_steps)));
}

static anneal_cooling constants_for(const anneal_run *run, double log_hot, double log_cold) {
    const double *given = run->options.constants;
    anneal_cooling cooling = {
        .size = sizeof cooling,
        .log_t0 = log_hot,
        .log_t_end = log_cold,
        .log_steps = log(stages_in_cycle(run)),
        .ratio = given_or(given[ANNEAL_CONSTANT_RATIO], 0.99),
        .decay = given_or(given[ANNEAL_CONSTANT_DECAY], 1),
        .quench = given_or(given[ANNEAL_CONSTANT_QUENCH], 1),
        .growth = given_or(given[ANNEAL_CONSTANT_GROWTH], 1e-3),
        .dimension = given_or(given[ANNEAL_CONSTANT_DIMENSION], 1),
    };
    const anneal_law *law = anneal_law_of(run->options.schedule);
    if (run->climate.is_counted && law && law->fit && isnan(given[law->rate]))
        law->fit(&cooling);
    return cooling;
}

static bool has_own_constants(const anneal_options *options) {
    const anneal_law *law = anneal_law_of(options->schedule);
    if (law && law->fit)
        return !isnan(options->constants[law->rate]);
    for (int i = 0; !law && i < ANNEAL_CONSTANT_COUNT; i++)
        if (!isnan(options->constants[i]))
            return true;
    return !(law && law->needs_end) && !isnan(options->log_t0) && isnan(options->log_t_end);
}

/* Enough for every walker to pass the final temperature, or 0 if that is out of reach. */
static int64_t steps_to_freeze(const anneal_run *run) {
    const anneal_options *options = &run->options;
    const anneal_law *law = anneal_law_of(options->schedule);
    const bool follows_budget =
        law && (law->needs_end || (law->fit && isnan(options->constants[law->rate])));
    if (!run->climate.is_counted || follows_budget || isnan(options->log_t0 + options->log_t_end))
        return 0;
    const anneal_cooling cooling = constants_for(run, options->log_t0, options->log_t_end);
    const double stages = exp(log_k_reaching(run, &cooling, options->log_t_end)) + 2;
    const double odds = options->loop & ANNEAL_LOOP_CLASSICAL ? CLASSICAL_ODDS : 1;
    const double steps = stages * (double)run->climate.count_steps * odds * run->planned_walkers *
                         (options->reheats + 1.0);
    return steps <= MOST_STEPS_TO_FREEZE ? (int64_t)steps : 0;
}

void anneal_cooling_plan(anneal_run *run) {
    const anneal_options *options = &run->options;
    anneal_climate *climate = &run->climate;
    climate->is_counted = options->pace == ANNEAL_PACE_COUNTED ||
                          (options->pace == ANNEAL_PACE_AUTO &&
                           ((options->loop & ANNEAL_LOOP_CLASSICAL) || has_own_constants(options)));
    climate->count_steps = options->steps_per_temperature;
    if (climate->is_counted && climate->count_steps == 0)
        climate->count_steps = 1;
    climate->rehearses = run->model->rehearses && run->budget.is_timed && !isnan(options->target) &&
                         !options->reheats && !climate->is_counted && isnan(options->log_t0) &&
                         !run->strategy->prepare;
    climate->reheats = climate->rehearses ? REHEARSALS : options->reheats;
    if (options->steps < 0 && !run->budget.is_timed) {
        const int64_t needed = steps_to_freeze(run);
        run->budget.steps = needed > run->model->default_steps ? needed : run->model->default_steps;
    }
}

static void prefer_given(const anneal_options *options, double *log_hot, double *log_cold) {
    const double fall = fmax(*log_hot - *log_cold, 0);
    *log_hot = given_or(options->log_t0, *log_hot);
    *log_cold = given_or(options->log_t_end, *log_cold);
    if (*log_cold < *log_hot)
        return;
    if (isnan(options->log_t_end))
        *log_cold = *log_hot - fall;
    else if (isnan(options->log_t0))
        *log_hot = *log_cold + fall;
}

void anneal_cooling_set_range(anneal_run *run, double log_hot, double log_cold) {
    prefer_given(&run->options, &log_hot, &log_cold);
    run->climate.log_hot = log_hot;
    run->climate.log_cold = log_cold;
}

static int64_t stage_length(const anneal_walker *walker) {
    const anneal_run *run = walker->run;
    if (run->model->stage_steps > 0)
        return run->model->stage_steps;
    if (run->climate.count_steps == 1)
        return run->options.loop & ANNEAL_LOOP_CLASSICAL ? STAGES_IN_RUN : 1;
    double steps = run->budget.is_timed ? walker->batch_steps : walker_budget(run) / STAGES_IN_RUN;
    if (walker->leg_in_steps)
        steps = fmin(steps, walker->leg_length / STAGES_IN_LEG);
    else if (!run->budget.is_timed)
        steps = fmin(steps, walker_budget(run) * walker->leg_length / STAGES_IN_LEG);
    return steps > 1 ? (int64_t)steps : 1;
}

static void set_temperature(anneal_walker *walker) {
    walker->log_temperature =
        isnan(walker->log_pinned)
            ? law_at(walker->run, &walker->cooling, walker->log_k) + walker->log_shift
            : walker->log_pinned;
}

static void begin_leg(anneal_walker *walker, double log_hot, double log_cold, double start,
                      double length, bool in_steps) {
    const anneal_run *run = walker->run;
    const bool same_law = walker->cooling.size && !run->climate.is_counted &&
                          walker->cooling.log_t0 == log_hot &&
                          walker->cooling.log_t_end == log_cold;
    if (!same_law)
        walker->cooling = constants_for(run, log_hot, log_cold);
    if (!same_law && !run->climate.is_counted) {
        walker->log_shift = log_hot - law_at(run, &walker->cooling, 0);
        walker->log_last_k = log_k_reaching(run, &walker->cooling, log_cold - walker->log_shift);
    }
    walker->k = 1;
    walker->log_k = 0;
    walker->count_left = run->climate.count_steps;
    walker->leg_position = 0;
    walker->leg_start = start;
    walker->leg_length = length;
    walker->leg_in_steps = in_steps;
    walker->frozen = false;
    walker->stage_left = 0;
    set_temperature(walker);
}

/* The share of the budget at which a cycle is over. */
static double cycle_end(const anneal_climate *climate, int32_t cycle) {
    return climate->rehearses ? pow(REHEARSAL_GROWTH, cycle - REHEARSALS)
                              : (cycle + 1.0) / (climate->reheats + 1.0);
}

static void begin_cycle(anneal_walker *walker, int32_t cycle, double start) {
    const anneal_run *run = walker->run;
    walker->cycle = cycle;
    begin_leg(walker, run->climate.log_hot, run->climate.log_cold, start,
              cycle_end(&run->climate, cycle) - start, false);
}

void anneal_cooling_begin(anneal_walker *walker) {
    begin_cycle(walker, 0, 0);
}

static void reheat(anneal_walker *walker, double hot, double cold, double start, double length,
                   bool in_steps) {
    double log_hot = log(anneal_usable_temperature(log(hot)));
    double log_cold = log(anneal_usable_temperature(log(cold)));
    prefer_given(&walker->run->options, &log_hot, &log_cold);
    begin_leg(walker, log_hot, log_cold, start, length, in_steps);
}

void anneal_walker_reheat(anneal_walker *walker, double hot, double cold, double share) {
    reheat(walker, hot, cold, walker->progress, share, false);
}

void anneal_walker_reheat_steps(anneal_walker *walker, double hot, double cold, int64_t steps) {
    reheat(walker, hot, cold, (double)walker->steps, (double)steps, true);
}

static double share_of(double part, double whole) {
    if (part >= whole)
        return 1;
    return part > 0 ? part / whole : 0;
}

/* ln k for k = 1 + share (K - 1), where K may be far beyond a double. */
static double stretched_log_k(const anneal_walker *walker, double share) {
    return share > 0
               ? fmax(0, walker->log_last_k + log(share + (1 - share) * exp(-walker->log_last_k)))
               : 0;
}

static void advance(anneal_walker *walker) {
    const anneal_run *run = walker->run;
    const int64_t count_steps = run->climate.count_steps;
    const double done =
        (walker->leg_in_steps ? (double)walker->steps : walker->progress) - walker->leg_start;
    walker->leg_position = share_of(done, walker->leg_length);
    if (run->climate.is_counted) {
        walker->k += walker->count_left == 0;
        walker->log_k = log(walker->k);
    } else if (walker->count_left == 0) {
        /* So that the last of a few long stages is at the final temperature. */
        double last_stage = (double)count_steps;
        if (!walker->leg_in_steps)
            last_stage = run->budget.is_timed ? 0 : last_stage / walker_budget(run);
        walker->log_k = stretched_log_k(walker, share_of(done, walker->leg_length - last_stage));
    }
    if (walker->count_left == 0)
        walker->count_left = count_steps;
    set_temperature(walker);
}

void anneal_cooling_next_stage(anneal_walker *walker) {
    const anneal_options *options = &walker->run->options;
    const anneal_climate *climate = &walker->run->climate;
    int32_t due = walker->cycle;
    while (due < climate->reheats && walker->progress >= cycle_end(climate, due) - 1e-15)
        due++;
    if (due > walker->cycle)
        begin_cycle(walker, due, cycle_end(climate, due - 1));
    advance(walker);
    walker->frozen = climate->is_counted && isnan(walker->log_pinned) &&
                     walker->log_temperature < options->log_t_end - TOLERANCE;
    if (walker->frozen && walker->cycle < climate->reheats)
        begin_cycle(walker, walker->cycle + 1, walker->progress);
    walker->stage_left = stage_length(walker);
}

double anneal_usable_temperature(double log_temperature) {
    if (!(log_temperature > -686))
        return 1e-298;
    return log_temperature < 690 ? exp(log_temperature) : 1e300;
}
