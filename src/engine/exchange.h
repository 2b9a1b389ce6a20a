/* Keeping the ranks' views of a run the same. All ranks call these together. */
#ifndef ANNEAL_ENGINE_EXCHANGE_H
#define ANNEAL_ENGINE_EXCHANGE_H

#include "engine/ranks.h"
#include "engine/walker.h"

/* Settles threads and width. By default, ranks that share cores divide them. */
anneal_status anneal_exchange_width(anneal_run *run, anneal_error *error);

/* Gives everyone the first rank's set-up, which under a time budget may differ from their own. */
anneal_status anneal_exchange_set_up(anneal_run *run, anneal_error *error);

/* Everyone stops if anyone must, and goes by the first rank's clock. */
anneal_status anneal_exchange_word(anneal_run *run, anneal_word *agreed, anneal_error *error);

/* Sends each walker's record from the rank that runs it, and the state of those that are marked
 * `shares_state`. Clears the marks. */
anneal_status anneal_exchange_walkers(anneal_run *run, anneal_error *error);

#endif
