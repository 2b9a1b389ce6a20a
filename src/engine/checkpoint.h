/* Saving a run, and taking it up again. docs/long-runs.md describes the format. */
#ifndef ANNEAL_ENGINE_CHECKPOINT_H
#define ANNEAL_ENGINE_CHECKPOINT_H

#include "core/archive.h"
#include "engine/walker.h"

typedef struct anneal_saver {
    double due;           /* INFINITY for a run without checkpoints */
    anneal_archive saved; /* the file to resume from, between its reading and its loading */
} anneal_saver;

/* Before set-up: sees that the checkpoint can be written; reads and checks the one to resume from,
 * and takes the run's width and the time left from it. */
anneal_status anneal_checkpoint_open(anneal_run *run, anneal_error *error);

/* After set-up. `loaded` is false if there is nothing to resume, or the search had not begun. */
anneal_status anneal_checkpoint_load(anneal_run *run, bool *loaded, anneal_error *error);

/* Does nothing unless the user asked for checkpoints. */
anneal_status anneal_checkpoint_save(anneal_run *run, anneal_error *error);

#endif
