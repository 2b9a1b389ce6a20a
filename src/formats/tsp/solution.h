/* What the reader and the writer of solutions agree on. */
#ifndef ANNEAL_FORMATS_TSP_SOLUTION_H
#define ANNEAL_FORMATS_TSP_SOLUTION_H

#include "formats/tsp/visits.h"
#include "problems/tsp/tsp.h"

#include <string.h>

#define ANNEAL_VISIT_HEADING "visit_order"
#define ANNEAL_LEG_HEADING "cost_to_next"
#define ANNEAL_TOTAL_HEADING "cost_so_far"

static inline anneal_visit_columns anneal_tsp_columns(const anneal_tsp *tsp) {
    return (anneal_visit_columns){&tsp->places, tsp->sheet,
                                  ANNEAL_VISIT_HEADING "|" ANNEAL_LEG_HEADING
                                                       "|" ANNEAL_TOTAL_HEADING};
}

/* A TSPLIB tour holds only numbers: the ids if all are such, else row numbers. */
static inline bool anneal_tour_lists_ids(const anneal_places *places) {
    for (int32_t i = 0; places->ids && i < places->count; i++)
        if (places->ids[i][strspn(places->ids[i], "0123456789")])
            return false;
    return places->ids != NULL;
}

#endif
