/* A table with a row for each edge. */
#include "formats/graph/readers.h"

#include "core/number.h"

#include <string.h>

#define WEIGHT_HEADINGS "weight|weights"
#define SERIAL_HEADINGS "id|key|index|edge|edgeid|edge_id|edge id|label|name"

enum {
    SAMPLED_ROWS = 20
};

typedef struct edge_columns {
    int32_t from;
    int32_t to;
    int32_t weight; /* or -1 */
    int32_t type;   /* Gephi's "Directed" or "Undirected", or -1 */
    bool has_lone_vertex;
} edge_columns;

static anneal_status fail_no_column(const anneal_table *table, const char *wanted,
                                    anneal_error *error) {
    char present[600] = "no header";
    size_t length = 0;
    for (int32_t column = 0; anneal_table_has_header(table) &&
                             column < anneal_table_columns(table) && length < sizeof present;
         column++)
        length += (size_t)anneal_format(present + length, sizeof present - length, "%s'%.60s'",
                                        column ? ", " : "", anneal_table_heading(table, column));
    return anneal_fail_input(error, anneal_table_name(table), 0,
                             "there is no column '%.100s'; the table has %s", wanted, present);
}

/* Going by most of its first cells, so that a slip in one is reported rather than hides it. */
static bool holds_weights(const anneal_table *table, int32_t column) {
    int32_t balance = 0;
    for (int32_t row = 0; row < anneal_table_rows(table) && row < SAMPLED_ROWS; row++)
        if (anneal_table_cell(table, row, column)[0])
            balance += anneal_table_is_number(table, row, column) ? 3 : -2;
    const anneal_token heading = anneal_token_of(anneal_table_heading(table, column));
    return balance > 0 && heading.length > 0 && !anneal_token_is(heading, SERIAL_HEADINGS);
}

/* Without a column called "weight", the only other column of numbers serves. */
static int32_t guess_weight(const graph_draft *draft, const anneal_table *table,
                            const edge_columns *columns) {
    int32_t found = anneal_table_find(table, WEIGHT_HEADINGS);
    const int32_t count = anneal_table_columns(table);
    if (found >= 0 || count < 3 || anneal_table_rows(table) == 0)
        return found;
    if (!anneal_table_has_header(table))
        return 2;
    for (int32_t column = 0; column < count; column++) {
        if (column == columns->from || column == columns->to || !holds_weights(table, column))
            continue;
        if (found >= 0) {
            anneal_source_warn(
                &draft->scanner.source, 0,
                "every edge weighs 1; --weight names a column, such as '%.60s' or '%.60s'",
                anneal_table_heading(table, found), anneal_table_heading(table, column));
            return -1;
        }
        found = column;
    }
    if (found >= 0 && count > 3)
        anneal_source_warn(&draft->scanner.source, 0,
                           "the weights are taken from '%.60s'; --weight or --unweighted chooses",
                           anneal_table_heading(table, found));
    return found;
}

/* Skips the unnamed index that pandas writes. Headings must not say that the two are not ends. */
static anneal_status take_first_two(const anneal_table *table, edge_columns *columns,
                                    anneal_error *error) {
    const int32_t first = anneal_table_has_header(table) && anneal_table_columns(table) > 2 &&
                          !anneal_table_heading(table, 0)[0];
    const int32_t weight = anneal_table_find(table, WEIGHT_HEADINGS);
    const int32_t place = anneal_table_find(table, "lat|latitude|lon|lng|longitude|x");
    if ((columns->from >= 0 && columns->from != first) ||
        (columns->to >= 0 && columns->to != first + 1) || weight == first || weight == first + 1 ||
        place == first + 1)
        return fail_no_column(table, columns->from < 0 ? "source" : "target", error);
    columns->from = first;
    columns->to = first + 1;
    return ANNEAL_OK;
}

