#include "spaces/geometry/radix_sort.h"

enum {
    PASSES = 4,
    DIGITS = 256
};

static uint32_t digit_of(anneal_keyed item, int32_t pass) {
    return (uint32_t)(item >> (32 + 8 * pass)) % DIGITS;
}

void anneal_radix_sort(anneal_keyed *items, anneal_keyed *spare, size_t count) {
    uint32_t starts[PASSES][DIGITS] = {{0}};
    for (size_t i = 0; i < count; i++) {
        for (int32_t pass = 0; pass < PASSES; pass++)
            starts[pass][digit_of(items[i], pass)]++;
    }
    anneal_keyed *from = items;
    anneal_keyed *to = spare;
    for (int32_t pass = 0; pass < PASSES && count > 0; pass++) {
        if (starts[pass][digit_of(from[0], pass)] == count)
            continue;
        uint32_t total = 0;
        for (int32_t digit = 0; digit < DIGITS; digit++) {
            const uint32_t size = starts[pass][digit];
            starts[pass][digit] = total;
            total += size;
        }
        for (size_t i = 0; i < count; i++)
            to[starts[pass][digit_of(from[i], pass)]++] = from[i];
        anneal_keyed *sorted = to;
        to = from;
        from = sorted;
    }
    if (from != items)
        memcpy(items, from, count * sizeof *items);
}
