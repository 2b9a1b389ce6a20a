/* The keys and sections of a TSPLIB file, in whatever order they come. */
#include "formats/tsp/tsplib.h"

#include <stdlib.h>

typedef anneal_status key_reader(anneal_scanner *scanner, anneal_tsplib *file, anneal_error *error);

static anneal_status read_name(anneal_scanner *scanner, anneal_tsplib *file, anneal_error *error) {
    (void)error;
    file->name = anneal_scanner_rest(scanner);
    return ANNEAL_OK;
}

static anneal_status read_type(anneal_scanner *scanner, anneal_tsplib *file, anneal_error *error) {
    anneal_token type = anneal_token_of("TSP");
    anneal_scanner_token(scanner, &type);
    file->is_sop = anneal_token_is(type, "SOP");
    file->claims_symmetry = anneal_token_is(type, "TSP|STSP");
    if (file->is_sop || file->claims_symmetry || anneal_token_is(type, "ATSP"))
        return ANNEAL_OK;
    const char *advice = "";
    if (anneal_token_is(type, "CVRP|ACVRP|DCVRP|VRP|VRPTW|CVRPTW|MDVRP|OVRP"))
        advice = "; this is a problem for a fleet (sa-vrp)";
    else if (anneal_token_is(type, "TOUR"))
        advice = "; this is a solution (--evaluate or --start)";
    else if (anneal_token_is(type, "HCP"))
        advice = "; this is a graph, for anneal_cycle_solve";
    return anneal_scanner_fail(scanner, error, "TYPE '%.*s' is not TSP, ATSP or SOP%s",
                               ANNEAL_TOKEN_SHOWN(type), advice);
}

static anneal_status read_dimension(anneal_scanner *scanner, anneal_tsplib *file,
                                    anneal_error *error) {
    int64_t dimension;
    ANNEAL_TRY(
        anneal_scanner_integer(scanner, "DIMENSION", 1, ANNEAL_MOST_POINTS, &dimension, error));
    if (file->dimension > 0 && file->dimension != dimension)
        return anneal_scanner_fail(scanner, error, "DIMENSION is %d here, but was %d before",
                                   (int)dimension, file->dimension);
    file->dimension = (int32_t)dimension;
    return ANNEAL_OK;
}

static anneal_status read_weight_type(anneal_scanner *scanner, anneal_tsplib *file,
                                      anneal_error *error) {
    return anneal_weights_read_type(scanner, &file->weights, error);
}

static anneal_status read_weight_format(anneal_scanner *scanner, anneal_tsplib *file,
                                        anneal_error *error) {
    return anneal_weights_read_format(scanner, &file->weights, error);
}

static anneal_status fail_second(const anneal_scanner *scanner, anneal_error *error) {
    return anneal_scanner_fail(scanner, error, "this section comes for the second time");
}

static anneal_status read_points(anneal_scanner *scanner, anneal_tsplib *file, anneal_nodes *nodes,
                                 anneal_error *error) {
    if (nodes->coordinates)
        return fail_second(scanner, error);
    ANNEAL_TRY(anneal_nodes_read(scanner, file->dimension, nodes, error));
    file->dimension = nodes->count;
    return ANNEAL_OK;
}

static anneal_status read_nodes(anneal_scanner *scanner, anneal_tsplib *file, anneal_error *error) {
    return read_points(scanner, file, &file->nodes, error);
}

static anneal_status read_display(anneal_scanner *scanner, anneal_tsplib *file,
                                  anneal_error *error) {
    return read_points(scanner, file, &file->display, error);
}

/* TSPLIB's own SOP matrices begin by repeating the dimension; other collections' do not. */
static void skip_repeated_dimension(anneal_scanner *scanner, int32_t dimension) {
    anneal_scanner ahead = *scanner;
    int64_t first;
    if (anneal_scanner_more(&ahead) &&
        anneal_scanner_integer(&ahead, "", dimension, dimension, &first, NULL) == ANNEAL_OK)
        *scanner = ahead;
}

