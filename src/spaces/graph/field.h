/* Labels on a graph's vertices under a user's energy. */
#ifndef ANNEAL_SPACES_GRAPH_FIELD_H
#define ANNEAL_SPACES_GRAPH_FIELD_H

#include "spaces/graph/graph.h"
#include "spaces/labels/labeling.h"

#include <anneal/energy.h>

typedef struct field_rules {
    const anneal_graph *graph;
    anneal_energy energy;
    /* The edges at v, a loop once, are incident[first[v]] to incident[first[v + 1] - 1]. */
    uint32_t *first;
    uint32_t *incident;
} field_rules;

typedef struct field {
    const field_rules *rules;
    labeling labels;
    int32_t *counts;
    double energy;
    double whole; /* the share of it that is the `whole` term */

    /* The candidate. */
    int32_t changed;
    int32_t vertices[2];
    int32_t new_labels[2];
    double change;
    double new_whole;
} field;

/* Each returns false if memory ran out; release it either way. */
bool anneal_field_rules_init(field_rules *rules);
void anneal_field_rules_release(field_rules *rules);
bool anneal_field_init(field *state, const field_rules *rules);
void anneal_field_release(field *state);

/* Sets `counts` from the labels. */
void anneal_field_count(field *state);

/* The terms of a vertex, its loops, and its edges to earlier vertices. */
double anneal_field_terms_so_far(const field *state, int32_t vertex);

/* The change in energy that the candidate would make. The labels are left as they were. */
double anneal_field_try(field *state);
void anneal_field_commit(field *state);

#endif
