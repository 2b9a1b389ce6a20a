#include "formats/tsp/match.h"

#include "core/memory.h"

typedef struct spot {
    double position[2];
    int32_t place;
    int32_t taken; /* in the first spot at a position: how many rows were there */
} spot;

static int compare_positions(const spot *a, const spot *b) {
    const int axis = a->position[0] == b->position[0];
    return (a->position[axis] > b->position[axis]) - (a->position[axis] < b->position[axis]);
}

static int compare_spots(const void *a, const void *b) {
    const int order = compare_positions(a, b);
    return order ? order : ((const spot *)a)->place - ((const spot *)b)->place;
}

static int32_t take(spot *spots, int32_t count, const spot *wanted) {
    int32_t low = 0;
    for (int32_t high = count - 1; low < high;) {
        const int32_t middle = low + (high - low) / 2;
        if (compare_positions(&spots[middle], wanted) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    if (compare_positions(&spots[low], wanted) != 0)
        return -1;
    const int32_t next = low + spots[low].taken++;
    return spots[next < count && compare_positions(&spots[next], wanted) == 0 ? next : low].place;
}

static anneal_status match_rows(spot *spots, int32_t count, const anneal_table *table,
                                const int32_t columns[2], int32_t *visited, anneal_error *error) {
    for (int32_t row = 0; row < anneal_table_rows(table); row++) {
        spot wanted = {0};
        for (int axis = 0; axis < 2; axis++)
            ANNEAL_TRY(anneal_table_real(table, row, columns[axis], &wanted.position[axis], error));
        visited[row] = take(spots, count, &wanted);
        if (visited[row] < 0)
            return anneal_table_fail(table, row, error, "no stop lies at %.15g, %.15g",
                                     wanted.position[0], wanted.position[1]);
    }
    return ANNEAL_OK;
}

anneal_status anneal_match_positions(const anneal_places *places, const anneal_table *table,
                                     const int32_t columns[2], int32_t *visited,
                                     anneal_error *error) {
    spot *spots = ANNEAL_NEW(spot, places->count);
    if (!spots)
        return anneal_fail_memory(error);
    for (int32_t place = 0; place < places->count; place++) {
        const double *position = places->positions + 2 * (size_t)place;
        spots[place] = (spot){{position[0], position[1]}, place, 0};
    }
    qsort(spots, (size_t)places->count, sizeof *spots, compare_spots);
    const anneal_status status = match_rows(spots, places->count, table, columns, visited, error);
    free(spots);
    return status;
}
