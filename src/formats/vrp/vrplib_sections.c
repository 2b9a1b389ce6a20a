/* The sections that give each node a value, and those that name the depots. */
#include "formats/vrp/vrplib.h"

#include "core/memory.h"
#include "core/number.h"
#include "formats/tsp/finder.h"

#include <inttypes.h>

typedef struct reading {
    anneal_vrp *vrp;
    anneal_finder finder;
    int32_t *counts; /* by place: how often the section has named it */
    int32_t *depots;
} reading;

/* The -1 that ends a list of depots gives a *node of -1. */
static anneal_status read_node(const reading *r, anneal_scanner *scanner, int64_t least,
                               int32_t *node, anneal_error *error) {
    int64_t number;
    char id[ANNEAL_TEXT_SIZE];
    ANNEAL_TRY(
        anneal_scanner_integer(scanner, "the node's number", least, INT64_MAX, &number, error));
    anneal_format(id, sizeof id, "%" PRId64, number);
    *node = number < 0 ? -1 : anneal_finder_find(&r->finder, anneal_token_of(id));
    if (*node < 0 && number >= 0)
        return anneal_scanner_fail(scanner, error, "there is no node %s", id);
    return ANNEAL_OK;
}

static anneal_status read_value(anneal_scanner *scanner, anneal_vrplib_section section,
                                anneal_place *place, anneal_error *error) {
    const bool is_demand = section == ANNEAL_VRPLIB_DEMANDS;
    const char *what = is_demand                          ? "the demand"
                       : section == ANNEAL_VRPLIB_WINDOWS ? "the due time"
                                                          : "the service time";
    if (section == ANNEAL_VRPLIB_WINDOWS)
        ANNEAL_TRY(anneal_scan_window(scanner, place, error));
    else
        ANNEAL_TRY(
            anneal_scan_amount(scanner, what, is_demand ? &place->demand : &place->service, error));
    return anneal_scanner_end_line(scanner, what, error);
}

/* A depot may be left out; a stop that is missing is more likely a file that was cut short. */
static anneal_status read_values(const reading *r, anneal_scanner *scanner,
                                 anneal_vrplib_section section, anneal_error *error) {
    const anneal_fleet *fleet = &r->vrp->fleet;
    const int64_t first_line = scanner->line;
    for (int32_t i = 0; i < fleet->size; i++)
        r->counts[i] = 0;
    while (anneal_next_line_of_numbers(scanner)) {
        int32_t node;
        ANNEAL_TRY(read_node(r, scanner, 0, &node, error));
        if (r->counts[node]++ > 0)
            return anneal_scanner_fail(scanner, error, "node %s is listed twice",
                                       ANNEAL_VRP_ID(r->vrp, node));
        ANNEAL_TRY(read_value(scanner, section, &fleet->places[node], error));
    }
    for (int32_t i = 0; i < fleet->size; i++)
        if (r->counts[i] == 0 && !fleet->places[i].is_depot)
            return anneal_fail_input(error, scanner->name, first_line,
                                     "this section has no line for node %s",
                                     ANNEAL_VRP_ID(r->vrp, i));
    return ANNEAL_OK;
}

static anneal_status read_depots(const reading *r, anneal_scanner *scanner, anneal_error *error) {
    int32_t count = 0;
    while (!anneal_scanner_at_line_end(scanner) || anneal_next_line_of_numbers(scanner)) {
        int32_t node;
        ANNEAL_TRY(read_node(r, scanner, -1, &node, error));
        if (node < 0)
            break;
        if (r->counts[node]++ > 0)
            return anneal_scanner_fail(scanner, error, "depot %s is listed twice",
                                       ANNEAL_VRP_ID(r->vrp, node));
        r->depots[count++] = node;
    }
    if (count == 0)
        return anneal_scanner_fail(scanner, error, "DEPOT_SECTION names no depot");
    return anneal_vrp_set_depots(r->vrp, count, r->depots, NULL, error);
}

static anneal_status read_homes(const reading *r, anneal_scanner *scanner, anneal_error *error) {
    const anneal_fleet *fleet = &r->vrp->fleet;
    if (!anneal_next_line_of_numbers(scanner))
        return anneal_scanner_fail(scanner, error, "VEHICLES_DEPOT_SECTION names no vehicle");
    for (int32_t i = 0; i < fleet->depot_count; i++)
        fleet->places[fleet->depots[i]].vehicles = 0;
    do {
        int64_t vehicle;
        int32_t node;
        ANNEAL_TRY(
            anneal_scanner_integer(scanner, "the vehicle's number", 0, INT64_MAX, &vehicle, error));
        ANNEAL_TRY(read_node(r, scanner, 0, &node, error));
        if (!fleet->places[node].is_depot)
            return anneal_scanner_fail(scanner, error, "node %s is not a depot",
                                       ANNEAL_VRP_ID(r->vrp, node));
        ANNEAL_TRY(anneal_scanner_end_line(scanner, "the vehicle's depot", error));
        fleet->places[node].vehicles++;
    } while (anneal_next_line_of_numbers(scanner));
    return ANNEAL_OK;
}

static anneal_status read_all(reading *r, anneal_scanner *sections, anneal_error *error) {
    ANNEAL_TRY(anneal_finder_open(&r->finder, &r->vrp->places, error));
    if (!r->counts || !r->depots)
        return anneal_fail_memory(error);
    if (sections[ANNEAL_VRPLIB_DEPOTS].line > 0)
        ANNEAL_TRY(read_depots(r, &sections[ANNEAL_VRPLIB_DEPOTS], error));
    if (sections[ANNEAL_VRPLIB_HOMES].line > 0)
        ANNEAL_TRY(read_homes(r, &sections[ANNEAL_VRPLIB_HOMES], error));
    for (anneal_vrplib_section section = ANNEAL_VRPLIB_DEMANDS; section < ANNEAL_VRPLIB_DEPOTS;
         section++)
        if (sections[section].line > 0)
            ANNEAL_TRY(read_values(r, &sections[section], section, error));
    return ANNEAL_OK;
}

anneal_status anneal_vrplib_read_sections(anneal_scanner sections[ANNEAL_VRPLIB_SECTION_COUNT],
                                          anneal_vrp *vrp, anneal_error *error) {
    reading r = {.vrp = vrp,
                 .counts = ANNEAL_NEW(int32_t, vrp->fleet.size),
                 .depots = ANNEAL_NEW(int32_t, vrp->fleet.size)};
    const anneal_status status = read_all(&r, sections, error);
    anneal_finder_close(&r.finder);
    free(r.counts);
    free(r.depots);
    return status;
}
