/* Matching a column's heading to the names that a reader knows. */
#include "formats/text/cells.h"
#include "formats/text/letters.h"

#include <string.h>

static const char *next_letter(const char *at, const char *end) {
    while (at < end) {
        const size_t ignored = strchr("_-.:#%*", *at) ? 1 : anneal_blank_length(at, end);
        if (ignored == 0)
            break;
        at += ignored;
    }
    return at;
}

static bool spell_alike(anneal_token heading, anneal_token name) {
    const char *heading_end = heading.text + heading.length;
    const char *name_end = name.text + name.length;
    for (const char *left = heading.text, *right = name.text;; left++, right++) {
        left = next_letter(left, heading_end);
        right = next_letter(right, name_end);
        if (left == heading_end || right == name_end)
            return left == heading_end && right == name_end;
        if (anneal_lower(*left) != anneal_lower(*right))
            return false;
    }
}

int anneal_heading_find(const char *heading, const char *names) {
    const anneal_token bare = {heading, strcspn(heading, "([")};
    const bool has_letters = next_letter(heading, heading + bare.length) < heading + bare.length;
    for (int index = 0; names; index++) {
        const anneal_token name = {names, strcspn(names, "|")};
        const bool same = name.length > 0 && strlen(heading) == name.length &&
                          memcmp(heading, name.text, name.length) == 0;
        if (same || (has_letters && spell_alike(bare, name)))
            return index;
        names = names[name.length] ? names + name.length + 1 : NULL;
    }
    return -1;
}
