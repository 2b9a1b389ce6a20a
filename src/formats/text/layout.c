/* Telling a table's comments, titles and header from its data. */
#include "formats/text/cells.h"

#include <string.h>

enum {
    MOST_TITLE_ROWS = 30
};

typedef struct row_profile {
    int32_t filled, numbers, known;
} row_profile;

typedef struct layout {
    anneal_table *table;
    const anneal_source *source;
    const char *headings;
    anneal_row sample; /* a row that is surely data, if any is */
    row_profile usual; /* its profile */
} layout;

static bool is_number(const char *cell) {
    return anneal_token_is_number(anneal_token_of(cell));
}

static bool is_word(const char *cell) {
    return cell[0] && !is_number(cell) && !anneal_is_sheet_error(cell, cell + strlen(cell)) &&
           !anneal_token_is(anneal_token_of(cell), "inf|infinity|nan|na|n/a|null|-|\u221e");
}

static row_profile profile_of(const layout *plan, const anneal_row *row) {
    row_profile profile = {0};
    for (int32_t column = 0; column < row->width; column++) {
        const char *cell = anneal_row_cell(plan->table, row, column);
        profile.filled += cell[0] != '\0';
        if (is_number(cell))
            profile.numbers++;
        else
            profile.known += anneal_heading_find(cell, plan->headings) >= 0;
    }
    return profile;
}

/* Of the later rows, where titles have ended, the one with the most numbers. */
static void choose_sample(layout *plan) {
    const anneal_table *table = plan->table;
    for (int32_t i = table->row_count - 1, tried = 0; i >= 0 && tried < MOST_TITLE_ROWS; i--) {
        if (table->rows[i].kind != ANNEAL_ROW_PLAIN)
            continue;
        const row_profile profile = profile_of(plan, &table->rows[i]);
        if (tried++ == 0 || profile.numbers > plan->usual.numbers ||
            (profile.numbers == plan->usual.numbers && profile.filled > plan->usual.filled)) {
            plan->sample = table->rows[i];
            plan->usual = profile;
        }
    }
}

/* "#17,3,4" is data among named rows, and a row put aside among numbered ones. */
static bool is_marked_data(const layout *plan, const anneal_row *row) {
    if (row->kind != ANNEAL_ROW_MARKED)
        return false;
    const row_profile profile = profile_of(plan, row);
    if (is_number(anneal_row_cell(plan->table, &plan->sample, 0)))
        return !anneal_row_cell(plan->table, row, 0)[1] && profile.filled >= 2;
    return profile.filled >= 2 && (profile.numbers > 0 || profile.filled == plan->usual.filled);
}

/* Returns the comment just above the first row, which is where NumPy puts its header. */
static anneal_row drop_comments(layout *plan) {
    anneal_table *table = plan->table;
    anneal_row above = {0};
    int32_t kept = 0;
    int32_t marked = 0;
    int32_t kept_line = 0;
    int32_t dropped_line = 0;
    for (int32_t i = 0; i < table->row_count; i++) {
        const anneal_row row = table->rows[i];
        if (row.kind == ANNEAL_ROW_PLAIN || is_marked_data(plan, &row)) {
            if (row.kind != ANNEAL_ROW_PLAIN && kept > 0 && marked++ == 0)
                kept_line = row.line;
            table->rows[kept++] = row;
            continue;
        }
        if (kept == 0)
            above = row;
        if (row.kind == ANNEAL_ROW_MARKED && !dropped_line && profile_of(plan, &row).numbers > 0)
            dropped_line = row.line;
    }
    table->row_count = kept;
    if (marked > 0 && marked < kept - 1)
        anneal_source_warn(plan->source, kept_line,
                           "read as a row, not a comment; a comment has a blank after its mark");
    if (dropped_line && table->delimiter != ' ')
        anneal_source_warn(plan->source, dropped_line,
                           "read as a comment; if it is a row, quote its first cell");
    return above;
}

static bool names_known_columns(row_profile profile) {
    if (profile.known >= 2)
        return profile.known > profile.numbers;
    return profile.known == 1 && profile.filled == 1;
}

static bool has_words_above_numbers(const layout *plan, const anneal_row *row) {
    int32_t words = 0;
    for (int32_t column = 0; column < plan->sample.width; column++) {
        const char *cell = anneal_row_cell(plan->table, row, column);
        if (!is_number(anneal_row_cell(plan->table, &plan->sample, column)))
            continue;
        if (is_number(cell))
            return false;
        words += is_word(cell);
    }
    return 2 * words >= plan->usual.numbers && words > 0;
}

