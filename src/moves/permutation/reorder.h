/* The three moves on an order, as one. */
#ifndef ANNEAL_MOVES_PERMUTATION_REORDER_H
#define ANNEAL_MOVES_PERMUTATION_REORDER_H

#include "moves/mix.h"
#include "moves/permutation/insertion.h"
#include "moves/permutation/swap.h"
#include "moves/permutation/two_opt.h"

enum {
    ANNEAL_REORDER_KINDS = ANNEAL_REORDER_INSERTION + 1
};

/* Where moves may fall: on positions first ... first + count - 1, of which there are at least 2. */
typedef struct anneal_reorder_menu {
    anneal_mix mix; /* of anneal_reorder_kind */
    int32_t first;
    int32_t count;
    int32_t longest_block; /* of an insertion */
} anneal_reorder_menu;

/* `list` is the options' moves; `weights`, by kind, hold when it is NULL. */
anneal_status anneal_reorder_mix(const char *list, const double weights[ANNEAL_REORDER_KINDS],
                                 anneal_mix *mix, anneal_error *error);

const char *anneal_reorder_name(anneal_reorder_kind kind);

/* Whether a list of moves, which may be NULL, names any of the three. */
bool anneal_reorder_is_named(const char *list);

/* Half the pairs of positions are drawn evenly, and half within 4, 8, 16 or 32 places, since in a
 * good order few distant pairs have anything to gain. A move is as likely as its inverse. */
ANNEAL_INLINE anneal_reorder anneal_reorder_pick(const anneal_reorder_menu *menu,
                                                 anneal_random *random) {
    const int32_t count = menu->count;
    const int32_t one = anneal_draw_index(random, count);
    const uint64_t bits = anneal_draw_bits(random);
    /* A user's source may fill only the high bits. */
    const int32_t near = (int32_t)(4U << (bits >> 61 & 3) | (uint32_t)(bits >> 63) * INT32_MAX);
    const int32_t reach = near < count - 1 ? near : count - 1;
    int32_t other = one + 1 + (int32_t)(((bits << 3 >> 32) * (uint64_t)reach) >> 32);
    other -= other >= count ? count : 0;

    anneal_reorder move = {
        .size = sizeof move,
        .kind = (anneal_reorder_kind)anneal_mix_pick(&menu->mix, random),
        .first = menu->first + (one < other ? one : other),
        .last = menu->first + (one < other ? other : one),
    };
    if (move.kind == ANNEAL_REORDER_INSERTION)
        anneal_insertion_pick(&move, menu->longest_block, random);
    return move;
}

ANNEAL_INLINE void anneal_reorder_apply(int32_t *items, const anneal_reorder *move) {
    if (move->kind == ANNEAL_REORDER_SWAP)
        anneal_swap_apply(items, move);
    else if (move->kind == ANNEAL_REORDER_TWO_OPT)
        anneal_two_opt_apply(items, move);
    else
        anneal_insertion_apply(items, move);
}

/* Brings each item's position up to date, after the move was applied. */
void anneal_reorder_track(const int32_t *items, const anneal_reorder *move, int32_t *positions);

/* Where the item at `position` goes. */
ANNEAL_INLINE int32_t anneal_reorder_destination(const anneal_reorder *move, int32_t position) {
    if (move->kind == ANNEAL_REORDER_SWAP)
        return position == move->first || position == move->last
                   ? move->first + (move->last - position)
                   : position;
    if (position < move->first || position > move->last)
        return position;
    if (move->kind == ANNEAL_REORDER_TWO_OPT)
        return move->first + (move->last - position);
    return position +
           (position < move->middle ? move->last + 1 - move->middle : move->first - move->middle);
}

/* The move that takes this one back. */
ANNEAL_INLINE anneal_reorder anneal_reorder_inverse(anneal_reorder move) {
    if (move.kind == ANNEAL_REORDER_INSERTION)
        move.middle = move.first + (move.last + 1 - move.middle);
    return move;
}

/* In constant time. */
ANNEAL_INLINE double anneal_reorder_tour_change(const anneal_ring *ring, anneal_metric_kind kind,
                                                const anneal_reorder *move) {
    if (move->kind == ANNEAL_REORDER_TWO_OPT)
        return anneal_two_opt_tour_change(ring, kind, move);
    if (move->kind == ANNEAL_REORDER_SWAP)
        return anneal_swap_tour_change(ring, kind, move);
    return anneal_insertion_tour_change(ring, kind, move);
}

void anneal_reorder_commit_tour(anneal_ring *ring, const anneal_reorder *move, double change);

#endif
