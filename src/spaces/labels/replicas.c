#include "spaces/labels/replicas.h"

#include "core/memory.h"

enum {
    ROWS_PER_NARROW_SUM = 16384 /* so many rows of 17 bits fit in 32 */
};

_Static_assert(LANE_COUNT == 32, "a vertex's labels are packed into 32 bits");

static void unpack(lane_values *labels, uint32_t bits) {
    for (int lane = 0; lane < LANE_COUNT; lane++)
        labels->lane[lane] = (int16_t)(-(int32_t)(bits >> lane & 1));
}

static uint32_t pack(const lane_values *labels) {
    uint32_t bits = 0;
    for (int lane = 0; lane < LANE_COUNT; lane++)
        bits |= (uint32_t)(labels->lane[lane] & 1) << lane;
    return bits;
}

bool anneal_replicas_init(replicas *crowd, const lane_energy *energy, const int32_t *start,
                          anneal_random *random) {
    crowd->energy = energy;
    crowd->labels = anneal_allocate_aligned((size_t)energy->count, sizeof *crowd->labels);
    for (int32_t vertex = 0; crowd->labels && vertex < energy->count; vertex++)
        unpack(&crowd->labels[vertex],
               start ? (uint32_t)-start[vertex] : (uint32_t)(anneal_draw_bits(random) >> 32));
    return crowd->labels != NULL;
}

void anneal_replicas_release(replicas *crowd) {
    free(crowd->labels);
    *crowd = (replicas){0};
}

/* A vertex labelled 1 owns its base once and each edge half: (base + rise) / 2. */
ANNEAL_VECTORISED static void add_rows(const replicas *crowd, int32_t first, int32_t last,
                                       int64_t *costs) {
    const lane_row *rows = crowd->energy->rows;
    int32_t sums[LANE_COUNT] = {0};
    for (int32_t row = first; row < last; row++) {
        lane_values rise;
        anneal_lane_rises(&rows[row], crowd->energy->edges, row ? rows[row - 1].end : 0,
                          crowd->labels, rise.vector);
        const lane_values *labels = &crowd->labels[rows[row].vertex];
        const int16_t base = (int16_t)(uint16_t)rows[row].base;
        for (int lane = 0; lane < LANE_COUNT; lane++)
            sums[lane] += (base + rise.lane[lane]) & labels->lane[lane];
    }
    for (int lane = 0; lane < LANE_COUNT; lane++)
        costs[lane] += sums[lane];
}

void anneal_replicas_measure(const replicas *crowd, int64_t costs[LANE_COUNT]) {
    const int32_t count = crowd->energy->count;
    for (int lane = 0; lane < LANE_COUNT; lane++)
        costs[lane] = 0;
    for (int32_t first = 0; first < count; first += ROWS_PER_NARROW_SUM)
        add_rows(crowd, first,
                 count - first < ROWS_PER_NARROW_SUM ? count : first + ROWS_PER_NARROW_SUM, costs);
}

void anneal_replicas_read(const replicas *crowd, int32_t lane, int32_t *labels) {
    const int32_t count = crowd->energy->count;
    for (int32_t vertex = 0; vertex < count; vertex++)
        labels[vertex] = crowd->labels[vertex].lane[lane] & 1;
}

void anneal_replicas_copy(replicas *crowd, int32_t from, int32_t to) {
    lane_values *end = crowd->labels + crowd->energy->count;
    for (lane_values *labels = crowd->labels; labels < end; labels++)
        labels->lane[to] = labels->lane[from];
}

void anneal_replicas_flip(replicas *crowd, int32_t lane, const int32_t *vertices, int32_t count) {
    for (int32_t index = 0; index < count; index++) {
        int16_t *label = &crowd->labels[vertices[index]].lane[lane];
        *label = (int16_t) ~*label;
    }
}

void anneal_replicas_transfer(replicas *crowd, anneal_archive *archive) {
    for (int32_t vertex = 0; vertex < crowd->energy->count; vertex++) {
        int32_t bits = (int32_t)pack(&crowd->labels[vertex]);
        anneal_archive_int32(archive, &bits, 1);
        if (anneal_archive_is_loading(archive))
            unpack(&crowd->labels[vertex], (uint32_t)bits);
    }
}
