#include "spaces/permutation/row.h"

#include "core/memory.h"

#include <string.h>

bool anneal_row_init(anneal_row *row, const anneal_graph *graph, bool for_bandwidth,
                     const int32_t *start) {
    const size_t count = (size_t)graph->vertex_count;
    *row = (anneal_row){.adjacent = &graph->adjacent, .target = graph->vertex_count - 1};
    row->positions = anneal_allocate_aligned(count, sizeof(int32_t));
    if (for_bandwidth) {
        row->lengths = anneal_allocate_aligned(count, sizeof(int32_t));
    } else {
        row->pulls = anneal_allocate_aligned(count, sizeof(double));
        row->cuts = anneal_allocate_aligned(count + 1, sizeof(double));
    }
    if (!row->positions || !(row->lengths || (row->pulls && row->cuts)) ||
        !anneal_order_init(&row->order, graph->vertex_count, start, NULL))
        return false;
    anneal_row_recount(row);
    return true;
}

void anneal_row_release(anneal_row *row) {
    anneal_order_release(&row->order);
    free(row->positions);
    free(row->pulls);
    free(row->cuts);
    free(row->lengths);
}

static void count_cuts(anneal_row *row) {
    const adjacency *adjacent = row->adjacent;
    row->total = 0;
    for (int32_t position = 0; position < row->order.count; position++) {
        const int32_t vertex = row->order.items[position];
        double pull = 0;
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++)
            pull += (row->positions[adjacent->neighbor[slot]] > position ? 1 : -1) *
                    adjacency_weight(adjacent, slot);
        row->pulls[vertex] = pull;
        row->cuts[position + 1] = row->cuts[position] + pull;
        row->total += row->cuts[position];
    }
}

static void count_lengths(anneal_row *row) {
    const adjacency *adjacent = row->adjacent;
    memset(row->lengths, 0, (size_t)row->order.count * sizeof *row->lengths);
    row->longest = 0;
    for (int32_t vertex = 0; vertex < row->order.count; vertex++)
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
            const int32_t length =
                row->positions[adjacent->neighbor[slot]] - row->positions[vertex];
            if (length > 0)
                row->lengths[length]++;
            row->longest = length > row->longest ? length : row->longest;
        }
    anneal_row_aim(row, row->target);
}

void anneal_row_recount(anneal_row *row) {
    anneal_order_invert(row->order.items, row->order.count, row->positions);
    if (row->lengths)
        count_lengths(row);
    else
        count_cuts(row);
}

void anneal_row_aim(anneal_row *row, int32_t target) {
    row->target = target;
    row->total = 0;
    for (int32_t length = target + 1; length <= row->longest; length++)
        row->total += row->lengths[length] * anneal_row_excess(row, length);
}

/* Real sums are stored, not rebuilt, so that a resumed run carries the same rounding. */
void anneal_row_transfer(anneal_row *row, anneal_archive *archive) {
    const size_t count = (size_t)row->order.count;
    anneal_archive_range(archive, &row->target, 1, 0, row->order.count - 1);
    if (anneal_order_transfer(&row->order, archive))
        anneal_row_recount(row);
    anneal_archive_double(archive, &row->total, 1);
    if (row->pulls) {
        anneal_archive_double(archive, row->pulls, count);
        anneal_archive_double(archive, row->cuts, count + 1);
    }
}
