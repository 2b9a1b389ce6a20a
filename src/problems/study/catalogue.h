/* The built-in test problems. */
#ifndef ANNEAL_PROBLEMS_STUDY_CATALOGUE_H
#define ANNEAL_PROBLEMS_STUDY_CATALOGUE_H

#include "core/random.h"

#include <anneal/box.h>

enum {
    ANNEAL_MOST_DEGREE = 100
};

/* One run's problem. The polynomials are drawn afresh for each. */
typedef struct anneal_specimen {
    double minimum;
    int32_t order; /* a polynomial's degree, or which pair of conics */
    int32_t pairs; /* of conjugate roots; they come first, as real and imaginary parts */
    double roots[ANNEAL_MOST_DEGREE];
    long double coefficients[ANNEAL_MOST_DEGREE + 1]; /* the highest first */
} anneal_specimen;

typedef struct anneal_test_problem {
    const char *name;
    const char *family; /* may be NULL */
    int32_t dimension;
    int32_t order;
    double reach; /* the box is this far from 0 in every direction */
    double minimum;
    anneal_function *function; /* or one of the next two */
    anneal_noisy_function *noisy_function;
    anneal_vector_function *two_equations;
    void (*draw)(anneal_specimen *specimen, anneal_random *random);
} anneal_test_problem;

const anneal_test_problem *anneal_test_problem_at(size_t index);

/* The box borrows the specimen. */
anneal_status anneal_test_problem_create(const anneal_test_problem *problem, anneal_random *random,
                                         anneal_specimen *specimen, anneal_box **box,
                                         anneal_error *error);

#endif
