#include "moves/permutation/row.h"

#include <stdlib.h>

enum {
    NEARBY_EIGHTHS = 2, /* of the moves stay near, wherever the neighbours are */
    SLACK = 3,          /* places on either side of the neighbours */
    LONGEST_RUN = 16    /* of a move whose cost takes a look at every vertex that it shifts */
};

/* The positions whose edges must be looked at. */
typedef struct stretch {
    int32_t first;
    int32_t last;
    int32_t stride;
} stretch;

/* Under the total length, the cuts account for an insertion's long block. */
ANNEAL_INLINE stretch stretch_of(const anneal_row *row, const anneal_reorder *move) {
    if (move->kind == ANNEAL_REORDER_SWAP)
        return (stretch){move->first, move->last, move->last - move->first};
    if (move->kind == ANNEAL_REORDER_TWO_OPT || row->lengths)
        return (stretch){move->first, move->last, 1};
    if (move->middle - move->first <= move->last - move->middle)
        return (stretch){move->first, move->middle - 1, 1};
    return (stretch){move->middle, move->last, 1};
}

/* An edge with both ends in the stretch counts at the first. */
ANNEAL_INLINE bool came_before(stretch span, int32_t position, int32_t other) {
    return span.stride == 1 ? other >= span.first && other < position : other == span.first;
}

typedef enum visit {
    VISIT_LENGTH,
    VISIT_EXCESS,
    VISIT_PULLS, /* these two update the row's arrays */
    VISIT_LENGTHS
} visit;

/* Goes over the edges that a move alters. Returns the change, or for VISIT_LENGTHS the longest. */
ANNEAL_INLINE double visit_edges(const anneal_row *row, anneal_reorder move, visit purpose) {
    const adjacency *adjacent = row->adjacent;
    const stretch span = stretch_of(row, &move);
    const int32_t block = span.last - span.first + 1;
    double sum = 0;
    for (int32_t from = span.first; from <= span.last; from += span.stride) {
        const int32_t vertex = row->order.items[from];
        const int32_t to = anneal_reorder_destination(&move, from);
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
            const int32_t other = row->positions[adjacent->neighbor[slot]];
            if (came_before(span, from, other))
                continue;
            const int32_t before = other - from;
            const int32_t after = anneal_reorder_destination(&move, other) - to;
            const bool flips = (before ^ after) < 0;
            if (purpose == VISIT_LENGTH) {
                /* The cuts took an edge into the long block for one that leaves it. */
                const int32_t due = move.kind == ANNEAL_REORDER_INSERTION && flips ? block : 0;
                sum += adjacency_weight(adjacent, slot) * (abs(after) - abs(before) + due);
            } else if (purpose == VISIT_EXCESS) {
                sum += anneal_row_excess(row, abs(after)) - anneal_row_excess(row, abs(before));
            } else if (purpose == VISIT_LENGTHS) {
                row->lengths[abs(before)]--;
                row->lengths[abs(after)]++;
                sum = abs(after) > sum ? abs(after) : sum;
            } else if (flips) {
                const double turn = (after > 0 ? 2 : -2) * adjacency_weight(adjacent, slot);
                row->pulls[vertex] += turn;
                row->pulls[adjacent->neighbor[slot]] -= turn;
            }
        }
    }
    return sum;
}

/* What the long block's shift adds, by the cuts at its two ends. */
static double shift_change(const anneal_row *row, const anneal_reorder *move) {
    const stretch span = stretch_of(row, move);
    const double *cuts = row->cuts;
    return (span.last - span.first + 1) * (span.first == move->first
                                               ? cuts[move->last + 1] - cuts[move->middle]
                                               : cuts[move->first] - cuts[move->middle]);
}

double anneal_row_change(const anneal_row *row, const anneal_reorder *move) {
    /* The usual kind gets a copy of the loop to itself. */
    if (row->lengths && move->kind == ANNEAL_REORDER_SWAP)
        return visit_edges(row, *move, VISIT_EXCESS);
    if (row->lengths)
        return visit_edges(row, *move, VISIT_EXCESS);
    if (move->kind == ANNEAL_REORDER_INSERTION)
        return visit_edges(row, *move, VISIT_LENGTH) + shift_change(row, move);
    return visit_edges(row, *move, VISIT_LENGTH);
}

void anneal_row_commit(anneal_row *row, const anneal_reorder *move, double change) {
    int32_t *items = row->order.items;
    if (row->lengths) {
        const int32_t longest = (int32_t)visit_edges(row, *move, VISIT_LENGTHS);
        row->longest = longest > row->longest ? longest : row->longest;
        while (row->longest > 0 && row->lengths[row->longest] == 0)
            row->longest--;
    } else {
        visit_edges(row, *move, VISIT_PULLS);
    }
    anneal_reorder_apply(items, move);
    anneal_reorder_track(items, move, row->positions);
    row->total += change;
    if (!row->cuts)
        return;
    double cut = row->cuts[move->first];
    for (int32_t position = move->first; position < move->last; position++) {
        cut += row->pulls[items[position]];
        row->cuts[position + 1] = cut;
    }
}

static int32_t clamp(int32_t value, int32_t low, int32_t high) {
    if (value < low)
        return low;
    return value > high ? high : value;
}

/* Two positions between which the vertex might do well: for the bandwidth, those within reach of
 * all its neighbours, and else two neighbours' own. */
static void find_window(const anneal_row *row, int32_t vertex, anneal_random *random,
                        int32_t ends[2]) {
    const int32_t *neighbors = row->adjacent->neighbor + row->adjacent->first[vertex];
    const int32_t degree =
        (int32_t)(row->adjacent->first[vertex + 1] - row->adjacent->first[vertex]);
    ends[0] = 0;
    ends[1] = row->order.count - 1;
    for (int32_t i = 0; row->lengths && i < degree; i++) {
        const int32_t position = row->positions[neighbors[i]];
        ends[0] = position - row->target > ends[0] ? position - row->target : ends[0];
        ends[1] = position + row->target < ends[1] ? position + row->target : ends[1];
    }
    for (int end = 0; !row->lengths && degree > 0 && end < 2; end++)
        ends[end] = row->positions[neighbors[anneal_draw_index(random, degree)]];
}

bool anneal_row_pick(const anneal_row *row, anneal_reorder_kind kind, anneal_random *random,
                     anneal_reorder *move) {
    const int32_t from = anneal_draw_index(random, row->order.count);
    const int32_t choice = anneal_draw_index(random, 64);
    const bool costly =
        kind == ANNEAL_REORDER_TWO_OPT || (kind == ANNEAL_REORDER_INSERTION && row->lengths);
    int32_t ends[2] = {from - LONGEST_RUN + SLACK, from + LONGEST_RUN - SLACK};
    if (!costly && choice % 8 >= NEARBY_EIGHTHS)
        find_window(row, row->order.items[from], random, ends);
    const int32_t low = (ends[0] < ends[1] ? ends[0] : ends[1]) - SLACK;
    const int32_t width = abs(ends[1] - ends[0]) + 2 * SLACK + 1;
    const int32_t to = clamp(low + anneal_draw_index(random, width), 0, row->order.count - 1);
    const int32_t block = clamp(choice / 8 - 4, 1, abs(to - from));
    *move = (anneal_reorder){.size = sizeof *move,
                             .kind = kind,
                             .first = from < to ? from : to,
                             .middle = from < to ? from + block : from + 1 - block,
                             .last = from < to ? to : from};
    return to != from;
}
