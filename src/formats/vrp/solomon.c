/* A name, the fleet's size and capacity, and a row for each place with the depot first:
 * number, x, y, demand, ready time, due time, service time. Lines of words are headings. */
#include "formats/vrp/formats.h"

#include "core/memory.h"
#include "core/number.h"
#include "formats/tsp/nodes.h"
#include "formats/tsp/weights.h"

#include <string.h>

typedef struct solomon {
    anneal_token name;
    int64_t vehicles;
    double capacity;
    int32_t count;
    double *points;
    anneal_place *places;
    char (*numbers)[ANNEAL_TEXT_SIZE];
    const char **ids;
} solomon;

static bool skip_headings(anneal_scanner *scanner) {
    for (anneal_scanner ahead = *scanner; !anneal_next_line_of_numbers(&ahead); ahead = *scanner)
        if (!anneal_scanner_next_line(scanner))
            return false;
    return true;
}

static anneal_status read_header(anneal_scanner *scanner, solomon *file, anneal_error *error) {
    anneal_scanner ahead = *scanner;
    if (anneal_scanner_next_line(&ahead) &&
        !anneal_scanner_accept(&ahead, "VEHICLE|VEHICLES|NUMBER")) {
        file->name = anneal_scanner_rest(&ahead);
        *scanner = ahead;
    }
    if (!skip_headings(scanner) || !anneal_next_line_of_numbers(scanner))
        return anneal_scanner_fail(scanner, error, "the vehicles' number and capacity are missing");
    ANNEAL_TRY(anneal_scanner_integer(scanner, "the number of vehicles", 1, INT32_MAX,
                                      &file->vehicles, error));
    ANNEAL_TRY(anneal_scan_amount(scanner, "the capacity", &file->capacity, error));
    ANNEAL_TRY(anneal_scanner_end_line(scanner, "the capacity", error));
    if (!skip_headings(scanner))
        return anneal_scanner_fail(scanner, error, "there are no customers");
    for (ahead = *scanner; anneal_next_line_of_numbers(&ahead); file->count++)
        if (file->count == ANNEAL_VRP_MOST_PLACES)
            return anneal_scanner_fail(&ahead, error, "there may be at most %d places",
                                       file->count);
    if (anneal_scanner_next_line(&ahead) && !anneal_scanner_accept(&ahead, "EOF|END"))
        return anneal_scanner_fail(&ahead, error,
                                   "this line does not begin with a customer's number");
    return ANNEAL_OK;
}

static anneal_status read_row(anneal_scanner *scanner, solomon *file, size_t row,
                              anneal_error *error) {
    anneal_place *place = &file->places[row];
    int64_t number;
    anneal_scanner_next_line(scanner);
    ANNEAL_TRY(
        anneal_scanner_integer(scanner, "the customer's number", 0, INT64_MAX, &number, error));
    anneal_format_integer(file->numbers[row], number);
    file->ids[row] = file->numbers[row];
    ANNEAL_TRY(anneal_scanner_real(scanner, "the x coordinate", &file->points[2 * row], error));
    ANNEAL_TRY(anneal_scanner_real(scanner, "the y coordinate", &file->points[2 * row + 1], error));
    ANNEAL_TRY(anneal_scan_amount(scanner, "the demand", &place->demand, error));
    ANNEAL_TRY(anneal_scan_window(scanner, place, error));
    ANNEAL_TRY(anneal_scan_amount(scanner, "the service time", &place->service, error));
    return anneal_scanner_end_line(scanner, "the service time", error);
}

static anneal_status read_file(anneal_scanner *scanner, solomon *file, anneal_vrp **vrp,
                               anneal_error *error) {
    ANNEAL_TRY(read_header(scanner, file, error));
    file->points = ANNEAL_NEW(double, 2 * file->count);
    file->places = ANNEAL_NEW(anneal_place, file->count);
    file->numbers = anneal_allocate((size_t)file->count, sizeof *file->numbers);
    file->ids = ANNEAL_NEW(const char *, file->count);
    if (!file->points || !file->places || !file->numbers || !file->ids)
        return anneal_fail_memory(error);
    for (size_t row = 0; row < (size_t)file->count; row++)
        ANNEAL_TRY(read_row(scanner, file, row, error));

    anneal_metric metric;
    anneal_places places = {.count = file->count};
    ANNEAL_TRY(anneal_weights_from_points(scanner, file->count, file->points,
                                          ANNEAL_DISTANCE_EUCLIDEAN, &metric, error));
    ANNEAL_TRY(anneal_vrp_from_file(scanner, &metric, &places, vrp, error));
    anneal_fleet *fleet = &(*vrp)->fleet;
    ANNEAL_TRY(anneal_places_locate(&(*vrp)->places, &fleet->metric, error));
    memcpy(fleet->places, file->places, (size_t)file->count * sizeof *file->places);
    fleet->places[0].is_depot = true;
    fleet->places[0].vehicles = ANNEAL_VRP_UNLIMITED;
    fleet->vehicles = (int32_t)file->vehicles;
    fleet->capacity = file->capacity;
    if (file->name.length > 0)
        (*vrp)->name = anneal_token_copy(file->name);
    if (file->name.length > 0 && !(*vrp)->name)
        return anneal_fail_memory(error);
    anneal_error cause = ANNEAL_ERROR_INIT;
    return anneal_vrp_blame(scanner->name, anneal_vrp_set_ids(*vrp, file->ids, &cause), &cause,
                            error);
}

anneal_status anneal_solomon_read(anneal_scanner *scanner, anneal_vrp **vrp, anneal_error *error) {
    solomon file = {0};
    const anneal_status status = read_file(scanner, &file, vrp, error);
    free(file.points);
    free(file.places);
    free(file.numbers);
    free((void *)file.ids);
    return status;
}
