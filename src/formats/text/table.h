/* A table as a spreadsheet saves it. Reading finds the delimiter (comma, semicolon, tab, bar or
 * blanks), the decimal mark and the header, and drops titles, comments and blank rows. */
#ifndef ANNEAL_FORMATS_TEXT_TABLE_H
#define ANNEAL_FORMATS_TEXT_TABLE_H

#include "formats/text/scanner.h"

typedef struct anneal_table anneal_table;

/* Reads the scanner's whole text; the table outlives the scanner and the source. `headings` lists
 * the column names that the reader knows ("id|name|x|y"), or is NULL. A first row is the header if
 * it has such names, or words above columns of numbers, or repeats the first column as a table of
 * distances does. A table may have no rows. */
anneal_status anneal_table_read(const anneal_scanner *scanner, const char *headings,
                                anneal_table **table, anneal_error *error);
void anneal_table_free(anneal_table *table);

/* Rows count from 0 below the header. */
int32_t anneal_table_rows(const anneal_table *table);
int32_t anneal_table_columns(const anneal_table *table);
bool anneal_table_has_header(const anneal_table *table);

/* As written; "" without a header. */
const char *anneal_table_heading(const anneal_table *table, int32_t column);

/* The column headed by the earliest of `names` ("lat|latitude"), or -1. Case, blanks, '_', '-' and
 * a unit in brackets do not count, so "service_time" finds "Service time (min)". */
int32_t anneal_table_find(const anneal_table *table, const char *names);

/* Trimmed UTF-8, without the guard that anneal_csv_text puts before a formula; "" past the end of
 * a short row, and for column -1. */
const char *anneal_table_cell(const anneal_table *table, int32_t row, int32_t column);

bool anneal_table_is_number(const anneal_table *table, int32_t row, int32_t column);

/* Errors name the line and the column. An empty cell is one. */
anneal_status anneal_table_real(const anneal_table *table, int32_t row, int32_t column,
                                double *value, anneal_error *error);
anneal_status anneal_table_integer(const anneal_table *table, int32_t row, int32_t column,
                                   int64_t minimum, int64_t maximum, int64_t *value,
                                   anneal_error *error);

/* For messages. Row -1 is the header. */
const char *anneal_table_name(const anneal_table *table);
int64_t anneal_table_line(const anneal_table *table, int32_t row);

#define anneal_table_fail(table, row, error, ...)                                                  \
    anneal_fail_input(error, anneal_table_name(table), anneal_table_line(table, row), __VA_ARGS__)

/* The table's own marks, to write its cells back in kind: see anneal_csv. */
char anneal_table_delimiter(const anneal_table *table);
char anneal_table_decimal_mark(const anneal_table *table);

#endif
