/* The options' inside. NaN, NULL, 0 and -1 steps mean that the user gave none. */
#ifndef ANNEAL_ENGINE_OPTIONS_H
#define ANNEAL_ENGINE_OPTIONS_H

#include <anneal/options.h>

enum {
    ANNEAL_CONSTANT_COUNT = ANNEAL_CONSTANT_DIMENSION + 1
};

struct anneal_options {
    double seconds;
    double seconds_spent;
    int64_t steps;
    double target;

    uint64_t seed;
    int32_t threads;
    int32_t walkers;
    anneal_strategy strategy;
    const anneal_cluster *cluster;
    const anneal_result *start;

    const anneal_schedule *schedule;
    const anneal_acceptance *acceptance;
    char *moves;
    double log_t0;
    double log_t_end;
    double constants[ANNEAL_CONSTANT_COUNT];
    anneal_pace pace;
    int64_t steps_per_temperature;
    int32_t reheats;
    unsigned loop;
    anneal_random_source *random_source;
    void *random_data;

    anneal_observer *observer;
    void *observer_data;
    int64_t observer_interval;
    const anneal_cancel *cancel;
    char *checkpoint_path;
    double checkpoint_seconds;
    char *resume_path;

    const char *complaint; /* about the first senseless value that a setter was given */
};

/* A shallow copy of `options`, or the defaults for NULL. A problem may alter it (a named scheme
 * fills in a law and its constants) before it opens the run. */
anneal_options anneal_options_or_defaults(const anneal_options *options);

anneal_status anneal_options_check(const anneal_options *options, anneal_error *error);

#endif
