#include "moves/mix.h"

#include "core/error.h"
#include "core/number.h"

#include <string.h>

typedef struct span {
    const char *text;
    size_t length;
} span;

static span trimmed(const char *text, size_t length) {
    while (length > 0 && text[0] == ' ')
        text++, length--;
    while (length > 0 && text[length - 1] == ' ')
        length--;
    return (span){text, length};
}

static anneal_status refuse_name(span name, const anneal_mix_entry *entries, size_t count,
                                 anneal_error *error) {
    char known[512] = "";
    for (size_t i = 0; i < count; i++) {
        const size_t used = strlen(known);
        anneal_format(known + used, sizeof known - used, "%s%s", i ? ", " : "",
                      entries[i].name ? entries[i].name : "(unnamed)");
    }
    return anneal_fail_argument(error, "unknown move '%.*s'; the moves here are %s",
                                (int)name.length, name.text, known);
}

/* One item of the list: a name, and perhaps a colon and a weight. */
static anneal_status add_item(const char *item, size_t length, const anneal_mix_entry *entries,
                              size_t count, double *weights, anneal_error *error) {
    const size_t name_length = strcspn(item, ":,");
    const span name = trimmed(item, name_length);
    double weight = 1;
    if (name_length < length) {
        const span number = trimmed(item + name_length + 1, length - name_length - 1);
        if (!anneal_parse_real(number.text, number.length, &weight) || weight < 0 || weight > 1e100)
            return anneal_fail_argument(error, "in '%.*s', the weight must be a number, 0 or more",
                                        (int)length, item);
    }
    for (size_t i = 0; i < count; i++)
        if (entries[i].name && strlen(entries[i].name) == name.length &&
            memcmp(entries[i].name, name.text, name.length) == 0) {
            weights[i] += weight;
            return ANNEAL_OK;
        }
    return refuse_name(name, entries, count, error);
}

anneal_status anneal_mix_parse(const char *list, const anneal_mix_entry *entries, size_t count,
                               anneal_mix *mix, anneal_error *error) {
    if (count > ANNEAL_MIX_CAPACITY)
        return anneal_fail_argument(error, "at most %d moves can be mixed", ANNEAL_MIX_CAPACITY);
    double weights[ANNEAL_MIX_CAPACITY] = {0};
    for (size_t i = 0; !list && i < count; i++)
        weights[i] = entries[i].weight;
    for (const char *item = list; item;) {
        const size_t length = strcspn(item, ",");
        ANNEAL_TRY(add_item(item, length, entries, count, weights, error));
        item = item[length] ? item + length + 1 : NULL;
    }

    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += weights[i];
    *mix = (anneal_mix){0};
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        if (weights[i] > 0) {
            sum += weights[i];
            mix->moves[mix->count] = (int32_t)i;
            mix->ceilings[mix->count++] = (uint32_t)(sum / total * UINT32_MAX);
        }
    return mix->count > 0 ? ANNEAL_OK : anneal_fail_argument(error, "no move has any weight");
}

bool anneal_mix_has(const anneal_mix *mix, int32_t move) {
    for (int32_t slot = 0; slot < mix->count; slot++)
        if (mix->moves[slot] == move)
            return true;
    return false;
}
