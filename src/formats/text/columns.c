/* Choosing a table's columns: those with anything in them. */
#include "core/memory.h"
#include "formats/text/cells.h"

static anneal_status mark_filled(const anneal_table *table, int32_t *filled, anneal_error *error) {
    const int32_t headed = table->header.width + table->heading_offset;
    for (int32_t column = 0; column < table->header.width; column++)
        filled[column + table->heading_offset] =
            *anneal_row_cell(table, &table->header, column) != '\0';
    for (int32_t i = 0; i < table->row_count; i++)
        for (int32_t column = table->rows[i].width - 1; column >= 0; column--) {
            const anneal_row *row = &table->rows[i];
            if (filled[column] || !*anneal_row_cell(table, row, column))
                continue;
            filled[column] = true;
            if (table->header.width > 0 && column >= headed)
                return anneal_fail_input(error, table->name, row->line,
                                         "%d cells under %d headings; quote any cell that holds "
                                         "the delimiter, or give --delimiter",
                                         column + 1, headed);
        }
    return ANNEAL_OK;
}

anneal_status anneal_table_choose_columns(anneal_table *table, anneal_error *error) {
    int32_t widest = table->header.width + table->heading_offset;
    for (int32_t row = 0; row < table->row_count; row++)
        widest = table->rows[row].width > widest ? table->rows[row].width : widest;
    int32_t *written = table->written_columns = ANNEAL_NEW(int32_t, widest);
    if (!written)
        return anneal_fail_memory(error);
    ANNEAL_TRY(mark_filled(table, written, error));
    for (int32_t column = 0; column < widest; column++)
        if (written[column])
            written[table->columns++] = column;
    return ANNEAL_OK;
}
