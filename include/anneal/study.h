/* Comparing annealing schemes over many seeds, and tuning one. A study is a set of problems and a
 * set of schemes. A run's residual is its best objective less the problem's minimum. Runs go side
 * by side on the threads, so every callback must allow that; the outcome does not depend on it. */
#ifndef ANNEAL_STUDY_H
#define ANNEAL_STUDY_H

#include <anneal/box.h>

ANNEAL_BEGIN_DECLARATIONS

typedef struct anneal_study anneal_study;

ANNEAL_API anneal_status anneal_study_create(anneal_study **study, anneal_error *error);
ANNEAL_API void anneal_study_free(anneal_study *study);

/* ---- Problems. Boxes and `data` are borrowed. A `minimum` of NaN stands for the best that any
 * run of a comparison finds, and for 0 in tuning. ---- */

/* A built-in problem; a family, such as "conics"; or "published", the ten of Lopatin's study. */
ANNEAL_API anneal_status anneal_study_add_problem(anneal_study *study, const char *name,
                                                  anneal_error *error);

/* The built-in problems' names in turn; NULL past the last. */
ANNEAL_API const char *anneal_study_problem_at(size_t index);

ANNEAL_API anneal_status anneal_study_add_box(anneal_study *study, const char *name,
                                              const anneal_box *box, double minimum,
                                              anneal_error *error);

/* Any other problem that minimises, such as a wrapper of anneal_tsp_solve. */
typedef anneal_status anneal_solver(const anneal_options *options, anneal_result **result,
                                    void *data, anneal_error *error);

ANNEAL_API anneal_status anneal_study_add_solver(anneal_study *study, const char *name,
                                                 anneal_solver *solver, void *data, double minimum,
                                                 anneal_error *error);

/* ---- Schemes ---- */

/* `scheme` is a box's scheme or, for a solver, a cooling law or "auto". "/classical" after it
 * selects that loop, and "published" adds the fourteen of Lopatin's study. The options (NULL is
 * fine) give the rest of the scheme, but no budget, seed or observer. `label` may be NULL. */
ANNEAL_API anneal_status anneal_study_add_scheme(anneal_study *study, const char *scheme,
                                                 const char *label, const anneal_options *options,
                                                 anneal_error *error);

/* Sets a parameter of the schemes added so far, for all the variables of every box. */
ANNEAL_API anneal_status anneal_study_set_parameter(anneal_study *study,
                                                    anneal_box_parameter parameter, double value,
                                                    anneal_error *error);

/* Where the published study has T0 and n for a problem and scheme, they replace the defaults. */
ANNEAL_API void anneal_study_use_published_parameters(anneal_study *study, bool wanted);

/* How often each scheme runs on each problem, and for how many steps: at first, 20 and 10,000. */
ANNEAL_API void anneal_study_set_runs(anneal_study *study, int32_t runs, int64_t steps);

/* ---- Comparing ---- */

typedef struct anneal_comparison anneal_comparison;

/* Reads the options' seed, threads, time, cancel flag and observer, which hears of `budget_used`
 * and of the runs finished, as `step`. One that is cut short keeps the runs that had finished.
 * Fails as the first failing run does. */
ANNEAL_API anneal_status anneal_study_compare(const anneal_study *study,
                                              const anneal_options *options,
                                              anneal_comparison **comparison, anneal_error *error);
ANNEAL_API void anneal_comparison_free(anneal_comparison *comparison);

/* Names and labels in turn, which the comparison owns; NULL past the last. */
ANNEAL_API const char *anneal_comparison_problem(const anneal_comparison *comparison,
                                                 int32_t index);
ANNEAL_API const char *anneal_comparison_scheme(const anneal_comparison *comparison, int32_t index);

/* Residuals are noted at rising counts of evaluations, ten to a decade; 0 past the last. */
ANNEAL_API int64_t anneal_comparison_mark(const anneal_comparison *comparison, int32_t index);

typedef struct anneal_residuals {
    size_t size;
    int32_t runs;    /* that reported by then; with none, the rest is NaN */
    int32_t reached; /* of those, how many were within the tolerance */
    double mean;
    double median;
    double worst;
} anneal_residuals;

/* Of one scheme on one problem at one mark. An index out of range gives no runs. */
ANNEAL_API void anneal_comparison_residuals(const anneal_comparison *comparison, int32_t problem,
                                            int32_t scheme, int32_t mark, double tolerance,
                                            anneal_residuals *residuals);

/* A row for each problem, scheme and mark; and a log-log chart of the means for each problem. */
ANNEAL_API anneal_status anneal_comparison_write_csv(const anneal_comparison *comparison,
                                                     const char *path, anneal_error *error);
ANNEAL_API anneal_status anneal_comparison_plot(const anneal_comparison *comparison,
                                                const char *path, anneal_error *error);

/* ---- Tuning ---- */

/* What tuning minimises, over the problems' mean residuals. Combine with `|`. */
typedef enum anneal_tuning_goal {
    ANNEAL_TUNING_WORST = 0,
    ANNEAL_TUNING_SUM = 1,
    ANNEAL_TUNING_RESTARTS = 2 /* a problem's best run counts, in the place of the mean */
} anneal_tuning_goal;

/* Set `size`. A parameter that the scheme does not have is NaN. */
typedef struct anneal_tuning {
    size_t size;
    double log_t0;
    double ratio;
    double decay;
    double growth;
    double width;
    double separation;
    /* The goal's value on fresh seeds, as the scheme was given and as tuned; NaN if cut short. */
    double before;
    double after;
    int64_t steps;
    anneal_stop stop;
} anneal_tuning;

/* Anneals the parameters of the study's only scheme, as a noisy function. The options are the outer
 * annealer's: each of its steps (200 by default) makes all the study's runs. Fails on "auto", which
 * has nothing to tune, and as the first failing run does. */
ANNEAL_API anneal_status anneal_study_tune(const anneal_study *study, unsigned goal,
                                           const anneal_options *options, anneal_tuning *tuning,
                                           anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
