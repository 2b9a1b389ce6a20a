/* One task of an epoch: a state, its chain and its place on the cooling law. */
#ifndef ANNEAL_ENGINE_WALKER_H
#define ANNEAL_ENGINE_WALKER_H

#include "engine/loop.h"

#include <anneal/schedule.h>

typedef struct anneal_run anneal_run;

/* A problem's hooks may read anything here, and write what is marked. */
typedef struct anneal_walker {
    anneal_run *run;
    void *state;
    int32_t number;
    anneal_chain chain; /* draw from chain.random */
    int64_t steps;      /* over the whole run */
    double progress;    /* the share of the run's budget that is used, from 0 to 1 */

    /* The acceptance temperature, constant over a stage. */
    double log_temperature; /* `adapt` may write it, for this stage */
    double log_k;           /* where the law stands */
    double k;               /* counted pace: `adapt` may write it, for the stages that follow */
    anneal_cooling cooling; /* counted pace: likewise */
    int64_t stage_left;     /* steps; `adapt` may write it, to be called again that soon */
    int64_t count_left;     /* steps before k advances, where steps per temperature are counted */

    /* A leg is one fall from hot to cold. The first takes the whole budget. */
    double leg_position; /* from 0 to 1; it stays at 1 until the next reheat */
    double leg_start;    /* in `progress`, or in `steps` if leg_in_steps */
    double leg_length;
    bool leg_in_steps;
    double log_last_k; /* stretched pace: ln K */
    double log_shift;  /* stretched pace: makes the law begin at exactly t0 */
    int32_t cycle;     /* of the user's reheats */
    double log_pinned; /* a temperature that the strategy dictates, or NaN */

    bool rests;  /* any hook may set it: this task is over for this epoch */
    bool frozen; /* past the final temperature */

    /* The current epoch. */
    int64_t epoch_steps;
    int64_t epoch_quota;
    uint64_t threshold_key;
    bool began;
    bool finished;
    bool shares_state;  /* the next exchange between ranks sends the state too */
    double batch_steps; /* how many fit between two looks at the clock */
} anneal_walker;

/* Call this before a hook alters the solution, in case it is a best that was not yet kept. The
 * engine reads cost and score afresh after every hook. */
void anneal_walker_secure(anneal_walker *walker);

/* Forgets the best: for a task that takes up a new sub-problem. */
void anneal_walker_forget(anneal_walker *walker);

/* From a hook: begins a new leg under the run's law, over a share of the whole budget or over so
 * many of this walker's steps. The user's own t0 and t_end take precedence. */
void anneal_walker_reheat(anneal_walker *walker, double hot, double cold, double share);
void anneal_walker_reheat_steps(anneal_walker *walker, double hot, double cold, int64_t steps);

#endif
