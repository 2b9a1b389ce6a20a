#include "formats/vrp/clock.h"

/* Takes from `fewest` to `most` digits; -1 if there are not so many. */
static int take_digits(anneal_token *text, size_t fewest, size_t most) {
    int value = 0;
    size_t count = 0;
    for (; count < text->length && count < most && text->text[count] >= '0' &&
           text->text[count] <= '9';
         count++)
        value = 10 * value + (text->text[count] - '0');
    text->text += count;
    text->length -= count;
    return count >= fewest ? value : -1;
}

bool anneal_parse_clock(anneal_token text, double *minutes) {
    text = anneal_token_trim(text);
    int hours = take_digits(&text, 1, 4);
    int sixtieths[2] = {0, 0};
    int parts = 0;
    for (; parts < 2 && text.length > 0 && text.text[0] == ':'; parts++) {
        text = (anneal_token){text.text + 1, text.length - 1};
        sixtieths[parts] = take_digits(&text, 2, 2);
        if (sixtieths[parts] < 0 || sixtieths[parts] > 59)
            return false;
    }
    text = anneal_token_trim(text);
    const int half = anneal_token_find(text, "am|pm|a.m.|p.m.");
    if (hours < 0 || (half < 0 && (parts == 0 || text.length > 0)) ||
        (half >= 0 && (hours < 1 || hours > 12)))
        return false;
    if (half >= 0)
        hours = hours % 12 + 12 * (half % 2);
    *minutes = 60.0 * hours + sixtieths[0] + sixtieths[1] / 60.0;
    return true;
}
