/* An energy of your own over a label for each vertex, minimised: a Potts model, communities, a
 * Markov random field. A result's indices are the labels. The moves are "relabel" and, only when
 * the options ask for it, "swap", which keeps the count of each label as it is in the start. */
#ifndef ANNEAL_ENERGY_H
#define ANNEAL_ENERGY_H

#include <anneal/graph.h>
#include <anneal/options.h>

ANNEAL_BEGIN_DECLARATIONS

/* The energy is the sum of the terms that you give; leave the others NULL. A term of INFINITY
 * forbids a labelling. There is one walker unless the options ask for more; then the functions are
 * called from several threads at once. */
typedef struct anneal_energy {
    size_t size;
    int32_t label_count; /* labels run from 0 to one below this */
    void *data;

    double (*vertex)(int32_t vertex, int32_t label, void *data);
    /* For each edge as it was given, loops and parallel edges too, with its ends' labels. */
    double (*edge)(size_t edge, double weight, int32_t from_label, int32_t to_label, void *data);
    /* Anything else. counts[l] vertices have the label l. It is called for every candidate. */
    double (*whole)(const int32_t *labels, const int32_t *counts, void *data);

    const char *identity; /* optional: names the energy, so that another's checkpoint is refused */
} anneal_energy;

/* `options` may be NULL. The caller frees *result. Fails on senseless arguments or options, if a
 * term is NaN or -INFINITY, if no allowed labelling to start from is given or found, or for lack of
 * memory. */
ANNEAL_API anneal_status anneal_energy_solve(const anneal_graph *graph, const anneal_energy *energy,
                                             const anneal_options *options, anneal_result **result,
                                             anneal_error *error);

/* Recounts `labels`, one for each vertex. The caller frees *result, which can serve as a start. A
 * forbidden labelling is infeasible. Fails on a label out of range. */
ANNEAL_API anneal_status anneal_energy_evaluate(const anneal_graph *graph,
                                                const anneal_energy *energy, const int32_t *labels,
                                                anneal_result **result, anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
