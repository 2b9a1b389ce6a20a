/* Writing users' text so that it stays text. libanneal-igraph holds a copy. */
#ifndef ANNEAL_FORMATS_TEXT_ESCAPE_H
#define ANNEAL_FORMATS_TEXT_ESCAPE_H

#include "core/output.h"

/* Start one as `anneal_csv csv = {.output = output};`. */
typedef struct anneal_csv {
    anneal_output *output;
    char delimiter;    /* 0 for a comma */
    char decimal_mark; /* 0 for a point */
    bool in_row;
} anneal_csv;

/* Each adds a cell. Text is quoted if need be, and gets a ' before what a spreadsheet would take
 * for a formula; anneal_table_cell gives the original back. A NaN is an empty cell. */
void anneal_csv_text(anneal_csv *csv, const char *text);
void anneal_csv_integer(anneal_csv *csv, int64_t value);
void anneal_csv_real(anneal_csv *csv, double value);
void anneal_csv_end_row(anneal_csv *csv);

/* Whether anneal_csv_text puts a ' before this text. */
bool anneal_csv_needs_guard(const char *text);

/* For an element's content or an attribute's value. What XML forbids becomes U+FFFD. */
void anneal_xml_text(anneal_output *output, const char *text);

#endif
