/* Mending an edit that leaves several subtours. */
#ifndef ANNEAL_MOVES_TOUR_SUBTOURS_H
#define ANNEAL_MOVES_TOUR_SUBTOURS_H

#include "spaces/tour/edit.h"

/* Joins the smallest subtour to another by the cheapest exchange of two edges over the candidates,
 * until one is left, and adds the cost to *change. False once that passes `limit`, or if there is
 * no way. */
bool anneal_subtours_join(const anneal_cities *cities, const anneal_tour *tour, anneal_edit *edit,
                          int64_t limit, int64_t *change);

/* For an edit that leaves two subtours: writes the cheapest exchange that joins them within `reach`
 * cities of a cut. False if none costs at most `limit`. */
bool anneal_subtours_find_join(const anneal_cities *cities, const anneal_tour *tour,
                               const anneal_edit *edit, int32_t reach, int64_t limit, int32_t *t);

#endif
