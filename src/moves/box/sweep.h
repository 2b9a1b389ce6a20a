/* A global search along each coordinate in turn, through the best point so far. It explores the
 * whole range, then homes in on the lowest valley, smooth or kinked. Its last candidate is
 * where the lines' overall trends bottom out, which sees through ripples. */
#ifndef ANNEAL_MOVES_BOX_SWEEP_H
#define ANNEAL_MOVES_BOX_SWEEP_H

#include "core/random.h"
#include "moves/box/line.h"

enum {
    ANNEAL_SWEEP_MOST_PROBES = 128
};

typedef struct anneal_sweep {
    const anneal_box *box;
    anneal_sample *base;
    anneal_line line;
    double *trend;
    int32_t probes; /* that explore each line */
    int32_t axis;
    int32_t lines_left; /* 0 when only the trend is left to try */
    int32_t misses;     /* refinements in a row that gained nothing */
    double nudge;       /* the shortest step, as a share of the range */
    double first_rank;  /* on this line */
    double kinked;      /* evidence that the valley is a kink, where positive */
    double next;
} anneal_sweep;

void anneal_sweep_lay_out(anneal_sweep *sweep, const anneal_box *box, anneal_slab *slab);
void anneal_sweep_transfer(anneal_sweep *sweep, anneal_archive *archive);

void anneal_sweep_begin(anneal_sweep *sweep, const anneal_sample *from, int32_t probes,
                        double nudge, anneal_random *random);
void anneal_sweep_draw(const anneal_sweep *sweep, anneal_sample *candidate);

/* Returns whether the sweep goes on. */
bool anneal_sweep_learn(anneal_sweep *sweep, const anneal_sample *candidate, anneal_random *random);

#endif
