/* From what a TSPLIB file says to a problem. */
#include "formats/tsp/tsplib.h"

#include "core/memory.h"
#include "core/number.h"
#include "formats/tsp/finder.h"
#include "problems/tsp/tsp.h"

#include <inttypes.h>

static bool add_pair(anneal_city_pairs *pairs, size_t *capacity, int32_t first, int32_t second) {
    if (!anneal_reserve(&pairs->cities, capacity, pairs->count + 1, 2 * sizeof(int32_t)))
        return false;
    pairs->cities[2 * pairs->count] = first;
    pairs->cities[2 * pairs->count++ + 1] = second;
    return true;
}

/* A -1 in row i and column j puts j before i. No feasible path pays for that arc. */
static anneal_status take_precedences(anneal_tsplib *file, anneal_tsp *tsp, anneal_error *error) {
    size_t capacity = 0;
    double *cost = file->table;
    for (int32_t row = 0; row < file->dimension; row++) {
        for (int32_t column = 0; column < file->dimension; column++, cost++) {
            if (*cost != -1 || row == column)
                continue;
            *cost = 0;
            if (!add_pair(&tsp->precedences, &capacity, column, row))
                return anneal_fail_memory(error);
        }
    }
    tsp->open = true;
    tsp->first = 0;
    tsp->last = file->dimension - 1;
    return ANNEAL_OK;
}

/* Sets *city to -1 at the end of the section. */
static anneal_status read_edge_end(anneal_scanner *section, const anneal_finder *finder,
                                   int32_t *city, anneal_error *error) {
    *city = -1;
    if (anneal_scanner_at_line_end(section) && !anneal_next_line_of_numbers(section))
        return ANNEAL_OK;
    int64_t number;
    ANNEAL_TRY(
        anneal_scanner_integer(section, "the fixed edge's end", -1, INT64_MAX, &number, error));
    char text[ANNEAL_TEXT_SIZE];
    anneal_format(text, sizeof text, "%" PRId64, number);
    *city = anneal_finder_find(finder, anneal_token_of(text));
    if (*city < 0 && number != -1)
        return anneal_scanner_fail(section, error, "a fixed edge ends at %s, which is not a node",
                                   text);
    return ANNEAL_OK;
}

static anneal_status read_fixed_edges(anneal_scanner *section, const anneal_finder *finder,
                                      anneal_tsp *tsp, anneal_error *error) {
    for (size_t capacity = 0;;) {
        int32_t from;
        int32_t to;
        ANNEAL_TRY(read_edge_end(section, finder, &from, error));
        if (from < 0)
            return ANNEAL_OK;
        ANNEAL_TRY(read_edge_end(section, finder, &to, error));
        if (to < 0 || to == from)
            return anneal_scanner_fail(section, error, "a fixed edge needs two different ends");
        if (!add_pair(&tsp->fixed, &capacity, from, to))
            return anneal_fail_memory(error);
    }
}

static anneal_status build(const anneal_scanner *scanner, anneal_tsplib *file, anneal_tsp *tsp,
                           anneal_error *error) {
    if (file->is_sop && file->table)
        ANNEAL_TRY(take_precedences(file, tsp, error));
    ANNEAL_TRY(anneal_tsplib_build(scanner, file, &tsp->metric, &tsp->places, error));
    if (file->name.length > 0) {
        tsp->name = anneal_token_copy(file->name);
        if (!tsp->name)
            return anneal_fail_memory(error);
    }
    if (file->fixed_section.line == 0)
        return ANNEAL_OK;
    anneal_finder finder;
    anneal_status status = anneal_finder_open(&finder, &tsp->places, error);
    if (status == ANNEAL_OK)
        status = read_fixed_edges(&file->fixed_section, &finder, tsp, error);
    anneal_finder_close(&finder);
    return status;
}

anneal_status anneal_tsplib_read(anneal_scanner *scanner, anneal_tsp *tsp, anneal_error *error) {
    anneal_tsplib file = {0};
    anneal_status status = anneal_tsplib_parse(scanner, &file, error);
    if (status == ANNEAL_OK)
        status = build(scanner, &file, tsp, error);
    anneal_tsplib_release(&file);
    return status;
}
