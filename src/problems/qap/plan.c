#include "problems/qap/plan.h"

/* Tuned on QAPLIB's kinds from 12 to 150 facilities, in runs of 0.02 to 2 s. */
static const double SWAP_HOT = 0.15; /* these three of the usual change */
static const double CHAIN_HOT = 0.5;
static const double CHAIN_COLD = 0.2;
static const double SMALL_SIZE = 20; /* an instance this small starts twice as hot */
static const double WALKERS_TO_ROOT_ROUNDS = 0.3;
static const double WARM_SHARE = 0.6; /* of the way from cold to hot, in ln T, for a user's start */
static const double LEAST_POPULATION = 8;
static const double MOST_POPULATION = 512;
static const double MOST_POPULATION_BYTES = 64e6;
static const double FEWEST_CHAINED = 20; /* facilities */
static const double MOST_CHAINED = 400;

/* The default budget: so many rounds of all pairs, but about this many seconds at most. */
static const double DEFAULT_ROUNDS = 12000;
static const double DEFAULT_SECONDS = 0.4;

/* Rough, and the same everywhere: it only turns a time into a number of walkers. */
static double step_seconds(const anneal_terms *terms, const anneal_mix *mix) {
    const double entries = (double)terms->stride * terms->size;
    if (mix->count > 1 || mix->moves[0] == ANNEAL_QAP_CHAIN)
        return 1e-9 * (100 + 4 * (double)terms->stride + 0.05 * entries);
    if (mix->moves[0] != ANNEAL_QAP_SWAP)
        return 1e-9 * (50 + 0.5 * entries);
    return 1e-9 * (12 + (terms->narrow_flow ? 0.1 : 0.4) * (double)terms->stride);
}

/* Someone who sets the scheme expects one walker that makes plain swaps. */
static bool leaves_scheme_open(const anneal_options *options) {
    return !options->schedule && !options->acceptance && isnan(options->log_t0) &&
           isnan(options->log_t_end) && options->pace == ANNEAL_PACE_AUTO && options->loop == 0 &&
           options->steps_per_temperature == 0 && options->reheats == 0 &&
           !options->random_source && isnan(options->constants[ANNEAL_CONSTANT_RATIO]);
}

bool anneal_qap_prefers_chains(const anneal_run *run, const anneal_terms *terms,
                               const anneal_qap_survey *survey) {
    return survey->is_noise && terms->size >= FEWEST_CHAINED && terms->size <= MOST_CHAINED &&
           leaves_scheme_open(anneal_run_options(run));
}

/* Structured instances have a few deep valleys, among which a population chooses well. */
static void plan_population(const anneal_run *run, const anneal_terms *terms, double rounds,
                            anneal_model *model) {
    const anneal_options *options = anneal_run_options(run);
    const double bytes = (terms->narrow_flow ? 2 : 8) * (double)terms->stride * terms->size;
    const double walkers = fmin(WALKERS_TO_ROOT_ROUNDS * sqrt(rounds),
                                fmin(MOST_POPULATION, MOST_POPULATION_BYTES / bytes));
    if (options->strategy != ANNEAL_STRATEGY_AUTO || !leaves_scheme_open(options) ||
        (options->walkers > 0 ? options->walkers : walkers) < LEAST_POPULATION)
        return;
    const int32_t width = anneal_run_width(run);
    model->strategy = ANNEAL_STRATEGY_POPULATION;
    model->walkers = width * (int32_t)fmax(floor(walkers / width), 1);
}

void anneal_qap_plan(const anneal_run *run, const anneal_qap_rules *rules,
                     const anneal_qap_survey *survey, anneal_model *model) {
    const anneal_options *options = anneal_run_options(run);
    const double seconds = step_seconds(&rules->terms, &rules->mix);
    const bool chains = anneal_mix_has(&rules->mix, ANNEAL_QAP_CHAIN);
    model->default_steps = (int64_t)fmin(DEFAULT_ROUNDS * survey->pairs, DEFAULT_SECONDS / seconds);
    if (chains && rules->mix.count == 1) {
        model->hot = CHAIN_HOT * survey->usual_change;
        model->cold = CHAIN_COLD * survey->usual_change;
        return;
    }
    model->hot = SWAP_HOT * (1 + SMALL_SIZE / rules->terms.size) * survey->usual_change;
    model->cold = fmin(survey->freezing, model->hot / 2);
    if (options->start && model->hot > 0)
        model->hot = model->cold * pow(model->hot / model->cold, WARM_SHARE);

    double steps = (double)(options->steps >= 0 ? options->steps : model->default_steps);
    if (anneal_run_planned_seconds(run) > 0)
        steps = anneal_run_planned_seconds(run) * anneal_run_width(run) / seconds;
    if (!chains)
        plan_population(run, &rules->terms, steps / survey->pairs, model);
}
