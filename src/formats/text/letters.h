/* Classes of characters. Those of <ctype.h> follow the caller's locale. */
#ifndef ANNEAL_FORMATS_TEXT_LETTERS_H
#define ANNEAL_FORMATS_TEXT_LETTERS_H

#include <stdbool.h>
#include <stddef.h>

enum {
    ANNEAL_WIDEST_BLANK = 3
};

static inline bool anneal_is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

static inline char anneal_lower(char letter) {
    return (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
}

/* The bytes in the blank at `at` < `end`, or 0. Text pasted from a page or a spreadsheet brings
 * no-break, thin, zero-width and ideographic spaces, and stray byte-order marks. */
static inline size_t anneal_blank_length(const char *at, const char *end) {
    const unsigned char *bytes = (const unsigned char *)at;
    if (bytes[0] < 0xc2)
        return bytes[0] == ' ' || (bytes[0] >= '\t' && bytes[0] <= '\r');
    if (bytes[0] == 0xc2)
        return end - at >= 2 && bytes[1] == 0xa0 ? 2 : 0;
    if (end - at < 3)
        return 0;
    const unsigned code = (unsigned)bytes[0] << 16 | (unsigned)bytes[1] << 8 | bytes[2];
    const bool blank = (code >= 0xe28080 && code <= 0xe2808b) || code == 0xe280af ||
                       code == 0xe38080 || code == 0xefbbbf;
    return blank ? 3 : 0;
}

#endif
