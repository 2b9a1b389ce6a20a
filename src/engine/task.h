/* Running one walker through its share of an epoch. */
#ifndef ANNEAL_ENGINE_TASK_H
#define ANNEAL_ENGINE_TASK_H

#include "core/archive.h"
#include "engine/walker.h"

/* Goes on until the task is finished, the run must end or the clock reaches `pause`. Only the
 * thread that called the solver reports to the observer. */
void anneal_task_run(anneal_walker *walker, double pause, bool is_caller);

/* Whether tasks should end now. A team that checkpoints finishes its epoch first. */
bool anneal_tasks_must_end(const anneal_run *run, double now);

/* Takes a new state as the first answer. */
void anneal_walker_take_stock(anneal_walker *walker);

/* Reads cost and score afresh, after a hook. */
void anneal_walker_refresh(anneal_walker *walker);

/* Makes sure that the state holds the walker's answer: its best, or under variant B its last. */
void anneal_walker_settle(anneal_walker *walker);

/* Everything but the state. */
void anneal_walker_transfer(anneal_walker *walker, anneal_archive *archive);

#endif
