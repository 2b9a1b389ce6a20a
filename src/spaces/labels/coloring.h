/* A colouring of the k-core with k colours, whose cost is the fines on its clashing edges. */
#ifndef ANNEAL_SPACES_LABELS_COLORING_H
#define ANNEAL_SPACES_LABELS_COLORING_H

#include "core/random.h"
#include "spaces/labels/fines.h"
#include "spaces/labels/labeling.h"
#include "spaces/labels/vertex_set.h"

enum {
    TALLY_OWN = 0x8000, /* added at each vertex's own colour */
    TALLY_BLOCK = 16    /* so many entries may be read from any vertex on */
};

typedef struct coloring {
    const cores *graph;
    const fines *fines; /* borrowed; reset after changing them */
    int32_t colors;
    int32_t active;  /* the size of the core; later vertices' labels are only suggestions */
    labeling labels; /* all below the graph's count */
    int64_t cost;

    /* tally[color * stride + v] sums the fines towards v's neighbours of that colour. It can wrap
     * round at a vertex of huge degree, so it guides the choice of moves, and anneal_coloring_count
     * costs them. */
    uint16_t *tally;
    size_t stride;

    vertex_set suspects; /* at least one end of every clashing edge */
    int32_t *scratch;    /* an entry for each vertex */
} coloring;

/* Has room for `fewest` to `most` colours, and must be reset before use. False if memory ran out;
 * anneal_coloring_release is safe either way. */
bool anneal_coloring_init(coloring *state, const fines *table, int32_t fewest, int32_t most);
void anneal_coloring_release(coloring *state);

/* Takes up the labels as they stand. A vertex of the core whose colour is not below `colors` gets
 * the one that clashes least. */
void anneal_coloring_reset(coloring *state, int32_t colors);

void anneal_coloring_set(coloring *state, int32_t vertex, int32_t color);

/* The fines on the edges to the vertex's neighbours in the core that have this colour. */
int32_t anneal_coloring_count(const coloring *state, int32_t vertex, int32_t color);

typedef struct clash {
    int32_t vertex;
    uint32_t slot; /* among its neighbours */
} clash;

/* A random clashing edge, or an end of one. There must be one. */
clash anneal_coloring_draw_clash(coloring *state, anneal_random *random);
int32_t anneal_coloring_draw_clashing(coloring *state, anneal_random *random);

void anneal_coloring_transfer(coloring *state, anneal_archive *archive, int32_t fewest,
                              int32_t most);

ANNEAL_INLINE uint16_t *anneal_coloring_row(const coloring *state, int32_t color) {
    return state->tally + (size_t)color * state->stride;
}

/* Whether `slot` is still among the vertex's neighbours in the core. */
ANNEAL_INLINE bool anneal_coloring_reaches(const coloring *state, int32_t vertex, uint32_t slot) {
    const adjacency *adjacent = &state->graph->adjacent;
    return slot < adjacent->first[vertex + 1] && adjacent->neighbor[slot] < state->active;
}

#endif
