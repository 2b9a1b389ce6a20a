/* The defaults: moves, budget, temperatures and walkers. */
#ifndef ANNEAL_PROBLEMS_QAP_PLAN_H
#define ANNEAL_PROBLEMS_QAP_PLAN_H

#include "problems/qap/survey.h"
#include "problems/qap/walk.h"

bool anneal_qap_prefers_chains(const anneal_run *run, const anneal_terms *terms,
                               const anneal_qap_survey *survey);

/* Fills in the model for the moves that were chosen. */
void anneal_qap_plan(const anneal_run *run, const anneal_qap_rules *rules,
                     const anneal_qap_survey *survey, anneal_model *model);

#endif
