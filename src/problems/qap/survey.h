/* A quick look at an instance's landscape, from which temperatures are chosen. */
#ifndef ANNEAL_PROBLEMS_QAP_SURVEY_H
#define ANNEAL_PROBLEMS_QAP_SURVEY_H

#include "engine/run.h"
#include "spaces/assignment/terms.h"

typedef struct anneal_qap_survey {
    double usual_change; /* that a swap makes to a random assignment */
    double freezing;     /* the temperature at which a local minimum is hardly ever left */
    double pairs;        /* of facilities that are not twins */
} anneal_qap_survey;

/* There must be two facilities that are not twins. False if memory ran out. */
bool anneal_qap_take_survey(const anneal_run *run, const anneal_terms *terms,
                            anneal_qap_survey *survey);

#endif
