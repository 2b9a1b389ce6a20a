#ifndef ANNEAL_FORMATS_TEXT_UTF8_H
#define ANNEAL_FORMATS_TEXT_UTF8_H

#include <stddef.h>

#define ANNEAL_REPLACEMENT_CHARACTER "\xef\xbf\xbd"

/* The bytes in the character at `text`, of which `left` > 0 remain; 0 if it is not UTF-8. */
static inline size_t anneal_utf8_length(const char *text, size_t left) {
    const unsigned char *bytes = (const unsigned char *)text;
    const unsigned first = bytes[0];
    if (first < 0x80)
        return 1;
    const size_t length = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
    if (first < 0xc2 || first > 0xf4 || length > left)
        return 0;
    /* The second byte rules out overlong forms, surrogates and what lies past U+10FFFF. */
    const unsigned lowest = first == 0xe0 ? 0xa0 : first == 0xf0 ? 0x90 : 0x80;
    const unsigned highest = first == 0xed ? 0x9f : first == 0xf4 ? 0x8f : 0xbf;
    if (bytes[1] < lowest || bytes[1] > highest)
        return 0;
    for (size_t i = 2; i < length; i++)
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
    return length;
}

#endif
