#include "core/clock.h"
#include "engine/engine.h"

enum {
    REPORTS_IN_RUN = 400
};

static const double LONGEST_SILENCE = 0.08;

void anneal_report_begin(anneal_run *run) {
    anneal_reporter *reporter = &run->reporter;
    const bool is_observed = run->options.observer;
    reporter->interval = is_observed ? run->options.observer_interval : 0;
    reporter->most_steps_unseen =
        is_observed ? run->budget.steps / run->planned_walkers / REPORTS_IN_RUN + 1 : INT64_MAX;
    reporter->steps = reporter->reported_steps = run->steps;
    reporter->best = run->epoch.best;
    reporter->moment = anneal_clock();
    reporter->progress = -1;
    reporter->walker_steps = run->walkers[0]->steps;
    reporter->walker_accepted = run->walkers[0]->chain.accepted;
}

static double progress_now(const anneal_run *run, double now) {
    return anneal_budget_progress(&run->budget, (double)run->reporter.steps,
                                  anneal_budget_time_share(&run->budget, now));
}

/* Problems rank what is infeasible at the very top of the doubles. */
static double shown(double score) {
    return score < 1e300 ? score : (double)INFINITY;
}

static void report(anneal_run *run, double now) {
    anneal_reporter *reporter = &run->reporter;
    const anneal_walker *first = run->walkers[0];
    const anneal_acceptance *rule = run->options.acceptance;
    const double sign = run->model->negated ? -1 : 1;
    const double temperature = exp(first->log_temperature);
    if (first->steps > reporter->walker_steps)
        reporter->acceptance_rate =
            fmin(1, fmax(0, (double)(first->chain.accepted - reporter->walker_accepted) /
                                (double)(first->steps - reporter->walker_steps)));
    const anneal_progress progress = {
        .size = sizeof progress,
        .step = reporter->steps,
        .walker_step = first->steps,
        .seconds = anneal_budget_seconds(&run->budget, now),
        .budget_used = progress_now(run, now),
        .temperature = temperature,
        .log_temperature = first->log_temperature,
        .current = sign * shown(anneal_run_has_parts(run) ? run->epoch.current : first->chain.cost),
        .best = sign * shown(reporter->best),
        .acceptance_rate = reporter->acceptance_rate,
        .change = sign * first->chain.last_change,
        .probability = rule->probability
                           ? rule->probability(temperature, first->chain.last_change, rule->data)
                           : (double)NAN,
        .accepted = first->chain.last_accepted,
    };
    reporter->moment = now;
    reporter->progress = progress.budget_used;
    reporter->reported_steps = progress.step;
    reporter->walker_steps = first->steps;
    reporter->walker_accepted = first->chain.accepted;
    if (!run->options.observer(&progress, run->options.observer_data))
        run->interrupted = true;
}

static bool is_due(const anneal_run *run, double now) {
    return now - run->reporter.moment >= LONGEST_SILENCE ||
           progress_now(run, now) - run->reporter.progress >= 1.0 / REPORTS_IN_RUN;
}

void anneal_report_steps(const anneal_walker *walker, int64_t steps, bool is_caller, double now) {
    anneal_run *run = walker->run;
    anneal_reporter *reporter = &run->reporter;
    if (!run->options.observer)
        return;
    reporter->steps += steps;
    double best = reporter->best;
    while (walker->chain.best < best && !anneal_run_has_parts(run) &&
           !atomic_compare_exchange_weak(&reporter->best, &best, walker->chain.best)) {
    }
    if (reporter->interval > 0 ? walker->number == 0 && walker->steps % reporter->interval == 0
                               : is_caller && is_due(run, now))
        report(run, now);
}

void anneal_report_epoch(anneal_run *run, bool is_last) {
    anneal_reporter *reporter = &run->reporter;
    if (!run->options.observer)
        return;
    const double now = anneal_clock();
    reporter->steps = run->steps;
    reporter->best = run->epoch.best;
    if (reporter->interval == 0 && (is_last || is_due(run, now)))
        report(run, now);
}
