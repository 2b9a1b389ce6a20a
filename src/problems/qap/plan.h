/* The defaults: budget, temperatures and walkers. */
#ifndef ANNEAL_PROBLEMS_QAP_PLAN_H
#define ANNEAL_PROBLEMS_QAP_PLAN_H

#include "problems/qap/survey.h"
#include "problems/qap/walk.h"

/* Fills in the model for the moves that were chosen. */
void anneal_qap_plan(const anneal_run *run, const anneal_qap_rules *rules,
                     const anneal_qap_survey *survey, anneal_model *model);

#endif
