/* What a problem gives the engine. Optional members are marked with a question mark.
 *
 * Hooks that take one walker run in parallel, and write only that walker's state. Under a step
 * budget nothing may depend on the clock, the thread or the rank. */
#ifndef ANNEAL_ENGINE_MODEL_H
#define ANNEAL_ENGINE_MODEL_H

#include "core/archive.h"
#include "engine/walker.h"

#include <anneal/options.h>

/* One epoch, as a team sees it. It is the same on every rank. */
typedef struct anneal_epoch {
    int64_t number;
    double progress;     /* the share of the budget that is used */
    int64_t steps_left;  /* INT64_MAX without a step budget */
    double seconds_left; /* INFINITY without a time budget */
    anneal_random random;
    anneal_walker *const *walkers;
    int32_t walker_count; /* created so far */

    /* `plan` may change these. Walkers 0 ... tasks - 1 run; missing ones are created first. */
    int32_t tasks;
    int64_t steps;  /* the most that each task tries */
    double seconds; /* the longest that each runs; INFINITY unless the budget is time alone */

    /* `gather` may change these. They are the first walker's cost and the lowest score. */
    double current;
    double best;
    bool optimal; /* ends the run */
} anneal_epoch;

/* For walkers that cooperate, or that are parts of one solution. A task may read the problem's
 * shared data, which only `plan` and `gather` write.
 *
 * Time or a cancellation can cut tasks short, or leave some not begun (see walker->began);
 * `gather` still runs. But a step budget that checkpoints finishes its epoch, so keep epochs well
 * under 0.1 s. Across ranks, each task runs on one rank and is then sent to all with `transfer`,
 * and `plan` and `gather` run on all. */
typedef struct anneal_team {
    anneal_status (*plan)(void *problem, anneal_epoch *epoch, anneal_error *error);   /* ? */
    void (*begin)(void *problem, anneal_walker *walker);                              /* ? */
    void (*end)(void *problem, anneal_walker *walker);                                /* ? */
    anneal_status (*gather)(void *problem, anneal_epoch *epoch, anneal_error *error); /* ? */
    /* ? The shared data, between epochs. It is loaded before the walkers are created. */
    void (*transfer)(void *problem, anneal_archive *archive);
    /* Tasks are parts of one solution: their scores mean nothing, and `gather` sets `current` and
     * `best`. */
    bool parts;
} anneal_team;

typedef struct anneal_model {
    const char *name;
    void *problem;
    uint64_t fingerprint; /* of the instance and the problem's own settings: core/hash.h */
    const anneal_kernel *kernel;
    void (*loop)(anneal_batch *batch, void *state); /* ? NULL calls through the pointers */

    /* Sets walker->state to a first solution: the user's start if there is one. Whatever is left
     * in walker->state is destroyed, even after a failure. Only walker 0 is sure to be created. */
    anneal_status (*create)(void *problem, anneal_walker *walker, anneal_error *error);
    void (*destroy)(void *state);
    /* Everything that bears on the state's future, the kept answer included. Loading goes into any
     * created state; check what you index with, and rebuild what follows from the rest. */
    void (*transfer)(void *state, anneal_archive *archive);
    /* ? Before each stage, with the temperature set: the place for phases, reheats, penalties and
     * step sizes. */
    void (*adapt)(void *problem, anneal_walker *walker);
    /* Takes the kept answer out of the winning state. */
    anneal_status (*finish)(void *problem, void *state, anneal_error *error);
    /* ? Only with ANNEAL_STRATEGY_AUTO; for any other, offer a model without one. */
    const anneal_team *team;

    int64_t default_steps;    /* when the user gives no budget */
    int64_t steps_spent;      /* ? in set-up; they count against the budget */
    int32_t walkers;          /* ? when the user gives no number; 0 is the run's width */
    anneal_strategy strategy; /* ? what ANNEAL_STRATEGY_AUTO means */
    double hot;               /* ? the first and final temperatures; 0 calibrates by sampling */
    double cold;
    bool starts_warm;    /* ? calibrate as for a start that the user gave */
    bool rehearses;      /* ? with a target and only a time, cool quickly a few times first */
    int64_t stage_steps; /* ? steps at one stretched temperature; 0 gives some thousand stages */
    bool negated;        /* the objective is maximised, and cost is its negative */
    bool has_floor;      /* no score is below `floor`, so reaching it is optimal */
    double floor;
    double finish_seconds; /* ? kept back from a time budget for what follows the run */
} anneal_model;

#endif
