/* The default scheme. It opens with line searches and a polish, which settle most functions, and
 * then shares the budget among ways of leaving the best valley, each ending in a descent. */
#ifndef ANNEAL_PROBLEMS_BOX_PORTFOLIO_H
#define ANNEAL_PROBLEMS_BOX_PORTFOLIO_H

#include "engine/walker.h"
#include "moves/box/cloud.h"
#include "moves/box/hop.h"
#include "moves/box/polish.h"
#include "moves/box/sweep.h"
#include "problems/box/points.h"

enum {
    ANNEAL_TACTIC_COUNT = 4
};

typedef struct anneal_portfolio {
    const anneal_box *box;
    anneal_sweep sweep;
    anneal_polish polish;
    anneal_cloud cloud;
    anneal_hop hop;
    anneal_sample *home; /* the best point of this round */
    int32_t phase;
    bool phase_over;
    bool noisy;
    bool rough; /* the polish fails to converge in the best valley */
    int32_t tactic;
    int32_t sweeps;                    /* in this round */
    double spent[ANNEAL_TACTIC_COUNT]; /* steps, less rewards */
    double rounds[ANNEAL_TACTIC_COUNT];
    double bar;        /* the best rank when the round began */
    double phase_rank; /* home's, when the phase began */
    double log_rise;   /* the typical change in cost when one coordinate jumps; NaN at first */
    double rounding;   /* for roots: the residual that rounding explains near the best point */
} anneal_portfolio;

void anneal_portfolio_lay_out(anneal_portfolio *portfolio, const anneal_box *box,
                              anneal_slab *slab);
void anneal_portfolio_transfer(anneal_portfolio *portfolio, anneal_archive *archive);

/* Before each step: begins the next phase if the last is over. */
void anneal_portfolio_adapt(anneal_portfolio *portfolio, anneal_box_points *points,
                            anneal_walker *walker);
anneal_box_verdict anneal_portfolio_draw(anneal_portfolio *portfolio, anneal_box_points *points,
                                         anneal_random *random);

/* After the candidate is evaluated, and before the best point hears of it. */
void anneal_portfolio_learn(anneal_portfolio *portfolio, const anneal_box_points *points,
                            anneal_random *random);

#endif
