#include "formats/tsp/stops.h"

#include "core/memory.h"
#include "core/number.h"
#include "formats/tsp/columns.h"
#include "formats/tsp/distances.h"
#include "formats/tsp/finder.h"
#include "formats/tsp/weights.h"

static const char KNOWN_HEADINGS[] =
    ANNEAL_ID_HEADINGS "|" ANNEAL_NAME_HEADINGS "|" ANNEAL_LATITUDE_HEADINGS
                       "|" ANNEAL_LONGITUDE_HEADINGS "|" ANNEAL_X_HEADINGS "|" ANNEAL_Y_HEADINGS
                       "|" ANNEAL_Z_HEADINGS "|" ANNEAL_FROM_HEADINGS "|" ANNEAL_TO_HEADINGS;

void anneal_sheet_free(anneal_sheet *sheet) {
    if (sheet)
        anneal_table_free(sheet->table);
    free(sheet);
}

static anneal_status check_on_globe(const anneal_table *table, int32_t row, const double *point,
                                    anneal_error *error) {
    if (fabs(point[0]) > 90)
        return anneal_table_fail(
            table, row, error, "the latitude %g is not between -90 and 90%s", point[0],
            fabs(point[0]) <= 180 && fabs(point[1]) <= 90 ? "; are latitude and longitude swapped?"
                                                          : "");
    if (point[1] < -180 || point[1] > 360)
        return anneal_table_fail(table, row, error, "the longitude %g is not between -180 and 360",
                                 point[1]);
    return ANNEAL_OK;
}

static anneal_status read_points(const anneal_scanner *scanner, const anneal_table *table,
                                 const anneal_stop_columns *columns, anneal_metric *metric,
                                 anneal_error *error) {
    const int32_t count = anneal_table_rows(table);
    const anneal_distance rule = columns->geographic     ? ANNEAL_DISTANCE_GREAT_CIRCLE
                                 : columns->point[2] < 0 ? ANNEAL_DISTANCE_EUCLIDEAN
                                                         : ANNEAL_DISTANCE_EUCLIDEAN_3D;
    const size_t width = (size_t)anneal_rule_coordinates(rule);
    double *points = ANNEAL_NEW(double, width *(size_t)count);
    if (!points)
        return anneal_fail_memory(error);
    anneal_status status = ANNEAL_OK;
    for (int32_t row = 0; row < count && status == ANNEAL_OK; row++) {
        double *point = points + width * (size_t)row;
        for (size_t axis = 0; axis < width && status == ANNEAL_OK; axis++)
            status = anneal_table_real(table, row, columns->point[axis], &point[axis], error);
        if (status == ANNEAL_OK && columns->geographic)
            status = check_on_globe(table, row, point, error);
    }
    if (status == ANNEAL_OK)
        status = anneal_weights_from_points(scanner, count, points, rule, metric, error);
    free(points);
    return status;
}

/* Planar data seldom huddles so far from its origin. */
static bool looks_like_degrees(const anneal_metric *metric) {
    const double x = fabs(metric->coordinates[0]);
    const double y = fabs(metric->coordinates[1]);
    return metric->rule == ANNEAL_DISTANCE_EUCLIDEAN && metric->longest > 0 &&
           metric->longest < fmax(x, y) / 10 && fmin(x, y) <= 90 && fmax(x, y) <= 180;
}

