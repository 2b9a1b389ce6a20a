/* A function on a box. Searches see only the free variables, which we call coordinates. */
#ifndef ANNEAL_SPACES_BOX_BOX_H
#define ANNEAL_SPACES_BOX_BOX_H

#include <anneal/box.h>

enum {
    ANNEAL_BOX_PARAMETER_COUNT = ANNEAL_BOX_SEPARATION + 1,
    ANNEAL_BOX_NAME_SIZE = 16
};

typedef struct anneal_box_constraint {
    char *name; /* may be NULL */
    anneal_function *function;
    void *data;
    bool equality;
    double tolerance;
} anneal_box_constraint;

typedef struct anneal_box_axis {
    int32_t variable;
    double low;
    double high;
    double range;
} anneal_box_axis;

/* NaN where the user gave none. */
typedef struct anneal_box_parameters {
    double of[ANNEAL_BOX_PARAMETER_COUNT];
} anneal_box_parameters;

struct anneal_box {
    int32_t dimension;
    double *lower;
    double *upper;
    int32_t axis_count;
    anneal_box_axis *axes; /* one for each coordinate */

    /* One of the three. */
    anneal_function *function;
    anneal_noisy_function *noisy_function;
    anneal_vector_function *equations;
    void *data;
    int32_t equation_count;
    double root_tolerance;

    anneal_box_constraint *constraints;
    int32_t constraint_count;
    size_t constraint_capacity;

    double *start; /* may be NULL */
    unsigned flags;
    size_t scheme;
    anneal_box_parameters shared;
    anneal_box_parameters *parameters; /* each variable's own */
    bool reanneals;
    int64_t reannealing_interval;
    anneal_vector_function *sensitivities;
    void *sensitivity_data;
    anneal_box_watcher *watcher;
    void *watcher_data;

    char **names; /* the function's, then each variable's; any may be NULL */
};

const char *anneal_box_function_name(const anneal_box *box);
const char *anneal_box_variable_name(const anneal_box *box, int32_t variable,
                                     char buffer[ANNEAL_BOX_NAME_SIZE]);

/* The variable's own value, or else the one for all. */
double anneal_box_parameter_of(const anneal_box *box, int32_t variable,
                               anneal_box_parameter parameter);

/* Cost is this times the objective. */
static inline double anneal_box_sign(const anneal_box *box) {
    return box->flags & ANNEAL_BOX_MAXIMIZE && !box->equations ? -1 : 1;
}

static inline bool anneal_box_inside(const anneal_box_axis *axis, double x) {
    return x >= axis->low && x <= axis->high;
}

/* Even NaN comes out inside. */
static inline double anneal_box_clamp(const anneal_box_axis *axis, double x) {
    return x > axis->high ? axis->high : x >= axis->low ? x : axis->low;
}

/* The place `share` of the way along the axis. */
static inline double anneal_box_along(const anneal_box_axis *axis, double share) {
    return anneal_box_clamp(axis, axis->low + share * axis->range);
}

#endif
