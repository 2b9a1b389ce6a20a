/* Quadratic assignment: give each facility i a location p[i] of its own, so that the sum of
 * flow[i][j] * distance[p[i]][p[j]] over all i and j is least. A result's indices are p. */
#ifndef ANNEAL_QAP_H
#define ANNEAL_QAP_H

#include <anneal/options.h>
#include <anneal/source.h>

ANNEAL_BEGIN_DECLARATIONS

typedef struct anneal_qap anneal_qap;

/* Both matrices are size by size, row after row, and may be asymmetric, negative and real, with a
 * diagonal. Refuses a size outside 1 ... 8192, a value that is not finite, and costs that could
 * overflow (whole numbers: pass 2^53). */
ANNEAL_API anneal_status anneal_qap_create(int32_t size, const double *flow, const double *distance,
                                           anneal_qap **qap, anneal_error *error);

/* Format "qaplib": the size and then two matrices, of which the first is taken as the flow. */
ANNEAL_API anneal_status anneal_qap_read(const anneal_source *source, anneal_qap **qap,
                                         anneal_error *error);

ANNEAL_API void anneal_qap_free(anneal_qap *qap);

ANNEAL_API int32_t anneal_qap_size(const anneal_qap *qap);

/* The file's name without its endings, or "". The instance owns it. */
ANNEAL_API const char *anneal_qap_name(const anneal_qap *qap);

/* Holds a facility at a location. Pins may come in any order; one that contradicts an earlier one
 * is an argument error. */
ANNEAL_API anneal_status anneal_qap_pin(anneal_qap *qap, int32_t facility, int32_t location,
                                        anneal_error *error);

/* Moves: "swap", "2-opt" and "insertion". A start that breaks a pin is mended. The caller frees the
 * result. */
ANNEAL_API anneal_status anneal_qap_solve(const anneal_qap *qap, const anneal_options *options,
                                          anneal_result **result, anneal_error *error);

/* `locations` must hold each location once. A broken pin makes the result infeasible. */
ANNEAL_API anneal_status anneal_qap_evaluate(const anneal_qap *qap, const int32_t *locations,
                                             anneal_result **result, anneal_error *error);

/* Reads and evaluates a QAPLIB .sln file, a bare list of locations, or a table with the columns
 * `facility` and `location`. It warns when it takes the list as the inverse permutation, which it
 * does if only that has the stated cost, and when neither has. */
ANNEAL_API anneal_status anneal_qap_read_solution(const anneal_qap *qap,
                                                  const anneal_source *source,
                                                  anneal_result **result, anneal_error *error);

/* As .sln, or as a table if `path` ends in .csv. Files count from 1. */
ANNEAL_API anneal_status anneal_qap_write_solution(const anneal_qap *qap,
                                                   const anneal_result *result, const char *path,
                                                   anneal_error *error);

/* An SVG of the locations, laid out by their distances, with the heaviest flows between them. */
ANNEAL_API anneal_status anneal_qap_plot(const anneal_qap *qap, const anneal_result *result,
                                         const char *path, anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
