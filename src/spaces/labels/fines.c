#include "spaces/labels/fines.h"

#include "core/memory.h"

/* From here on a vectorised row beats a list of neighbours. */
static const double ROW_DENSITY = 1.0 / 16;

static void set_cell(fines *table, int32_t row, int32_t column, int16_t fine) {
    if (table->rows)
        table->rows[(size_t)row * (size_t)table->graph->count + (size_t)column] = (uint8_t)fine;
}

/* Works out the rest from `by_slot`. */
static void derive(fines *table) {
    const adjacency *adjacent = &table->graph->adjacent;
    for (int32_t vertex = 0; vertex < table->graph->count; vertex++) {
        int64_t sum = 0;
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
            sum += table->by_slot[slot];
            set_cell(table, vertex, adjacent->neighbor[slot], table->by_slot[slot]);
        }
        table->sum[vertex] = sum < INT32_MAX ? (int32_t)sum : INT32_MAX;
    }
}

bool anneal_fines_init(fines *table, const cores *graph) {
    const int32_t count = graph->count;
    const uint32_t slots = graph->adjacent.first[count];
    const bool dense = slots > ROW_DENSITY * count * count;
    *table = (fines){.graph = graph,
                     .by_slot = ANNEAL_NEW(int16_t, slots),
                     .rows = dense ? anneal_allocate((size_t)count, (size_t)count) : NULL,
                     .sum = ANNEAL_NEW(int32_t, count)};
    if (!table->by_slot || (dense && !table->rows) || !table->sum)
        return false;
    for (uint32_t slot = 0; slot < slots; slot++)
        table->by_slot[slot] = 1;
    derive(table);
    return true;
}

void anneal_fines_release(fines *table) {
    free(table->by_slot);
    free(table->rows);
    free(table->sum);
    *table = (fines){0};
}

static bool has_reached_limit(const fines *table) {
    const adjacency *adjacent = &table->graph->adjacent;
    for (int32_t vertex = 0; vertex < table->graph->count; vertex++)
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++)
            if (table->by_slot[slot] == FINE_MOST || table->sum[vertex] == FINE_SUM_MOST)
                return true;
    return false;
}

void anneal_fines_relax(fines *table) {
    if (!has_reached_limit(table))
        return;
    const uint32_t slots = table->graph->adjacent.first[table->graph->count];
    for (uint32_t slot = 0; slot < slots; slot++)
        table->by_slot[slot] = (int16_t)((table->by_slot[slot] + 1) / 2);
    derive(table);
}

bool anneal_fines_raise(fines *table, int32_t vertex, uint32_t slot) {
    const adjacency *adjacent = &table->graph->adjacent;
    const int32_t other = adjacent->neighbor[slot];
    if (table->by_slot[slot] == FINE_MOST || table->sum[vertex] >= FINE_SUM_MOST ||
        table->sum[other] >= FINE_SUM_MOST)
        return false;
    const int16_t fine = ++table->by_slot[slot];
    table->by_slot[anneal_adjacency_find(adjacent, other, vertex)] = fine;
    set_cell(table, vertex, other, fine);
    set_cell(table, other, vertex, fine);
    table->sum[vertex]++;
    table->sum[other]++;
    return true;
}

static bool is_sound(const fines *table) {
    const adjacency *adjacent = &table->graph->adjacent;
    for (int32_t vertex = 0; vertex < table->graph->count; vertex++)
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
            const int16_t fine = table->by_slot[slot];
            if (fine != 1 && (fine < 1 || fine > FINE_MOST || table->sum[vertex] > FINE_SUM_MOST ||
                              fine != table->by_slot[anneal_adjacency_find(
                                          adjacent, adjacent->neighbor[slot], vertex)]))
                return false;
        }
    return true;
}

bool anneal_fines_transfer(fines *table, anneal_archive *archive) {
    anneal_archive_int16(archive, table->by_slot,
                         table->graph->adjacent.first[table->graph->count]);
    if (anneal_archive_is_loading(archive)) {
        derive(table);
        anneal_archive_require(archive, is_sound(table));
    }
    return archive->status == ANNEAL_OK;
}
