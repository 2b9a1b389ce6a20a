/* A table's inside, and the steps that fill it. */
#ifndef ANNEAL_FORMATS_TEXT_CELLS_H
#define ANNEAL_FORMATS_TEXT_CELLS_H

#include "formats/text/table.h"

typedef struct anneal_row {
    uint32_t first_cell;
    int32_t width; /* as written, empty cells included */
    int32_t line;
    enum {
        ANNEAL_ROW_PLAIN,
        ANNEAL_ROW_MARKED, /* "#17,3,4": a comment, or a name that begins with the mark */
        ANNEAL_ROW_COMMENT /* "# x,y", held without its mark, since it may be the header */
    } kind;
} anneal_row;

struct anneal_table {
    char *name;
    char *text;      /* every cell, each terminated */
    uint32_t *cells; /* where each begins */
    anneal_row *rows;
    int32_t row_count;

    anneal_row header;        /* of width 0 if there is none */
    int32_t heading_offset;   /* 1 if the header lacks a cell above the rows' names */
    int32_t *written_columns; /* where each column is in a row; empty ones are left out */
    int32_t columns;

    char delimiter;
    char given_mark; /* the user's decimal mark, or 0 */
    char decimal_mark;
    char *marks_in_doubt; /* how each column reads 1,234; NULL if all read it as `decimal_mark` */
};

/* Fills `text`, `cells` and `rows` with every row that is not blank. */
anneal_status anneal_table_split(anneal_table *table, const anneal_scanner *scanner,
                                 anneal_error *error);

/* Drops comments and titles, and sets the header. */
void anneal_table_lay_out(anneal_table *table, const anneal_source *source, const char *headings);

anneal_status anneal_table_choose_columns(anneal_table *table, anneal_error *error);

/* Last, since it reads numbers. */
void anneal_table_drop_extra_rows(anneal_table *table, const anneal_source *source);

/* Which of `names` a heading is, from 0; -1 for none. */
int anneal_heading_find(const char *heading, const char *names);

static inline const char *anneal_row_cell(const anneal_table *table, const anneal_row *row,
                                          int32_t column) {
    if (column < 0 || column >= row->width)
        return "";
    return table->text + table->cells[row->first_cell + (uint32_t)column];
}

#endif
