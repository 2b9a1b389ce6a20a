/* Saving and loading routes. */
#ifndef ANNEAL_SPACES_ROUTES_TRANSFER_H
#define ANNEAL_SPACES_ROUTES_TRANSFER_H

#include "core/archive.h"
#include "spaces/routes/plan.h"

typedef struct anneal_sequence {
    int32_t *places; /* room for twice the fleet's size */
    int32_t length;
} anneal_sequence;

/* Loading refuses routes that are empty or repeat a stop. Returns how many stops they serve, or -1
 * after a failure. */
int32_t anneal_sequence_transfer(const anneal_fleet *fleet, anneal_sequence *sequence,
                                 anneal_archive *archive);

/* For a plan that serves every stop and has no drafts. */
void anneal_plan_transfer(anneal_plan *plan, anneal_sequence *scratch, anneal_archive *archive);

#endif
