/* Telling what parts a table's cells. */
#ifndef ANNEAL_FORMATS_TEXT_DELIMITER_H
#define ANNEAL_FORMATS_TEXT_DELIMITER_H

#include "formats/text/scanner.h"

/* The user's, the one that the text states, or else the likeliest: ' ' for numbers between blanks,
 * and 0 for a single column. */
char anneal_delimiter_find(const anneal_scanner *scanner);

/* The delimiter in a first line such as "sep=;", which Excel understands; or 0. */
char anneal_delimiter_stated(const anneal_scanner *scanner);

#endif
