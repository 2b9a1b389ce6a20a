/* Lists of "u v [w]" between any names, with no header. A line of one name is a lone vertex. */
#include "formats/graph/readers.h"

#include <string.h>

/* Between these lengths, two names that differ only in case are likelier a slip than meant. */
enum {
    SHORTEST_FOLDED = 3,
    LONGEST_FOLDED = 100
};

/* NetworkX ends its lines with a dictionary, such as {'weight': 3, 'kind': 'road'}. */
static anneal_status read_dictionary(graph_draft *draft, double *weight, anneal_error *error) {
    const char *wanted = draft->reading.edge_weight;
    const char *name = wanted ? wanted : "weight";
    anneal_scanner entries = draft->scanner;
    anneal_token word;
    entries.separators = "{}():,";
    entries.comments = "";
    draft->chose_weights = true;
    while (name[0] && anneal_scanner_token(&entries, &word)) {
        const bool quoted = word.length >= 2 && word.text[0] == '\'';
        if (quoted)
            word = (anneal_token){word.text + 1, word.length - 2};
        if (word.length == strlen(name) && memcmp(word.text, name, word.length) == 0) {
            anneal_scanner_accept(&entries, "np.float64|np.float32|np.int64|np.int32");
            entries.separators = "{}():,'";
            return anneal_scanner_real(&entries, "the weight", weight, error);
        }
    }
    if (!wanted || !wanted[0])
        return ANNEAL_OK;
    const anneal_token present = anneal_scanner_rest(&draft->scanner);
    return anneal_scanner_fail(&draft->scanner, error, "there is no attribute '%.100s' in %.*s",
                               wanted, ANNEAL_TOKEN_SHOWN(present));
}

static anneal_status read_line(graph_draft *draft, bool *has_extras, anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    anneal_token token;
    int32_t ends[2] = {0, 0};
    double weight = 1;
    for (int side = 0; side < 2; side++) {
        if (!anneal_scanner_token(scanner, &token))
            return ANNEAL_OK;
        ANNEAL_TRY(anneal_draft_name(draft, token, &ends[side], error));
    }
    if (anneal_scanner_peek(scanner, &token)) {
        draft->weighted = true;
        if (token.length > 0 && token.text[0] == '{') {
            ANNEAL_TRY(read_dictionary(draft, &weight, error));
        } else {
            ANNEAL_TRY(anneal_scanner_real(scanner, "the weight", &weight, error));
            if (!*has_extras && !anneal_scanner_at_line_end(scanner)) {
                *has_extras = true;
                anneal_source_warn(&scanner->source, scanner->line,
                                   "columns after the third are ignored");
            }
        }
    }
    return anneal_draft_add_edge(draft, ends[0], ends[1], weight, error);
}

anneal_status anneal_read_edge_lines(graph_draft *draft, anneal_error *error) {
    bool has_extras = false;
    while (anneal_scanner_next_line(&draft->scanner))
        ANNEAL_TRY(read_line(draft, &has_extras, error));
    return anneal_end_edge_list(draft, error);
}

/* `folded` holds the earlier names that have capitals, in lower case. */
static anneal_status find_twin(const anneal_names *names, int32_t vertex, anneal_names *folded,
                               bool *has_twin, anneal_error *error) {
    const char *name = anneal_names_at(names, vertex);
    char lower[LONGEST_FOLDED];
    size_t length = 0;
    for (; name[length] && length < sizeof lower; length++)
        lower[length] =
            (char)(name[length] + (name[length] >= 'A' && name[length] <= 'Z') * ('a' - 'A'));
    if (name[length] || length < SHORTEST_FOLDED || memcmp(name, lower, length) == 0)
        return ANNEAL_OK;
    const int32_t known = folded->count;
    int32_t number = 0;
    ANNEAL_TRY(anneal_names_add_text(folded, lower, length, &number, error));
    *has_twin = number < known || anneal_names_find_text(names, lower, length) >= 0;
    return ANNEAL_OK;
}

static anneal_status warn_of_twins(const graph_draft *draft, anneal_error *error) {
    anneal_names folded = {0};
    anneal_status status = ANNEAL_OK;
    bool has_twin = false;
    int32_t vertex = 0;
    for (; vertex < draft->names.count && status == ANNEAL_OK && !has_twin; vertex++)
        status = find_twin(&draft->names, vertex, &folded, &has_twin, error);
    anneal_names_release(&folded);
    if (has_twin)
        anneal_source_warn(
            &draft->scanner.source, 0,
            "'%s' differs from another name only in case, and is a vertex of its own",
            anneal_names_at(&draft->names, vertex - 1));
    return status;
}

anneal_status anneal_end_edge_list(graph_draft *draft, anneal_error *error) {
    const bool directed = (draft->flags | draft->reading.flags) & ANNEAL_GRAPH_DIRECTED;
    if (!directed && !draft->reading.quadratic && anneal_draft_is_mirrored(draft))
        anneal_source_warn(&draft->scanner.source, 0,
                           "every edge is listed in both directions, and so counts twice");
    ANNEAL_TRY(warn_of_twins(draft, error));
    return anneal_draft_sort_numbers(draft, error);
}