/* Two branches of one shop may share a name; then the rows' numbers serve as ids. */
static anneal_status read_ids(const anneal_scanner *scanner, anneal_sheet *sheet,
                              anneal_places *places, anneal_error *error) {
    anneal_names names = {0};
    anneal_status status = ANNEAL_OK;
    for (int32_t row = 0; row < places->count && sheet->id_column >= 0; row++) {
        const anneal_token id =
            anneal_token_of(anneal_table_cell(sheet->table, row, sheet->id_column));
        int32_t index = -1;
        if (id.length > 0)
            status = anneal_names_add(&names, id, &index, error);
        if (status == ANNEAL_OK && index != row)
            anneal_source_warn(&scanner->source, anneal_table_line(sheet->table, row),
                               "the id '%.*s' is %s, so stops go by their row numbers, from 1",
                               ANNEAL_TOKEN_SHOWN(id), id.length > 0 ? "repeated" : "empty");
        if (status != ANNEAL_OK || index != row)
            sheet->id_column = -1;
    }
    if (sheet->id_column >= 0)
        status = anneal_names_pack(&names, &places->ids, error);
    anneal_names_release(&names);
    return status;
}

typedef struct table_column {
    const anneal_table *table;
    int32_t column;
} table_column;

static const char *cell_at(const void *data, int32_t row) {
    const table_column *source = data;
    return anneal_table_cell(source->table, row, source->column);
}

static anneal_status read_stops(const anneal_scanner *scanner, const anneal_stop_columns *columns,
                                anneal_sheet *sheet, anneal_places *places, anneal_metric *metric,
                                anneal_error *error) {
    sheet->id_column = columns->id >= 0 ? columns->id : columns->name;
    for (int axis = 0; axis < 3; axis++)
        sheet->point_columns[axis] = columns->point[axis];
    ANNEAL_TRY(read_points(scanner, sheet->table, columns, metric, error));
    if (!anneal_table_has_header(sheet->table) && looks_like_degrees(metric))
        anneal_source_warn(&scanner->source, 0,
                           "the columns are taken as x and y; if they are degrees, add a header "
                           "that names latitude and longitude");
    *places = (anneal_places){.count = metric->size, .first_number = 1};
    ANNEAL_TRY(anneal_places_locate(places, metric, error));
    ANNEAL_TRY(read_ids(scanner, sheet, places, error));
    const table_column names = {sheet->table, columns->name >= 0 ? columns->name : columns->id};
    if (names.column == sheet->id_column)
        return ANNEAL_OK;
    places->names = anneal_texts_pack(places->count, cell_at, &names);
    if (!places->names)
        return anneal_fail_memory(error);
    return ANNEAL_OK;
}

anneal_status anneal_stops_read(const anneal_scanner *scanner, anneal_table_kind kind,
                                const char *headings, anneal_sheet **sheet, anneal_places *places,
                                anneal_metric *metric, anneal_error *error) {
    *places = (anneal_places){0};
    *metric = (anneal_metric){0};
    *sheet = ANNEAL_NEW(anneal_sheet, 1);
    if (!*sheet)
        return anneal_fail_memory(error);
    char known[2048];
    anneal_format(known, sizeof known, "%s%s%s", KNOWN_HEADINGS, headings ? "|" : "",
                  headings ? headings : "");
    ANNEAL_TRY(anneal_table_read(scanner, known, &(*sheet)->table, error));
    const anneal_table *table = (*sheet)->table;
    if (anneal_table_rows(table) == 0)
        return anneal_fail_input(error, scanner->name, 0, "there are no stops");

    anneal_stop_columns columns;
    const bool named = anneal_columns_find(table, &columns);
    if (kind == ANNEAL_TABLE_DISTANCES ||
        (kind == ANNEAL_TABLE_EITHER && anneal_distances_recognise(table, named))) {
        if (kind == ANNEAL_TABLE_EITHER && !anneal_table_has_header(table) &&
            anneal_table_rows(table) == 2)
            anneal_source_warn(&scanner->source, 0,
                               "this is taken as distances; for two points, use --format stops");
        const anneal_status status = anneal_distances_read(scanner, table, places, metric, error);
        anneal_sheet_free(*sheet);
        *sheet = NULL;
        return status;
    }
    if (!named)
        ANNEAL_TRY(anneal_columns_guess(scanner, table, &columns, error));
    return read_stops(scanner, &columns, *sheet, places, metric, error);
}
