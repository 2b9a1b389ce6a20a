/* Choosing a method from the size and the budget. */
#include "problems/tour/job.h"

/* Seconds for each city on one core of a typical machine, measured on TSPLIB. */
static const double MEMBER_SECONDS = 6e-6;
static const double ITERATION_SECONDS = 60e-9;
static const double STEP_SECONDS = 0.5e-6;
static const double ASCENT_SHARE = 0.08;
static const int32_t MOST_ITERATIONS = 150;
static const int32_t FEWEST_MEMBERS = 8;
static const int32_t MOST_MEMBERS = 400;

anneal_tour_plan anneal_tour_plan_for(const anneal_run *run, const anneal_mix *mix,
                                      const anneal_cities *cities) {
    const anneal_options *options = anneal_run_options(run);
    const double count = cities->count;
    anneal_tour_plan plan = {.default_steps = (int64_t)fmin(300 * count, 2e6)};
    plan.seconds = anneal_run_planned_seconds(run) * anneal_run_width(run);
    if (plan.seconds == 0)
        plan.seconds =
            STEP_SECONDS * (double)(options->steps >= 0 ? options->steps : plan.default_steps);
    plan.ascent_iterations =
        (int32_t)fmin(ASCENT_SHARE * plan.seconds / (ITERATION_SECONDS * count), MOST_ITERATIONS);
    plan.members = (int32_t)fmin(plan.seconds / (MEMBER_SECONDS * count), MOST_MEMBERS);
    if (options->walkers)
        plan.members = options->walkers;
    if (options->strategy == ANNEAL_STRATEGY_AUTO && anneal_mix_has(mix, ANNEAL_MOVE_EXCHANGE) &&
        plan.members >= FEWEST_MEMBERS)
        plan.method = ANNEAL_METHOD_POPULATION;
    return plan;
}
