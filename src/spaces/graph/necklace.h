/* All the vertices in a closed order, in which a step that follows no edge is a gap. */
#ifndef ANNEAL_SPACES_GRAPH_NECKLACE_H
#define ANNEAL_SPACES_GRAPH_NECKLACE_H

#include "spaces/graph/ports.h"
#include "spaces/labels/labeling.h"
#include "spaces/labels/vertex_set.h"

enum {
    RELINKING_MOST_LINKS = 64
};

/* It has at least three vertices. */
typedef struct necklace {
    const port_graph *ports;
    labeling order; /* the vertex at each position */
    int32_t *position;
    int32_t *mate;   /* for each half, the one that it is linked to */
    int32_t *slot;   /* for each half, that link in the port graph; -1 for a gap */
    vertex_set gaps; /* the halves at gaps */
    double length;   /* of the other links */
    int32_t *scratch;
} necklace;

/* Cuts the links (halves[0], halves[1]), (halves[2], halves[3]) ... and makes the links
 * (halves[1], halves[2]) ... (halves[2 * links - 1], halves[0]). */
typedef struct relinking {
    int32_t links;
    int32_t halves[2 * RELINKING_MOST_LINKS];
    /* From anneal_necklace_plan. Piece j runs from just after cuts[j] to the next cut. The new
     * order enters each piece at its first vertex (2j) or at its last (2j + 1), longest piece
     * first. */
    int32_t cuts[RELINKING_MOST_LINKS];
    int32_t entries[RELINKING_MOST_LINKS];
} relinking;

/* False if memory ran out; release it either way. */
bool anneal_necklace_init(necklace *state, const port_graph *ports, const int32_t *order);
void anneal_necklace_release(necklace *state);
void anneal_necklace_transfer(necklace *state, anneal_archive *archive);

/* Links two halves whose own links have been cut. */
void anneal_necklace_link(necklace *state, int32_t half, int32_t other);

/* Whether the relinking cuts no link twice and leaves one closed order. */
bool anneal_necklace_plan(const necklace *state, relinking *change);
void anneal_necklace_relink(necklace *state, const relinking *change);

static inline int32_t necklace_gap_count(const necklace *state) {
    return state->gaps.count / 2;
}

/* Whether the half looks towards the next position. */
static inline bool necklace_leads_on(const necklace *state, int32_t half) {
    const int32_t step = state->position[state->mate[half] / 2] - state->position[half / 2];
    return step == 1 || step == 1 - state->order.count;
}

#endif
