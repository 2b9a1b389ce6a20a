/* Numbers as people write them: 1234.5, 1234,5, 1,234.5, 1.234,5, 1 234,5 and 1'234.5. */
#ifndef ANNEAL_FORMATS_TEXT_NUMERAL_H
#define ANNEAL_FORMATS_TEXT_NUMERAL_H

#include "formats/text/token.h"

#include <anneal/status.h>

/* Which decimal marks some numbers show; combine with `|`. */
enum {
    ANNEAL_SHOWS_POINT = 1,
    ANNEAL_SHOWS_COMMA = 2
};

bool anneal_numeral_read(anneal_token token, char decimal_mark, double *value);

/* The one mark with which `token` is a number; 0 for 12, for 1,234 and for a word. */
unsigned anneal_numeral_shows(anneal_token token);

/* The mark that `shown` settles on, or 0. */
char anneal_numeral_mark(unsigned shown);

/* A token and its place. */
typedef struct anneal_numeral {
    anneal_token token;
    char mark;          /* the user's, or 0 */
    char mark_in_doubt; /* for 1,234 and 1.234; 0 refuses them */
    const char *file;
    int64_t line;
    const char *what; /* "the demand"; NULL for a column */
    const char *heading;
    int32_t column;
} anneal_numeral;

anneal_status anneal_numeral_real(const anneal_numeral *numeral, double *value,
                                  anneal_error *error);
anneal_status anneal_numeral_integer(const anneal_numeral *numeral, int64_t minimum,
                                     int64_t maximum, int64_t *value, anneal_error *error);

#endif
