/* QAPLIB's files are numbers that flow over lines. */
#ifndef ANNEAL_FORMATS_QAP_NUMBERS_H
#define ANNEAL_FORMATS_QAP_NUMBERS_H

#include "formats/text/scanner.h"

typedef struct anneal_qap_census {
    int64_t count;
    int64_t first_line;  /* how many of them are on it */
    int64_t second_line; /* likewise */
} anneal_qap_census;

/* Moves past any title to the first line that begins with a number; false if there is none. */
bool anneal_qap_find_numbers(anneal_scanner *scanner);

/* Counts the tokens from here to the end, or to a last word EOF. Commas part them too if there
 * would otherwise be fewer than `expected`, or if one cannot be a decimal mark. */
anneal_qap_census anneal_qap_count_numbers(anneal_scanner *scanner, int64_t expected);

#endif
