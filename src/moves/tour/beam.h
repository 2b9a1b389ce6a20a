/* Beam search for a chain of edge exchanges that shortens a tour (after Lin and Kernighan, 1973).
 *
 * Cutting an edge leaves a path with a fixed end and a loose one. Each link joins the loose end to
 * a candidate and cuts an edge there. That turns part of the path round, splits off a cycle, or
 * takes the cycle back in. The search alters no tour, so it has nothing to undo. */
#ifndef ANNEAL_MOVES_TOUR_BEAM_H
#define ANNEAL_MOVES_TOUR_BEAM_H

#include "spaces/tour/numbering.h"
#include "spaces/tour/wiring.h"

enum {
    ANNEAL_WIDEST_BEAM = 32,
    ANNEAL_LONGEST_CHAIN = 50,
    ANNEAL_BEAM_SIGHTINGS = 1024
};

/* The best gain with which a search has reached a loose end. */
typedef struct anneal_sighting {
    uint64_t key;
    int64_t gain;
} anneal_sighting;

typedef struct anneal_beam {
    const anneal_cities *cities;
    const anneal_tour *tour;
    const anneal_wiring *wiring;
    anneal_numbering numbering; /* the caller keeps it and the wiring in step with its edit */
    uint64_t searches;
    anneal_sighting sightings[ANNEAL_BEAM_SIGHTINGS];
} anneal_beam;

typedef struct anneal_beam_shape {
    int32_t width;
    int32_t depth; /* the most edges that a chain replaces */
} anneal_beam_shape;

typedef struct anneal_closed_chain {
    int32_t t[2 * ANNEAL_LONGEST_CHAIN]; /* as anneal_edit_exchange takes it */
    int32_t edges;
    int64_t gain;
    bool splits; /* it leaves two subtours; given only if no chain that gains leaves one */
} anneal_closed_chain;

/* Begins by cutting the city's edge on one side, which must not be fixed. False if it finds no
 * chain that gains. */
bool anneal_beam_search(anneal_beam *beam, anneal_beam_shape shape, int32_t city, int32_t side,
                        anneal_closed_chain *found);

#endif
