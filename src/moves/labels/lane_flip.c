#include "moves/labels/lane_flip.h"

#include <math.h>
#include <string.h>

enum {
    CHUNK = 1024,
    HISTORY = LANE_COUNT - 1
};

/* Rounds down, which keeps `change <= limit` exact for whole changes. */
ANNEAL_INLINE int16_t lane_limit(float limit) {
    limit = limit < (float)INT16_MAX ? limit : (float)INT16_MAX;
    limit = limit > (float)-INT16_MAX ? limit : (float)-INT16_MAX;
    const int32_t whole = (int32_t)limit;
    return (int16_t)(whole - ((float)whole > limit));
}

ANNEAL_VECTORISED static void sweep_chunk(lane_flip_move *move, replicas *crowd, const float *units,
                                          int32_t count, float scale) {
    int16_t limits[HISTORY + CHUNK];
    memcpy(limits, move->recent, sizeof move->recent);
    for (int32_t step = 0; step < count; step++)
        limits[HISTORY + step] = lane_limit(scale * units[step]);

    lane_values *labels = crowd->labels;
    const lane_edge *edges = crowd->energy->edges;
    const lane_row *rows = crowd->energy->rows + move->next;
    uint32_t begin = move->next ? rows[-1].end : 0;
    for (int32_t step = 0; step < count; step++) {
        const lane_row row = rows[step];
        lane_bits rise[VECTORS_PER_VERTEX];
        anneal_lane_rises(&row, edges, begin, labels, rise);
        begin = row.end;
        for (int part = 0; part < VECTORS_PER_VERTEX; part++) {
            lane_vector limit;
            memcpy(&limit, &limits[step + part * LANES_PER_VECTOR], sizeof limit);
            const lane_bits label = labels[row.vertex].vector[part];
            const lane_vector change = (lane_vector)((rise[part] ^ label) - label);
            labels[row.vertex].vector[part] = label ^ (lane_bits)(change <= limit);
        }
    }
    memcpy(move->recent, &limits[count], sizeof move->recent);
}

int32_t anneal_lane_flip_sweep(lane_flip_move *move, replicas *crowd, const float *units,
                               int32_t count, double scale) {
    const int32_t left = crowd->energy->count - move->next;
    const int32_t wanted = count < left ? count : left;
    const int32_t steps = wanted < CHUNK ? wanted : CHUNK;
    sweep_chunk(move, crowd, units, steps, (float)fmin(scale * crowd->energy->scale, 0x1p100));
    move->next = steps == left ? 0 : move->next + steps;
    return steps;
}

void anneal_lane_flip_transfer(lane_flip_move *move, const replicas *crowd,
                               anneal_archive *archive) {
    anneal_archive_range(archive, &move->next, 1, 0, crowd->energy->count - 1);
    anneal_archive_int16(archive, move->recent, HISTORY);
}
