/* A comparison's inside. */
#ifndef ANNEAL_PROBLEMS_STUDY_COMPARISON_H
#define ANNEAL_PROBLEMS_STUDY_COMPARISON_H

#include <anneal/study.h>

enum {
    ANNEAL_MOST_MARKS = 200
};

struct anneal_comparison {
    char **names; /* the problems', then the schemes' */
    int32_t problem_count;
    int32_t scheme_count;
    int32_t runs;
    int32_t mark_count;
    int64_t marks[ANNEAL_MOST_MARKS];
    double *residuals; /* by problem, scheme and mark: the runs, rising, with any NaN last */
};

#endif
