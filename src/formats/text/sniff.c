/* Telling a format from the first lines of its content. */
#include "formats/text/delimiter.h"
#include "formats/text/scanner.h"

#include <string.h>

enum {
    SAMPLE_LINES = 200
};

static bool number_follows(const anneal_scanner *line) {
    anneal_token token;
    return anneal_scanner_peek(line, &token) && anneal_token_is_number(token);
}

static bool is_tsplib_line(anneal_scanner line) {
    anneal_token key;
    anneal_scanner_key(&line, &key);
    if (anneal_token_is(key, "dimension"))
        return number_follows(&line) || line.at[-1] == ':';
    if (anneal_token_is(key, "type"))
        return anneal_scanner_accept(&line, "tsp|atsp|sop|hcp|cvrp|tour");
    return anneal_token_is(key, "edge_weight_type|edge_weight_format|edge_weight_section|"
                                "node_coord_section|tour_section|edge_data_section|demand_section");
}

static bool is_gml_line(anneal_scanner line) {
    line.separators = "[";
    anneal_token word;
    if (!anneal_scanner_token(&line, &word) || !anneal_token_is(word, "graph"))
        return false;
    line.separators = "";
    return anneal_scanner_more(&line) && anneal_scanner_token(&line, &word) && word.length > 0 &&
           word.text[0] == '[';
}

static bool is_solomon_line(anneal_scanner line) {
    return anneal_scanner_accept(&line, "vehicle|vehicles") && anneal_scanner_more(&line) &&
           anneal_scanner_accept(&line, "number");
}

static bool is_route_line(anneal_scanner line) {
    line.separators = "#";
    anneal_token number;
    return anneal_scanner_accept(&line, "route") && anneal_scanner_key(&line, &number) &&
           anneal_token_is_number(number) && line.at[-1] == ':';
}

static const char *format_of_line(anneal_scanner line) {
    if (is_tsplib_line(line))
        return "tsplib";
    if (is_gml_line(line))
        return "gml";
    if (is_solomon_line(line))
        return "solomon";
    if (is_route_line(line))
        return "sol";
    if (anneal_scanner_accept(&line, "*vertices|*network"))
        return "pajek";
    if (!anneal_scanner_accept(&line, "p"))
        return NULL;
    if (anneal_scanner_accept(&line, "qubo"))
        return "qbsolv";
    anneal_token kind;
    const bool counts_follow = anneal_scanner_token(&line, &kind) &&
                               !anneal_token_is_number(kind) && number_follows(&line) &&
                               anneal_scanner_tokens_left(&line) >= 2;
    return counts_follow ? "dimacs" : NULL;
}

/* Markup shows in its first token; a table may begin with "<none>" or "[id]". */
static const char *markup_of(anneal_scanner first) {
    const anneal_token line = anneal_scanner_rest(&first);
    const size_t head = line.length < 8 ? line.length : 8;
    if ((line.length >= 2 && line.text[0] == '<' && strchr("?!", line.text[1])) ||
        anneal_token_is((anneal_token){line.text, head}, "<graphml"))
        return "graphml";
    const anneal_token inside = anneal_token_trim((anneal_token){line.text + 1, line.length - 1});
    if (strchr("{[", line.text[0]) && (inside.length == 0 || strchr("\"{[", inside.text[0])))
        return "json";
    return NULL;
}

/* Tabs between bare numbers are only blanks; with names or headings they make a table. */
static bool has_words_between_tabs(anneal_scanner scanner) {
    for (int i = 0; i < SAMPLE_LINES && anneal_scanner_next_line(&scanner); i++) {
        const bool tabbed = memchr(scanner.at, '\t', (size_t)(scanner.line_end - scanner.at));
        for (anneal_token word; tabbed && anneal_scanner_token(&scanner, &word);)
            if (!anneal_token_is_number(word))
                return true;
    }
    return false;
}

const char *anneal_scanner_guess_format(const anneal_scanner *scanner) {
    const anneal_scanner start = anneal_scanner_over(&scanner->source);
    anneal_scanner ahead = start;
    for (int seen = 0; seen < SAMPLE_LINES && anneal_scanner_next_line(&ahead);) {
        const char *format = seen == 0 ? markup_of(ahead) : NULL;
        format = format ? format : format_of_line(ahead);
        if (format)
            return format;
        /* DIMACS files may open with any number of comments. */
        seen += seen == 0 || !anneal_scanner_accept(&ahead, "c");
    }
    const char delimiter = anneal_delimiter_find(&start);
    if (delimiter == '\t' && !start.source.delimiter)
        return has_words_between_tabs(start) ? "csv" : "plain";
    return delimiter && delimiter != ' ' ? "csv" : "plain";
}

const char *anneal_source_format(const anneal_source *loaded) {
    if (!loaded || !loaded->bytes || loaded->format)
        return loaded && loaded->format ? loaded->format : "plain";
    const anneal_scanner scanner = anneal_scanner_over(loaded);
    return anneal_scanner_guess_format(&scanner);
}

anneal_status anneal_scanner_chosen_format(const anneal_scanner *scanner, const char *names,
                                           int *choice, anneal_error *error) {
    const char *format = scanner->source.format;
    *choice = format ? anneal_token_find(anneal_token_of(format), names) : -1;
    if (format && *choice < 0)
        return anneal_fail_argument(error, "unknown format '%.60s'; choose from %s", format, names);
    return ANNEAL_OK;
}
