#include "formats/tsp/visits.h"

#include "core/memory.h"
#include "core/number.h"
#include "formats/tsp/columns.h"
#include "formats/tsp/finder.h"
#include "formats/tsp/match.h"

#include <string.h>

/* Identifies a stop whose table has no ids of its own. */
static const char ROW_HEADING[] = "input_row";

anneal_csv anneal_visits_csv(const anneal_visit_columns *columns, anneal_output *output,
                             const char *path) {
    anneal_csv csv = {.output = output};
    if (columns->sheet) {
        csv.decimal_mark = anneal_table_decimal_mark(columns->sheet->table);
        if (anneal_table_delimiter(columns->sheet->table) == ';' || csv.decimal_mark == ',')
            csv.delimiter = ';';
    }
    if (anneal_path_ends_in(path, ".tsv"))
        csv.delimiter = '\t';
    return csv;
}

static const char *heading_of(const anneal_sheet *sheet, int32_t column) {
    static const char *const axes[] = {"x", "y", "z"};
    if (anneal_table_has_header(sheet->table))
        return anneal_table_heading(sheet->table, column);
    for (int axis = 0; axis < 3; axis++)
        if (column == sheet->point_columns[axis])
            return axes[axis];
    return column == sheet->id_column ? "id" : "";
}

static bool is_stale(const anneal_visit_columns *columns, int32_t column) {
    const anneal_token heading = anneal_token_of(heading_of(columns->sheet, column));
    return anneal_token_is(heading, columns->own) || anneal_token_is(heading, ROW_HEADING);
}

void anneal_visits_write_headings(const anneal_visit_columns *columns, anneal_csv *csv) {
    const anneal_sheet *sheet = columns->sheet;
    if (!sheet || sheet->id_column < 0)
        anneal_csv_text(csv, sheet ? ROW_HEADING : "id");
    if (sheet) {
        for (int32_t column = 0; column < anneal_table_columns(sheet->table); column++)
            if (!is_stale(columns, column))
                anneal_csv_text(csv, heading_of(sheet, column));
    } else if (columns->places->positions) {
        anneal_csv_text(csv, columns->places->geographic ? "latitude" : "x");
        anneal_csv_text(csv, columns->places->geographic ? "longitude" : "y");
    }
}

void anneal_visits_write_place(const anneal_visit_columns *columns, anneal_csv *csv,
                               int32_t place) {
    const anneal_sheet *sheet = columns->sheet;
    char buffer[ANNEAL_TEXT_SIZE];
    if (!sheet || sheet->id_column < 0)
        anneal_csv_text(csv, anneal_places_id(columns->places, place, buffer));
    if (sheet) {
        for (int32_t column = 0; column < anneal_table_columns(sheet->table); column++)
            if (!is_stale(columns, column))
                anneal_csv_text(csv, anneal_table_cell(sheet->table, place, column));
    } else if (columns->places->positions) {
        anneal_csv_real(csv, columns->places->positions[2 * (size_t)place]);
        anneal_csv_real(csv, columns->places->positions[2 * (size_t)place + 1]);
    }
}

/* Whether it looks like the sheet itself, with its rows in another order. */
static bool mirrors_sheet(const anneal_sheet *sheet, const anneal_table *table) {
    return sheet && !anneal_table_has_header(table) &&
           anneal_table_columns(table) == anneal_table_columns(sheet->table);
}

static int32_t find_id_column(const anneal_sheet *sheet, const anneal_table *table) {
    if (mirrors_sheet(sheet, table))
        return sheet->id_column;
    if (!anneal_table_has_header(table) || anneal_table_columns(table) == 1)
        return 0;
    const char *own = !sheet                 ? "id"
                      : sheet->id_column < 0 ? ROW_HEADING
                                             : heading_of(sheet, sheet->id_column);
    for (int32_t column = 0; column < anneal_table_columns(table); column++)
        if (strcmp(anneal_table_heading(table, column), own) == 0)
            return column;
    return -1;
}

static anneal_status find_places(const anneal_visit_columns *columns, const anneal_table *table,
                                 int32_t *visited, anneal_error *error) {
    const anneal_places *places = columns->places;
    int32_t column = find_id_column(columns->sheet, table);
    anneal_stop_columns named;
    const bool has_points = anneal_columns_find(table, &named);
    if (column < 0 && mirrors_sheet(columns->sheet, table))
        return anneal_match_positions(places, table, columns->sheet->point_columns, visited, error);
    if (column < 0 && has_points && places->positions)
        return anneal_match_positions(places, table, named.point, visited, error);
    if (column < 0)
        column = named.id >= 0 ? named.id : named.name;
    if (column < 0)
        return anneal_table_fail(table, -1, error, "no column is named id, name or %s",
                                 ROW_HEADING);
    anneal_finder finder;
    anneal_status status = anneal_finder_open(&finder, columns->places, error);
    for (int32_t row = 0; row < anneal_table_rows(table) && status == ANNEAL_OK; row++) {
        const char *id = anneal_table_cell(table, row, column);
        visited[row] = anneal_finder_find(&finder, anneal_token_of(id));
        if (visited[row] < 0)
            visited[row] = anneal_places_find(columns->places, id);
        if (visited[row] < 0)
            status = anneal_table_fail(table, row, error, "'%s' is not one of the stops", id);
    }
    anneal_finder_close(&finder);
    return status;
}

anneal_status anneal_visits_read(const anneal_visit_columns *columns, const anneal_scanner *scanner,
                                 anneal_table **table, int32_t **visited, anneal_error *error) {
    *visited = NULL;
    char known[1024];
    anneal_format(known, sizeof known, "%s|%s|%s", columns->own, ROW_HEADING,
                  ANNEAL_ID_HEADINGS "|" ANNEAL_NAME_HEADINGS);
    ANNEAL_TRY(anneal_table_read(scanner, known, table, error));
    *visited = ANNEAL_NEW(int32_t, anneal_table_rows(*table));
    if (!*visited)
        return anneal_fail_memory(error);
    return find_places(columns, *table, *visited, error);
}
