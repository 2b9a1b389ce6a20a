#include "formats/text/numeral.h"

#include "core/error.h"
#include "core/number.h"
#include "formats/text/letters.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum {
    LONGEST_NUMERAL = 400,
    SUBJECT_SIZE = 128
};

static const double largest_exact_integer = 9007199254740992.0;

static bool starts_with(const char *at, const char *end, const char *text) {
    return (size_t)(end - at) >= strlen(text) && memcmp(at, text, strlen(text)) == 0;
}

static size_t digit_count(const char *at, const char *end) {
    size_t count = 0;
    while (at + count < end && anneal_is_digit(at[count]))
        count++;
    return count;
}

/* The bytes in a separator of thousands at `at`, or 0. */
static size_t separator_length(const char *at, const char *end, char decimal_mark) {
    if (at == end || *at == '\t')
        return 0;
    if (*at == (decimal_mark == '.' ? ',' : '.') || *at == '\'')
        return 1;
    return starts_with(at, end, "\u2019") ? 3 : anneal_blank_length(at, end);
}

bool anneal_numeral_read(anneal_token token, char decimal_mark, double *value) {
    if (token.length == 0 || token.length > LONGEST_NUMERAL)
        return false;
    char plain[LONGEST_NUMERAL];
    size_t length = 0;
    const char *at = token.text;
    const char *end = at + token.length;
    if (starts_with(at, end, "\u2212")) {
        plain[length++] = '-';
        at += 3;
    } else if (*at == '-' || *at == '+') {
        plain[length++] = *at++;
    }

    size_t digits = digit_count(at, end);
    const bool may_group = digits >= 1 && digits <= 3 && *at != '0';
    for (;; digits = 3) {
        memcpy(plain + length, at, digits);
        length += digits;
        at += digits;
        const size_t separator = may_group ? separator_length(at, end, decimal_mark) : 0;
        if (separator == 0 || digit_count(at + separator, end) != 3)
            break;
        at += separator;
    }
    for (; at < end; at++) {
        if ((*at == '.' && decimal_mark != '.') || (*at == ',' && digit_count(at + 1, end) == 0))
            return false;
        plain[length++] = (char)(*at == decimal_mark ? '.' : *at);
    }
    return anneal_parse_real(plain, length, value);
}

unsigned anneal_numeral_shows(anneal_token token) {
    double value = 0;
    const bool point = anneal_numeral_read(token, '.', &value);
    const bool comma = anneal_numeral_read(token, ',', &value);
    return point == comma ? 0 : point ? ANNEAL_SHOWS_POINT : ANNEAL_SHOWS_COMMA;
}

char anneal_numeral_mark(unsigned shown) {
    return (char)(shown == ANNEAL_SHOWS_POINT ? '.' : shown == ANNEAL_SHOWS_COMMA ? ',' : 0);
}

static const char *subject(const anneal_numeral *numeral, char buffer[SUBJECT_SIZE]) {
    if (numeral->what)
        return numeral->what;
    if (numeral->heading[0])
        anneal_format(buffer, SUBJECT_SIZE, "column '%.*s'",
                      ANNEAL_TOKEN_SHOWN(anneal_token_of(numeral->heading)));
    else
        anneal_format(buffer, SUBJECT_SIZE, "column %" PRId32, numeral->column + 1);
    return buffer;
}

static anneal_status refuse(const anneal_numeral *numeral, const char *complaint,
                            anneal_error *error) {
    char buffer[SUBJECT_SIZE];
    if (numeral->token.length == 0)
        return anneal_fail_input(error, numeral->file, numeral->line, "%s is %s",
                                 subject(numeral, buffer), numeral->what ? "missing" : "empty");
    return anneal_fail_input(error, numeral->file, numeral->line, "%s: '%.*s' %s",
                             subject(numeral, buffer), ANNEAL_TOKEN_SHOWN(numeral->token),
                             complaint);
}

anneal_status anneal_numeral_real(const anneal_numeral *numeral, double *value,
                                  anneal_error *error) {
    const anneal_token token = numeral->token;
    if (numeral->mark_in_doubt == '.' && anneal_parse_real(token.text, token.length, value))
        return ANNEAL_OK;
    double with_point = 0;
    double with_comma = 0;
    const bool point = numeral->mark != ',' && anneal_numeral_read(token, '.', &with_point);
    const bool comma = numeral->mark != '.' && anneal_numeral_read(token, ',', &with_comma);
    if (!point && !comma)
        return refuse(numeral,
                      anneal_token_is_number(token) ? "does not have the mark given by --decimal"
                                                    : "is not a number",
                      error);
    if (point && comma && with_point != with_comma && !numeral->mark_in_doubt)
        return refuse(numeral,
                      "could have decimals or thousands; give --decimal point or --decimal comma",
                      error);
    *value = comma && (!point || numeral->mark_in_doubt == ',') ? with_comma : with_point;
    return ANNEAL_OK;
}

anneal_status anneal_numeral_integer(const anneal_numeral *numeral, int64_t minimum,
                                     int64_t maximum, int64_t *value, anneal_error *error) {
    int64_t whole = 0;
    if (!anneal_parse_integer(numeral->token.text, numeral->token.length, &whole)) {
        double real = 0;
        ANNEAL_TRY(anneal_numeral_real(numeral, &real, error));
        if (real != floor(real))
            return refuse(numeral, "is not a whole number", error);
        if (fabs(real) > largest_exact_integer)
            return refuse(numeral, "is too large", error);
        whole = (int64_t)real;
    }
    if (whole < minimum || whole > maximum) {
        char complaint[SUBJECT_SIZE];
        anneal_format(complaint, sizeof complaint, "must be at %s %" PRId64,
                      whole < minimum ? "least" : "most", whole < minimum ? minimum : maximum);
        return refuse(numeral, complaint, error);
    }
    *value = whole;
    return ANNEAL_OK;
}
