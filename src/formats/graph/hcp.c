/* TSPLIB's Hamiltonian cycle problems. */
#include "formats/graph/readers.h"

#include "core/memory.h"

typedef struct hcp_file {
    bool has_dimension;
    bool has_edges;
    bool adjacency_lists;
} hcp_file;

/* Sections end with -1, but some run straight into the next keyword. */
static bool next_vertex_is_there(anneal_scanner *scanner, bool *ended) {
    anneal_scanner ahead = *scanner;
    anneal_token token;
    if (!anneal_scanner_more(&ahead) || !anneal_scanner_peek(&ahead, &token))
        return false;
    *ended = !anneal_token_is_number(token);
    if (*ended)
        return false;
    *scanner = ahead;
    *ended = anneal_scanner_accept(scanner, "-1");
    return !*ended;
}

static anneal_status add_fixed(graph_draft *draft, int32_t from, int32_t to, anneal_error *error) {
    edge_list *fixed = &draft->fixed;
    if (!anneal_reserve(&fixed->ends, &draft->fixed_capacity, 2 * fixed->count + 2, sizeof from))
        return anneal_fail_memory(error);
    fixed->ends[2 * fixed->count] = from;
    fixed->ends[2 * fixed->count++ + 1] = to;
    return ANNEAL_OK;
}

static anneal_status read_section(graph_draft *draft, bool lists, bool fixed, anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    bool ended = false;
    while (next_vertex_is_there(scanner, &ended)) {
        int32_t from = 0;
        int32_t to = 0;
        ANNEAL_TRY(anneal_draft_scan_vertex(draft, &from, error));
        if (!lists) {
            anneal_scanner_more(scanner);
            ANNEAL_TRY(anneal_draft_scan_vertex(draft, &to, error));
            ANNEAL_TRY(fixed ? add_fixed(draft, from, to, error)
                             : anneal_draft_add_edge(draft, from, to, 1, error));
        }
        while (lists && next_vertex_is_there(scanner, &ended)) {
            ANNEAL_TRY(anneal_draft_scan_vertex(draft, &to, error));
            ANNEAL_TRY(anneal_draft_add_edge(draft, from, to, 1, error));
        }
    }
    if (!ended)
        return anneal_scanner_fail(scanner, error, "the edges end without -1; is it cut short?");
    return ANNEAL_OK;
}

static anneal_status read_entry(graph_draft *draft, hcp_file *file, anneal_token key,
                                anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    const bool fixed = anneal_token_is(key, "fixed_edges|fixed_edges_section");
    if (fixed || anneal_token_is(key, "edge_data_section")) {
        if (!file->has_dimension)
            return anneal_scanner_fail(scanner, error, "DIMENSION must come before the edges");
        file->has_edges = file->has_edges || !fixed;
        return read_section(draft, file->adjacency_lists && !fixed, fixed, error);
    }
    if (anneal_token_is(key, "dimension")) {
        int64_t count = 0;
        if (file->has_dimension)
            return anneal_scanner_fail(scanner, error, "a second DIMENSION");
        file->has_dimension = true;
        ANNEAL_TRY(anneal_scanner_integer(scanner, "DIMENSION", 0, INT64_MAX, &count, error));
        return anneal_draft_declare(draft, count, error);
    }
    if (anneal_token_is(key, "name"))
        draft->title = anneal_scanner_rest(scanner);
    if (anneal_token_is(key, "type") && !anneal_scanner_accept(scanner, "hcp"))
        return anneal_scanner_fail(scanner, error, "of the TSPLIB types, only HCP is a graph");
    if (anneal_token_is(key, "edge_data_format")) {
        file->adjacency_lists = anneal_scanner_accept(scanner, "adj_list");
        if (!file->adjacency_lists && !anneal_scanner_accept(scanner, "edge_list"))
            return anneal_scanner_fail(scanner, error, "EDGE_DATA_FORMAT is EDGE_LIST or ADJ_LIST");
    }
    if (file->has_edges && anneal_token_is_number(key))
        return anneal_scanner_fail(scanner, error, "numbers after the end of the section");
    return ANNEAL_OK;
}

anneal_status anneal_read_hcp(graph_draft *draft, anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    hcp_file file = {0};
    anneal_token key;
    while (anneal_scanner_next_line(scanner) && !anneal_scanner_accept(scanner, "eof"))
        if (anneal_scanner_key(scanner, &key))
            ANNEAL_TRY(read_entry(draft, &file, key, error));
    if (!file.has_edges)
        return anneal_scanner_fail(scanner, error, "there is no EDGE_DATA_SECTION");
    if (!(draft->reading.flags & ANNEAL_GRAPH_DIRECTED) && anneal_draft_is_mirrored(draft))
        anneal_draft_drop_mirrors(draft);
    return ANNEAL_OK;
}
