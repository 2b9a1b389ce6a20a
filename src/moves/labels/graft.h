/* Takes over from a donor the regions where it does better.
 *
 * The vertices on which two labellings differ fall into connected clusters that share no edge, so
 * each can be flipped or left on its own merits (Houdayer, 2001). Where the donor's mirror image is
 * as good and nearer, that serves instead. */
#ifndef ANNEAL_MOVES_LABELS_GRAFT_H
#define ANNEAL_MOVES_LABELS_GRAFT_H

#include "spaces/labels/quadratic.h"

typedef struct graft_move {
    const quadratic *energy;
    uint8_t *marks;

    /* The candidate. */
    int32_t *flips;
    int32_t flip_count;
} graft_move;

/* False if memory ran out; anneal_graft_release is safe either way. */
bool anneal_graft_init(graft_move *move, const quadratic *energy);
void anneal_graft_release(graft_move *move);

/* Lists the flips, and returns their change in energy. It leaves `labels` at most as costly as
 * it is, and as `donor` is. */
double anneal_graft_propose(graft_move *move, const int32_t *labels, const int32_t *donor);

#endif
