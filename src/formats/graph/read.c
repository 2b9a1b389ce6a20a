/* Choosing a reader. */
#include "formats/graph/readers.h"

#include <string.h>

#define FORMATS "dimacs|gset|metis|edges|csv|matrix|mtx|hcp|qbsolv|coo|tsplib"

enum {
    PREAMBLE_LINES = 50
};

/* In the order of FORMATS. */
static graph_reader *const READERS[] = {
    anneal_read_dimacs,        anneal_read_gset,       anneal_read_metis,
    anneal_read_plain_graph,   anneal_read_edge_table, anneal_read_matrix,
    anneal_read_matrix_market, anneal_read_hcp,        anneal_read_qbsolv,
    anneal_read_plain_graph,   anneal_read_hcp,
};

/* dimod heads its coordinate lists with "# vartype=SPIN" or "# vartype=BINARY". */
static anneal_status read_variable_type(graph_draft *draft, anneal_error *error) {
    anneal_scanner ahead = draft->scanner;
    ahead.comments = "";
    ahead.separators = "#=:";
    while (ahead.line < PREAMBLE_LINES && anneal_scanner_next_line(&ahead)) {
        if (!anneal_scanner_accept(&ahead, "vartype"))
            continue;
        if (anneal_scanner_accept(&ahead, "spin"))
            draft->reading.flags |= ANNEAL_GRAPH_SPINS;
        else if (draft->reading.flags & ANNEAL_GRAPH_SPINS)
            return anneal_scanner_fail(&ahead, error, "the variables are not declared as spins");
        break;
    }
    return ANNEAL_OK;
}

/* NetworkX's "u v {...}", whose commas would make it look like a table. */
static bool has_dictionaries(anneal_scanner ahead) {
    anneal_token token = {"", 0};
    anneal_scanner_next_line(&ahead);
    for (int i = 0; i < 3; i++)
        anneal_scanner_token(&ahead, &token);
    return token.length > 0 && token.text[0] == '{';
}

static anneal_status read_any(graph_draft *draft, anneal_error *error) {
    const anneal_scanner *scanner = &draft->scanner;
    const char *guess = anneal_scanner_guess_format(scanner);
    const char *format = scanner->source.format ? scanner->source.format : guess;
    if (anneal_token_is(anneal_token_of(format), "graphml|gml|pajek|ncol"))
        return anneal_fail_input(error, scanner->name, 0, "%s is read by anneal_igraph_read",
                                 format);
    int choice = -1;
    ANNEAL_TRY(anneal_scanner_chosen_format(scanner, FORMATS, &choice, error));
    if (choice < 0 && anneal_is_matrix_market(scanner))
        return anneal_read_matrix_market(draft, error);
    if (choice < 0)
        choice = anneal_token_find(anneal_token_of(guess), FORMATS);
    if (choice < 0 && strcmp(guess, "plain") != 0)
        return anneal_fail_input(error, scanner->name, 0,
                                 "this looks like %s, which holds no graph; --format chooses",
                                 guess);
    ANNEAL_TRY(read_variable_type(draft, error));
    graph_reader *reader = choice < 0 ? anneal_read_plain_graph : READERS[choice];
    if (reader == anneal_read_plain_graph && strcmp(guess, "csv") == 0)
        reader = anneal_read_edge_table;
    if (has_dictionaries(*scanner) &&
        (reader == anneal_read_plain_graph || reader == anneal_read_edge_table))
        reader = anneal_read_edge_lines;
    return reader(draft, error);
}

anneal_status anneal_graph_read(const anneal_source *source, const anneal_graph_reading *reading,
                                anneal_graph **graph, anneal_error *error) {
    if (!graph)
        return anneal_fail_argument(error, "the place for the graph must not be NULL");
    *graph = NULL;
    if (reading && reading->size < sizeof *reading)
        return anneal_fail_argument(error, "the reading's size is not set");
    graph_draft draft = {.reading = ANNEAL_GRAPH_READING_INIT};
    if (reading)
        draft.reading = *reading;
    ANNEAL_TRY(anneal_scanner_open(&draft.scanner, source, error));
    anneal_scanner ahead = draft.scanner;
    anneal_status status = ANNEAL_OK;
    if (!anneal_scanner_next_line(&ahead) && !source->format)
        status = anneal_fail_input(error, ahead.name, 0, "the file is empty");
    if (status == ANNEAL_OK)
        status = read_any(&draft, error);
    if (status == ANNEAL_OK)
        status = anneal_draft_finish(&draft, graph, error);
    anneal_draft_reset(&draft);
    anneal_scanner_close(&draft.scanner);
    return status;
}