/* Whether the row, from `column` on, repeats the first cells of all the rows from `below` on. */
static bool repeats_first_column(const anneal_table *table, const anneal_row *row, int32_t column,
                                 int32_t below) {
    for (int32_t i = below; i < table->row_count; i++) {
        const char *name = anneal_row_cell(table, &table->rows[i], 0);
        if (!name[0] || strcmp(anneal_row_cell(table, row, column++), name) != 0)
            return false;
    }
    return table->row_count - below >= 2 && !anneal_row_cell(table, row, column)[0];
}

/* A bare symmetric matrix repeats its first column too, but has a diagonal cell in its corner. */
static bool heads_distances(const anneal_table *table, int32_t index) {
    const anneal_row *row = &table->rows[index];
    if (!repeats_first_column(table, row, 1, index + 1))
        return false;
    const char *corner = anneal_row_cell(table, row, 0);
    const char *first = anneal_row_cell(table, row, 1);
    const char *second = anneal_row_cell(table, row, 2);
    const bool counts = first[0] <= '1' && !first[1] && second[0] == first[0] + 1 && !second[1];
    return is_word(corner) || (!corner[0] && (counts || anneal_row_cell(table, row + 1, 1)[0]));
}

static bool is_like_data(const layout *plan, row_profile profile) {
    if (plan->usual.numbers == 0)
        return profile.filled >= plan->usual.filled;
    return profile.numbers >= 2 ||
           (profile.numbers == plan->usual.numbers && profile.filled >= plan->usual.filled);
}

/* The likeliest header among the rows down to the first that is like data; -1 for none. */
static int32_t find_header(const layout *plan) {
    const anneal_table *table = plan->table;
    int32_t header = -1;
    row_profile best = {0};
    for (int32_t i = 0; i < table->row_count && i < MOST_TITLE_ROWS; i++) {
        const row_profile profile = profile_of(plan, &table->rows[i]);
        if (heads_distances(table, i))
            return i;
        const bool wide = profile.filled >= 2 || plan->usual.filled == 1;
        const bool plausible = wide && (names_known_columns(profile) ||
                                        has_words_above_numbers(plan, &table->rows[i]));
        if (plausible && (profile.known > best.known ||
                          (profile.known == best.known && profile.filled > best.filled))) {
            header = i;
            best = profile;
        }
        if (is_like_data(plan, profile))
            break;
    }
    return header;
}

/* A lone word above pairs of names may be a vertex with no edges. */
static int32_t count_titles(const layout *plan) {
    const anneal_table *table = plan->table;
    int32_t count = 0;
    for (; count < table->row_count && plan->usual.filled >= 2; count++) {
        const row_profile profile = profile_of(plan, &table->rows[count]);
        const char *first = anneal_row_cell(table, &table->rows[count], 0);
        const bool lone = profile.filled == 1 && (plan->usual.numbers > 0 || strchr(first, ' '));
        const bool sentence = table->delimiter == ' ' && profile.numbers < plan->usual.numbers &&
                              profile.filled - profile.numbers >= 2;
        if (!(lone && profile.numbers == 0) && !sentence)
            break;
    }
    return count;
}

static void take_header(layout *plan, const anneal_row *comment_above) {
    anneal_table *table = plan->table;
    const anneal_header setting = plan->source->header;
    int32_t header = setting == ANNEAL_HEADER_ABSENT ? -1 : find_header(plan);
    int32_t first = header >= 0 ? header + 1 : count_titles(plan);
    const row_profile comment = profile_of(plan, comment_above);
    if (first == 0 && setting != ANNEAL_HEADER_ABSENT && names_known_columns(comment) &&
        comment.filled == plan->usual.filled)
        table->header = *comment_above;
    else if (header < 0 && setting == ANNEAL_HEADER_PRESENT && first < table->row_count)
        header = first++;
    if (header >= 0)
        table->header = table->rows[header];
    table->row_count -= first;
    if (first > 0)
        memmove(table->rows, table->rows + first, (size_t)table->row_count * sizeof *table->rows);
}

void anneal_table_lay_out(anneal_table *table, const anneal_source *source, const char *headings) {
    layout plan = {.table = table, .source = source, .headings = headings};
    choose_sample(&plan);
    const anneal_row comment_above = drop_comments(&plan);
    take_header(&plan, &comment_above);
    /* R, and any table between blanks, writes no heading above the rows' names. */
    table->heading_offset = table->row_count > 0 &&
                            table->rows[0].width == table->header.width + 1 &&
                            repeats_first_column(table, &table->header, 0, 0);
}
