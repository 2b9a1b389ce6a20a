#include "formats/tsp/distances.h"

#include "core/memory.h"
#include "formats/tsp/finder.h"
#include "formats/tsp/weights.h"

#include <string.h>

typedef struct reading {
    const anneal_table *table;
    anneal_names labels; /* empty if the places are only numbered */
    int32_t size;
    double *costs;
} reading;

static bool lists_arcs(const anneal_table *table) {
    return anneal_table_find(table, ANNEAL_FROM_HEADINGS) >= 0 &&
           anneal_table_find(table, ANNEAL_TO_HEADINGS) >= 0 &&
           anneal_table_find(table, ANNEAL_COST_HEADINGS) >= 0;
}

static bool forbids(const anneal_table *table, int32_t row, int32_t column) {
    const char *cell = anneal_table_cell(table, row, column);
    return !cell[0] ||
           ((unsigned char)cell[0] > '9' && anneal_weight_forbids(anneal_token_of(cell)));
}

static bool has_void_diagonal(const anneal_table *table, int32_t shift) {
    for (int32_t row = 0; row < anneal_table_rows(table); row++) {
        const char *cell = anneal_table_cell(table, row, row + shift);
        if (cell[strspn(cell, "0.,-")] && !forbids(table, row, row + shift))
            return false;
    }
    return true;
}

static bool heads_column(const anneal_table *table, int32_t row) {
    for (int32_t column = 1; column < anneal_table_columns(table); column++)
        if (strcmp(anneal_table_heading(table, column), anneal_table_cell(table, row, 0)) == 0)
            return true;
    return false;
}

bool anneal_distances_recognise(const anneal_table *table, bool has_coordinates) {
    const int32_t rows = anneal_table_rows(table);
    const int32_t shift = anneal_table_columns(table) - rows;
    if (!has_coordinates && lists_arcs(table))
        return true;
    if (rows == 0 || shift < 0 || shift > 1)
        return false;
    if (shift == 1 && anneal_table_has_header(table) && heads_column(table, 0) &&
        heads_column(table, rows - 1))
        return true;
    if (has_coordinates || (shift == 1 && rows < 3 && !anneal_table_has_header(table)))
        return false;
    return rows > 3 || has_void_diagonal(table, shift);
}

static anneal_status allocate_costs(reading *r, anneal_error *error) {
    if (r->size > ANNEAL_MOST_TABLE_ROWS)
        return anneal_table_fail(r->table, 0, error, "a table may have %d places, not %d",
                                 ANNEAL_MOST_TABLE_ROWS, r->size);
    r->costs = anneal_allocate((size_t)r->size * (size_t)r->size, sizeof(double));
    if (!r->costs)
        return anneal_fail_memory(error);
    return ANNEAL_OK;
}

static anneal_status read_cost(const reading *r, int32_t row, int32_t column, int32_t from,
                               int32_t to, anneal_error *error) {
    double *cost = &r->costs[(size_t)from * (size_t)r->size + (size_t)to];
    *cost = INFINITY;
    if (from == to || forbids(r->table, row, column))
        return ANNEAL_OK;
    return anneal_table_real(r->table, row, column, cost, error);
}

static anneal_status add_label(reading *r, int32_t row, const char *label, int32_t *place,
                               anneal_error *error) {
    if (!label[0])
        return anneal_table_fail(r->table, row, error,
                                 "a place has no name; is a row missing, or a column too many? "
                                 "There are %d rows and %d columns",
                                 anneal_table_rows(r->table), anneal_table_columns(r->table));
    return anneal_names_add(&r->labels, anneal_token_of(label), place, error);
}

static anneal_status read_labels(reading *r, int32_t shift, anneal_error *error) {
    for (int32_t i = 0, place; i < r->size && (shift || anneal_table_has_header(r->table)); i++) {
        const char *label =
            shift ? anneal_table_cell(r->table, i, 0) : anneal_table_heading(r->table, i);
        ANNEAL_TRY(add_label(r, shift ? i : -1, label, &place, error));
        if (place != i)
            return anneal_table_fail(r->table, shift ? i : -1, error, "'%s' names two places",
                                     label);
    }
    return ANNEAL_OK;
}

/* Columns may come in another order than rows. Headings that name no row at all go by position. */
static anneal_status match_columns(const reading *r, int32_t shift, int32_t *column_of,
                                   anneal_error *error) {
    int32_t matched = 0;
    for (int32_t place = 0; place < r->size; place++)
        column_of[place] = -1;
    /* R leaves out the corner cell, so that its headings stand one column to the left. */
    const int32_t first = anneal_table_heading(r->table, r->size - 1 + shift)[0] ? shift : 0;
    for (int32_t i = 0; i < r->size && r->labels.count > 0; i++) {
        const int32_t place = anneal_names_find(
            &r->labels, anneal_token_of(anneal_table_heading(r->table, first + i)));
        if (place >= 0) {
            column_of[place] = shift + i;
            matched++;
        }
    }
    for (int32_t place = 0; place < r->size; place++) {
        if (matched == 0)
            column_of[place] = shift + place;
        else if (column_of[place] < 0)
            return anneal_table_fail(r->table, place, error, "no column is headed '%s'",
                                     anneal_names_at(&r->labels, place));
    }
    return ANNEAL_OK;
}