static anneal_status read_table(anneal_scanner *scanner, anneal_tsplib *file, anneal_error *error) {
    if (file->table)
        return fail_second(scanner, error);
    if (file->dimension == 0)
        return anneal_scanner_fail(scanner, error, "DIMENSION must come before the weights");
    if (file->is_sop)
        skip_repeated_dimension(scanner, file->dimension);
    return anneal_weights_read_table(scanner, &file->weights, file->dimension, &file->table, error);
}

/* They are read once the nodes are known. */
static anneal_status note_fixed_edges(anneal_scanner *scanner, anneal_tsplib *file,
                                      anneal_error *error) {
    if (file->fixed_section.line > 0)
        return fail_second(scanner, error);
    file->fixed_section = *scanner;
    while (anneal_next_line_of_numbers(scanner))
        continue;
    return ANNEAL_OK;
}

static anneal_status skip_section(anneal_scanner *scanner, anneal_tsplib *file,
                                  anneal_error *error) {
    (void)file, (void)error;
    while (anneal_next_line_of_numbers(scanner))
        continue;
    return ANNEAL_OK;
}

static const struct {
    const char *names;
    key_reader *read; /* NULL for a key that changes nothing */
} KEYS[] = {
    {"NAME", read_name},
    {"TYPE", read_type},
    {"DIMENSION", read_dimension},
    {"EDGE_WEIGHT_TYPE", read_weight_type},
    {"EDGE_WEIGHT_FORMAT", read_weight_format},
    {"NODE_COORD_SECTION", read_nodes},
    {"DISPLAY_DATA_SECTION", read_display},
    {"EDGE_WEIGHT_SECTION", read_table},
    {"FIXED_EDGES_SECTION|FIXED_EDGES", note_fixed_edges},
    {"TOUR_SECTION", skip_section},
    {"COMMENT|NODE_COORD_TYPE|DISPLAY_DATA_TYPE|BEST_KNOWN|OPTIMUM", NULL},
};

static anneal_status read_key(anneal_scanner *scanner, anneal_token key, anneal_tsplib *file,
                              anneal_error *error) {
    bool taken = false;
    if (file->own_key)
        ANNEAL_TRY(file->own_key(scanner, key, file, &taken, error));
    if (taken)
        return ANNEAL_OK;
    for (size_t i = 0; i < ANNEAL_COUNT_OF(KEYS); i++)
        if (anneal_token_is(key, KEYS[i].names))
            return KEYS[i].read ? KEYS[i].read(scanner, file, error) : ANNEAL_OK;
    if (anneal_token_is_number(key))
        return anneal_scanner_fail(scanner, error,
                                   "numbers stand outside any section, such as NODE_COORD_SECTION");
    anneal_scanner ahead = *scanner;
    if (anneal_next_line_of_numbers(&ahead))
        return anneal_scanner_fail(scanner, error,
                                   "'%.*s' is not a section that this kind of problem has",
                                   ANNEAL_TOKEN_SHOWN(key));
    anneal_source_warn(&scanner->source, scanner->line, "the key '%.*s' is unknown, and ignored",
                       ANNEAL_TOKEN_SHOWN(key));
    return ANNEAL_OK;
}

anneal_status anneal_tsplib_parse(anneal_scanner *scanner, anneal_tsplib *file,
                                  anneal_error *error) {
    while (anneal_scanner_next_line(scanner)) {
        anneal_token key = anneal_token_of("");
        anneal_scanner_key(scanner, &key);
        if (anneal_token_is(key, "EOF|END"))
            break;
        ANNEAL_TRY(read_key(scanner, key, file, error));
    }
    return ANNEAL_OK;
}

void anneal_tsplib_release(anneal_tsplib *file) {
    free(file->table);
    anneal_nodes_release(&file->nodes);
    anneal_nodes_release(&file->display);
}
