/* Reading back the JSON that a routing command printed. */
#ifndef ANNEAL_FORMATS_TSP_JSON_H
#define ANNEAL_FORMATS_TSP_JSON_H

#include "core/number.h"
#include "formats/text/scanner.h"

#include <jansson.h>

/* The scanner's whole text. The caller drops *root with json_decref. */
anneal_status anneal_json_read(const anneal_scanner *scanner, json_t **root, anneal_error *error);

/* A string's text, or a number's, which is written to `buffer`; "" for anything else. */
anneal_token anneal_json_id(const json_t *id, char buffer[ANNEAL_REAL_TEXT_SIZE]);

#endif
