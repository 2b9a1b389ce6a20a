/* Splitting a text into rows of cells. */
#include "formats/text/cells.h"

#include "core/memory.h"
#include "formats/text/delimiter.h"
#include "formats/text/escape.h"

#include <csv.h>
#include <string.h>

enum {
    PARSER_GROWTH = 1 << 16
};

typedef struct splitter {
    anneal_table *table;
    size_t text_length;
    size_t cell_count, cell_capacity, row_capacity;
    anneal_row row; /* the one being read */
    bool row_open, row_filled;
    bool out_of_memory;
} splitter;

/* A cell and its terminator are never longer than it and its delimiter were, so `text` has room. */
static void add_cell(void *bytes, size_t length, void *data) {
    splitter *split = data;
    anneal_table *table = split->table;
    if (!anneal_reserve(&table->cells, &split->cell_capacity, split->cell_count + 1,
                        sizeof *table->cells)) {
        split->out_of_memory = true;
        return;
    }
    const anneal_token cell = anneal_token_trim((anneal_token){bytes ? bytes : "", length});
    char *copy = table->text + split->text_length;
    *(char *)mempcpy(copy, cell.text, cell.length) = '\0';
    const bool guarded = copy[0] == '\'' && anneal_csv_needs_guard(copy);
    table->cells[split->cell_count++] = (uint32_t)(split->text_length + guarded);
    split->text_length += cell.length + 1;
    split->row.width += split->row.width < INT32_MAX;
    split->row_filled |= cell.length > 0;
}

static void end_row(int terminator, void *data) {
    (void)terminator;
    splitter *split = data;
    anneal_table *table = split->table;
    split->row_open = false;
    if (!split->row_filled)
        return;
    if (anneal_reserve(&table->rows, &split->row_capacity, (size_t)table->row_count + 1,
                       sizeof *table->rows))
        table->rows[table->row_count++] = split->row;
    else
        split->out_of_memory = true;
}

/* Moves the scanner past the mark of a plain comment. */
static void begin_row(splitter *split, anneal_scanner *line) {
    split->row =
        (anneal_row){.first_cell = (uint32_t)split->cell_count, .line = (int32_t)line->line};
    split->row_open = true;
    split->row_filled = false;
    const char *at = line->at;
    while (at < line->line_end && *at == ' ')
        at++;
    const char *mark = at;
    while (at < line->line_end && (*at == '#' || *at == '%'))
        at++;
    if (at == mark || anneal_is_sheet_error(mark, line->line_end))
        return;
    const bool spaced = at == line->line_end || *at == ' ';
    split->row.kind = spaced ? ANNEAL_ROW_COMMENT : ANNEAL_ROW_MARKED;
    if (spaced)
        line->at = at;
}

static void split_at_blanks(splitter *split, anneal_scanner *scanner) {
    while (!split->out_of_memory && anneal_scanner_next_raw_line(scanner)) {
        begin_row(split, scanner);
        scanner->comments = "";
        for (anneal_token cell; anneal_scanner_token(scanner, &cell); scanner->comments = "#%") {
            void *bytes = NULL; /* libcsv's callback lacks a const */
            memcpy(&bytes, &cell.text, sizeof bytes);
            add_cell(bytes, cell.length, split);
        }
        end_row(0, split);
    }
}

static struct csv_parser new_parser(char delimiter, unsigned char options) {
    struct csv_parser parser;
    csv_init(&parser, options | CSV_REPALL_NL);
    csv_set_delim(&parser, (unsigned char)delimiter);
    csv_set_blk_size(&parser, PARSER_GROWTH);
    return parser;
}

/* A stray quote is harmless within one line, but across lines it would swallow rows. */
static bool quotes_are_sound(splitter *split, const char *start, const char *end) {
    struct csv_parser strict = new_parser(split->table->delimiter, CSV_STRICT);
    csv_parse(&strict, start, (size_t)(end - start), NULL, NULL, NULL);
    const int fault = csv_error(&strict);
    csv_free(&strict);
    split->out_of_memory |= fault == CSV_ENOMEM;
    return fault != CSV_EPARSE;
}

/* False if a quote is left open. */
static bool split_row(splitter *split, struct csv_parser *parser, anneal_scanner *scanner) {
    begin_row(split, scanner);
    const char *start = scanner->at;
    do {
        csv_parse(parser, scanner->at, (size_t)(scanner->line_end - scanner->at), add_cell, end_row,
                  split);
        if (split->row.kind == ANNEAL_ROW_COMMENT) {
            csv_fini(parser, add_cell, end_row, split);
            split->row_open = false;
        } else {
            csv_parse(parser, "\n", 1, add_cell, end_row, split);
        }
        split->out_of_memory |= csv_error(parser) != CSV_SUCCESS;
    } while (split->row_open && !split->out_of_memory && anneal_scanner_next_raw_line(scanner));
    return !split->row_open &&
           (scanner->line == split->row.line || quotes_are_sound(split, start, scanner->line_end));
}

static bool split_at_delimiter(splitter *split, anneal_scanner *scanner) {
    struct csv_parser parser = new_parser(split->table->delimiter, 0);
    bool sound = true;
    while (sound && !split->out_of_memory && anneal_scanner_next_raw_line(scanner))
        sound = split_row(split, &parser, scanner);
    csv_free(&parser);
    return sound;
}

anneal_status anneal_table_split(anneal_table *table, const anneal_scanner *scanner,
                                 anneal_error *error) {
    table->text = anneal_allocate(scanner->source.length + 2, 1);
    if (!table->text)
        return anneal_fail_memory(error);
    anneal_scanner lines = anneal_scanner_over(&scanner->source);
    if (anneal_delimiter_stated(&lines))
        anneal_scanner_next_raw_line(&lines);

    splitter split = {.table = table};
    bool sound = true;
    if (table->delimiter == ' ')
        split_at_blanks(&split, &lines);
    else
        sound = split_at_delimiter(&split, &lines);
    if (split.out_of_memory)
        return anneal_fail_memory(error);
    if (!sound)
        return anneal_fail_input(error, table->name, split.row.line,
                                 "a cell opens with a quote and does not close with one");
    return ANNEAL_OK;
}
