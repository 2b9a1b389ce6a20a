/* Rewrites a formula into what muparser takes safely. Variables and numbers become slots with short
 * names: so any name will do, and the parser cannot regroup constants, which changes the rounding.
 * A long sum is cut into pieces, since the parser takes only 20,000 characters. */
#ifndef CLI_MIN_TRANSLATE_H
#define CLI_MIN_TRANSLATE_H

#include "cli/min/variables.h"

enum {
    MIN_SLOT_NAME_SIZE = 12
};

typedef struct min_piece {
    char *text;
    const char **origins; /* in the user's text, for each byte and for the end */
    int32_t slot;         /* that takes its value */
} min_piece;

typedef struct min_slot {
    int32_t variable; /* -1 for a number or a piece */
    double value;     /* NaN unless it is a number */
} min_slot;

typedef struct min_translation {
    min_piece *pieces; /* the last is the whole */
    size_t piece_count;
    size_t piece_capacity;
    min_slot *slots;
    size_t slot_count;
    size_t slot_capacity;
    bool noisy;
} min_translation;

/* Fills a zeroed translation, which must then be released whatever happens. */
anneal_status min_translate(min_passage formula, const min_variables *variables,
                            min_translation *translation, anneal_error *error);
void min_translation_release(min_translation *translation);

const char *min_slot_name(size_t slot, char name[MIN_SLOT_NAME_SIZE]);

#endif
