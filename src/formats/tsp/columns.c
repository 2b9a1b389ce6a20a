#include "formats/tsp/columns.h"

#include "core/number.h"

#include <string.h>

enum {
    SAMPLED_ROWS = 20
};

bool anneal_columns_find(const anneal_table *table, anneal_stop_columns *columns) {
    *columns =
        (anneal_stop_columns){.id = anneal_table_find(table, ANNEAL_ID_HEADINGS),
                              .name = anneal_table_find(table, ANNEAL_NAME_HEADINGS),
                              .point = {anneal_table_find(table, ANNEAL_LATITUDE_HEADINGS),
                                        anneal_table_find(table, ANNEAL_LONGITUDE_HEADINGS), -1}};
    columns->geographic = columns->point[0] >= 0 && columns->point[1] >= 0;
    if (columns->geographic)
        return true;
    columns->point[0] = anneal_table_find(table, ANNEAL_X_HEADINGS);
    columns->point[1] = anneal_table_find(table, ANNEAL_Y_HEADINGS);
    columns->point[2] = anneal_table_find(table, ANNEAL_Z_HEADINGS);
    return columns->point[0] >= 0 && columns->point[1] >= 0;
}

/* By the majority, so that one bad cell gets its own message later. */
static bool holds_numbers(const anneal_table *table, int32_t column) {
    int32_t lead = 0;
    for (int32_t row = 0; row < anneal_table_rows(table) && row < SAMPLED_ROWS; row++)
        lead += anneal_table_is_number(table, row, column) ? 1 : -1;
    return lead >= 0;
}

typedef enum numbering {
    NUMBERING_NONE, /* some value is not written as an id would be */
    NUMBERING_RISING,
    NUMBERING_DOUBTFUL
} numbering;

static numbering numbering_of(const anneal_table *table, int32_t column) {
    bool rising = true;
    int64_t previous = -1;
    for (int32_t row = 0; row < anneal_table_rows(table); row++) {
        const char *cell = anneal_table_cell(table, row, column);
        int64_t number;
        if (cell[strspn(cell, "0123456789")] || !anneal_parse_integer(cell, strlen(cell), &number))
            return NUMBERING_NONE;
        rising &= number > previous;
        previous = number;
    }
    return rising ? NUMBERING_RISING : NUMBERING_DOUBTFUL;
}

static anneal_status fail_unnamed(const anneal_table *table, anneal_error *error) {
    const bool has_header = anneal_table_has_header(table);
    return anneal_table_fail(table, has_header ? -1 : 0, error,
                             "%s x and y, or latitude and longitude; a table of distances would "
                             "have to be square",
                             has_header ? "no columns are named"
                                        : "add a header that names the columns that are");
}

static anneal_status refuse_half_a_point(const anneal_table *table, anneal_error *error) {
    static const char *const halves[][2] = {{ANNEAL_LATITUDE_HEADINGS, "longitude"},
                                            {ANNEAL_LONGITUDE_HEADINGS, "latitude"},
                                            {ANNEAL_X_HEADINGS, "y"},
                                            {ANNEAL_Y_HEADINGS, "x"}};
    for (size_t i = 0; i < ANNEAL_COUNT_OF(halves); i++) {
        const int32_t column = anneal_table_find(table, halves[i][0]);
        if (column >= 0)
            return anneal_table_fail(table, -1, error, "there is a column '%s', but none named %s",
                                     anneal_table_heading(table, column), halves[i][1]);
    }
    return ANNEAL_OK;
}

anneal_status anneal_columns_guess(const anneal_scanner *scanner, const anneal_table *table,
                                   anneal_stop_columns *columns, anneal_error *error) {
    ANNEAL_TRY(refuse_half_a_point(table, error));
    int32_t numeric[3] = {-1, -1, -1};
    int32_t count = 0;
    for (int32_t column = 0; column < anneal_table_columns(table); column++) {
        if (column == columns->id || column == columns->name)
            continue;
        if (!holds_numbers(table, column))
            columns->name = columns->name < 0 ? column : columns->name;
        else if (count == 3)
            return fail_unnamed(table, error);
        else
            numeric[count++] = column;
    }
    const numbering first = count == 3 ? numbering_of(table, numeric[0]) : NUMBERING_NONE;
    if (count < 2 || (count == 3 && first != NUMBERING_RISING && anneal_table_has_header(table)))
        return fail_unnamed(table, error);
    if (first == NUMBERING_DOUBTFUL)
        return anneal_table_fail(table, 0, error,
                                 "these columns may be id,x,y or x,y,z: add one of those as a "
                                 "header, or use --format matrix for distances");
    const bool numbered = first == NUMBERING_RISING;
    if (numbered && columns->id < 0)
        columns->id = numeric[0];
    columns->point[0] = numeric[numbered];
    columns->point[1] = numeric[numbered + 1];
    columns->point[2] = numbered ? -1 : numeric[2];
    if (anneal_table_has_header(table))
        anneal_source_warn(&scanner->source, anneal_table_line(table, -1),
                           "'%s' and '%s' are taken as x and y; if they are degrees, name them "
                           "latitude and longitude",
                           anneal_table_heading(table, columns->point[0]),
                           anneal_table_heading(table, columns->point[1]));
    return ANNEAL_OK;
}
