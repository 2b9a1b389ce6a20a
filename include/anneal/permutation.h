/* The best order of some items, under a cost function of your own. */
#ifndef ANNEAL_PERMUTATION_H
#define ANNEAL_PERMUTATION_H

#include <anneal/options.h>

ANNEAL_BEGIN_DECLARATIONS

/* The options' moves call these "swap", "2-opt" and "insertion". */
typedef enum anneal_reorder_kind {
    ANNEAL_REORDER_SWAP = 0,     /* the items at `first` and `last` trade places */
    ANNEAL_REORDER_TWO_OPT = 1,  /* first ... last is reversed */
    ANNEAL_REORDER_INSERTION = 2 /* first ... middle - 1 and middle ... last trade places */
} anneal_reorder_kind;

/* A move, by positions in the order, with first < last. One of an insertion's two blocks has at
 * most three items. */
typedef struct anneal_reorder {
    size_t size;
    anneal_reorder_kind kind;
    int32_t first;
    int32_t middle;
    int32_t last;
} anneal_reorder;

/* An order holds each of 0 ... count - 1 once. There is one walker unless the options ask for
 * more; then the functions run on several threads at once. */
typedef struct anneal_permutation {
    size_t size;
    int32_t count;
    void *data;
    /* It is minimised. A cost that is not finite forbids the order. */
    double (*cost)(const int32_t *order, int32_t count, void *data);
    /* Optional, for speed: what `move`, which has not been made, would add to the cost. Return
     * INFINITY to forbid it, or NaN to leave this one to `cost`. */
    double (*delta)(const int32_t *order, int32_t count, const anneal_reorder *move, void *data);
    const char *identity; /* optional: names the instance, so another's checkpoint is refused */
} anneal_permutation;

/* The result's indices are the order; the caller frees it. It is infeasible if no allowed order
 * was found. A `delta` that is seen to disagree with `cost` is an argument error. */
ANNEAL_API anneal_status anneal_permutation_solve(const anneal_permutation *problem,
                                                  const anneal_options *options,
                                                  anneal_result **result, anneal_error *error);

/* Costs one order, say to start from it. Anything but a permutation is an argument error. */
ANNEAL_API anneal_status anneal_permutation_evaluate(const anneal_permutation *problem,
                                                     const int32_t *order, anneal_result **result,
                                                     anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
