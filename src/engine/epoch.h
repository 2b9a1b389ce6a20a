/* The search: a series of epochs. */
#ifndef ANNEAL_ENGINE_EPOCH_H
#define ANNEAL_ENGINE_EPOCH_H

#include "engine/walker.h"

/* Sets the epoch's current cost and best score from the walkers. */
void anneal_epoch_survey(anneal_run *run);

/* Runs until there is a reason to stop, and notes it. */
anneal_status anneal_epochs_run(anneal_run *run, anneal_error *error);

#endif
