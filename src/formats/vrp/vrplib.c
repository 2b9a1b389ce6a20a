/* VRPLIB's own keys. TSPLIB's parser takes the rest. */
#include "formats/vrp/vrplib.h"

typedef struct vrplib {
    bool open;
    bool promises_triangle;
    double capacity;
    double distance;
    double max_length;
    double max_duration;
    double service;
    int64_t vehicles;
    anneal_scanner sections[ANNEAL_VRPLIB_SECTION_COUNT];
} vrplib;

static anneal_status read_type(anneal_scanner *scanner, vrplib *own, anneal_error *error) {
    anneal_token type = anneal_token_of("CVRP");
    anneal_scanner_token(scanner, &type);
    own->open = anneal_token_is(type, "OVRP|COVRP|OVRPTW");
    if (own->open || anneal_token_is(type, "VRP|CVRP|ACVRP|AVRP|DVRP|DCVRP|ADCVRP|VRPTW|CVRPTW|"
                                           "ACVRPTW|MDVRP|MDCVRP|MDVRPTW|TSP|ATSP|TSPTW"))
        return ANNEAL_OK;
    return anneal_scanner_fail(
        scanner, error, "TYPE '%.*s' is not CVRP, ACVRP, DCVRP, OVRP, VRPTW, MDVRP or MDVRPTW",
        ANNEAL_TOKEN_SHOWN(type));
}

static anneal_status note_section(anneal_scanner *scanner, anneal_scanner *section,
                                  anneal_error *error) {
    if (section->line > 0)
        return anneal_scanner_fail(scanner, error, "this section comes for the second time");
    *section = *scanner;
    while (anneal_next_line_of_numbers(scanner))
        continue;
    return ANNEAL_OK;
}

static anneal_status read_key(anneal_scanner *scanner, anneal_token key, anneal_tsplib *file,
                              bool *taken, anneal_error *error) {
    vrplib *own = file->data;
    const struct {
        const char *names;
        const char *what;
        double *value;
    } amounts[] = {
        {"CAPACITY", "CAPACITY", &own->capacity},
        {"DISTANCE", "DISTANCE", &own->distance},
        {"VEHICLES_MAX_DISTANCE|MAX_DISTANCE|MAX_LENGTH", "the limit on length", &own->max_length},
        {"VEHICLES_MAX_DURATION|MAX_DURATION|DURATION", "the limit on duration",
         &own->max_duration},
        {"SERVICE_TIME", "SERVICE_TIME", &own->service},
    };
    *taken = true;
    for (size_t i = 0; i < ANNEAL_COUNT_OF(amounts); i++)
        if (anneal_token_is(key, amounts[i].names)) {
            ANNEAL_TRY(anneal_scan_amount(scanner, amounts[i].what, amounts[i].value, error));
            return anneal_scanner_end_line(scanner, amounts[i].what, error);
        }
    if (anneal_token_is(key, "TYPE"))
        return read_type(scanner, own, error);
    if (anneal_token_is(key, "VEHICLES|NUM_VEHICLES|TRUCKS|SALESMEN"))
        return anneal_scanner_integer(scanner, "VEHICLES", 1, INT32_MAX, &own->vehicles, error);
    const int section = anneal_token_find(key, ANNEAL_VRPLIB_SECTIONS);
    if (section >= 0)
        return note_section(scanner, &own->sections[section], error);
    if (anneal_token_is(key, "FIXED_EDGES_SECTION|FIXED_EDGES"))
        return anneal_scanner_fail(scanner, error, "a fleet cannot have fixed edges");
    if (anneal_token_is(key, "EDGE_WEIGHT_FORMAT")) {
        anneal_scanner ahead = *scanner;
        own->promises_triangle = anneal_scanner_accept(&ahead, "LOWER_DIAG_ROW");
    }
    *taken = false;
    if (anneal_token_is(key, "EDGE_WEIGHT_SECTION") && own->promises_triangle && !file->table) {
        ANNEAL_TRY(anneal_vrplib_read_bare_triangle(scanner, file, error));
        *taken = file->table != NULL;
    }
    return ANNEAL_OK;
}

/* DISTANCE limits driving and service together, but not waiting for a window. */
static void set_limits(const vrplib *own, anneal_vrp *vrp) {
    anneal_fleet *fleet = &vrp->fleet;
    const double distance = own->distance > 0 ? own->distance : (double)INFINITY;
    const bool is_duration = anneal_vrp_has_times(vrp) && !anneal_fleet_has_windows(fleet);
    fleet->max_length = fmin(own->max_length, is_duration ? (double)INFINITY : distance);
    fleet->max_duration = fmin(own->max_duration, is_duration ? distance : (double)INFINITY);
    fleet->capacity = own->capacity;
    fleet->vehicles = (int32_t)own->vehicles;
    fleet->open = own->open;
}

static anneal_status build(anneal_scanner *scanner, anneal_tsplib *file, anneal_vrp **vrp,
                           anneal_error *error) {
    vrplib *own = file->data;
    anneal_metric metric = {0};
    anneal_places places = {0};
    const anneal_status status = anneal_tsplib_build(scanner, file, &metric, &places, error);
    if (status != ANNEAL_OK) {
        anneal_metric_release(&metric);
        anneal_places_release(&places);
        return status;
    }
    ANNEAL_TRY(anneal_vrp_from_file(scanner, &metric, &places, vrp, error));
    if (isfinite(own->capacity) && own->sections[ANNEAL_VRPLIB_DEMANDS].line == 0)
        return anneal_scanner_fail(scanner, error, "there is a CAPACITY, but no DEMAND_SECTION");
    for (int32_t i = 0; i < (*vrp)->fleet.size; i++)
        (*vrp)->fleet.places[i].service = own->service;
    ANNEAL_TRY(anneal_vrplib_read_sections(own->sections, *vrp, error));
    set_limits(own, *vrp);
    if (file->name.length == 0)
        return ANNEAL_OK;
    (*vrp)->name = anneal_token_copy(file->name);
    return (*vrp)->name ? ANNEAL_OK : anneal_fail_memory(error);
}

anneal_status anneal_vrplib_read(anneal_scanner *scanner, anneal_vrp **vrp, anneal_error *error) {
    vrplib own = {.capacity = INFINITY,
                  .max_length = INFINITY,
                  .max_duration = INFINITY,
                  .vehicles = ANNEAL_VRP_UNLIMITED};
    anneal_tsplib file = {.own_key = read_key, .data = &own};
    anneal_status status = anneal_tsplib_parse(scanner, &file, error);
    if (status == ANNEAL_OK)
        status = build(scanner, &file, vrp, error);
    anneal_tsplib_release(&file);
    return status;
}
