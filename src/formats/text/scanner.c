/* The scanner's lines and tokens. */
#include "formats/text/scanner.h"

#include "formats/text/letters.h"
#include "formats/text/text.h"

#include <stdlib.h>
#include <string.h>

anneal_status anneal_scanner_open(anneal_scanner *scanner, const anneal_source *source,
                                  anneal_error *error) {
    *scanner = (anneal_scanner){0};
    anneal_text text;
    const anneal_status status = anneal_text_load(source, &text, error);
    if (status != ANNEAL_OK) {
        free(text.owned);
        return status;
    }
    anneal_source clean = *source;
    clean.bytes = text.bytes;
    clean.length = text.length;
    clean.encoding = NULL;
    *scanner = anneal_scanner_over(&clean);
    scanner->owned = text.owned;
    return ANNEAL_OK;
}

anneal_scanner anneal_scanner_over(const anneal_source *loaded) {
    anneal_scanner scanner = {
        .source = *loaded, .name = anneal_source_name(loaded), .comments = "#%", .separators = ""};
    anneal_scanner_rewind(&scanner);
    return scanner;
}

void anneal_scanner_close(anneal_scanner *scanner) {
    free(scanner->owned);
    scanner->owned = NULL;
}

void anneal_scanner_rewind(anneal_scanner *scanner) {
    scanner->at = scanner->line_end = scanner->next_line = scanner->source.bytes;
    scanner->line = 0;
}

static inline bool is_among(char letter, const char *letters) {
    for (; letters && *letters; letters++)
        if (*letters == letter)
            return true;
    return false;
}

static inline size_t gap_length(const anneal_scanner *scanner, const char *at) {
    if (anneal_is_digit(*at))
        return 0;
    return is_among(*at, scanner->separators) ? 1 : anneal_blank_length(at, scanner->line_end);
}

static inline const char *past_gaps(const anneal_scanner *scanner) {
    const char *at = scanner->at;
    for (size_t width = 0; at < scanner->line_end && (width = gap_length(scanner, at)) > 0;)
        at += width;
    return at;
}

static inline bool token_starts(const anneal_scanner *scanner, const char *at) {
    return at < scanner->line_end &&
           (!is_among(*at, scanner->comments) || anneal_is_sheet_error(at, scanner->line_end));
}

bool anneal_scanner_next_raw_line(anneal_scanner *scanner) {
    const char *end = (const char *)scanner->source.bytes + scanner->source.length;
    scanner->at = scanner->line_end = scanner->next_line;
    if (scanner->at == end)
        return false;
    const char *newline = memchr(scanner->at, '\n', (size_t)(end - scanner->at));
    scanner->line_end = newline ? newline : end;
    scanner->next_line = newline ? newline + 1 : end;
    scanner->line++;
    return true;
}

bool anneal_scanner_next_line(anneal_scanner *scanner) {
    while (anneal_scanner_next_raw_line(scanner))
        if (!anneal_scanner_at_line_end(scanner))
            return true;
    return false;
}

bool anneal_scanner_next_line_or_blank(anneal_scanner *scanner) {
    while (anneal_scanner_next_raw_line(scanner)) {
        const char *first = past_gaps(scanner);
        if (first == scanner->line_end || token_starts(scanner, first))
            return true;
    }
    return false;
}

bool anneal_scanner_more(anneal_scanner *scanner) {
    return !anneal_scanner_at_line_end(scanner) || anneal_scanner_next_line(scanner);
}

bool anneal_scanner_at_line_end(const anneal_scanner *scanner) {
    return !token_starts(scanner, past_gaps(scanner));
}

/* Finds the next token, and returns where the scanner would stand after it; NULL for none. */
static inline const char *find_token(const anneal_scanner *scanner, anneal_token *token) {
    const char *start = past_gaps(scanner);
    const char *end = scanner->line_end;
    *token = (anneal_token){start, 0};
    if (!token_starts(scanner, start))
        return NULL;
    const char *quote = *start == '"' ? memchr(start + 1, '"', (size_t)(end - start - 1)) : NULL;
    if (quote && (quote + 1 == end || gap_length(scanner, quote + 1))) {
        *token = (anneal_token){start + 1, (size_t)(quote - start - 1)};
        return quote + 1;
    }
    const char *at = start + 1;
    while (at < end && !gap_length(scanner, at))
        at++;
    token->length = (size_t)(at - start);
    return at;
}

bool anneal_scanner_token(anneal_scanner *scanner, anneal_token *token) {
    const char *after = find_token(scanner, token);
    if (after)
        scanner->at = after;
    return after != NULL;
}

bool anneal_scanner_peek(const anneal_scanner *scanner, anneal_token *token) {
    return find_token(scanner, token) != NULL;
}

int64_t anneal_scanner_tokens_left(const anneal_scanner *scanner) {
    anneal_scanner ahead = *scanner;
    int64_t count = 0;
    for (anneal_token token; anneal_scanner_token(&ahead, &token);)
        count++;
    return count;
}

bool anneal_scanner_accept(anneal_scanner *scanner, const char *keywords) {
    anneal_token token;
    const char *after = find_token(scanner, &token);
    if (!after || !anneal_token_is(token, keywords))
        return false;
    scanner->at = after;
    return true;
}

bool anneal_scanner_key(anneal_scanner *scanner, anneal_token *key) {
    const char *at = past_gaps(scanner);
    *key = (anneal_token){at, 0};
    if (!token_starts(scanner, at))
        return false;
    while (at < scanner->line_end && !is_among(*at, ":=") && !gap_length(scanner, at))
        at++;
    key->length = (size_t)(at - key->text);
    scanner->at = at;
    at = past_gaps(scanner);
    if (at < scanner->line_end && is_among(*at, ":="))
        scanner->at = at + 1;
    return true;
}

anneal_token anneal_scanner_rest(anneal_scanner *scanner) {
    const anneal_token rest = {scanner->at, (size_t)(scanner->line_end - scanner->at)};
    scanner->at = scanner->line_end;
    return anneal_token_trim(rest);
}

anneal_status anneal_scanner_end_line(anneal_scanner *scanner, const char *what,
                                      anneal_error *error) {
    anneal_token extra;
    if (!anneal_scanner_peek(scanner, &extra))
        return ANNEAL_OK;
    return anneal_scanner_fail(scanner, error, "unexpected '%.*s' after %s",
                               ANNEAL_TOKEN_SHOWN(extra), what);
}
