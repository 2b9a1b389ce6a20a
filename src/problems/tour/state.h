/* One walker's tour and moves, as the engine's loop sees them. */
#ifndef ANNEAL_PROBLEMS_TOUR_STATE_H
#define ANNEAL_PROBLEMS_TOUR_STATE_H

#include "core/archive.h"
#include "engine/loop.h"
#include "moves/mix.h"
#include "moves/tour/exchange.h"
#include "moves/tour/k_opt.h"

/* A method's own state begins with this one. */
typedef struct anneal_tour_state {
    const anneal_cities *cities;
    anneal_mix mix;
    anneal_tour tour;
    int64_t length;
    int32_t cursor; /* kicks sweep through the cities, which keeps them in the cache */

    /* The pending candidate. */
    int32_t move;
    int64_t change;

    /* The answer is copied only when the walker is about to leave it. NULL in a team. */
    int32_t *answer;
    bool is_at_answer;
    bool leaves_by_any_move; /* under variant B, a shorter tour is not a better answer */

    /* Cities whose edges have changed, if there is room to note them. */
    int32_t *touched;
    int32_t touched_count;
    int32_t touched_capacity;

    anneal_k_opt search; /* in step with the tour whenever its wiring is allocated */
    anneal_exchange exchange;
    anneal_edit edit;
} anneal_tour_state;

extern const anneal_kernel anneal_tour_kernel;
void anneal_tour_loop(anneal_batch *batch, void *state);

/* Readies a zeroed state for tours of up to `capacity` cities. False if memory runs out; release it
 * in any case. */
bool anneal_tour_state_open(anneal_tour_state *state, const anneal_cities *cities, int32_t capacity,
                            const anneal_mix *mix);
void anneal_tour_state_release(anneal_tour_state *state);

/* A model's `destroy`, for a state with nothing else to free. */
void anneal_tour_state_destroy(void *state);

/* Readies what kicks need, if that is not done. False if memory runs out. */
bool anneal_tour_state_arm(anneal_tour_state *state);

/* Takes up a tour; `order` may be the state's own. */
void anneal_tour_state_adopt(anneal_tour_state *state, const int32_t *order);

/* Improves an armed state to a local optimum, outside the loop, from the chosen cities (NULL for
 * all). A rough pass comes first, so that running out of time does little harm. */
void anneal_tour_state_descend(anneal_tour_state *state, double width, const bool *chosen,
                               const anneal_effort *effort);

void anneal_tour_state_transfer(void *data, anneal_archive *archive);

#endif
