/* How to run, for any problem. Every solver takes NULL for the defaults.
 * Setters that return nothing cannot fail: the solver checks their values. */
#ifndef ANNEAL_OPTIONS_H
#define ANNEAL_OPTIONS_H

#include <anneal/acceptance.h>
#include <anneal/cluster.h>
#include <anneal/observer.h>
#include <anneal/random.h>
#include <anneal/result.h>
#include <anneal/schedule.h>

ANNEAL_BEGIN_DECLARATIONS

typedef struct anneal_options anneal_options;

ANNEAL_API anneal_status anneal_options_create(anneal_options **options, anneal_error *error);
ANNEAL_API anneal_status anneal_options_copy(const anneal_options *options, anneal_options **copy,
                                             anneal_error *error);
ANNEAL_API void anneal_options_free(anneal_options *options);

/* ---- Budget. With none, each problem has a fixed number of steps that suits its size. ---- */

/* Wall-clock seconds, set-up included. */
ANNEAL_API void anneal_options_set_time(anneal_options *options, double seconds);

/* Seconds of that time that the caller has used, or keeps back, say to read and write files. */
ANNEAL_API void anneal_options_set_time_spent(anneal_options *options, double seconds);

/* Candidates, over all walkers together; 0 returns the start. */
ANNEAL_API void anneal_options_set_steps(anneal_options *options, int64_t steps);

/* Stop at an objective this good. */
ANNEAL_API void anneal_options_set_target(anneal_options *options, double objective);

/* ---- Walkers. The same seed, steps and walkers give the same answer on any thread count. ---- */

/* The default is 1. */
ANNEAL_API void anneal_options_set_seed(anneal_options *options, uint64_t seed);

/* The default, 0, is the cores allowed to the process. */
ANNEAL_API void anneal_options_set_threads(anneal_options *options, int32_t threads);

/* The default, 0, lets the problem choose from its size and the budget. */
ANNEAL_API void anneal_options_set_walkers(anneal_options *options, int32_t walkers);

typedef enum anneal_strategy {
    ANNEAL_STRATEGY_AUTO = 0,        /* whatever suits the problem */
    ANNEAL_STRATEGY_INDEPENDENT = 1, /* the best walker wins */
    ANNEAL_STRATEGY_TEMPERING = 2,   /* replica exchange, on a ladder from t0 to t_end */
    ANNEAL_STRATEGY_POPULATION = 3   /* population annealing */
} anneal_strategy;

ANNEAL_API void anneal_options_set_strategy(anneal_options *options, anneal_strategy strategy);

/* Spread the walkers over several processes. Borrowed. */
ANNEAL_API void anneal_options_set_cluster(anneal_options *options, const anneal_cluster *cluster);

/* Start from an earlier result, or an evaluated solution, of the same problem. Borrowed. */
ANNEAL_API void anneal_options_set_start(anneal_options *options, const anneal_result *start);

/* ---- The scheme ---- */

/* Both are borrowed. The defaults are geometric and metropolis. */
ANNEAL_API void anneal_options_set_schedule(anneal_options *options, const anneal_schedule *law);
ANNEAL_API void anneal_options_set_acceptance(anneal_options *options,
                                              const anneal_acceptance *rule);

/* The problem's moves by name, each with an optional weight: "2-opt:3,insertion". */
ANNEAL_API anneal_status anneal_options_set_moves(anneal_options *options, const char *moves,
                                                  anneal_error *error);

/* The first and final temperatures, or their natural logarithms. By default they calibrate
 * themselves. A counted law stops at the final one. */
ANNEAL_API void anneal_options_set_t0(anneal_options *options, double temperature);
ANNEAL_API void anneal_options_set_t_end(anneal_options *options, double temperature);
ANNEAL_API void anneal_options_set_log_t0(anneal_options *options, double log_temperature);
ANNEAL_API void anneal_options_set_log_t_end(anneal_options *options, double log_temperature);

typedef enum anneal_constant {
    ANNEAL_CONSTANT_RATIO = 0,    /* geometric: a, between 0 and 1 */
    ANNEAL_CONSTANT_DECAY = 1,    /* very-fast: c */
    ANNEAL_CONSTANT_QUENCH = 2,   /* very-fast: Q */
    ANNEAL_CONSTANT_GROWTH = 3,   /* xin-yao: b */
    ANNEAL_CONSTANT_DIMENSION = 4 /* cauchy, very-fast and xin-yao: D */
} anneal_constant;

ANNEAL_API void anneal_options_set_constant(anneal_options *options, anneal_constant constant,
                                            double value);

typedef enum anneal_pace {
    /* Counted under the classical loop, or when you give the law's constants (a, c or b; for
     * boltzmann, cauchy and a law of your own, t0 without t_end). Otherwise stretched. */
    ANNEAL_PACE_AUTO = 0,
    ANNEAL_PACE_STRETCHED = 1, /* the law falls from t0 to t_end over the budget */
    ANNEAL_PACE_COUNTED = 2    /* k = 1, 2, 3 ... as in a textbook */
} anneal_pace;

ANNEAL_API void anneal_options_set_pace(anneal_options *options, anneal_pace pace);

/* Candidates (under the classical loop, accepted ones) that each walker spends at a temperature. */
ANNEAL_API void anneal_options_set_steps_per_temperature(anneal_options *options, int64_t steps);

/* Cool this many more times, each from t0, in equal shares of the budget. */
ANNEAL_API void anneal_options_set_reheats(anneal_options *options, int32_t reheats);

/* Combine with `|`. */
typedef enum anneal_loop_variant {
    ANNEAL_LOOP_A = 0,         /* the default: k advances after every candidate */
    ANNEAL_LOOP_CLASSICAL = 1, /* k advances only after an accepted candidate */
    ANNEAL_LOOP_B = 2,         /* return the last state, not the best */
    ANNEAL_LOOP_C = 4          /* perturb the previous candidate, even a rejected one */
} anneal_loop_variant;

ANNEAL_API void anneal_options_set_loop(anneal_options *options, unsigned variants);

/* Draw from your own source, on one thread, without checkpoints or a cluster. Each step takes
 * one draw for acceptance, then those of its move. */
ANNEAL_API void anneal_options_set_random_source(anneal_options *options,
                                                 anneal_random_source *source, void *data);

/* ---- Watching and long runs ---- */

/* Report every `interval` steps of the first walker; with 0, some hundreds of times a run and at
 * least ten times a second. Observing never changes the answer of a step budget. */
ANNEAL_API void anneal_options_set_observer(anneal_options *options, anneal_observer *observer,
                                            void *data, int64_t interval);

/* Borrowed. */
ANNEAL_API void anneal_options_set_cancel(anneal_options *options, const anneal_cancel *cancel);

/* Save the run to `path` every `seconds` (0: every minute), when it is cancelled and at its end. */
ANNEAL_API anneal_status anneal_options_set_checkpoint(anneal_options *options, const char *path,
                                                       double seconds, anneal_error *error);

/* Carry on from a checkpoint of the same problem and options. */
ANNEAL_API anneal_status anneal_options_set_resume(anneal_options *options, const char *path,
                                                   anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
