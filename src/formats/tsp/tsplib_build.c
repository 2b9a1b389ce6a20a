/* The costs and places that a TSPLIB or VRPLIB file states. */
#include "formats/tsp/tsplib.h"

static anneal_status build_from_table(const anneal_scanner *scanner, anneal_tsplib *file,
                                      anneal_metric *metric, anneal_error *error) {
    if (!file->table)
        return anneal_scanner_fail(scanner, error, "there is no EDGE_WEIGHT_SECTION");
    double *table = file->table;
    file->table = NULL;
    ANNEAL_TRY(anneal_weights_adopt(scanner->name, file->dimension, table, metric, error));
    if (file->claims_symmetry && !metric->symmetric)
        anneal_source_warn(
            &scanner->source, 0,
            "TYPE is TSP, but the weights are not symmetric; they are taken as ATSP");
    return ANNEAL_OK;
}

static anneal_status build_from_nodes(const anneal_scanner *scanner, anneal_tsplib *file,
                                      anneal_metric *metric, anneal_error *error) {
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
                                      metric, error);
}

/* A table's points are only for drawing. */
static anneal_status take_places(anneal_tsplib *file, const anneal_metric *metric,
                                 anneal_places *places, anneal_error *error) {
    anneal_nodes *nodes = file->nodes.coordinates ? &file->nodes : &file->display;
    *places = (anneal_places){.count = file->dimension,
                              .first_number = nodes->coordinates ? nodes->first_number : 1,
                              .ids = nodes->ids};
    nodes->ids = NULL;
    if (!metric->coordinates && nodes->width == 2) {
        places->positions = nodes->coordinates;
        nodes->coordinates = NULL;
    }
    return anneal_places_locate(places, metric, error);
}

anneal_status anneal_tsplib_build(const anneal_scanner *scanner, anneal_tsplib *file,
                                  anneal_metric *metric, anneal_places *places,
                                  anneal_error *error) {
    if (file->is_sop || file->weights.is_explicit || (!file->weights.has_type && file->table))
        ANNEAL_TRY(build_from_table(scanner, file, metric, error));
    else
        ANNEAL_TRY(build_from_nodes(scanner, file, metric, error));
    return take_places(file, metric, places, error);
}
