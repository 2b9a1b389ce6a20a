/* Acceptance rules: when a candidate is taken. */
#ifndef ANNEAL_ACCEPTANCE_H
#define ANNEAL_ACCEPTANCE_H

#include <anneal/status.h>

ANNEAL_BEGIN_DECLARATIONS

/* A rule turns a temperature and one uniform draw into the largest rise in cost that is taken.
 * Fill one in to add your own; its functions may be called from any thread. */
typedef struct anneal_acceptance {
    size_t size;
    const char *name;
    double (*limit)(double temperature, double draw, void *data);
    /* The chance of taking this change in cost. Only observers see it; may be NULL. */
    double (*probability)(double temperature, double change, void *data);
    void *data;
} anneal_acceptance;

/* metropolis, logistic, threshold or greedy; NULL for any other name. */
ANNEAL_API const anneal_acceptance *anneal_acceptance_find(const char *name);

/* The built-in rules in turn; NULL past the last. */
ANNEAL_API const anneal_acceptance *anneal_acceptance_at(size_t index);

ANNEAL_END_DECLARATIONS
#endif