static anneal_status read_square(reading *r, anneal_error *error) {
    r->size = anneal_table_rows(r->table);
    const int32_t shift = anneal_table_columns(r->table) - r->size;
    if (shift < 0 || shift > 1)
        return anneal_table_fail(r->table, 0, error,
                                 "a table of distances must be square, but this one has %d rows "
                                 "and %d columns",
                                 r->size, anneal_table_columns(r->table));
    ANNEAL_TRY(read_labels(r, shift, error));
    ANNEAL_TRY(allocate_costs(r, error));
    int32_t *column_of = ANNEAL_NEW(int32_t, r->size);
    if (!column_of)
        return anneal_fail_memory(error);
    anneal_status status = match_columns(r, shift, column_of, error);
    for (int32_t from = 0; from < r->size; from++)
        for (int32_t to = 0; to < r->size && status == ANNEAL_OK; to++)
            status = read_cost(r, from, column_of[to], from, to, error);
    free(column_of);
    return status;
}

static anneal_status read_arc_ends(reading *r, int32_t row, const int32_t columns[2],
                                   int32_t ends[2], anneal_error *error) {
    for (int end = 0; end < 2; end++)
        ANNEAL_TRY(
            add_label(r, row, anneal_table_cell(r->table, row, columns[end]), &ends[end], error));
    return ANNEAL_OK;
}

/* If no pair is listed in both directions, each row stands for both. */
static void complete_arcs(const anneal_scanner *scanner, reading *r, bool directed) {
    const size_t size = (size_t)r->size;
    for (size_t from = 0; from < size; from++) {
        for (size_t to = 0; to < size; to++) {
            const double back = r->costs[to * size + from];
            if (isnan(r->costs[from * size + to]))
                r->costs[from * size + to] = directed || isnan(back) ? (double)INFINITY : back;
        }
    }
    if (!directed)
        anneal_source_warn(&scanner->source, 0,
                           "no pair is listed in both directions, so each row stands for both; "
                           "list a reverse arc as inf to make the rows one-way");
}

static anneal_status read_arcs(const anneal_scanner *scanner, reading *r, anneal_error *error) {
    const int32_t columns[] = {anneal_table_find(r->table, ANNEAL_FROM_HEADINGS),
                               anneal_table_find(r->table, ANNEAL_TO_HEADINGS),
                               anneal_table_find(r->table, ANNEAL_COST_HEADINGS)};
    int32_t ends[2];
    for (int32_t row = 0; row < anneal_table_rows(r->table); row++)
        ANNEAL_TRY(read_arc_ends(r, row, columns, ends, error));
    r->size = r->labels.count;
    ANNEAL_TRY(allocate_costs(r, error));
    const size_t size = (size_t)r->size;
    for (size_t i = 0; i < size * size; i++)
        r->costs[i] = NAN;
    bool directed = false;
    for (int32_t row = 0; row < anneal_table_rows(r->table); row++) {
        ANNEAL_TRY(read_arc_ends(r, row, columns, ends, error));
        if (!isnan(r->costs[(size_t)ends[0] * size + (size_t)ends[1]]))
            return anneal_table_fail(r->table, row, error, "the arc from %s to %s is listed twice",
                                     anneal_names_at(&r->labels, ends[0]),
                                     anneal_names_at(&r->labels, ends[1]));
        directed |= !isnan(r->costs[(size_t)ends[1] * size + (size_t)ends[0]]);
        ANNEAL_TRY(read_cost(r, row, columns[2], ends[0], ends[1], error));
    }
    complete_arcs(scanner, r, directed);
    return ANNEAL_OK;
}

anneal_status anneal_distances_read(const anneal_scanner *scanner, const anneal_table *table,
                                    anneal_places *places, anneal_metric *metric,
                                    anneal_error *error) {
    reading r = {.table = table};
    anneal_status status =
        lists_arcs(table) ? read_arcs(scanner, &r, error) : read_square(&r, error);
    *places = (anneal_places){.count = r.size, .first_number = 1};
    if (status == ANNEAL_OK && r.labels.count > 0)
        status = anneal_names_pack(&r.labels, &places->ids, error);
    anneal_names_release(&r.labels);
    if (status == ANNEAL_OK)
        return anneal_weights_adopt(scanner->name, r.size, r.costs, metric, error);
    free(r.costs);
    return status;
}
