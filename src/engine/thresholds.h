/* Acceptance thresholds in batches. A built-in rule's limit is the temperature times a unit that
 * depends on the draw alone. Unit i is a function of a key and i, so it is the same however a run
 * is cut into batches. */
#ifndef ANNEAL_ENGINE_THRESHOLDS_H
#define ANNEAL_ENGINE_THRESHOLDS_H

#include "core/compiler.h"

#include <anneal/acceptance.h>

/* Writes units first ... first + count - 1. */
typedef void anneal_unit_filler(float *units, int32_t count, uint64_t key, uint32_t first);

anneal_unit_filler anneal_fill_exponential, anneal_fill_logistic, anneal_fill_ones,
    anneal_fill_zeros;

/* NULL for a user's own rule, which is asked step by step. */
anneal_unit_filler *anneal_filler_of(const anneal_acceptance *rule);

#endif
