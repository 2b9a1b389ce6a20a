/* The global minimum, or a root, of a function on a box.
 *
 * The function is never called outside the box, and every call counts as one step. A point where
 * it is NaN or +inf is rejected. Callbacks receive all of the box's variables. There is one walker
 * unless the options ask for more; then callbacks run on several threads at once. */
#ifndef ANNEAL_BOX_H
#define ANNEAL_BOX_H

#include <anneal/options.h>
#include <anneal/source.h>

ANNEAL_BEGIN_DECLARATIONS

typedef struct anneal_box anneal_box;

typedef double anneal_function(const double *x, void *data);
/* Noise that is drawn from `random` is reproducible. */
typedef double anneal_noisy_function(const double *x, anneal_random *random, void *data);
typedef void anneal_vector_function(const double *x, double *values, void *data);

/* ---- The problem. Up to 10,000 variables with finite bounds; equal bounds fix a variable. Every
 * `data` is borrowed. ---- */

ANNEAL_API anneal_status anneal_box_create(int32_t dimension, const double *lower,
                                           const double *upper, anneal_function *function,
                                           void *data, anneal_box **box, anneal_error *error);

/* For a function that gives another value at each call. */
ANNEAL_API anneal_status anneal_box_create_noisy(int32_t dimension, const double *lower,
                                                 const double *upper,
                                                 anneal_noisy_function *function, void *data,
                                                 anneal_box **box, anneal_error *error);

/* For a root of `count` equations. The objective is the sum of their absolute values, and the
 * answer is feasible if that is within `tolerance`, or within what rounding the point explains. */
ANNEAL_API anneal_status anneal_box_create_roots(int32_t dimension, const double *lower,
                                                 const double *upper, int32_t count,
                                                 double tolerance,
                                                 anneal_vector_function *equations, void *data,
                                                 anneal_box **box, anneal_error *error);

ANNEAL_API void anneal_box_free(anneal_box *box);

/* Requires function(x) <= 0, or abs(function(x)) <= tolerance. `name` words a violation, and may
 * be NULL. The objective is also called at points that break a constraint. */
ANNEAL_API anneal_status anneal_box_add_constraint(anneal_box *box, const char *name,
                                                   anneal_function *function, void *data,
                                                   anneal_error *error);
ANNEAL_API anneal_status anneal_box_add_equality(anneal_box *box, const char *name,
                                                 double tolerance, anneal_function *function,
                                                 void *data, anneal_error *error);

/* For files, pictures and messages. The defaults are "f", and x1, x2 ... for NULL. */
ANNEAL_API anneal_status anneal_box_set_names(anneal_box *box, const char *function,
                                              const char *const *variables, anneal_error *error);

/* Where every walker begins, unless the options have a start; NULL for at random, the default.
 * Fails if the point is outside the box. */
ANNEAL_API anneal_status anneal_box_set_start(anneal_box *box, const double *x,
                                              anneal_error *error);

/* Combine with `|`. */
typedef enum anneal_box_flag {
    ANNEAL_BOX_MAXIMIZE = 1, /* then -inf is rejected in the place of +inf; not for roots */
    ANNEAL_BOX_CLAMP = 2,    /* a step that leaves the box stops at its edge, and is not redrawn */
    ANNEAL_BOX_THREAD_SAFE = 4 /* under a time budget, run a walker on every thread */
} anneal_box_flag;

ANNEAL_API void anneal_box_set_flags(anneal_box *box, unsigned flags);

/* ---- The scheme ---- */

/* The default, "auto", combines annealing with line searches, a polish and restarts. Any other
 * name is a pure textbook scheme, whose step and law the options may replace. Options that choose
 * a step, law, temperature, loop or strategy also turn "auto" into plain annealing. The steps, for
 * anneal_options_set_moves, are uniform, normal, cauchy, cauchy-product, very-fast, xin-yao and
 * binormal. Fails on an unknown name. */
ANNEAL_API anneal_status anneal_box_set_scheme(anneal_box *box, const char *name,
                                               anneal_error *error);

/* The schemes' names in turn, "auto" first; NULL past the last. */
ANNEAL_API const char *anneal_box_scheme_at(size_t index);

typedef enum anneal_box_parameter {
    ANNEAL_BOX_LOG_T0 = 0,    /* ln of the steps' first temperature; by default the options' t0 */
    ANNEAL_BOX_M = 1,         /* very-fast: c = m exp(-n / D); 1 if only n is given */
    ANNEAL_BOX_N = 2,         /* 0 if only m is given */
    ANNEAL_BOX_GROWTH = 3,    /* xin-yao: b */
    ANNEAL_BOX_WIDTH = 4,     /* uniform: the longest step; a tenth of the range by default */
    ANNEAL_BOX_SEPARATION = 5 /* binormal: d / T */
} anneal_box_parameter;

/* As a variable: all of them, and for m, n and b the acceptance temperature too. */
#define ANNEAL_BOX_ALL (-1)

/* Fails on a value that the parameter cannot take. NaN restores the default. */
ANNEAL_API anneal_status anneal_box_set_parameter(anneal_box *box, anneal_box_parameter parameter,
                                                  int32_t variable, double value,
                                                  anneal_error *error);

/* Reanneals after every `interval` steps of a walker (0 for the default), under the very-fast law.
 * `sensitivities` writes one for each variable; with NULL they are measured, at a step each. */
ANNEAL_API void anneal_box_set_reannealing(anneal_box *box, int64_t interval,
                                           anneal_vector_function *sensitivities, void *data);

/* Hears, on the walker's own thread, where it stands after each of its steps. */
typedef void anneal_box_watcher(int32_t walker, int64_t step, const double *x, double objective,
                                void *data);

ANNEAL_API void anneal_box_set_watcher(anneal_box *box, anneal_box_watcher *watcher, void *data);

/* ---- Answers: anneal_result_values is the point. The caller frees each result. ---- */

/* The objective is the value that the function returned at the point; for noise under "auto", a
 * mean of several. Fails with ANNEAL_ERROR_NO_ANSWER if no value was finite. */
ANNEAL_API anneal_status anneal_box_solve(const anneal_box *box, const anneal_options *options,
                                          anneal_result **result, anneal_error *error);

/* Calls the function once, unless `x` is outside the box: that is infeasible, with objective NaN.
 */
ANNEAL_API anneal_status anneal_box_evaluate(const anneal_box *box, const double *x,
                                             anneal_result **result, anneal_error *error);

/* A table with a row of name and value for each variable, in any order; or only the values. */
ANNEAL_API anneal_status anneal_box_read_solution(const anneal_box *box,
                                                  const anneal_source *source,
                                                  anneal_result **result, anneal_error *error);
ANNEAL_API anneal_status anneal_box_write_solution(const anneal_box *box,
                                                   const anneal_result *result, const char *path,
                                                   anneal_error *error);

/* Points to mark in one panel of a picture, such as the walkers at some moment. */
typedef struct anneal_box_panel {
    size_t size;
    const char *title;    /* may be NULL */
    const double *points; /* `count` rows of all the variables */
    int32_t count;
} anneal_box_panel;

/* Draws the function of one free variable, or a contour map of the first two with the others held
 * at the answer, as SVG. That takes 1,000 or 14,641 calls. `panels` may be NULL. */
ANNEAL_API anneal_status anneal_box_plot(const anneal_box *box, const anneal_result *result,
                                         const anneal_box_panel *panels, int32_t panel_count,
                                         const char *path, anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
