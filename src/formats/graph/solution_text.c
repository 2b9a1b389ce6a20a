/* A solution as words and numbers between blanks. */
#include "formats/graph/solution.h"

#include <inttypes.h>

typedef struct text_tally {
    int64_t lines;
    int64_t tokens;
    bool in_pairs;
    bool two_valued;
    bool has_heading;
    anneal_token first;
} text_tally;

static text_tally tally_text(const solution_draft *draft) {
    text_tally tally = {.in_pairs = true, .two_valued = true};
    anneal_scanner ahead = draft->scanner;
    for (anneal_token token; anneal_scanner_next_line(&ahead); tally.lines++) {
        tally.in_pairs = tally.in_pairs && anneal_scanner_tokens_left(&ahead) == 2;
        while (anneal_scanner_token(&ahead, &token)) {
            if (tally.tokens++ == 0)
                tally.first = token;
            tally.two_valued = tally.two_valued && anneal_token_is(token, "0|1|-1|+1");
        }
    }
    tally.has_heading =
        anneal_token_is(tally.first, "vertex|id|node|position") &&
        anneal_graph_find_span(draft->graph, tally.first.text, tally.first.length) < 0;
    return tally;
}

static bool skip_to_tour(anneal_scanner *scanner) {
    anneal_scanner ahead = *scanner;
    anneal_token key;
    while (anneal_scanner_next_line(&ahead))
        if (anneal_scanner_key(&ahead, &key) && anneal_token_is(key, "tour_section")) {
            *scanner = ahead;
            return true;
        }
    return false;
}

static anneal_status read_list(solution_draft *draft, anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    const bool is_tour = skip_to_tour(scanner);
    anneal_token name;
    while (anneal_scanner_more(scanner) && anneal_scanner_token(scanner, &name) &&
           !(is_tour && anneal_token_is(name, "-1|eof")))
        ANNEAL_TRY(anneal_solution_list(draft, name, error));
    return ANNEAL_OK;
}

static anneal_status read_labels(solution_draft *draft, bool named, anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    while (anneal_scanner_more(scanner)) {
        anneal_token name = {"", 0};
        int64_t label = 0;
        if (named)
            anneal_scanner_token(scanner, &name);
        ANNEAL_TRY(
            anneal_scanner_integer(scanner, "the label", -1, SOLUTION_MOST_LABEL, &label, error));
        if (named)
            ANNEAL_TRY(anneal_solution_label(draft, name, label, error));
        else
            draft->values[draft->count++] = (int32_t)label;
    }
    return ANNEAL_OK;
}

/* As qbsolv prints them: "01101". */
static bool take_bits(solution_draft *draft, anneal_token bits) {
    if (bits.length != (size_t)draft->graph->vertex_count)
        return false;
    for (size_t i = 0; i < bits.length; i++)
        if (bits.text[i] != '0' && bits.text[i] != '1')
            return false;
    for (; (size_t)draft->count < bits.length; draft->count++)
        draft->values[draft->count] = bits.text[draft->count] - '0';
    return true;
}

anneal_status anneal_solution_read_text(solution_draft *draft, anneal_error *error) {
    const int32_t count = draft->graph->vertex_count;
    const text_tally tally = tally_text(draft);
    if (tally.has_heading)
        return anneal_solution_read_table(draft, error);
    if (draft->shape == SOLUTION_ORDER)
        return read_list(draft, error);
    if (tally.in_pairs && (tally.lines > 1 || count == 1))
        return read_labels(draft, true, error);
    if (tally.tokens == 1 && take_bits(draft, tally.first))
        return ANNEAL_OK;
    if (draft->shape == SOLUTION_SET && !(tally.tokens == count && tally.two_valued))
        return read_list(draft, error);
    if (tally.tokens != count)
        return anneal_fail_input(error, draft->scanner.name, 0,
                                 "%" PRId64 " labels, but the graph has %d vertices", tally.tokens,
                                 count);
    return read_labels(draft, false, error);
}
