#include "problems/qap/plan.h"

/* Tuned on QAPLIB's kinds from 12 to 150 facilities, in runs of 0.02 to 2 s. Temperatures are in
 * units of the usual change, and the spread is that change over the freezing temperature. */
static const double HOT = 0.07;
static const double SPREAD_POWER = 0.25;
static const double SMALL_SIZE = 20;  /* an instance this small starts twice as hot */
static const double LEAST_FALL = 8;   /* from hot to cold */
static const double WARM_SHARE = 0.6; /* of that way, in ln T, for a user's start */

/* Uniform flows freeze all at once. One walker does best, and stays near that temperature. */
static const double WIDEST_UNIFORM_SPREAD = 14;
static const double LEAST_UNIFORM_SIZE = 36;
static const double UNIFORM_HOT = 0.128;
static const double UNIFORM_COLD = 0.12;

static const double POPULATION = 0.3; /* to the square root of the budget in rounds of all pairs */
static const double LEAST_POPULATION = 8;
static const double MOST_WALKERS = 512;
static const double MOST_BYTES = 64e6; /* in all the walkers' tables */

/* The default budget: so many rounds, but about this many seconds at most. */
static const double DEFAULT_ROUNDS = 30000;
static const double DEFAULT_SECONDS = 0.4;
static const double USUAL_ACCEPTANCE = 0.05;

static double step_seconds(const anneal_qap_rules *rules) {
    const anneal_terms *terms = &rules->terms;
    if (!anneal_qap_only_swaps(rules))
        return 1e-9 * (50 + 0.5 * (double)terms->stride * terms->size);
    return anneal_qap_swap_seconds(terms, false, USUAL_ACCEPTANCE);
}

/* Someone who sets the scheme expects one walker. */
static bool leaves_scheme_open(const anneal_options *options) {
    return options->strategy == ANNEAL_STRATEGY_AUTO &&
           options->schedule == anneal_schedule_find("geometric") &&
           options->acceptance == anneal_acceptance_find("metropolis") && isnan(options->log_t0) &&
           isnan(options->log_t_end) && options->pace == ANNEAL_PACE_AUTO && options->loop == 0 &&
           options->steps_per_temperature == 0 && options->reheats == 0 &&
           !options->random_source && isnan(options->constants[ANNEAL_CONSTANT_RATIO]);
}

/* Flows of many sizes leave a few deep valleys, among which a population chooses well. */
static void plan_population(const anneal_run *run, const anneal_terms *terms, double rounds,
                            anneal_model *model) {
    const int32_t given = anneal_run_options(run)->walkers;
    const double bytes = (terms->narrow_flow ? 6 : 16) * (double)terms->stride * terms->size;
    const double walkers = fmin(POPULATION * sqrt(rounds), fmin(MOST_WALKERS, MOST_BYTES / bytes));
    if ((given > 0 ? given : walkers) < LEAST_POPULATION)
        return;
    const int32_t width = anneal_run_width(run);
    model->strategy = ANNEAL_STRATEGY_POPULATION;
    model->walkers = width * (int32_t)fmax(round(walkers / width), 1);
}

/* Returns whether the flows are uniform. */
static bool plan_temperatures(const anneal_qap_survey *survey, double size, anneal_model *model) {
    const double spread = survey->freezing > 0 ? survey->usual_change / survey->freezing : 1;
    const double unit = (1 + SMALL_SIZE / size) * survey->usual_change;
    if (spread < WIDEST_UNIFORM_SPREAD && size >= LEAST_UNIFORM_SIZE) {
        model->hot = UNIFORM_HOT * unit;
        model->cold = UNIFORM_COLD * survey->usual_change;
        return true;
    }
    /* The later the lightest flows freeze, the sooner the heaviest do. */
    model->hot = HOT * pow(spread, SPREAD_POWER) * unit;
    model->cold = fmin(survey->freezing, model->hot / LEAST_FALL);
    return false;
}

void anneal_qap_plan(const anneal_run *run, const anneal_qap_rules *rules,
                     const anneal_qap_survey *survey, anneal_model *model) {
    const anneal_options *options = anneal_run_options(run);
    const bool is_uniform = plan_temperatures(survey, rules->terms.size, model);
    if (options->start && model->hot > 0)
        model->hot = model->cold * pow(model->hot / model->cold, WARM_SHARE);
    model->rehearses = true;

    const double seconds = step_seconds(rules);
    model->default_steps = (int64_t)fmin(DEFAULT_ROUNDS * survey->pairs, DEFAULT_SECONDS / seconds);
    double steps = (double)(options->steps >= 0 ? options->steps : model->default_steps);
    if (anneal_run_planned_seconds(run) > 0)
        steps = anneal_run_planned_seconds(run) * anneal_run_width(run) / seconds;
    /* A population cannot rehearse, and would meet even an easy target late. */
    const bool races = anneal_run_planned_seconds(run) > 0 && !isnan(options->target);
    if (!is_uniform && !races && leaves_scheme_open(options))
        plan_population(run, &rules->terms, steps / survey->pairs, model);
}
