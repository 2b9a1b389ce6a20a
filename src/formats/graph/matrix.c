/* A square table of weights, with or without names. A zero or an empty cell is no edge. */
#include "formats/graph/readers.h"

#include <string.h>

/* Numbers under a blank corner may be the index that pandas puts before a list of edges. */
static bool has_row_names(const anneal_table *table) {
    return anneal_table_columns(table) == anneal_table_rows(table) + 1 ||
           (anneal_table_has_header(table) && anneal_table_rows(table) > 0 &&
            !anneal_table_heading(table, 0)[0] && !anneal_table_is_number(table, 0, 0));
}

/* The column that is headed by a row's name, or 0. The row's own place is likeliest. */
static int32_t find_heading(const anneal_table *table, int32_t row) {
    const char *name = anneal_table_cell(table, row, 0);
    const int32_t columns = anneal_table_columns(table);
    for (int32_t i = 0; i < columns; i++) {
        const int32_t column = (row + 1 + i) % columns;
        const char *heading = anneal_table_heading(table, column);
        if (column > 0 && (strcmp(heading, name) == 0 ||
                           (column == row + 1 && anneal_token_is(anneal_token_of(heading), name))))
            return column;
    }
    return 0;
}

static bool is_zero(const anneal_table *table, int32_t row, int32_t column) {
    double value = 0;
    return !anneal_table_cell(table, row, column)[0] ||
           (anneal_table_real(table, row, column, &value, NULL) == ANNEAL_OK && value == 0);
}

/* Three columns are as likely to be three edges, unless the diagonal is all zeros. */
bool anneal_table_is_matrix(const anneal_table *table) {
    const int32_t rows = anneal_table_rows(table);
    if (rows > 0 && anneal_table_has_header(table) && has_row_names(table) &&
        find_heading(table, 0) > 0)
        return true;
    if (anneal_table_columns(table) != rows || rows < 3 ||
        anneal_table_find(table, GRAPH_FROM_HEADINGS) >= 0)
        return false;
    bool zero_diagonal = true;
    bool numbers = true;
    for (int32_t row = 0; row < rows; row++) {
        zero_diagonal = zero_diagonal && is_zero(table, row, row);
        numbers = numbers && (is_zero(table, row, 0) || anneal_table_is_number(table, row, 0));
    }
    return numbers && (zero_diagonal || rows > 3);
}

void anneal_settle_matrix(graph_draft *draft) {
    if (draft->reading.quadratic || (draft->reading.flags & ANNEAL_GRAPH_DIRECTED))
        return;
    bool above = false;
    bool below = false;
    for (size_t edge = 0; edge < draft->edges.count; edge++) {
        above = above || draft->edges.ends[2 * edge] < draft->edges.ends[2 * edge + 1];
        below = below || draft->edges.ends[2 * edge] > draft->edges.ends[2 * edge + 1];
    }
    if (anneal_draft_is_mirrored(draft))
        anneal_draft_drop_mirrors(draft);
    else if (above && below)
        draft->flags |= ANNEAL_GRAPH_DIRECTED;
}

static anneal_status name_vertices(graph_draft *draft, const anneal_table *table,
                                   anneal_error *error) {
    const bool by_row = has_row_names(table);
    if (!by_row && !anneal_table_has_header(table))
        return anneal_draft_declare(draft, anneal_table_rows(table), error);
    for (int32_t row = 0; row < anneal_table_rows(table); row++) {
        const char *name =
            by_row ? anneal_table_cell(table, row, 0) : anneal_table_heading(table, row);
        int32_t vertex = 0;
        ANNEAL_TRY(anneal_draft_name(draft, anneal_token_of(name), &vertex, error));
        if (vertex != row)
            return anneal_table_fail(table, row, error, "two vertices are called '%.100s'", name);
    }
    return ANNEAL_OK;
}

anneal_status anneal_read_matrix_table(graph_draft *draft, const anneal_table *table,
                                       anneal_error *error) {
    const int32_t rows = anneal_table_rows(table);
    const int32_t offset = has_row_names(table);
    if (anneal_table_columns(table) != rows + offset)
        return anneal_fail_input(error, anneal_table_name(table), 0,
                                 "a matrix must be square, but this has %d rows and %d columns",
                                 rows, anneal_table_columns(table) - offset);
    ANNEAL_TRY(name_vertices(draft, table, error));
    draft->weighted = true;
    for (int32_t to = 0; to < rows; to++) {
        const int32_t column =
            offset && anneal_table_has_header(table) ? find_heading(table, to) : to + offset;
        if (column < offset)
            return anneal_table_fail(table, to, error, "no column is headed '%.100s'",
                                     anneal_table_cell(table, to, 0));
        for (int32_t from = 0; from < rows; from++) {
            double weight = 0;
            if (anneal_table_cell(table, from, column)[0])
                ANNEAL_TRY(anneal_table_real(table, from, column, &weight, error));
            if (weight != 0)
                ANNEAL_TRY(anneal_draft_add_edge(draft, from, to, weight, error));
        }
    }
    anneal_settle_matrix(draft);
    return ANNEAL_OK;
}

anneal_status anneal_read_matrix(graph_draft *draft, anneal_error *error) {
    anneal_table *table = NULL;
    ANNEAL_TRY(anneal_table_read(&draft->scanner, NULL, &table, error));
    const anneal_status status = anneal_read_matrix_table(draft, table, error);
    anneal_table_free(table);
    return status;
}
