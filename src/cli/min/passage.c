#include "cli/min/passage.h"

#include "core/error.h"
#include "core/number.h"

#include <ctype.h>
#include <string.h>

enum {
    CONTEXT = 36 /* bytes on each side of the caret */
};

min_passage min_passage_of(const char *text) {
    return (min_passage){text, text, text + strlen(text)};
}

min_passage min_passage_trim(min_passage passage) {
    while (passage.begin < passage.end && isspace((unsigned char)*passage.begin))
        passage.begin++;
    while (passage.begin < passage.end && isspace((unsigned char)passage.end[-1]))
        passage.end--;
    return passage;
}

const char *min_passage_find(min_passage passage, const char *marks) {
    int depth = 0;
    const char *at = passage.begin;
    for (; at < passage.end && (depth > 0 || !strchr(marks, *at)); at++)
        depth += (*at == '(') - (*at == ')');
    return at;
}

min_passage min_passage_take(min_passage *rest, const char *marks) {
    const min_passage first = {rest->whole, rest->begin, min_passage_find(*rest, marks)};
    rest->begin = first.end < rest->end ? first.end + 1 : NULL;
    return min_passage_trim(first);
}

static bool is_letter(char byte) {
    return isalpha((unsigned char)byte) || byte == '_' || (unsigned char)byte >= 0x80;
}

/* A name may have indices, as x[1] has, and dots between words. */
const char *min_name_end(const char *at, const char *end) {
    if (at == end || !is_letter(*at))
        return at;
    for (;;) {
        while (at < end && (is_letter(*at) || isdigit((unsigned char)*at) ||
                            (*at == '.' && at + 1 < end && is_letter(at[1]))))
            at++;
        const char *close = at < end && *at == '[' ? at + 1 + strspn(at + 1, "0123456789") : end;
        if (close >= end || *close != ']')
            return at;
        at = close + 1;
    }
}

static bool continues_character(char byte) {
    return ((unsigned char)byte & 0xc0) == 0x80;
}

void min_point_at(min_passage passage, const char *at, anneal_error *error, const char *format,
                  ...) {
    char cause[256];
    va_list arguments;
    va_start(arguments, format);
    anneal_format_list(cause, sizeof cause, format, arguments);
    va_end(arguments);

    const char *first = at - passage.whole > CONTEXT ? at - CONTEXT : passage.whole;
    while (first < at && continues_character(*first))
        first++;
    const char *last = at + strnlen(at, CONTEXT);
    while (last > at && continues_character(*last))
        last--;
    char shown[2 * CONTEXT + 1] = "";
    for (const char *byte = first; byte < last; byte++)
        shown[byte - first] = iscntrl((unsigned char)*byte) ? ' ' : *byte;
    int position = 1;
    int indent = first > passage.whole ? 3 : 0;
    for (const char *byte = passage.whole; byte < at; byte++) {
        position += !continues_character(*byte);
        indent += byte >= first && !continues_character(*byte);
    }
    anneal_error_set(error, ANNEAL_ERROR_ARGUMENT, NULL, 0,
                     "%s, at character %d:\n  %s%s%s\n  %*s^", cause, position,
                     first > passage.whole ? "..." : "", shown, *last ? "..." : "", indent, "");
}
