#include "problems/box/plan.h"

#include "core/error.h"
#include "core/number.h"
#include "core/result.h"
#include "moves/box/step.h"

#include <math.h>
#include <string.h>

typedef struct scheme {
    const char *name;
    const char *step;
    const char *law;
    double ratio;  /* 0 fits the budget */
    double quench; /* 0 is 1 */
    bool reanneals;
} scheme;

static const scheme schemes[] = {
    {.name = "auto", .step = "very-fast"},
    {.name = "boltzmann", .step = "normal", .law = "boltzmann"},
    {.name = "cauchy", .step = "cauchy-product", .law = "cauchy"},
    {.name = "cauchy-isotropic", .step = "cauchy", .law = "cauchy"},
    {.name = "very-fast", .step = "very-fast", .law = "very-fast"},
    {.name = "boltzmann-quench-cauchy", .step = "normal", .law = "cauchy"},
    {.name = "boltzmann-quench-geometric", .step = "normal", .law = "geometric", .ratio = 0.99},
    {.name = "cauchy-quench-geometric",
     .step = "cauchy-product",
     .law = "geometric",
     .ratio = 0.99},
    {.name = "very-fast-quench", .step = "very-fast", .law = "very-fast", .quench = 2},
    {.name = "xin-yao", .step = "xin-yao", .law = "xin-yao"},
    {.name = "adaptive", .step = "very-fast", .law = "very-fast", .reanneals = true},
    {.name = "binormal", .step = "binormal", .law = "geometric"},
};

/* Without constants of the user's, ln T falls this far over the budget. The very fast step moves
 * every coordinate, so the more there are, the colder it must be to leave most of them alone. */
#define DEPTH 36.0
#define DEPTH_PER_COORDINATE 4.0
#define GREATEST_DEPTH 400.0
enum {
    BASE_STEPS = 20000,
    STEPS_PER_COORDINATE = 5000,
    FULLY_PAID_COORDINATES = 30,
    STEPS_PER_FURTHER_COORDINATE = 100,
    PLAIN_STEPS = 100000,
    REANNEALING_STEPS_PER_COORDINATE = 100
};

const char *anneal_box_scheme_at(size_t index) {
    return index < ANNEAL_COUNT_OF(schemes) ? schemes[index].name : NULL;
}

anneal_status anneal_box_set_scheme(anneal_box *box, const char *name, anneal_error *error) {
    if (!box || !name)
        return anneal_fail_argument(error, "a scheme needs a box and a name");
    char known[256] = "";
    for (size_t i = 0; i < ANNEAL_COUNT_OF(schemes); i++) {
        if (strcmp(name, schemes[i].name) == 0) {
            box->scheme = i;
            return ANNEAL_OK;
        }
        const size_t used = strlen(known);
        anneal_format(known + used, sizeof known - used, "%s%s", i ? ", " : "", schemes[i].name);
    }
    return anneal_fail_argument(error, "unknown scheme '%s'; the schemes are %s", name, known);
}

double anneal_box_decay(const anneal_box_plan *plan, int32_t variable) {
    const double m = anneal_box_parameter_of(plan->box, variable, ANNEAL_BOX_M);
    const double n = anneal_box_parameter_of(plan->box, variable, ANNEAL_BOX_N);
    if (isnan(m) && isnan(n))
        return NAN;
    const double dimension = plan->options.constants[ANNEAL_CONSTANT_DIMENSION];
    return fmin(fmax((isnan(m) ? 1 : m) * exp(isnan(n) ? 0 : -n / dimension), DBL_MIN), DBL_MAX);
}

static bool has_parameter(const anneal_box *box, anneal_box_parameter parameter) {
    for (int32_t variable = 0; variable < box->dimension; variable++)
        if (!isnan(anneal_box_parameter_of(box, variable, parameter)))
            return true;
    return false;
}

static bool user_steers(const anneal_box *box, const anneal_options *options) {
    bool steers = box->scheme || box->reanneals || options->moves || options->schedule ||
                  options->loop || options->pace || options->steps_per_temperature ||
                  options->reheats || options->strategy > ANNEAL_STRATEGY_INDEPENDENT ||
                  !isnan(options->log_t0) || !isnan(options->log_t_end);
    for (int constant = 0; constant < ANNEAL_CONSTANT_COUNT; constant++)
        steers |= !isnan(options->constants[constant]);
    for (int parameter = 0; parameter < ANNEAL_BOX_PARAMETER_COUNT; parameter++)
        steers |= has_parameter(box, (anneal_box_parameter)parameter);
    return steers;
}

static int64_t default_steps(const anneal_box_plan *plan) {
    const int64_t size = plan->box->axis_count;
    const int64_t paid = size < FULLY_PAID_COORDINATES ? size : FULLY_PAID_COORDINATES;
    const int64_t each = plan->automatic ? BASE_STEPS + STEPS_PER_COORDINATE * paid +
                                               STEPS_PER_FURTHER_COORDINATE * (size - paid)
                                         : PLAIN_STEPS;
    return each * (plan->options.walkers > 1 ? plan->options.walkers : 1);
}

