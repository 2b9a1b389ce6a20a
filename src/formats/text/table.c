#include "formats/text/table.h"

#include "core/memory.h"
#include "formats/text/cells.h"
#include "formats/text/delimiter.h"
#include "formats/text/numeral.h"

#include <string.h>

/* The marks that each column's numbers show, and a row with a number such as 1.234, or -1. */
static int32_t survey_marks(const anneal_table *table, char *shown) {
    int32_t doubtful_row = -1;
    for (int32_t row = 0; row < table->row_count; row++)
        for (int32_t column = 0; column < table->columns && column < table->rows[row].width;
             column++) {
            const char *cell = anneal_table_cell(table, row, column);
            const char *mark = strpbrk(cell, ".,");
            const unsigned like = mark && *mark == '.' ? ANNEAL_SHOWS_POINT : ANNEAL_SHOWS_COMMA;
            if (!mark || ((unsigned)shown[column] & like))
                continue;
            const unsigned shows = anneal_numeral_shows(anneal_token_of(cell));
            shown[column] = (char)((unsigned)shown[column] | shows);
            if (!shows && *mark == '.' && doubtful_row < 0 &&
                anneal_table_is_number(table, row, column))
                doubtful_row = row;
        }
    return doubtful_row;
}

/* A column's own numbers settle how it reads 1,234; failing that, the whole table's do. */
static anneal_status find_decimal_marks(anneal_table *table, const anneal_source *source,
                                        anneal_error *error) {
    table->decimal_mark = table->given_mark = source->decimal_mark;
    if (table->given_mark)
        return ANNEAL_OK;
    char *marks = table->marks_in_doubt = ANNEAL_NEW(char, table->columns);
    if (!marks)
        return anneal_fail_memory(error);
    const int32_t doubtful_row = survey_marks(table, marks);
    unsigned shown = 0;
    for (int32_t column = 0; column < table->columns; column++)
        shown |= (unsigned)marks[column];
    for (int32_t column = 0; column < table->columns; column++)
        marks[column] = anneal_numeral_mark(marks[column] ? (unsigned)marks[column] : shown);
    table->decimal_mark = shown == ANNEAL_SHOWS_COMMA ? ',' : '.';
    if (!shown && doubtful_row >= 0 && table->delimiter == ';')
        anneal_source_warn(source, anneal_table_line(table, doubtful_row),
                           "points are read as decimal points; if they mark thousands, give "
                           "--decimal comma");
    return ANNEAL_OK;
}

static anneal_status fill(anneal_table *table, const anneal_scanner *scanner, const char *headings,
                          anneal_error *error) {
    const char delimiter = anneal_delimiter_find(scanner);
    table->delimiter = (char)(delimiter ? delimiter : ',');
    table->name = anneal_duplicate_text(scanner->name);
    if (!table->name)
        return anneal_fail_memory(error);
    ANNEAL_TRY(anneal_table_split(table, scanner, error));
    anneal_table_lay_out(table, &scanner->source, headings);
    ANNEAL_TRY(anneal_table_choose_columns(table, error));
    ANNEAL_TRY(find_decimal_marks(table, &scanner->source, error));
    anneal_table_drop_extra_rows(table, &scanner->source);
    return ANNEAL_OK;
}

anneal_status anneal_table_read(const anneal_scanner *scanner, const char *headings,
                                anneal_table **table, anneal_error *error) {
    *table = ANNEAL_NEW(anneal_table, 1);
    if (!*table)
        return anneal_fail_memory(error);
    const anneal_status status = fill(*table, scanner, headings, error);
    if (status != ANNEAL_OK) {
        anneal_table_free(*table);
        *table = NULL;
    }
    return status;
}

void anneal_table_free(anneal_table *table) {
    if (!table)
        return;
    free(table->name);
    free(table->text);
    free(table->cells);
    free(table->rows);
    free(table->written_columns);
    free(table->marks_in_doubt);
    free(table);
}

int32_t anneal_table_rows(const anneal_table *table) {
    return table->row_count;
}

int32_t anneal_table_columns(const anneal_table *table) {
    return table->columns;
}

bool anneal_table_has_header(const anneal_table *table) {
    return table->header.width > 0;
}

static int32_t written_column(const anneal_table *table, int32_t column) {
    return column >= 0 && column < table->columns ? table->written_columns[column] : -1;
}

const char *anneal_table_heading(const anneal_table *table, int32_t column) {
    return anneal_row_cell(table, &table->header,
                           written_column(table, column) - table->heading_offset);
}

int32_t anneal_table_find(const anneal_table *table, const char *names) {
    int32_t found = -1;
    int earliest = INT32_MAX;
    for (int32_t column = 0; column < table->columns; column++) {
        const int index = anneal_heading_find(anneal_table_heading(table, column), names);
        if (index >= 0 && index < earliest) {
            earliest = index;
            found = column;
        }
    }
    return found;
}

const char *anneal_table_cell(const anneal_table *table, int32_t row, int32_t column) {
    if (row < 0 || row >= table->row_count)
        return "";
    return anneal_row_cell(table, &table->rows[row], written_column(table, column));
}

bool anneal_table_is_number(const anneal_table *table, int32_t row, int32_t column) {
    return anneal_token_is_number(anneal_token_of(anneal_table_cell(table, row, column)));
}

/* Where no number settles it, 1.234 has decimals, and so has 1,234 between semicolons. */
static char mark_in_doubt(const anneal_table *table, int32_t column, anneal_token cell) {
    if (table->given_mark)
        return table->given_mark;
    if (column >= 0 && column < table->columns && table->marks_in_doubt[column])
        return table->marks_in_doubt[column];
    if (!memchr(cell.text, ',', cell.length))
        return '.';
    return (char)(table->delimiter == ';' ? ',' : 0);
}

static anneal_numeral numeral_at(const anneal_table *table, int32_t row, int32_t column) {
    const anneal_token cell = anneal_token_of(anneal_table_cell(table, row, column));
    return (anneal_numeral){.token = cell,
                            .mark = table->given_mark,
                            .mark_in_doubt = mark_in_doubt(table, column, cell),
                            .file = table->name,
                            .line = anneal_table_line(table, row),
                            .heading = anneal_table_heading(table, column),
                            .column = written_column(table, column)};
}

anneal_status anneal_table_real(const anneal_table *table, int32_t row, int32_t column,
                                double *value, anneal_error *error) {
    const anneal_numeral numeral = numeral_at(table, row, column);
    return anneal_numeral_real(&numeral, value, error);
}

anneal_status anneal_table_integer(const anneal_table *table, int32_t row, int32_t column,
                                   int64_t minimum, int64_t maximum, int64_t *value,
                                   anneal_error *error) {
    const anneal_numeral numeral = numeral_at(table, row, column);
    return anneal_numeral_integer(&numeral, minimum, maximum, value, error);
}

const char *anneal_table_name(const anneal_table *table) {
    return table->name;
}

int64_t anneal_table_line(const anneal_table *table, int32_t row) {
    return row >= 0 && row < table->row_count ? table->rows[row].line : table->header.line;
}

char anneal_table_delimiter(const anneal_table *table) {
    return (char)(table->delimiter == ' ' ? ',' : table->delimiter);
}

char anneal_table_decimal_mark(const anneal_table *table) {
    return table->decimal_mark;
}
