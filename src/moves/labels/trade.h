/* Two vertices swap parts, which keeps a balance that single moves would upset. */
#ifndef ANNEAL_MOVES_LABELS_TRADE_H
#define ANNEAL_MOVES_LABELS_TRADE_H

#include "spaces/labels/parts.h"

typedef struct trade_move {
    int32_t vertices[2];
} trade_move;

/* Returns INFINITY if it draws two of one part. */
double anneal_trade_propose(trade_move *move, const part_set *state, anneal_random *random);

void anneal_trade_commit(const trade_move *move, part_set *state);

#endif
