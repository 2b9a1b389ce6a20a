/* A formula that any number of threads can evaluate, each with parsers of its own. */
#ifndef CLI_MIN_FORMULA_H
#define CLI_MIN_FORMULA_H

#include "cli/min/variables.h"

#include <anneal/random.h>

typedef struct min_formula min_formula;

anneal_status min_formula_create(min_passage text, const min_variables *variables,
                                 min_formula **formula, anneal_error *error);
void min_formula_free(min_formula *formula);

/* Whether it calls rand or randn. */
bool min_formula_is_noisy(const min_formula *formula);

double min_formula_value(min_formula *formula, const double *x, anneal_random *random);

/* The finite value of a formula without variables, such as "-pi/2". */
anneal_status min_constant(min_passage text, double *value, anneal_error *error);

#endif
