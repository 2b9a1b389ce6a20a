/* qbsolv: "p qubo topology maxNodes nNodes nCouplers", then "i j w" for each term. */
#include "formats/graph/readers.h"

#include "core/number.h"

#include <inttypes.h>

typedef struct qbsolv_header {
    int64_t most_nodes;
    int64_t terms;
} qbsolv_header;

static bool next_entry(anneal_scanner *scanner) {
    anneal_token first;
    while (anneal_scanner_next_line(scanner))
        if (anneal_scanner_peek(scanner, &first) &&
            (first.length == 0 || (first.text[0] != 'c' && first.text[0] != 'C')))
            return true;
    return false;
}

static anneal_status read_header(anneal_scanner *scanner, qbsolv_header *header,
                                 anneal_error *error) {
    anneal_token topology;
    int64_t nodes = 0;
    int64_t couplers = 0;
    if (!next_entry(scanner) || !anneal_scanner_accept(scanner, "p") ||
        !anneal_scanner_accept(scanner, "qubo") || !anneal_scanner_token(scanner, &topology))
        return anneal_scanner_fail(scanner, error,
                                   "expected the line 'p qubo 0 MAXNODES NODES COUPLERS'");
    ANNEAL_TRY(
        anneal_scanner_integer(scanner, "maxNodes", 0, INT32_MAX, &header->most_nodes, error));
    ANNEAL_TRY(anneal_scanner_integer(scanner, "nNodes", 0, GRAPH_MOST_VERTICES, &nodes, error));
    ANNEAL_TRY(anneal_scanner_integer(scanner, "nCouplers", 0, GRAPH_MOST_EDGES, &couplers, error));
    header->terms = nodes + couplers;
    return anneal_scanner_expect_room(scanner, header->terms, 3, "the 'p' line", error);
}

/* Only the variables that have a term exist: maxNodes merely bounds their numbers. */
static anneal_status read_variable(graph_draft *draft, const qbsolv_header *header, int32_t *vertex,
                                   anneal_error *error) {
    char name[ANNEAL_TEXT_SIZE];
    int64_t number = 0;
    ANNEAL_TRY(anneal_scanner_integer(&draft->scanner, "the variable", 0, header->most_nodes,
                                      &number, error));
    anneal_format(name, sizeof name, "%" PRId64, number);
    return anneal_draft_name(draft, anneal_token_of(name), vertex, error);
}

anneal_status anneal_read_qbsolv(graph_draft *draft, anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    qbsolv_header header = {0};
    ANNEAL_TRY(read_header(scanner, &header, error));
    draft->weighted = true;
    while (next_entry(scanner)) {
        int32_t from = 0;
        int32_t to = 0;
        double weight = 0;
        ANNEAL_TRY(read_variable(draft, &header, &from, error));
        ANNEAL_TRY(read_variable(draft, &header, &to, error));
        ANNEAL_TRY(anneal_scanner_real(scanner, "the coefficient", &weight, error));
        ANNEAL_TRY(anneal_scanner_end_line(scanner, "the coefficient", error));
        ANNEAL_TRY(anneal_draft_add_edge(draft, from, to, weight, error));
    }
    ANNEAL_TRY(anneal_draft_expect_count(draft, header.terms, draft->edges.count, "terms", error));
    return anneal_draft_sort_numbers(draft, error);
}