static anneal_status find_columns(const graph_draft *draft, const anneal_table *table,
                                  edge_columns *columns, anneal_error *error) {
    const char *wanted = draft->reading.edge_weight;
    *columns = (edge_columns){anneal_table_find(table, GRAPH_FROM_HEADINGS),
                              anneal_table_find(table, GRAPH_TO_HEADINGS), -1,
                              anneal_table_find(table, "type"), false};
    if (columns->from < 0 || columns->to < 0)
        ANNEAL_TRY(take_first_two(table, columns, error));
    if (anneal_table_rows(table) > 0 && anneal_table_columns(table) < 2)
        return anneal_table_fail(table, 0, error, "an edge needs two columns, for its two ends");
    if (!wanted)
        columns->weight = guess_weight(draft, table, columns);
    if (!wanted || !wanted[0])
        return ANNEAL_OK;
    columns->weight = anneal_table_find(table, wanted);
    if (!anneal_table_has_header(table) && anneal_token_is(anneal_token_of(wanted), "weight"))
        columns->weight = guess_weight(draft, table, columns);
    return columns->weight < 0 ? fail_no_column(table, wanted, error) : ANNEAL_OK;
}

static anneal_status read_row(graph_draft *draft, const anneal_table *table, edge_columns *columns,
                              int32_t row, anneal_error *error) {
    const anneal_token source = anneal_token_of(anneal_table_cell(table, row, columns->from));
    const anneal_token target = anneal_token_of(anneal_table_cell(table, row, columns->to));
    int32_t from = 0;
    int32_t to = 0;
    double weight = 1;
    if (source.length == 0 ||
        (target.length == 0 && anneal_table_cell(table, row, columns->weight)[0]))
        return anneal_table_fail(table, row, error, "an end of the edge is missing");
    ANNEAL_TRY(anneal_draft_name(draft, source, &from, error));
    if (target.length == 0) {
        if (!columns->has_lone_vertex)
            anneal_source_warn(&draft->scanner.source, anneal_table_line(table, row),
                               "'%.*s' has no other end, and is taken as a lone vertex",
                               ANNEAL_TOKEN_SHOWN(source));
        columns->has_lone_vertex = true;
        return ANNEAL_OK;
    }
    ANNEAL_TRY(anneal_draft_name(draft, target, &to, error));
    if (columns->weight >= 0)
        ANNEAL_TRY(anneal_table_real(table, row, columns->weight, &weight, error));
    return anneal_draft_add_edge(draft, from, to, weight, error);
}

static anneal_status read_rows(graph_draft *draft, const anneal_table *table, anneal_error *error) {
    edge_columns columns;
    ANNEAL_TRY(find_columns(draft, table, &columns, error));
    draft->chose_weights = true;
    bool directed = anneal_table_rows(table) > 0;
    for (int32_t row = 0; row < anneal_table_rows(table); row++) {
        ANNEAL_TRY(read_row(draft, table, &columns, row, error));
        directed = directed &&
                   anneal_token_is(anneal_token_of(anneal_table_cell(table, row, columns.type)),
                                   "directed");
    }
    if (directed)
        draft->flags |= ANNEAL_GRAPH_DIRECTED;
    return anneal_end_edge_list(draft, error);
}

anneal_status anneal_read_edge_table(graph_draft *draft, anneal_error *error) {
    anneal_table *table = NULL;
    ANNEAL_TRY(anneal_table_read(&draft->scanner,
                                 GRAPH_FROM_HEADINGS "|" GRAPH_TO_HEADINGS "|" WEIGHT_HEADINGS,
                                 &table, error));
    const char *format = draft->scanner.source.format;
    const bool lists_edges = format && !anneal_token_is(anneal_token_of(format), "csv");
    const anneal_status status = !lists_edges && anneal_table_is_matrix(table)
                                     ? anneal_read_matrix_table(draft, table, error)
                                     : read_rows(draft, table, error);
    anneal_table_free(table);
    return status;
}
