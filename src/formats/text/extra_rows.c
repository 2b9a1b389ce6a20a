/* Rows of a sheet that are not data: units, repeats of the header, and totals. */
#include "formats/text/cells.h"

#include <math.h>
#include <string.h>

static const char units[] = "-|m|km|mi|ft|mm|cm|deg|degree|degrees|\u00b0|s|sec|min|h|hh:mm|g|kg|t|"
                            "lb|l|m3|pcs|units|%";
static const char total_labels[] = "total|totals|grand total|sum|summe|gesamt|totale|totaal|somme|"
                                   "suma|\u0418\u0442\u043e\u0433\u043e";

/* Spreadsheets round a total as they round its terms. */
static const double total_tolerance = 1e-3;

static bool has_numbers(const anneal_table *table, int32_t row) {
    for (int32_t column = 0; column < table->columns; column++)
        if (anneal_table_is_number(table, row, column))
            return true;
    return false;
}

static bool holds_units(const anneal_table *table, int32_t row) {
    bool any = false;
    for (int32_t column = 0; column < table->columns; column++) {
        const char *cell = anneal_table_cell(table, row, column);
        if (cell[0] && !strchr("([", cell[0]) && !anneal_token_is(anneal_token_of(cell), units))
            return false;
        any |= cell[0] && cell[0] != '-' && anneal_table_is_number(table, row + 1, column);
    }
    return any;
}

static bool repeats_header(const anneal_table *table, int32_t row) {
    for (int32_t column = 0; column < table->columns; column++)
        if (strcmp(anneal_table_cell(table, row, column), anneal_table_heading(table, column)) != 0)
            return false;
    return !has_numbers(table, row);
}

static bool sums_column(const anneal_table *table, int32_t last, int32_t column) {
    double total = 0;
    if (anneal_table_real(table, last, column, &total, NULL) != ANNEAL_OK || total == 0)
        return false;
    double sum = 0;
    for (int32_t row = 0; row < last; row++) {
        double value = 0;
        if (anneal_table_real(table, row, column, &value, NULL) == ANNEAL_OK)
            sum += value;
    }
    return fabs(sum - total) <= total_tolerance * fabs(total);
}

/* A stop may be called Total, so the label alone is not enough: most numbers must add up. */
static bool is_total(const anneal_table *table, int32_t last) {
    bool labelled = false;
    for (int32_t column = 0; column < table->columns; column++)
        labelled |= anneal_heading_find(anneal_table_cell(table, last, column), total_labels) >= 0;
    int32_t numbers = 0;
    int32_t sums = 0;
    for (int32_t column = 0; labelled && column < table->columns; column++) {
        numbers += anneal_table_is_number(table, last, column);
        sums += sums_column(table, last, column);
    }
    return 2 * sums > numbers;
}

void anneal_table_drop_extra_rows(anneal_table *table, const anneal_source *source) {
    /* Among names alone, any row may be data. */
    if (table->header.width == 0 || table->row_count < 2 ||
        !(has_numbers(table, 0) || has_numbers(table, 1)))
        return;
    int32_t kept = 0;
    for (int32_t row = holds_units(table, 0); row < table->row_count; row++)
        if (!repeats_header(table, row))
            table->rows[kept++] = table->rows[row];
    table->row_count = kept;
    if (kept > 2 && is_total(table, kept - 1)) {
        anneal_source_warn(source, anneal_table_line(table, kept - 1),
                           "left out, since it holds the totals of the rows above");
        table->row_count--;
    }
}
