/* Tuning: the logarithms of a scheme's parameters are the variables of a noisy function. */
#include "core/memory.h"
#include "core/result.h"
#include "moves/box/step.h"
#include "problems/box/plan.h"
#include "problems/study/trial.h"

#include <string.h>

typedef enum knob {
    LOG_T0,
    RATIO, /* as ln (1 / a) */
    DECAY,
    GROWTH,
    WIDTH,
    SEPARATION,
    KNOB_COUNT
} knob;

static const double ranges[KNOB_COUNT][2] = {
    [LOG_T0] = {1e-20, 1e10}, [RATIO] = {1e-6, 1},   [DECAY] = {1e-6, 100},
    [GROWTH] = {1e-6, 100},   [WIDTH] = {1e-4, 1e4}, [SEPARATION] = {1e-6, 1e6}};

/* A wide anneal finds the right valley, where the search for noisy functions alone would settle on
 * the first plateau. That search then takes over, near the best point. */
static const double SCOUTING_SHARE = 0.4;
static const double SCOUTING_COLD = 0.1;
static const double GUESSED_FALL = 40; /* in ln T */
static const double NEAR_REACH = 0.15; /* of each range, either way */

enum {
    USUAL_STEPS = 200,
    CHECKING_FACTOR = 4, /* times the runs, for the figures before and after */
    CHECKING_STREAM = 1
};

typedef struct tuner {
    const anneal_study *study;
    unsigned goal;
    const anneal_run *host;
    const anneal_options *outer;
    bool turns[KNOB_COUNT];
    double *residuals;
    int64_t steps;   /* in the phases before this one */
    double phase[2]; /* the shares of the budget at which it begins and ends */
    anneal_status status;
    anneal_error failure;
} tuner;

/* Which parameters the scheme has, by its law and steps. */
static anneal_status find_knobs(tuner *self, anneal_error *error) {
    const anneal_entrant *entrant = &self->study->entrants[0];
    const anneal_schedule *law = anneal_schedule_find(entrant->scheme);
    if (strcmp(entrant->scheme, "auto") == 0)
        return anneal_fail_argument(error, "auto tunes itself; name another scheme");
    if (!self->study->subjects[0].solver) {
        anneal_box box = {.shared = entrant->parameters};
        anneal_box_plan plan;
        ANNEAL_TRY(anneal_box_set_scheme(&box, entrant->scheme, error));
        ANNEAL_TRY(anneal_box_plan_settle(&box, entrant->options, &plan, error));
        law = plan.options.schedule;
        for (int32_t slot = 0; slot < plan.steps.count; slot++) {
            const anneal_box_step *step = anneal_box_step_at((size_t)plan.steps.moves[slot]);
            self->turns[WIDTH] |= step == &anneal_step_uniform;
            self->turns[SEPARATION] |= step == &anneal_step_binormal;
        }
    }
    self->turns[LOG_T0] = true;
    self->turns[RATIO] = law == anneal_schedule_find("geometric");
    self->turns[DECAY] = law == anneal_schedule_find("very-fast");
    self->turns[GROWTH] = law == anneal_schedule_find("xin-yao");
    return ANNEAL_OK;
}

static void read_knobs(const anneal_entrant *entrant, double *logs) {
    logs[LOG_T0] = entrant->options->log_t0;
    logs[RATIO] = log(-log(entrant->options->constants[ANNEAL_CONSTANT_RATIO]));
    logs[DECAY] = log(entrant->options->constants[ANNEAL_CONSTANT_DECAY]);
    logs[GROWTH] = log(entrant->options->constants[ANNEAL_CONSTANT_GROWTH]);
    logs[WIDTH] = log(entrant->parameters.of[ANNEAL_BOX_WIDTH]);
    logs[SEPARATION] = log(entrant->parameters.of[ANNEAL_BOX_SEPARATION]);
}

/* T0 is 1, and a law's constant cools it about as far as an untuned scheme would. */
static double first_guess(const anneal_study *study, knob which) {
    const anneal_subject *subject = &study->subjects[0];
    double dimension = subject->box ? fmax(subject->box->axis_count, 1) : 1;
    if (subject->built_in)
        dimension = subject->built_in->dimension;
    if (which != RATIO && which != DECAY && which != GROWTH)
        return 0;
    return log(GUESSED_FALL) -
           log(fmax((double)study->steps, 1)) / (which == RATIO ? 1 : dimension);
}

