/* DIMACS: "p edge n m", then "e u v [w]", "a u v w" for an arc and "n v w" for a vertex weight. */
#include "formats/graph/readers.h"

#include <inttypes.h>

static anneal_status read_problem_line(graph_draft *draft, int64_t *promised, anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    anneal_token kind;
    int64_t vertices = 0;
    if (*promised >= 0)
        return anneal_scanner_fail(scanner, error, "a second 'p' line");
    if (anneal_scanner_peek(scanner, &kind) && !anneal_token_is_number(kind)) {
        if (anneal_token_is(kind, "cnf|wcnf|sat|min|max|asn"))
            return anneal_scanner_fail(scanner, error, "'p %.*s' is not a plain graph",
                                       ANNEAL_TOKEN_SHOWN(kind));
        anneal_scanner_token(scanner, &kind);
    }
    ANNEAL_TRY(
        anneal_scanner_integer(scanner, "the number of vertices", 0, INT64_MAX, &vertices, error));
    ANNEAL_TRY(anneal_scanner_integer(scanner, "the number of edges", 0, GRAPH_MOST_EDGES, promised,
                                      error));
    return anneal_draft_declare(draft, vertices, error);
}

static anneal_status read_item(graph_draft *draft, anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    int32_t from = 0;
    int32_t to = 0;
    double weight = 1;
    if (anneal_scanner_accept(scanner, "n|v")) {
        ANNEAL_TRY(anneal_draft_scan_vertex(draft, &from, error));
        ANNEAL_TRY(anneal_draft_scan_vertex_weight(draft, from, error));
        return anneal_scanner_end_line(scanner, "the vertex's weight", error);
    }
    if (anneal_scanner_accept(scanner, "a"))
        draft->flags |= ANNEAL_GRAPH_DIRECTED;
    else
        anneal_scanner_accept(scanner, "e"); /* PACE files leave the letter out */
    ANNEAL_TRY(anneal_draft_scan_vertex(draft, &from, error));
    ANNEAL_TRY(anneal_draft_scan_vertex(draft, &to, error));
    ANNEAL_TRY(anneal_draft_scan_weight(draft, &weight, error));
    return anneal_draft_add_edge(draft, from, to, weight, error);
}

/* Published files list an edge once or twice, and count it once or twice, in every combination. */
static anneal_status settle_count(graph_draft *draft, int64_t promised, anneal_error *error) {
    const size_t listed = draft->edges.count;
    const bool directed = (draft->flags | draft->reading.flags) & ANNEAL_GRAPH_DIRECTED;
    if (!directed && anneal_draft_is_mirrored(draft))
        anneal_draft_drop_mirrors(draft);
    if (promised == (int64_t)listed || promised == (int64_t)draft->edges.count)
        return ANNEAL_OK;
    if (promised > (int64_t)listed && promised != 2 * (int64_t)listed)
        return anneal_draft_expect_count(draft, promised, listed, "edges", error);
    anneal_source_warn(&draft->scanner.source, 0,
                       "the header promises %" PRId64 " edges, but the file has %zu", promised,
                       listed);
    return ANNEAL_OK;
}

anneal_status anneal_read_dimacs(graph_draft *draft, anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    int64_t promised = -1;
    while (anneal_scanner_next_line(scanner)) {
        if (*scanner->at == 'c' || *scanner->at == 'C' || anneal_scanner_accept(scanner, "c"))
            continue;
        if (anneal_scanner_accept(scanner, "p"))
            ANNEAL_TRY(read_problem_line(draft, &promised, error));
        else if (promised < 0)
            break;
        else
            ANNEAL_TRY(read_item(draft, error));
    }
    if (promised < 0)
        return anneal_scanner_fail(scanner, error, "expected the line 'p edge VERTICES EDGES'");
    return settle_count(draft, promised, error);
}
