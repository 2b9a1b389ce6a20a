#include "engine/engine.h"

/* Independent walkers meet only to see whether one has reached the target, so their epochs grow
 * with the run: that wastes at most an eighth of it. */
enum {
    GROWTH_DIVISOR = 8,
    FEWEST_STEPS = 16,
    MOST_STEPS = 1 << 24,
    SLICES_IN_RUN = 100
};

static const double SHORTEST_SLICE = 1e-3, LONGEST_SLICE = 0.05, SHORTEST_ROUND = 2e-4;

static const anneal_strategy_rules independent = {.name = "independent"};

anneal_status anneal_strategy_choose(anneal_run *run, anneal_error *error) {
    const anneal_model *model = run->model;
    const anneal_options *options = &run->options;
    const anneal_strategy strategy = options->strategy ? options->strategy : model->strategy;
    if (model->team && options->strategy)
        return anneal_fail_argument(error, "these moves make the walkers cooperate in a way of "
                                           "their own, so they take no other strategy");
    run->strategy = &independent;
    if (!model->team && strategy == ANNEAL_STRATEGY_TEMPERING)
        run->strategy = &anneal_tempering;
    if (!model->team && strategy == ANNEAL_STRATEGY_POPULATION)
        run->strategy = &anneal_population;

    const int32_t usual = run->strategy->usual_walkers;
    if (options->walkers > 0)
        run->planned_walkers = options->walkers;
    else if (model->walkers > 0 && (usual == 0 || strategy == model->strategy))
        run->planned_walkers = model->walkers;
    else
        run->planned_walkers =
            usual > run->width ? (usual + run->width - 1) / run->width * run->width : run->width;

    const bool copies_states = run->strategy == &anneal_population || options->cluster ||
                               options->checkpoint_path || options->resume_path;
    if (copies_states && !model->transfer)
        return anneal_fail_argument(error, "checkpoints, clusters and population annealing need "
                                           "the problem's transfer function");
    return ANNEAL_OK;
}

static double clamp(double value, double low, double high) {
    return fmin(fmax(value, low), high);
}

void anneal_strategy_size_epoch(const anneal_run *run, anneal_epoch *epoch) {
    const int32_t rounds = run->strategy->rounds;
    if (run->budget.is_timed) {
        const double whole = run->options.seconds;
        const double round = rounds ? fmax(whole / rounds, SHORTEST_ROUND)
                                    : clamp(whole / SLICES_IN_RUN, SHORTEST_SLICE, LONGEST_SLICE);
        epoch->seconds = round / ceil((double)epoch->tasks / (run->threads * run->ranks.count));
        epoch->steps = INT64_MAX;
        return;
    }
    const double steps =
        rounds ? (double)run->budget.steps / rounds : (double)run->steps / GROWTH_DIVISOR;
    epoch->steps = (int64_t)clamp(steps / epoch->tasks, FEWEST_STEPS, MOST_STEPS);
    epoch->seconds = INFINITY;
}

void anneal_strategy_pin(anneal_walker *walker, double log_temperature) {
    walker->log_pinned = walker->log_temperature = log_temperature;
}
