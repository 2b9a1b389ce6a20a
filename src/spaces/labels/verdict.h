/* What the plain recounts of all labellings share. */
#ifndef ANNEAL_SPACES_LABELS_VERDICT_H
#define ANNEAL_SPACES_LABELS_VERDICT_H

#include "spaces/graph/graph.h"

#include <anneal/result.h>

/* Checks the arguments, and makes a result of this kind, with a violation for each label outside
 * 0 ... label_count - 1. */
anneal_status anneal_labels_open_verdict(const anneal_graph *graph, const char *kind,
                                         const int32_t *labels, int64_t label_count,
                                         anneal_result **result, anneal_error *error);

/* Returns `status`; after a failure it frees *result and sets it to NULL. */
anneal_status anneal_labels_close_verdict(anneal_status status, anneal_result **result);

/* The weight of the edges whose ends differ in label. */
double anneal_labels_cut_weight(const anneal_graph *graph, const int32_t *labels);

/* Renames the labels 0, 1 ... in their order. Returns how many there are, or -1 if memory ran
 * out. */
int32_t anneal_labels_compact(int32_t *labels, int32_t count);

/* Points *labels at those of the user's start, or at NULL without one. An argument error unless
 * it is of this kind and the graph's size, with every label in range. */
anneal_status anneal_labels_of_start(const anneal_graph *graph, const char *kind,
                                     const anneal_result *start, int64_t label_count,
                                     const int32_t **labels, anneal_error *error);

#endif