static void describe(const tuner *self, const double *logs, anneal_tuning *tuning) {
    double values[KNOB_COUNT];
    for (knob each = LOG_T0; each < KNOB_COUNT; each++)
        values[each] = self->turns[each] ? exp(logs[each]) : (double)NAN;
    tuning->log_t0 = logs[LOG_T0];
    tuning->ratio = exp(-values[RATIO]);
    tuning->decay = values[DECAY];
    tuning->growth = values[GROWTH];
    tuning->width = values[WIDTH];
    tuning->separation = values[SEPARATION];
}

/* NaN if the runs were cut short or failed. */
static double measure(tuner *self, const anneal_entrant *entrant, int32_t runs, uint64_t seed) {
    const anneal_study *study = self->study;
    const anneal_trials trials = {.study = study,
                                  .entrants = entrant,
                                  .entrant_count = 1,
                                  .runs = runs,
                                  .seed = seed,
                                  .marks = &study->steps,
                                  .mark_count = 1,
                                  .residuals = self->residuals};
    if (self->status == ANNEAL_OK)
        self->status = anneal_trials_run(&trials, self->host, false, &self->failure);
    if (self->status != ANNEAL_OK)
        return NAN;
    double total = 0;
    for (int32_t problem = 0; problem < study->subject_count; problem++) {
        double sum = 0;
        double least = INFINITY;
        for (int32_t run = 0; run < runs; run++) {
            const double residual = self->residuals[problem * runs + run];
            if (isnan(residual))
                return NAN;
            sum += fmax(0, residual);
            least = fmin(least, fmax(0, residual));
        }
        const double residual = self->goal & ANNEAL_TUNING_RESTARTS ? least : sum / runs;
        total = self->goal & ANNEAL_TUNING_SUM ? total + residual : fmax(total, residual);
    }
    return total;
}

static double measure_at(tuner *self, const double *logs, int32_t runs, uint64_t seed) {
    anneal_tuning tuning;
    describe(self, logs, &tuning);
    anneal_entrant entrant = self->study->entrants[0];
    anneal_options options = *entrant.options;
    entrant.options = &options;
    options.log_t0 = tuning.log_t0;
    options.constants[ANNEAL_CONSTANT_RATIO] = tuning.ratio;
    options.constants[ANNEAL_CONSTANT_DECAY] = tuning.decay;
    options.constants[ANNEAL_CONSTANT_GROWTH] = tuning.growth;
    entrant.parameters.of[ANNEAL_BOX_WIDTH] = tuning.width;
    entrant.parameters.of[ANNEAL_BOX_SEPARATION] = tuning.separation;
    return options.log_t_end > options.log_t0 ? (double)NAN : measure(self, &entrant, runs, seed);
}

/* Residuals span many decades, so their logarithm is what can be averaged. */
static double outer_cost(const double *logs, anneal_random *random, void *data) {
    tuner *self = data;
    return log(measure_at(self, logs, self->study->runs, anneal_draw_bits(random)) + DBL_MIN);
}

static bool observe(const anneal_progress *progress, void *data) {
    const tuner *self = data;
    const anneal_options *outer = self->outer;
    anneal_progress whole = *progress;
    whole.step += self->steps;
    whole.budget_used = self->phase[0] + progress->budget_used * (self->phase[1] - self->phase[0]);
    return self->status == ANNEAL_OK &&
           (!outer->observer || outer->observer(&whole, outer->observer_data));
}

