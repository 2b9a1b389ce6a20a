/* The columns that make a table of stops a fleet's problem. */
#include "formats/vrp/formats.h"

#include "core/memory.h"
#include "core/number.h"
#include "formats/vrp/clock.h"

#include <string.h>

#define DEMAND "demand|quantity|qty|load|weight"
#define READY                                                                                      \
    "ready|ready_time|earliest|window_start|time_window_start|tw_start|tw_early|open|opens|start|" \
    "start_time"
#define DUE                                                                                        \
    "due|due_time|due_date|latest|window_end|time_window_end|tw_end|tw_late|close|closes|end|end_" \
    "time|deadline"
#define WINDOW "window|time_window|delivery_window"
#define SERVICE "service|service_time|service_duration|service_minutes|duration"
#define DEPOT "depot|is_depot"
#define KIND "type|kind|role"
#define VEHICLES "vehicles"
#define CAPACITY "capacity|vehicle_capacity"

static const double TOWN_SPEED = 500; /* metres a minute */

typedef struct reading {
    const anneal_source *source;
    const anneal_table *table;
    anneal_vrp *vrp;
    int32_t row;
    int32_t plain_time_row; /* of a window given as a small number; -1 if there is none */
} reading;

static anneal_token cell(const reading *r, int32_t column) {
    return anneal_token_of(anneal_table_cell(r->table, r->row, column));
}

/* An empty cell leaves the amount as it is. */
static anneal_status read_amount(const reading *r, int32_t column, double *amount,
                                 anneal_error *error) {
    if (cell(r, column).length == 0)
        return ANNEAL_OK;
    ANNEAL_TRY(anneal_table_real(r->table, r->row, column, amount, error));
    if (*amount < 0 || *amount > ANNEAL_VRP_LARGEST)
        return anneal_table_fail(r->table, r->row, error, "'%s' is %g, and must be from 0 to %g",
                                 anneal_table_heading(r->table, column), *amount,
                                 ANNEAL_VRP_LARGEST);
    return ANNEAL_OK;
}

static anneal_status refuse_time(const reading *r, int32_t column, const char *wanted,
                                 anneal_error *error) {
    return anneal_table_fail(r->table, r->row, error, "'%.*s', under '%s', is not %s",
                             ANNEAL_TOKEN_SHOWN(cell(r, column)),
                             anneal_table_heading(r->table, column), wanted);
}

static anneal_status read_time(reading *r, int32_t column, double *time, anneal_error *error) {
    if (anneal_parse_clock(cell(r, column), time)) {
        r->vrp->clock_times = true;
        return ANNEAL_OK;
    }
    if (cell(r, column).length > 0 && !anneal_table_is_number(r->table, r->row, column))
        return refuse_time(r, column, "a number or a time such as 08:30", error);
    return read_amount(r, column, time, error);
}

static bool parse_time(reading *r, anneal_token text, double *time) {
    text = anneal_token_trim(text);
    if (anneal_parse_clock(text, time))
        return r->vrp->clock_times = true;
    return text.length == 0 || (anneal_parse_real(text.text, text.length, time) && *time >= 0 &&
                                *time <= ANNEAL_VRP_LARGEST);
}

/* "08:00-12:00", with either side left out if it is open. */
static anneal_status read_range(reading *r, int32_t column, anneal_place *place,
                                anneal_error *error) {
    static const char *const dashes[] = {"-", "\xe2\x80\x93", " to "};
    const anneal_token text = cell(r, column);
    for (size_t i = 0; i < ANNEAL_COUNT_OF(dashes); i++) {
        const char *dash = strstr(text.text, dashes[i]);
        if (dash &&
            parse_time(r, (anneal_token){text.text, (size_t)(dash - text.text)}, &place->ready) &&
            parse_time(r, anneal_token_of(dash + strlen(dashes[i])), &place->due))
            return ANNEAL_OK;
    }
    return text.length == 0 ? ANNEAL_OK
                            : refuse_time(r, column, "a window such as 08:30-12:00", error);
}

static anneal_status read_needs(reading *r, anneal_error *error) {
    const int32_t demand = anneal_table_find(r->table, DEMAND);
    const int32_t ready = anneal_table_find(r->table, READY);
    const int32_t due = anneal_table_find(r->table, DUE);
    const int32_t window = anneal_table_find(r->table, WINDOW);
    const int32_t service = anneal_table_find(r->table, SERVICE);
    for (r->row = 0; r->row < r->vrp->fleet.size; r->row++) {
        anneal_place *place = &r->vrp->fleet.places[r->row];
        ANNEAL_TRY(read_amount(r, demand, &place->demand, error));
        ANNEAL_TRY(read_time(r, service, &place->service, error));
        ANNEAL_TRY(read_range(r, window, place, error));
        ANNEAL_TRY(read_time(r, ready, &place->ready, error));
        ANNEAL_TRY(read_time(r, due, &place->due, error));
        if (place->due < place->ready)
            return anneal_table_fail(
                r->table, r->row, error, "the window closes at %s, before it opens at %s%s",
                ANNEAL_VRP_TIME(r->vrp, place->due), ANNEAL_VRP_TIME(r->vrp, place->ready),
                r->vrp->clock_times ? "; write 1 a.m. of the next day as 25:00" : "");
        if (place->due > 0 && place->due <= 24 && !strchr(cell(r, due).text, ':') &&
            !strchr(cell(r, window).text, ':'))
            r->plain_time_row = r->row;
    }
    if (r->vrp->clock_times && r->plain_time_row >= 0)
        anneal_source_warn(r->source, anneal_table_line(r->table, r->plain_time_row),
                           "a plain number in a window counts as minutes; write hours as 9:00");
    return ANNEAL_OK;
}

