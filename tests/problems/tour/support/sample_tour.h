/* Seeded symmetric instances of every kind that the tour solver treats differently. */
#ifndef TEST_SAMPLE_TOUR_H
#define TEST_SAMPLE_TOUR_H

#include "core/random.h"
#include "spaces/tour/tour.h"
#include "support/support.h"

typedef enum sample_kind {
    SAMPLE_UNIFORM,
    SAMPLE_TINY_REALS,
    SAMPLE_LATTICE, /* with ties and coincident points */
    SAMPLE_CLUSTERS,
    SAMPLE_LINE,
    SAMPLE_GLOBE,
    SAMPLE_MANHATTAN_3D,
    SAMPLE_TABLE, /* with negative and forbidden edges */
    SAMPLE_KINDS
} sample_kind;

typedef struct sample_tour {
    anneal_tsp *tsp;
    anneal_metric metric; /* the problem's, with a hub if the path is open */
    int32_t *order;       /* a random tour of the metric's places, with the fixed edges */
    int32_t *fixed;
    int32_t fixed_count;
} sample_tour;

/* `variant` picks the kind, then whether some edges are fixed, then whether the path is open. */
enum {
    SAMPLE_VARIANTS = 4 * SAMPLE_KINDS
};
sample_tour sample_tour_draw(int32_t variant, int32_t size, anneal_random *random);
void sample_tour_release(sample_tour *sample);

/* Builds cities without merging any, with candidates, and the sample's order as a tour of them. */
void sample_tour_prepare(const sample_tour *sample, anneal_cities *cities, anneal_tour *tour);

/* Asserts that it is a tour, and holds the fixed edges. */
void sample_tour_check(const anneal_cities *cities, const anneal_tour *tour);

/* By dynamic programming over subsets, so for a dozen places or so. */
double sample_tour_optimum(const sample_tour *sample);

#endif
