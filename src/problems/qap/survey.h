/* A quick look at an instance's landscape, from which moves and temperatures are chosen. */
#ifndef ANNEAL_PROBLEMS_QAP_SURVEY_H
#define ANNEAL_PROBLEMS_QAP_SURVEY_H

#include "engine/run.h"
#include "spaces/assignment/terms.h"

typedef struct anneal_qap_survey {
    /* Of the changes that swaps make to a random assignment. */
    double usual_change; /* the root mean square */
    double largest_change;
    /* The temperature at which a local minimum is hardly ever left. */
    double freezing;
    double pairs; /* of facilities that are not twins */
    /* Both matrices look like noise: rows that have nothing in common, and no outliers. */
    bool is_noise;
} anneal_qap_survey;

/* There must be two facilities that are not twins. False if memory ran out. */
bool anneal_qap_take_survey(const anneal_run *run, const anneal_terms *terms,
                            anneal_qap_survey *survey);

#endif