/* Scouts if *result is NULL, and else replaces it with that of the closer search. */
static anneal_status run_phase(tuner *self, const double *lower, const double *upper,
                               const double *start, anneal_result **result, anneal_error *error) {
    const anneal_options *outer = self->outer;
    const bool scouts = *result == NULL;
    self->steps = scouts ? 0 : (*result)->steps;
    self->phase[0] = scouts ? 0 : SCOUTING_SHARE;
    self->phase[1] = scouts ? SCOUTING_SHARE : 1;
    const int64_t steps = outer->steps < 0 && isnan(outer->seconds) ? USUAL_STEPS : outer->steps;

    anneal_options options = anneal_options_or_defaults(NULL);
    options.steps = steps <= 0 ? steps : (int64_t)ceil(SCOUTING_SHARE * (double)steps);
    options.seconds = self->phase[1] * outer->seconds;
    options.seconds_spent = outer->seconds_spent;
    options.seed = outer->seed + !scouts;
    options.cancel = outer->cancel;
    options.threads = 1;
    anneal_options_set_observer(&options, observe, self, 1);
    if (scouts) {
        options.log_t0 = 0;
        options.log_t_end = log(SCOUTING_COLD);
    } else {
        options.steps = steps < 0 ? steps : steps - self->steps;
        options.seconds_spent += (*result)->seconds;
    }
    anneal_box *box = NULL;
    ANNEAL_TRY(anneal_box_create_noisy(KNOB_COUNT, lower, upper, outer_cost, self, &box, error));
    anneal_status status = anneal_box_set_start(box, start, error);
    anneal_result_free(*result);
    *result = NULL;
    if (status == ANNEAL_OK)
        status = anneal_box_solve(box, &options, result, error);
    anneal_box_free(box);
    return status;
}

static anneal_status search(tuner *self, anneal_result **result, anneal_error *error) {
    double start[KNOB_COUNT];
    double lower[KNOB_COUNT];
    double upper[KNOB_COUNT];
    read_knobs(&self->study->entrants[0], start);
    for (knob each = LOG_T0; each < KNOB_COUNT; each++) {
        if (!isfinite(start[each]))
            start[each] = first_guess(self->study, each);
        lower[each] = self->turns[each] ? fmin(log(ranges[each][0]), start[each]) : start[each];
        upper[each] = self->turns[each] ? fmax(log(ranges[each][1]), start[each]) : start[each];
    }
    ANNEAL_TRY(run_phase(self, lower, upper, start, result, error));
    if ((*result)->stop == ANNEAL_STOP_INTERRUPTED || (*result)->steps == self->outer->steps ||
        anneal_run_must_stop(self->host))
        return ANNEAL_OK;
    for (knob each = LOG_T0; each < KNOB_COUNT; each++) {
        const double reach = NEAR_REACH * (upper[each] - lower[each]);
        start[each] = (*result)->values[each];
        lower[each] = fmax(lower[each], start[each] - reach);
        upper[each] = fmin(upper[each], start[each] + reach);
    }
    return run_phase(self, lower, upper, start, result, error);
}

static anneal_status tune(tuner *self, anneal_tuning *tuning, anneal_error *error) {
    const anneal_study *study = self->study;
    const int32_t runs = study->runs * (self->goal & ANNEAL_TUNING_RESTARTS ? 1 : CHECKING_FACTOR);
    self->residuals = ANNEAL_NEW(double, runs * study->subject_count);
    if (!self->residuals)
        return anneal_fail_memory(error);
    anneal_result *result = NULL;
    const anneal_status status = search(self, &result, error);
    if (status == ANNEAL_OK) {
        const uint64_t seed = anneal_run_random(self->host, CHECKING_STREAM).state;
        describe(self, result->values, tuning);
        tuning->after = measure_at(self, result->values, runs, seed);
        tuning->before = measure(self, &study->entrants[0], runs, seed);
        tuning->steps = self->steps + result->steps;
        tuning->stop = result->stop;
    }
    anneal_result_free(result);
    free(self->residuals);
    return self->status == ANNEAL_OK
               ? status
               : anneal_fail(error, self->status, "%s", self->failure.message);
}

anneal_status anneal_study_tune(const anneal_study *study, unsigned goal,
                                const anneal_options *options, anneal_tuning *tuning,
                                anneal_error *error) {
    ANNEAL_TRY(anneal_study_check(study, error));
    if (study->entrant_count > 1)
        return anneal_fail_argument(error, "only one scheme can be tuned at a time");
    if (!tuning || tuning->size < sizeof *tuning ||
        goal > (ANNEAL_TUNING_SUM | ANNEAL_TUNING_RESTARTS))
        return anneal_fail_argument(error, "the goal is unknown, or the tuning lacks its size");
    tuner self = {.study = study, .goal = goal, .failure = ANNEAL_ERROR_INIT};
    anneal_run *host = NULL;
    anneal_result *none = NULL;
    ANNEAL_TRY(find_knobs(&self, error));
    ANNEAL_TRY(anneal_run_open(options, &host, error));
    self.host = host;
    self.outer = anneal_run_options(host);
    return anneal_run_close(host, tune(&self, tuning, error), &none, error);
}
