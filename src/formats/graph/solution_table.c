/* A solution as a table: a column of vertices, and one of labels or positions. */
#include "formats/graph/solution.h"

#include "core/memory.h"
#include "formats/text/table.h"

#define VERTEX_HEADINGS "vertex|id|node|name|variable"
#define LABEL_HEADINGS "label|color|colour|part|side|value|spin"
#define POSITION_HEADINGS "position|order"

static anneal_token name_in(solution_draft *draft, const anneal_table *table, int32_t row,
                            int32_t column) {
    draft->scanner.line = anneal_table_line(table, row);
    return anneal_token_of(anneal_table_cell(table, row, column));
}

static anneal_status read_labels(solution_draft *draft, const anneal_table *table, int32_t vertices,
                                 anneal_error *error) {
    int32_t labels = anneal_table_find(table, LABEL_HEADINGS);
    if (labels < 0)
        labels = vertices == 0;
    for (int32_t row = 0; row < anneal_table_rows(table); row++) {
        int64_t label = 0;
        ANNEAL_TRY(
            anneal_table_integer(table, row, labels, -1, SOLUTION_MOST_LABEL, &label, error));
        ANNEAL_TRY(
            anneal_solution_label(draft, name_in(draft, table, row, vertices), label, error));
    }
    return ANNEAL_OK;
}

/* Rows may have been sorted by something else. Positions count from 0 or from 1. */
static anneal_status read_order(solution_draft *draft, const anneal_table *table, int32_t vertices,
                                int32_t *row_at, anneal_error *error) {
    const int32_t rows = anneal_table_rows(table);
    const int32_t positions = anneal_table_find(table, POSITION_HEADINGS);
    for (int32_t row = 0; row < rows; row++) {
        int64_t position = row;
        if (positions >= 0)
            ANNEAL_TRY(anneal_table_integer(table, row, positions, 0, rows, &position, error));
        if (row_at[position])
            return anneal_table_fail(table, row, error, "position %d comes twice", (int)position);
        row_at[position] = row + 1;
    }
    for (int32_t position = 0; position <= rows; position++)
        if (row_at[position])
            ANNEAL_TRY(anneal_solution_list(
                draft, name_in(draft, table, row_at[position] - 1, vertices), error));
    return ANNEAL_OK;
}

anneal_status anneal_solution_read_table(solution_draft *draft, anneal_error *error) {
    anneal_table *table = NULL;
    ANNEAL_TRY(anneal_table_read(
        &draft->scanner, VERTEX_HEADINGS "|" LABEL_HEADINGS "|" POSITION_HEADINGS, &table, error));
    const int32_t named = anneal_table_find(table, VERTEX_HEADINGS);
    const int32_t vertices = named < 0 ? 0 : named;
    int32_t *row_at = ANNEAL_NEW(int32_t, anneal_table_rows(table) + 1);
    anneal_status status = ANNEAL_OK;
    if (!row_at)
        status = anneal_fail_memory(error);
    else if (draft->shape == SOLUTION_ORDER)
        status = read_order(draft, table, vertices, row_at, error);
    else
        status = read_labels(draft, table, vertices, error);
    free(row_at);
    anneal_table_free(table);
    return status;
}
