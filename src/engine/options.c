#include "engine/options.h"

#include "core/error.h"
#include "core/memory.h"

#include <math.h>

enum {
    MOST_THREADS = 4096,
    MOST_WALKERS = 1 << 20
};

anneal_options anneal_options_or_defaults(const anneal_options *options) {
    if (options)
        return *options;
    return (anneal_options){
        .seconds = NAN,
        .steps = -1,
        .target = NAN,
        .seed = 1,
        .log_t0 = NAN,
        .log_t_end = NAN,
        .constants = {NAN, NAN, NAN, NAN, NAN},
    };
}

static anneal_status replace_text(char **field, const char *text, anneal_error *error) {
    char *copy = text ? anneal_duplicate_text(text) : NULL;
    if (text && !copy)
        return anneal_fail_memory(error);
    free(*field);
    *field = copy;
    return ANNEAL_OK;
}

anneal_status anneal_options_create(anneal_options **options, anneal_error *error) {
    return anneal_options_copy(NULL, options, error);
}

anneal_status anneal_options_copy(const anneal_options *options, anneal_options **copy,
                                  anneal_error *error) {
    if (!copy)
        return anneal_fail_argument(error, "no place for the options");
    const anneal_options original = anneal_options_or_defaults(options);
    anneal_options *made = *copy = anneal_duplicate(&original, 1, sizeof original);
    if (!made)
        return anneal_fail_memory(error);
    made->moves = made->checkpoint_path = made->resume_path = NULL;
    if (replace_text(&made->moves, original.moves, error) == ANNEAL_OK &&
        replace_text(&made->checkpoint_path, original.checkpoint_path, error) == ANNEAL_OK &&
        replace_text(&made->resume_path, original.resume_path, error) == ANNEAL_OK)
        return ANNEAL_OK;
    anneal_options_free(made);
    *copy = NULL;
    return ANNEAL_ERROR_MEMORY;
}

void anneal_options_free(anneal_options *options) {
    if (!options)
        return;
    free(options->moves);
    free(options->checkpoint_path);
    free(options->resume_path);
    free(options);
}

anneal_status anneal_options_check(const anneal_options *options, anneal_error *error) {
    if (options->complaint)
        return anneal_fail_argument(error, "%s", options->complaint);
    if (options->log_t_end > options->log_t0)
        return anneal_fail_argument(error, "the final temperature is above the first");
    if (options->random_source &&
        (options->checkpoint_path || options->resume_path || options->cluster))
        return anneal_fail_argument(error, "a random source of your own cannot be checkpointed or "
                                           "shared between ranks");
    return ANNEAL_OK;
}

static void insist(anneal_options *options, bool condition, const char *complaint) {
    if (!condition && !options->complaint)
        options->complaint = complaint;
}

void anneal_options_set_time(anneal_options *options, double seconds) {
    insist(options, seconds >= 0 && isfinite(seconds), "the time must be 0 or more seconds");
    options->seconds = seconds;
}

void anneal_options_set_time_spent(anneal_options *options, double seconds) {
    insist(options, seconds >= 0 && isfinite(seconds), "the time spent must be 0 or more seconds");
    options->seconds_spent = seconds;
}

void anneal_options_set_steps(anneal_options *options, int64_t steps) {
    insist(options, steps >= 0, "the steps must be 0 or more");
    options->steps = steps;
}

void anneal_options_set_target(anneal_options *options, double objective) {
    insist(options, !isnan(objective), "the target must be a number");
    options->target = objective;
}

void anneal_options_set_seed(anneal_options *options, uint64_t seed) {
    options->seed = seed;
}

void anneal_options_set_threads(anneal_options *options, int32_t threads) {
    insist(options, threads >= 0 && threads <= MOST_THREADS,
           "the threads must number from 1 to 4096");
    options->threads = threads;
}

void anneal_options_set_walkers(anneal_options *options, int32_t walkers) {
    insist(options, walkers >= 0 && walkers <= MOST_WALKERS,
           "the walkers must number from 1 to 1048576");
    options->walkers = walkers;
}

void anneal_options_set_strategy(anneal_options *options, anneal_strategy strategy) {
    insist(options, (unsigned)strategy <= ANNEAL_STRATEGY_POPULATION, "unknown strategy");
    options->strategy = strategy;
}