/* A `depot` column may also say which depot a stop belongs to, which is no mark. */
static int32_t find_depots(reading *r, int32_t *depots) {
    const anneal_sheet *sheet = r->vrp->sheet;
    const int32_t mark = anneal_table_find(r->table, DEPOT);
    const int32_t kind = anneal_table_find(r->table, KIND);
    const int32_t name = anneal_table_find(r->table, "name");
    int32_t count = 0;
    for (r->row = 0; r->row < r->vrp->fleet.size; r->row++)
        if (anneal_token_is(cell(r, mark), "1|yes|y|true|x|depot") ||
            anneal_token_is(cell(r, kind), "depot"))
            depots[count++] = r->row;
    for (r->row = 0; r->row < r->vrp->fleet.size && count == 0; r->row++)
        if (anneal_token_is(cell(r, sheet->id_column), "depot") ||
            anneal_token_is(cell(r, name), "depot"))
            depots[count++] = r->row;
    if (count == 0 && mark >= 0)
        anneal_source_warn(r->source, 0,
                           "no row has yes or 1 under '%s', so the first is the depot",
                           anneal_table_heading(r->table, mark));
    return count > 0 ? count : 1;
}

/* A depot's row may state its vehicles and their capacity. */
static anneal_status read_depots(reading *r, int32_t *depots, int32_t *vehicles,
                                 anneal_error *error) {
    anneal_fleet *fleet = &r->vrp->fleet;
    const int32_t count = find_depots(r, depots);
    const int32_t vehicles_column = anneal_table_find(r->table, VEHICLES);
    const int32_t capacity_column = anneal_table_find(r->table, CAPACITY);
    for (int32_t i = 0; i < count; i++) {
        int64_t number = ANNEAL_VRP_UNLIMITED;
        double capacity = fleet->capacity;
        r->row = depots[i];
        if (cell(r, vehicles_column).length > 0)
            ANNEAL_TRY(anneal_table_integer(r->table, r->row, vehicles_column, count == 1,
                                            INT32_MAX, &number, error));
        ANNEAL_TRY(read_amount(r, capacity_column, &capacity, error));
        if (isfinite(fleet->capacity) && capacity != fleet->capacity)
            return anneal_table_fail(
                r->table, r->row, error,
                "the capacity is %g here and %g above, but all vehicles must be alike", capacity,
                fleet->capacity);
        fleet->capacity = capacity;
        vehicles[i] = (int32_t)number;
    }
    if (count == 1)
        fleet->vehicles = vehicles[0];
    anneal_error cause = ANNEAL_ERROR_INIT;
    const anneal_status status =
        anneal_vrp_set_depots(r->vrp, count, depots, count > 1 ? vehicles : NULL, &cause);
    return anneal_vrp_blame(anneal_table_name(r->table), status, &cause, error);
}

static anneal_status read_columns(const anneal_scanner *scanner, anneal_vrp *vrp,
                                  anneal_error *error) {
    reading r = {&scanner->source, vrp->sheet->table, vrp, 0, -1};
    vrp->fleet.speed = vrp->places.geographic ? TOWN_SPEED : 1;
    ANNEAL_TRY(read_needs(&r, error));
    int32_t *depots = ANNEAL_NEW(int32_t, 2 * vrp->fleet.size);
    if (!depots)
        return anneal_fail_memory(error);
    const anneal_status status = read_depots(&r, depots, depots + vrp->fleet.size, error);
    free(depots);
    return status;
}

anneal_status anneal_deliveries_read(anneal_scanner *scanner, anneal_table_kind kind,
                                     anneal_vrp **vrp, anneal_error *error) {
    anneal_sheet *sheet = NULL;
    anneal_places places;
    anneal_metric metric;
    anneal_status status = anneal_stops_read(
        scanner, kind, DEMAND "|" READY "|" DUE "|" WINDOW "|" SERVICE "|" DEPOT "|" CAPACITY,
        &sheet, &places, &metric, error);
    if (status == ANNEAL_OK)
        status = anneal_vrp_from_file(scanner, &metric, &places, vrp, error);
    if (status != ANNEAL_OK) {
        anneal_sheet_free(sheet);
        anneal_places_release(&places);
        anneal_metric_release(&metric);
        return status;
    }
    (*vrp)->sheet = sheet;
    (*vrp)->free_sheet = anneal_sheet_free;
    return sheet ? read_columns(scanner, *vrp, error) : ANNEAL_OK;
}
