/* The walkers of a run: making them, saving them and picking the winner. */
#ifndef ANNEAL_ENGINE_CREW_H
#define ANNEAL_ENGINE_CREW_H

#include "core/archive.h"
#include "engine/walker.h"

/* Makes walkers up to `count`, in parallel. A rank gives a state only to those that it needs. If
 * the run must stop, some states may be left NULL, though never the first walker's. */
anneal_status anneal_crew_grow(anneal_run *run, int32_t count, anneal_error *error);

void anneal_crew_free(anneal_run *run);

/* Saves or loads what the engine knows of a walker and, if asked, its state. */
void anneal_crew_transfer(anneal_walker *walker, anneal_archive *archive, bool with_state);

/* Makes `to` a clone of `from`. */
anneal_status anneal_crew_copy(anneal_walker *to, anneal_walker *from, anneal_error *error);

/* Among the first `count` walkers, the one with the best answer. */
anneal_walker *anneal_crew_winner(const anneal_run *run, int32_t count);

#endif
