/* Numbers the cities along an edited tour, without rewriting the tour. */
#ifndef ANNEAL_SPACES_TOUR_NUMBERING_H
#define ANNEAL_SPACES_TOUR_NUMBERING_H

#include "spaces/tour/edit.h"

/* Run i begins at position first[i]. In it, position p has the number offset[i] + sign[i] * p. */
typedef struct anneal_numbering {
    int32_t count;
    int32_t first[ANNEAL_MOST_CUTS + 1];
    int32_t offset[ANNEAL_MOST_CUTS + 1];
    int32_t sign[ANNEAL_MOST_CUTS + 1];
} anneal_numbering;

/* The edit must leave one tour. */
void anneal_numbering_survey(anneal_numbering *numbering, const anneal_edit *edit,
                             const anneal_tour *tour);

/* Of two cities at once, so that the searches overlap. */
ANNEAL_INLINE void anneal_numbering_find(const anneal_numbering *numbering, const anneal_tour *tour,
                                         int32_t a, int32_t b, int32_t *numbers) {
    const int32_t p = tour->position[a];
    const int32_t q = tour->position[b];
    int32_t i = 0;
    int32_t j = 0;
    for (int32_t size = numbering->count; size > 1; size -= size / 2) {
        i += -(numbering->first[i + size / 2] <= p) & size / 2;
        j += -(numbering->first[j + size / 2] <= q) & size / 2;
    }
    numbers[0] = numbering->offset[i] + numbering->sign[i] * p;
    numbers[1] = numbering->offset[j] + numbering->sign[j] * q;
}

#endif
