#include "formats/text/token.h"

#include "core/memory.h"
#include "formats/text/letters.h"
#include "formats/text/numeral.h"

#include <string.h>

enum {
    LONGEST_SHOWN = 60
};

int anneal_token_shown_length(anneal_token token) {
    if (token.length <= LONGEST_SHOWN)
        return (int)token.length;
    int length = LONGEST_SHOWN;
    while (length > 0 && (token.text[length] & 0xc0) == 0x80)
        length--;
    return length;
}

anneal_token anneal_token_of(const char *text) {
    return (anneal_token){text, strlen(text)};
}

anneal_token anneal_token_trim(anneal_token token) {
    const char *start = token.text;
    const char *end = start + token.length;
    for (size_t width = 0; start < end && (width = anneal_blank_length(start, end)) > 0;)
        start += width;
    for (size_t width = 1; width <= ANNEAL_WIDEST_BLANK && width <= (size_t)(end - start);)
        if (anneal_blank_length(end - width, end) == width) {
            end -= width;
            width = 1;
        } else {
            width++;
        }
    return (anneal_token){start, (size_t)(end - start)};
}

int anneal_token_find(anneal_token token, const char *keywords) {
    for (int index = 0; keywords; index++) {
        size_t i = 0;
        while (i < token.length && keywords[i] && keywords[i] != '|' &&
               anneal_lower(keywords[i]) == anneal_lower(token.text[i]))
            i++;
        if (i == token.length && (!keywords[i] || keywords[i] == '|'))
            return index;
        keywords = strchr(keywords + i, '|');
        keywords = keywords ? keywords + 1 : NULL;
    }
    return -1;
}

bool anneal_token_is(anneal_token token, const char *keywords) {
    return anneal_token_find(token, keywords) >= 0;
}

bool anneal_token_is_number(anneal_token token) {
    double value = 0;
    return anneal_numeral_read(token, '.', &value) || anneal_numeral_read(token, ',', &value);
}

bool anneal_is_sheet_error(const char *text, const char *end) {
    static const char *const errors[] = {"#N/A",   "#DIV/0!", "#VALUE!", "#REF!",
                                         "#NAME?", "#NUM!",   "#NULL!",  "#NV",
                                         "#WERT!", "#BEZUG!", "#SPILL!"};
    for (size_t i = 0; i < sizeof errors / sizeof *errors; i++) {
        const size_t length = strlen(errors[i]);
        if ((size_t)(end - text) >= length && memcmp(text, errors[i], length) == 0)
            return text + length == end || strchr(",;| \t", text[length]);
    }
    return false;
}

char *anneal_token_copy(anneal_token token) {
    char *copy = anneal_allocate(token.length + 1, 1);
    return copy && token.length ? memcpy(copy, token.text, token.length) : copy;
}
