/* A cluster whose ranks are threads of this process. */
#ifndef TEST_RANKS_H
#define TEST_RANKS_H

#include "support/support.h"

enum {
    TEST_MOST_RANKS = 4
};

typedef struct test_rank {
    void *data; /* for the solver */
    anneal_status status;
    anneal_result *result;
    anneal_error error;
} test_rank;

/* Calls the solver on `count` ranks at once. The caller frees the results. */
void test_solve_on_ranks(test_solver *solve, const anneal_options *options, test_rank *ranks,
                         int count);

#endif
