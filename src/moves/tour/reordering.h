/* What a chain of exchanges has made of a tour, as a list of reversals. Cities are numbered from
 * the chain's fixed end: a path runs from 0 to its loose end, and any that remain form a cycle. */
#ifndef ANNEAL_MOVES_TOUR_REORDERING_H
#define ANNEAL_MOVES_TOUR_REORDERING_H

#include "core/compiler.h"

#include <string.h>

enum {
    ANNEAL_MOST_REVERSALS = 96,
    ANNEAL_REVERSAL_BLOCK = 8 /* so many are copied at once */
};

typedef struct anneal_reversal {
    int32_t first;
    int32_t size;
} anneal_reversal;

typedef struct anneal_reordering {
    int32_t loose; /* the number of the path's end */
    int32_t count;
    anneal_reversal reversals[ANNEAL_MOST_REVERSALS];
} anneal_reordering;

/* Joining the loose end to the city at `near`, and cutting one of that city's edges. */
typedef struct anneal_relinking {
    int32_t near;
    int32_t loose; /* afterwards */
    bool cuts_ahead;
} anneal_relinking;

/* `at` holds the first numbers of the near city and of its neighbour, among `cities`. False if
 * their edge is cut already, if a second cycle would form, or if a cycle below `lasting_cycle`
 * cities would be left as it is. */
ANNEAL_INLINE bool anneal_reordering_consider(const anneal_reordering *order, int32_t cities,
                                              int32_t lasting_cycle, int32_t *at,
                                              anneal_relinking *step) {
    for (const anneal_reversal *r = order->reversals; r < order->reversals + order->count; r++) {
        for (int32_t i = 0; i < 2; i++) {
            const int32_t mirrored = 2 * r->first + r->size - 1 - at[i];
            at[i] = (uint32_t)(at[i] - r->first) < (uint32_t)r->size ? mirrored : at[i];
        }
    }
    const int32_t cycle = cities - 1 - order->loose;
    const bool ahead = at[1] > at[0];
    const bool on_cycle = at[0] > order->loose;
    const bool is_edge = (at[1] - at[0] == 2 * ahead - 1) & (on_cycle == (at[1] > order->loose));
    const bool suits_path =
        (at[0] < order->loose - 1) & ((cycle == 0) | (ahead & (cycle >= lasting_cycle)));
    step->near = at[0];
    step->cuts_ahead = ahead;
    step->loose = on_cycle ? cities - 1 : ahead ? order->loose : at[0] - 1;
    return is_edge & (on_cycle | suits_path) & (order->count <= ANNEAL_MOST_REVERSALS - 3);
}

/* Written in any case, to spare a branch. */
ANNEAL_INLINE void anneal_reordering_reverse(anneal_reordering *order, int32_t first, int32_t last,
                                             bool counts) {
    order->reversals[order->count] = (anneal_reversal){first, last - first + 1};
    order->count += counts;
}

/* Cutting ahead on the path is one reversal, and cutting behind none: it splits off the cycle. To
 * take the cycle in, its two arcs turn round, and then the whole of it if the cut was behind. */
ANNEAL_INLINE void anneal_reordering_extend(const anneal_reordering *from, anneal_relinking step,
                                            anneal_reordering *to) {
    for (int32_t i = 0; i < from->count; i += ANNEAL_REVERSAL_BLOCK)
        memcpy(to->reversals + i, from->reversals + i,
               ANNEAL_REVERSAL_BLOCK * sizeof *to->reversals);
    to->loose = step.loose;
    to->count = from->count;
    const bool on_cycle = step.near > from->loose;
    const int32_t beyond = step.near + step.cuts_ahead;
    anneal_reordering_reverse(to, from->loose + 1, beyond - 1, on_cycle);
    anneal_reordering_reverse(to, beyond, step.loose, on_cycle | step.cuts_ahead);
    anneal_reordering_reverse(to, from->loose + 1, step.loose, on_cycle & !step.cuts_ahead);
}

#endif
