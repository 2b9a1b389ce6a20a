/* An instance's inside. */
#ifndef ANNEAL_PROBLEMS_QAP_QAP_H
#define ANNEAL_PROBLEMS_QAP_QAP_H

#include "spaces/assignment/terms.h"

#include <anneal/qap.h>

#define ANNEAL_QAP_KIND "qap"

enum {
    ANNEAL_QAP_MOST_FACILITIES = 8192
};

struct anneal_qap {
    anneal_assignment given;
    char *name; /* may be NULL */
    bool has_negative;
};

/* As anneal_qap_create for a size that is in range, but takes both matrices, also on failure. A
 * NULL one is a memory error. */
anneal_status anneal_qap_adopt(int32_t size, double *flow, double *distance, anneal_qap **qap,
                               anneal_error *error);

/* A plain sum over the matrices as given. */
double anneal_qap_cost(const anneal_qap *qap, const int32_t *locations);

#endif