static anneal_status choose_steps(anneal_box_plan *plan, const scheme *chosen,
                                  anneal_error *error) {
    anneal_mix_entry entries[ANNEAL_MIX_CAPACITY];
    size_t count = 0;
    for (; anneal_box_step_at(count); count++) {
        const char *name = anneal_box_step_at(count)->name;
        entries[count] = (anneal_mix_entry){name, strcmp(name, chosen->step) == 0};
    }
    return anneal_mix_parse(plan->options.moves, entries, count, &plan->steps, error);
}

static void supply(anneal_options *options, anneal_constant constant, double value) {
    if (isnan(options->constants[constant]))
        options->constants[constant] = value;
}

/* Its temperatures are too low to be given as the model's final one, so we fit it ourselves. */
static void fit_xin_yao_to_budget(anneal_box_plan *plan) {
    anneal_options *options = &plan->options;
    const double steps = (double)(options->steps >= 0 ? options->steps : plan->default_steps);
    const double last_k = fmax(2, steps / fmax(1, options->walkers) / (options->reheats + 1.0) /
                                      fmax(1, (double)options->steps_per_temperature));
    supply(options, ANNEAL_CONSTANT_GROWTH,
           plan->depth / pow(last_k, 1 / options->constants[ANNEAL_CONSTANT_DIMENSION]));
}

static void choose_law(anneal_box_plan *plan, const scheme *chosen) {
    const anneal_box *box = plan->box;
    anneal_options *options = &plan->options;
    const bool has_decay = has_parameter(box, ANNEAL_BOX_M) || has_parameter(box, ANNEAL_BOX_N) ||
                           plan->reannealing_interval;
    const bool has_growth = has_parameter(box, ANNEAL_BOX_GROWTH);
    const char *implied = has_decay ? "very-fast" : has_growth ? "xin-yao" : NULL;
    if (!options->schedule && (chosen->law || implied))
        options->schedule = anneal_schedule_find(chosen->law ? chosen->law : implied);

    const anneal_box_step *step = anneal_box_step_at((size_t)plan->steps.moves[0]);
    const bool as_one = options->schedule == anneal_schedule_find("cauchy") &&
                        (step == &anneal_step_cauchy || step == &anneal_step_normal);
    supply(options, ANNEAL_CONSTANT_DIMENSION, as_one ? 1 : fmax(1, box->axis_count));
    supply(options, ANNEAL_CONSTANT_QUENCH, chosen->quench > 0 ? chosen->quench : 1);
    supply(options, ANNEAL_CONSTANT_RATIO, chosen->ratio > 0 ? chosen->ratio : (double)NAN);
    supply(options, ANNEAL_CONSTANT_DECAY, anneal_box_decay(plan, ANNEAL_BOX_ALL));
    supply(options, ANNEAL_CONSTANT_GROWTH, box->shared.of[ANNEAL_BOX_GROWTH]);
    if (!options->pace && (chosen->law || implied || options->loop & ANNEAL_LOOP_CLASSICAL))
        options->pace = ANNEAL_PACE_COUNTED;
    if (step->power == 0 && step != &anneal_step_uniform)
        plan->depth = fmin(DEPTH + DEPTH_PER_COORDINATE * box->axis_count, GREATEST_DEPTH);
    if (options->pace == ANNEAL_PACE_COUNTED && isnan(options->log_t_end) &&
        options->schedule == anneal_schedule_find("xin-yao"))
        fit_xin_yao_to_budget(plan);
}

anneal_status anneal_box_plan_settle(const anneal_box *box, const anneal_options *options,
                                     anneal_box_plan *plan, anneal_error *error) {
    const scheme *chosen = &schemes[box->scheme];
    *plan = (anneal_box_plan){
        .box = box, .options = anneal_options_or_defaults(options), .depth = DEPTH};
    ANNEAL_TRY(anneal_options_check(&plan->options, error));
    if (plan->options.start)
        ANNEAL_TRY(anneal_result_expect(plan->options.start, "box", box->dimension, error));
    if (box->equations && box->flags & ANNEAL_BOX_MAXIMIZE)
        return anneal_fail_argument(error, "the residual of a root cannot be maximised");
    if (box->reannealing_interval < 0)
        return anneal_fail_argument(error, "the reannealing interval must be 0 or more");
    plan->automatic = !user_steers(box, &plan->options);
    plan->default_steps = default_steps(plan);
    if (plan->automatic)
        return ANNEAL_OK;

    if (box->reanneals || chosen->reanneals)
        plan->reannealing_interval = box->reannealing_interval
                                         ? box->reannealing_interval
                                         : REANNEALING_STEPS_PER_COORDINATE * (box->axis_count + 1);
    ANNEAL_TRY(choose_steps(plan, chosen, error));
    choose_law(plan, chosen);
    if (plan->reannealing_interval &&
        (plan->options.schedule != anneal_schedule_find("very-fast") ||
         plan->options.pace != ANNEAL_PACE_COUNTED))
        return anneal_fail_argument(error,
                                    "reannealing needs the very-fast law, at a counted pace");
    return ANNEAL_OK;
}
