/* A quadratic energy rounded to 16 bits, so that a vector holds one variable of many replicas. */
#ifndef ANNEAL_SPACES_LABELS_LANES_H
#define ANNEAL_SPACES_LABELS_LANES_H

#include "spaces/labels/quadratic.h"

enum {
    LANES_PER_VECTOR = 16,
    VECTORS_PER_VERTEX = 2, /* one cache line */
    LANE_COUNT = LANES_PER_VECTOR * VECTORS_PER_VERTEX,
    LANE_RANGE = 32000 /* no rise is larger, so a threshold beyond it means always or never */
};

typedef int16_t lane_vector __attribute__((vector_size(2 * LANES_PER_VECTOR)));
typedef uint16_t lane_bits __attribute__((vector_size(2 * LANES_PER_VECTOR)));
typedef uint32_t lane_pairs __attribute__((vector_size(2 * LANES_PER_VECTOR)));

/* A value for each replica. As a label, 1 is a lane with all bits set. */
typedef union lane_values {
    lane_bits vector[VECTORS_PER_VERTEX];
    int16_t lane[LANE_COUNT];
} lane_values;

/* Numbers are stored twice in 32 bits, which a load can broadcast without a shuffle. */
typedef struct lane_edge {
    int32_t neighbor;
    uint32_t weight;
} lane_edge;

typedef struct lane_row {
    int32_t vertex;
    uint32_t end;  /* of its edges, which begin where the previous row's end */
    uint32_t base; /* its rise while every neighbour's label is 0 */
} lane_row;

typedef struct lane_energy {
    int32_t count;
    double scale;   /* lane units for one unit of energy */
    lane_row *rows; /* in the order of a sweep */
    lane_edge *edges;
} lane_energy;

/* The scale that an energy would get, and whether that rounds nothing. */
double anneal_lane_scale(const quadratic *energy, bool *exact);

/* False if memory ran out; anneal_lane_energy_release is safe either way. */
bool anneal_lane_energy_init(lane_energy *lanes, const quadratic *energy);
void anneal_lane_energy_release(lane_energy *lanes);

/* The rise of the row's vertex in each replica. Sums may wrap on the way; the whole fits. */
ANNEAL_INLINE void anneal_lane_rises(const lane_row *row, const lane_edge *edges, uint32_t begin,
                                     const lane_values *labels, lane_bits *rise) {
    for (int part = 0; part < VECTORS_PER_VERTEX; part++)
        rise[part] = (lane_bits)((lane_pairs){0} + row->base);
    for (const lane_edge *edge = edges + begin, *end = edges + row->end; edge < end; edge++) {
        const lane_bits weight = (lane_bits)((lane_pairs){0} + edge->weight);
        for (int part = 0; part < VECTORS_PER_VERTEX; part++)
            rise[part] += weight & labels[edge->neighbor].vector[part];
    }
}

#endif