void anneal_options_set_cluster(anneal_options *options, const anneal_cluster *cluster) {
    insist(options,
           !cluster || (cluster->size >= sizeof *cluster && cluster->broadcast && cluster->gather &&
                        cluster->rank >= 0 && cluster->rank < cluster->ranks),
           "a cluster needs its size, a rank below its ranks, and both functions");
    options->cluster = cluster;
}

void anneal_options_set_start(anneal_options *options, const anneal_result *start) {
    options->start = start;
}

void anneal_options_set_schedule(anneal_options *options, const anneal_schedule *law) {
    insist(options, law && law->size >= sizeof *law && law->log_temperature,
           "the cooling law is unknown, or lacks its size or function");
    options->schedule = law;
}

void anneal_options_set_acceptance(anneal_options *options, const anneal_acceptance *rule) {
    insist(options, rule && rule->size >= sizeof *rule && rule->limit,
           "the acceptance rule is unknown, or lacks its size or function");
    options->acceptance = rule;
}

void anneal_options_set_log_t0(anneal_options *options, double log_temperature) {
    insist(options, isfinite(log_temperature), "the first temperature must be positive and finite");
    options->log_t0 = log_temperature;
}

void anneal_options_set_log_t_end(anneal_options *options, double log_temperature) {
    insist(options, isfinite(log_temperature), "the final temperature must be positive and finite");
    options->log_t_end = log_temperature;
}

void anneal_options_set_pace(anneal_options *options, anneal_pace pace) {
    insist(options, (unsigned)pace <= ANNEAL_PACE_COUNTED, "unknown pace");
    options->pace = pace;
}

void anneal_options_set_steps_per_temperature(anneal_options *options, int64_t steps) {
    insist(options, steps >= 1, "the steps per temperature must be 1 or more");
    options->steps_per_temperature = steps;
}

void anneal_options_set_reheats(anneal_options *options, int32_t reheats) {
    insist(options, reheats >= 0, "the reheats must be 0 or more");
    options->reheats = reheats;
}

void anneal_options_set_loop(anneal_options *options, unsigned variants) {
    insist(options, variants <= (ANNEAL_LOOP_CLASSICAL | ANNEAL_LOOP_B | ANNEAL_LOOP_C),
           "unknown loop variant");
    options->loop = variants;
}

void anneal_options_set_random_source(anneal_options *options, anneal_random_source *source,
                                      void *data) {
    options->random_source = source;
    options->random_data = data;
}

void anneal_options_set_observer(anneal_options *options, anneal_observer *observer, void *data,
                                 int64_t interval) {
    insist(options, interval >= 0, "the observer's interval must be 0 or more");
    options->observer = observer;
    options->observer_data = data;
    options->observer_interval = interval;
}

void anneal_options_set_cancel(anneal_options *options, const anneal_cancel *cancel) {
    options->cancel = cancel;
}

void anneal_options_set_t0(anneal_options *options, double temperature) {
    anneal_options_set_log_t0(options, log(temperature));
}

void anneal_options_set_t_end(anneal_options *options, double temperature) {
    anneal_options_set_log_t_end(options, log(temperature));
}

void anneal_options_set_constant(anneal_options *options, anneal_constant constant, double value) {
    const bool known = (unsigned)constant < ANNEAL_CONSTANT_COUNT;
    insist(options, known, "unknown constant of a cooling law");
    insist(options, constant != ANNEAL_CONSTANT_RATIO || (value > 0 && value <= 1),
           "the geometric ratio must be above 0 and at most 1");
    insist(options, value > 0 && isfinite(value), "a cooling law's constants must be positive");
    if (known)
        options->constants[constant] = value;
}

anneal_status anneal_options_set_moves(anneal_options *options, const char *moves,
                                       anneal_error *error) {
    return replace_text(&options->moves, moves, error);
}

anneal_status anneal_options_set_checkpoint(anneal_options *options, const char *path,
                                            double seconds, anneal_error *error) {
    if (!(seconds >= 0))
        return anneal_fail_argument(error, "the checkpoint interval must be 0 or more seconds");
    options->checkpoint_seconds = seconds;
    return replace_text(&options->checkpoint_path, path, error);
}

anneal_status anneal_options_set_resume(anneal_options *options, const char *path,
                                        anneal_error *error) {
    return replace_text(&options->resume_path, path, error);
}
