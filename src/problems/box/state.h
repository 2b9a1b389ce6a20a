/* A walker in a box, as the engine sees it. */
#ifndef ANNEAL_PROBLEMS_BOX_STATE_H
#define ANNEAL_PROBLEMS_BOX_STATE_H

#include "engine/model.h"
#include "problems/box/plan.h"

/* The problem of the model. `answer` receives the winner's point. */
typedef struct anneal_box_search {
    anneal_box_plan plan;
    anneal_sample *answer;
    bool evaluated;  /* false if the run took no step, so that the answer is a bare start */
    double rounding; /* for roots: a residual that is too small to tell from 0 */
} anneal_box_search;

/* Sets the model's problem, kernel and hooks. */
void anneal_box_model(anneal_box_search *search, anneal_model *model);

#endif
