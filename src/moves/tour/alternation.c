#include "moves/tour/alternation.h"

#include <string.h>

/* Bit 2 * tour + side of a mark says that the edge is used. The next two say that the city is on
 * the trail, at an even or an odd place. */
enum {
    ON_TRAIL = 16
};

void anneal_alternation_begin(anneal_alternation *walk, const anneal_links *ours,
                              const anneal_links *donor, int32_t first) {
    walk->tours[0] = ours;
    walk->tours[1] = donor;
    walk->cursor = first;
    walk->cities_left = walk->count;
    walk->length = 0;
    memset(walk->marks, 0, (size_t)walk->count);
}

/* A bit for each of the city's edges in one tour that is unused, and not in the other tour. */
ANNEAL_INLINE unsigned open_sides(const anneal_alternation *walk, int32_t tour, int32_t city) {
    const anneal_links own = walk->tours[tour][city];
    const anneal_links other = walk->tours[!tour][city];
    const unsigned shared =
        anneal_links_hold(other, own.to[0]) | 2U * anneal_links_hold(other, own.to[1]);
    return ~(shared | (unsigned)walk->marks[city] >> 2 * tour) & 3U;
}

/* How many of the first `count` cities have the same links, up to the first that has not. */
static int32_t count_alike(const anneal_links *ours, const anneal_links *donor, int32_t count) {
    int32_t alike = 0;
    while (alike + 8 <= count) {
        int32_t differences = 0;
        for (int32_t i = alike; i < alike + 8; i++)
            differences |= (ours[i].to[0] ^ donor[i].to[0]) | (ours[i].to[1] ^ donor[i].to[1]);
        if (differences)
            break;
        alike += 8;
    }
    while (alike < count && memcmp(&ours[alike], &donor[alike], sizeof *ours) == 0)
        alike++;
    return alike;
}

static bool begin_trail(anneal_alternation *walk) {
    while (walk->cities_left > 0) {
        const int32_t to_end = walk->count - walk->cursor;
        const int32_t stretch = to_end < walk->cities_left ? to_end : walk->cities_left;
        int32_t passed =
            count_alike(walk->tours[0] + walk->cursor, walk->tours[1] + walk->cursor, stretch);
        const bool found = passed < stretch && open_sides(walk, 0, walk->cursor + passed);
        passed += passed < stretch && !found;
        walk->cities_left -= passed;
        walk->cursor = passed == to_end ? 0 : walk->cursor + passed;
        if (found) {
            walk->trail[0] = walk->cursor;
            walk->marks[walk->cursor] |= ON_TRAIL;
            walk->length = 1;
            return true;
        }
    }
    return false;
}

static void shorten_trail(anneal_alternation *walk, int32_t length) {
    for (int32_t i = length; i < walk->length; i++)
        walk->marks[walk->trail[i]] &= (uint8_t) ~(ON_TRAIL << (i & 1));
    walk->length = length;
}

int32_t anneal_alternation_next(anneal_alternation *walk, anneal_random *random,
                                const int32_t **cycle) {
    int32_t *trail = walk->trail;
    uint64_t coins = anneal_draw_bits(random);
    while (walk->length > 0 || begin_trail(walk)) {
        const int32_t place = walk->length;
        const int32_t tour = ~place & 1;
        const int32_t city = trail[place - 1];
        const unsigned open = open_sides(walk, tour, city);
        if (ANNEAL_UNLIKELY(!open || place == ANNEAL_LONGEST_TRAIL)) {
            shorten_trail(walk, 0);
            continue;
        }
        coins = coins << 1 | coins >> 63;
        int32_t side = (int32_t)(open >> 1 & ((unsigned)coins | ~open) & 1);
        /* Closing a cycle as soon as possible keeps cycles short. */
        if (open == 3 && walk->marks[walk->tours[tour][city].to[!side]] & ON_TRAIL << (place & 1))
            side = !side;
        const int32_t next = trail[place] = walk->tours[tour][city].to[side];
        walk->marks[city] |= (uint8_t)(1 << (2 * tour + side));
        const int32_t side_back = walk->tours[tour][next].to[1] == city;
        const uint8_t mark = walk->marks[next];
        walk->marks[next] = (uint8_t)(mark | 1 << (2 * tour + side_back) | ON_TRAIL << (place & 1));
        if (!(mark & ON_TRAIL << (place & 1))) {
            walk->length++;
            continue;
        }
        int32_t first = place - 2;
        while (trail[first] != next)
            first -= 2;
        shorten_trail(walk, first ? first + 1 : 0);
        *cycle = trail + first + (first & 1);
        return (place - first) / 2;
    }
    return 0;
}
