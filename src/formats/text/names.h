/* core/names.h, for tokens. */
#ifndef ANNEAL_FORMATS_TEXT_NAMES_H
#define ANNEAL_FORMATS_TEXT_NAMES_H

#include "core/names.h"
#include "formats/text/token.h"

static inline anneal_status anneal_names_add(anneal_names *names, anneal_token name, int32_t *index,
                                             anneal_error *error) {
    return anneal_names_add_text(names, name.text, name.length, index, error);
}

static inline int32_t anneal_names_find(const anneal_names *names, anneal_token name) {
    return anneal_names_find_text(names, name.text, name.length);
}

#endif
