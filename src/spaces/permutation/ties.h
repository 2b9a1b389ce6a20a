/* What a tour must respect: fixed edges, and cities that come before others. */
#ifndef ANNEAL_SPACES_PERMUTATION_TIES_H
#define ANNEAL_SPACES_PERMUTATION_TIES_H

#include "core/random.h"

#include <anneal/permutation.h>

typedef struct anneal_ties {
    int32_t count;
    bool directed;
    /* The fixed neighbours of city c are links[2c] and links[2c + 1], or -1; when directed, the
     * next and the previous. NULL without fixed edges. */
    int32_t *links;
    /* City c precedes later[first_later[c] ... first_later[c + 1] - 1]. NULL if none does. */
    size_t *first_later;
    int32_t *later;
} anneal_ties;

/* Set `count` and `directed` first. Each takes pairs of cities, and is false if memory ran out. */
bool anneal_ties_fix(anneal_ties *ties, const int32_t *edges, int32_t edge_count);
bool anneal_ties_rank(anneal_ties *ties, const int32_t *pairs, size_t pair_count);
void anneal_ties_release(anneal_ties *ties);

/* Writes the cities of `order` to `joined`, with each path of fixed edges in one piece. Returns
 * the number of cities in the longest. */
int32_t anneal_ties_join(const anneal_ties *ties, const int32_t *order, int32_t *joined);

/* Whether a move on a ring keeps every tie. `positions` is needed only with precedences. */
bool anneal_ties_allow(const anneal_ties *ties, const int32_t *order, const int32_t *positions,
                       const anneal_reorder *move);

#endif
