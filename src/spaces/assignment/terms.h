/* A quadratic assignment in the form that the search wants. Pinned facilities are gone, the others
 * and their locations are numbered afresh, and the cost of p is
 *
 *     constant + sum over i of linear[i][p[i]]
 *              + sum over i < j and t of flow_t[i][j] * distance_t[p[i]][p[j]].
 *
 * If either matrix is symmetric there is one term t, symmetric in both. Otherwise there are two,
 * each the other's transpose, so that no move ever reads a column. Diagonals are zero. */
#ifndef ANNEAL_SPACES_ASSIGNMENT_TERMS_H
#define ANNEAL_SPACES_ASSIGNMENT_TERMS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    ANNEAL_LANES = 16 /* 16-bit numbers in a vector; rows are padded with zeros to a multiple */
};

typedef struct anneal_pair {
    int32_t low;
    int32_t high;
} anneal_pair;

/* The problem as it was given. */
typedef struct anneal_assignment {
    int32_t size;
    double *flow;
    double *distance;
    int32_t *pins; /* each facility's location, or -1 */
} anneal_assignment;

typedef struct anneal_terms {
    int32_t size;
    int32_t count; /* of terms */
    size_t width;  /* of one term's part of a row */
    size_t stride; /* a row holds each term's part in turn */
    double *flow;
    double *distance;
    /* The same where 16 bits hold every difference and 32 bits every change; else NULL. */
    int16_t *narrow_flow;
    int16_t *narrow_distance;
    double *linear; /* size by size; NULL if it is all zero */
    double constant;

    int32_t *facilities; /* their numbers as given */
    int32_t *locations;
    /* Facilities with the same flows are numbered in a row; this is the first one past i's. */
    int32_t *past_twins;
} anneal_terms;

/* False if memory ran out; release them anyway. */
bool anneal_terms_build(anneal_terms *terms, const anneal_assignment *given);
void anneal_terms_release(anneal_terms *terms);

/* Fills in `facilities` and `past_twins`. False if memory ran out. */
bool anneal_terms_group_twins(anneal_terms *terms, const anneal_assignment *given);

/* In time size^2. */
double anneal_terms_cost(const anneal_terms *terms, const int32_t *locations);

#endif
