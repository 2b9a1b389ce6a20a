/* Counted lists of "u v [w]": Gset's, under "n m", and Matrix Market's, under "n n m". */
#include "formats/graph/readers.h"

#include <string.h>

static anneal_status read_entries(graph_draft *draft, anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    int64_t promised = 0;
    ANNEAL_TRY(anneal_scanner_integer(scanner, "the number of edges", 0, GRAPH_MOST_EDGES,
                                      &promised, error));
    ANNEAL_TRY(anneal_scanner_end_line(scanner, "the number of edges", error));
    ANNEAL_TRY(anneal_scanner_expect_room(scanner, promised, 2, "the header", error));
    while (anneal_scanner_next_line(scanner)) {
        int32_t from = 0;
        int32_t to = 0;
        double weight = 1;
        const bool was_weighted = draft->weighted;
        ANNEAL_TRY(anneal_draft_scan_vertex(draft, &from, error));
        ANNEAL_TRY(anneal_draft_scan_vertex(draft, &to, error));
        if (was_weighted && anneal_scanner_at_line_end(scanner))
            return anneal_scanner_fail(scanner, error, "the weight is missing");
        ANNEAL_TRY(anneal_draft_scan_weight(draft, &weight, error));
        ANNEAL_TRY(anneal_draft_add_edge(draft, from, to, weight, error));
    }
    return anneal_draft_expect_count(draft, promised, draft->edges.count, "edges", error);
}

static anneal_status read_vertex_count(graph_draft *draft, anneal_error *error) {
    int64_t count = 0;
    anneal_scanner_next_line(&draft->scanner);
    ANNEAL_TRY(anneal_scanner_integer(&draft->scanner, "the number of vertices", 0, INT64_MAX,
                                      &count, error));
    return anneal_draft_declare(draft, count, error);
}

static bool mentions_vertex_zero(anneal_scanner ahead) {
    while (anneal_scanner_next_line(&ahead)) {
        anneal_token end;
        for (int side = 0; side < 2 && anneal_scanner_token(&ahead, &end); side++)
            if (end.length == 1 && end.text[0] == '0')
                return true;
    }
    return false;
}

anneal_status anneal_read_gset(graph_draft *draft, anneal_error *error) {
    ANNEAL_TRY(read_vertex_count(draft, error));
    if (mentions_vertex_zero(draft->scanner))
        draft->first_number = 0;
    return read_entries(draft, error);
}

static bool banner_has(anneal_scanner banner, const char *keywords) {
    anneal_token word;
    banner.comments = "";
    anneal_scanner_rewind(&banner);
    anneal_scanner_next_line(&banner);
    while (anneal_scanner_token(&banner, &word))
        if (anneal_token_is(word, keywords))
            return true;
    return false;
}

bool anneal_is_matrix_market(const anneal_scanner *scanner) {
    return banner_has(*scanner, "%%matrixmarket|%matrixmarket");
}

anneal_status anneal_read_matrix_market(graph_draft *draft, anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    int64_t columns = 0;
    if (banner_has(*scanner, "array|complex|hermitian|skew-symmetric"))
        return anneal_fail_input(error, scanner->name, 1,
                                 "a graph is a real coordinate matrix, general or symmetric");
    ANNEAL_TRY(read_vertex_count(draft, error));
    ANNEAL_TRY(anneal_scanner_integer(scanner, "the number of columns", draft->vertex_count,
                                      draft->vertex_count, &columns, error));
    ANNEAL_TRY(read_entries(draft, error));
    if (!banner_has(*scanner, "symmetric")) {
        anneal_settle_matrix(draft);
        return ANNEAL_OK;
    }
    const size_t stored = draft->reading.quadratic ? draft->edges.count : 0;
    for (size_t edge = 0; edge < stored; edge++) {
        const int32_t *ends = &draft->edges.ends[2 * edge];
        if (ends[0] != ends[1])
            ANNEAL_TRY(anneal_draft_add_edge(draft, ends[1], ends[0],
                                             edge_list_weight(&draft->edges, edge), error));
    }
    return ANNEAL_OK;
}
