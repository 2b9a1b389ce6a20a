/* A weighted choice among a problem's moves. */
#ifndef ANNEAL_MOVES_MIX_H
#define ANNEAL_MOVES_MIX_H

#include "core/random.h"

enum {
    ANNEAL_MIX_CAPACITY = 32
};

typedef struct anneal_mix_entry {
    const char *name;
    double weight; /* when the user names no moves; 0 leaves it out */
} anneal_mix_entry;

typedef struct anneal_mix {
    int32_t count; /* of the moves in use */
    int32_t moves[ANNEAL_MIX_CAPACITY];
    uint32_t ceilings[ANNEAL_MIX_CAPACITY];
} anneal_mix;

/* `list` is the options' moves, or NULL. An unknown name is an error that lists the known. */
anneal_status anneal_mix_parse(const char *list, const anneal_mix_entry *entries, size_t count,
                               anneal_mix *mix, anneal_error *error);

bool anneal_mix_has(const anneal_mix *mix, int32_t move);

/* An index into the entries. A lone move costs no draw. */
ANNEAL_INLINE int32_t anneal_mix_pick(const anneal_mix *mix, anneal_random *random) {
    if (mix->count == 1)
        return mix->moves[0];
    const uint32_t draw = (uint32_t)(anneal_draw_bits(random) >> 32);
    int32_t slot = 0;
    while (draw > mix->ceilings[slot])
        slot++;
    return mix->moves[slot];
}

#endif
