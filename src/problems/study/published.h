/* The schemes and parameters of Lopatin's study. */
#ifndef ANNEAL_PROBLEMS_STUDY_PUBLISHED_H
#define ANNEAL_PROBLEMS_STUDY_PUBLISHED_H

#include "engine/options.h"
#include "problems/study/catalogue.h"

/* The seven schemes in turn; NULL past the last. */
const char *anneal_published_scheme_at(size_t index);

bool anneal_published_has(const anneal_test_problem *problem);

/* Fills in T0 and c where the study has them and the options do not. */
void anneal_published_supply(const anneal_test_problem *problem, const char *scheme,
                             anneal_options *options);

#endif
