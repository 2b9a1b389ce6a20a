/* Swap, 2-opt and insertion on a row of vertices. */
#ifndef ANNEAL_MOVES_PERMUTATION_ROW_H
#define ANNEAL_MOVES_PERMUTATION_ROW_H

#include "moves/permutation/reorder.h"
#include "spaces/permutation/row.h"

/* Takes a vertex at random towards its neighbours. False if that is where it stands. */
bool anneal_row_pick(const anneal_row *row, anneal_reorder_kind kind, anneal_random *random,
                     anneal_reorder *move);

/* What the move adds to row->total. */
double anneal_row_change(const anneal_row *row, const anneal_reorder *move);

void anneal_row_commit(anneal_row *row, const anneal_reorder *move, double change);

#endif
