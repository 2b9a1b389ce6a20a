/* The annealing loop: the only one. A problem instantiates it with its own kernel,
 *
 *     static const anneal_kernel kernel = {.propose = propose, ...};
 *     static void loop(anneal_batch *batch, void *state) { anneal_loop(batch, state, &kernel); }
 *
 * so that the compiler can inline the moves. */
#ifndef ANNEAL_ENGINE_LOOP_H
#define ANNEAL_ENGINE_LOOP_H

#include "core/random.h"

#include <math.h>

/* A state and its moves. Cost is minimised. Optional members are marked with a question mark. */
typedef struct anneal_kernel {
    /* Picks a candidate and returns its change in cost, or INFINITY if there is none. A change
     * above `limit` will be rejected, so it may give up early. Then comes `commit` or `undo`. */
    double (*propose)(void *state, anneal_random *random, double limit);
    void (*commit)(void *state);
    /* ? Leave it out if `propose` does not alter the solution. */
    void (*undo)(void *state);
    /* In constant time, from the state's own exact total. */
    double (*cost)(const void *state);
    /* ? What answers are ranked by, where that is not the cost: say, huge while a penalty is
     * being paid. It is read after every step, and compared with the target. */
    double (*score)(const void *state);
    /* Stores the solution as this walker's answer. Without `undo` and `score` this is lazy: it
     * comes just before the commit that leaves a best state. With either it comes at each new
     * best, so it should cost only what changed since the last. */
    void (*keep)(void *state);
    /* ? For a sweep in fixed order: passes over the next candidates i = 0, 1 ... for as long as
     * their change exceeds scale * units[i], and returns how many that was, up to `count`. */
    int32_t (*skip)(void *state, const float *units, int32_t count, double scale);
} anneal_kernel;

/* What the loop remembers of one walker. */
typedef struct anneal_chain {
    anneal_random random;
    double cost;   /* of the last accepted state */
    double best;   /* the lowest score so far */
    double answer; /* the score of what `keep` stored, or is owed */
    bool owes_keep;
    int64_t accepted;
    double last_change;
    bool last_accepted;
} anneal_chain;

/* Candidates at one temperature. Candidate i may raise the cost by scale * units[i]. */
typedef struct anneal_batch {
    anneal_chain *chain;
    const float *units;
    double scale;
    int32_t count;          /* in: the most to try; out: how many were tried */
    int64_t accepted_limit; /* end when chain->accepted gets here: the classical loop */
    double goal;            /* end at a score this low */
    bool keeps_last;        /* variant B */
    bool drifts;            /* variant C */
} anneal_batch;

/* Notes the state's score; true if it is a new best. */
ANNEAL_INLINE bool anneal_note_score(anneal_chain *chain, void *state, const anneal_kernel *kernel,
                                     bool keeps_last) {
    const double score = kernel->score ? kernel->score(state) : kernel->cost(state);
    if (!(score < chain->best))
        return false;
    chain->best = score;
    if (keeps_last)
        return true;
    chain->answer = score;
    if (kernel->undo || kernel->score)
        kernel->keep(state);
    else
        chain->owes_keep = true;
    return true;
}

/* Variant C has committed the candidate already, and judges it against the last accepted. */
ANNEAL_INLINE bool anneal_judge_drift(anneal_batch *batch, void *state, const anneal_kernel *kernel,
                                      double limit, double *change) {
    anneal_chain *chain = batch->chain;
    *change = kernel->cost(state) - chain->cost;
    const bool accepted = *change <= limit;
    if (accepted && batch->keeps_last) {
        kernel->keep(state);
        chain->answer = kernel->score ? kernel->score(state) : kernel->cost(state);
    }
    return accepted;
}

ANNEAL_INLINE void anneal_loop(anneal_batch *batch, void *state, const anneal_kernel *kernel) {
    anneal_chain *chain = batch->chain;
    const float *units = batch->units;
    const double scale = batch->scale;
    const int32_t count = batch->count;
    const bool drifts = batch->drifts;
    double change = INFINITY;
    bool accepted = false;
    int32_t step = 0;

    while (step < count) {
        if (kernel->skip && !drifts) {
            step += kernel->skip(state, units + step, count - step, scale);
            change = INFINITY;
            accepted = false;
            if (step == count)
                break;
        }
        const double limit = scale * (double)units[step++];
        change = kernel->propose(state, &chain->random, drifts ? (double)INFINITY : limit);
        accepted = (change <= limit || drifts) && change < (double)INFINITY;
        if (accepted) {
            if (chain->owes_keep && change > 0) {
                kernel->keep(state);
                chain->owes_keep = false;
            }
            kernel->commit(state);
            if (ANNEAL_UNLIKELY(drifts))
                accepted = anneal_judge_drift(batch, state, kernel, limit, &change);
            if (accepted) {
                chain->cost = kernel->cost(state);
                chain->accepted++;
            }
        } else {
            if (kernel->undo)
                kernel->undo(state);
            if (!kernel->score)
                continue;
        }
        const bool improved = anneal_note_score(chain, state, kernel, batch->keeps_last);
        if ((improved && chain->best <= batch->goal) || chain->accepted >= batch->accepted_limit)
            break;
    }
    batch->count = step;
    chain->last_change = change;
    chain->last_accepted = accepted;
}

#endif
