/* The scanner's numbers. */
#include "core/number.h"
#include "formats/text/numeral.h"
#include "formats/text/scanner.h"

#include <inttypes.h>
#include <string.h>

enum {
    NO_MARK_SHOWN = '?'
};

static char mark_shown(const anneal_scanner *scanner) {
    anneal_scanner all = *scanner;
    anneal_scanner_rewind(&all);
    unsigned shown = 0;
    for (anneal_token token; anneal_scanner_more(&all) && anneal_scanner_token(&all, &token);)
        shown |= anneal_numeral_shows(token);
    const char mark = anneal_numeral_mark(shown);
    return (char)(mark ? mark : NO_MARK_SHOWN);
}

/* These formats write points, so only a comma raises a doubt, which the other numbers settle. */
static char mark_in_doubt(anneal_scanner *scanner, anneal_token token) {
    if (scanner->source.decimal_mark)
        return scanner->source.decimal_mark;
    if (!memchr(token.text, ',', token.length))
        return '.';
    if (!scanner->found_mark)
        scanner->found_mark = mark_shown(scanner);
    return (char)(scanner->found_mark == NO_MARK_SHOWN ? 0 : scanner->found_mark);
}

static anneal_numeral numeral_of(anneal_scanner *scanner, anneal_token token, const char *what) {
    return (anneal_numeral){.token = token,
                            .mark = scanner->source.decimal_mark,
                            .mark_in_doubt = mark_in_doubt(scanner, token),
                            .file = scanner->name,
                            .line = scanner->line,
                            .what = what ? what : "a number"};
}

anneal_status anneal_scanner_to_real(anneal_scanner *scanner, anneal_token token, const char *what,
                                     double *value, anneal_error *error) {
    if (scanner->source.decimal_mark != ',' && anneal_parse_real(token.text, token.length, value))
        return ANNEAL_OK;
    const anneal_numeral numeral = numeral_of(scanner, token, what);
    return anneal_numeral_real(&numeral, value, error);
}

anneal_status anneal_scanner_to_integer(anneal_scanner *scanner, anneal_token token,
                                        const char *what, int64_t minimum, int64_t maximum,
                                        int64_t *value, anneal_error *error) {
    if (anneal_parse_integer(token.text, token.length, value) && *value >= minimum &&
        *value <= maximum)
        return ANNEAL_OK;
    const anneal_numeral numeral = numeral_of(scanner, token, what);
    return anneal_numeral_integer(&numeral, minimum, maximum, value, error);
}

anneal_status anneal_scanner_real(anneal_scanner *scanner, const char *what, double *value,
                                  anneal_error *error) {
    anneal_token token;
    anneal_scanner_token(scanner, &token);
    return anneal_scanner_to_real(scanner, token, what, value, error);
}

anneal_status anneal_scanner_integer(anneal_scanner *scanner, const char *what, int64_t minimum,
                                     int64_t maximum, int64_t *value, anneal_error *error) {
    anneal_token token;
    anneal_scanner_token(scanner, &token);
    return anneal_scanner_to_integer(scanner, token, what, minimum, maximum, value, error);
}

anneal_status anneal_scanner_expect_room(const anneal_scanner *scanner, int64_t count,
                                         int64_t tokens_each, const char *promise,
                                         anneal_error *error) {
    const char *end = (const char *)scanner->source.bytes + scanner->source.length;
    const int64_t most_tokens = (end - scanner->at + 1) / 2;
    if (tokens_each <= 0 || count <= most_tokens / tokens_each)
        return ANNEAL_OK;
    return anneal_scanner_fail(scanner, error,
                               "%s promises more than the file holds; is it cut short?", promise);
}
