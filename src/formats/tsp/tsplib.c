/* From what a TSPLIB file says to a problem. */
#include "formats/tsp/tsplib.h"

#include "core/memory.h"
#include "core/number.h"
#include "formats/tsp/finder.h"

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

static anneal_status build_from_table(const anneal_scanner *scanner, anneal_tsplib *file,
                                      anneal_tsp *tsp, anneal_error *error) {
    if (!file->table)
        return anneal_scanner_fail(scanner, error, "there is no EDGE_WEIGHT_SECTION");
    if (file->is_sop)
        ANNEAL_TRY(take_precedences(file, tsp, error));
    double *table = file->table;
    file->table = NULL;
    ANNEAL_TRY(anneal_weights_adopt(scanner->name, file->dimension, table, &tsp->metric, error));
    if (file->claims_symmetry && !tsp->metric.symmetric)
        anneal_source_warn(
            &scanner->source, 0,
            "TYPE is TSP, but the weights are not symmetric; they are taken as ATSP");
    return ANNEAL_OK;
}

static anneal_status build_from_nodes(const anneal_scanner *scanner, anneal_tsplib *file,
                                      anneal_tsp *tsp, anneal_error *error) {
    const anneal_nodes *nodes = &file->nodes;
    if (!nodes->coordinates)
        return anneal_scanner_fail(scanner, error, "there is no NODE_COORD_SECTION");
    if (file->table)
        return anneal_fail_input(error, scanner->name, 0,
                                 "there is an EDGE_WEIGHT_SECTION, but EDGE_WEIGHT_TYPE is not "
                                 "EXPLICIT");
    if (!file->weights.has_type) {
        file->weights.rule = nodes->width == 3 ? ANNEAL_DISTANCE_EUC_3D : ANNEAL_DISTANCE_EUC_2D;
        anneal_source_warn(&scanner->source, 0, "there is no EDGE_WEIGHT_TYPE; EUC_%dD is assumed",
                           nodes->width);
    }
    if (nodes->width != anneal_rule_coordinates(file->weights.rule))
        return anneal_fail_input(error, scanner->name, nodes->line,
                                 "a node has %d coordinates, but EDGE_WEIGHT_TYPE calls for %d",
                                 nodes->width, anneal_rule_coordinates(file->weights.rule));
    return anneal_weights_from_points(scanner, nodes->count, nodes->coordinates, file->weights.rule,
                                      &tsp->metric, error);
}

/* A table's points are only for drawing. */
static anneal_status take_places(anneal_tsplib *file, anneal_tsp *tsp, anneal_error *error) {
    anneal_nodes *nodes = file->nodes.coordinates ? &file->nodes : &file->display;
    tsp->places = (anneal_places){.count = file->dimension,
                                  .first_number = nodes->coordinates ? nodes->first_number : 1,
                                  .ids = nodes->ids};
    nodes->ids = NULL;
    if (!tsp->metric.coordinates && nodes->width == 2) {
        tsp->places.positions = nodes->coordinates;
        nodes->coordinates = NULL;
    }
    return anneal_places_locate(&tsp->places, &tsp->metric, error);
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
    char text[ANNEAL_PLACE_ID_SIZE];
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
    if (file->is_sop || file->weights.is_explicit || (!file->weights.has_type && file->table))
        ANNEAL_TRY(build_from_table(scanner, file, tsp, error));
    else
        ANNEAL_TRY(build_from_nodes(scanner, file, tsp, error));
    ANNEAL_TRY(take_places(file, tsp, error));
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
