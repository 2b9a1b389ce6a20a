#include "problems/tour/state.h"

#include "core/memory.h"
#include "moves/tour/kick.h"
#include "problems/tour/plan.h"

#include <string.h>

/* Tuned on TSPLIB and the national instances. */
static const double KICK_STRIDE = 32;
static const double SPAN_SHARE = 0.8;
static const double ROUGH_WIDTH = 2;
static const int32_t ROUGH_DEPTH = 3;
static const int32_t DESCENT_DEPTH = 50;
static const double REACH_PER_WIDTH = 80;

/* More is to be gained where edges are long, so the cursor lingers there. */
static void advance_cursor(anneal_tour_state *state, anneal_random *random) {
    double stride = KICK_STRIDE * anneal_draw_uniform(random);
    while (stride > 0) {
        state->cursor = anneal_tour_after(&state->tour, state->cursor);
        stride -= 1 - SPAN_SHARE + SPAN_SHARE * state->cities->city[state->cursor].span;
    }
}

static bool propose_kick(anneal_tour_state *state, anneal_random *random) {
    advance_cursor(state, random);
    const bool found = anneal_kick_propose(&state->search, state->cursor, random);
    state->change = state->search.change;
    return found;
}

static double propose(void *data, anneal_random *random, double limit) {
    anneal_tour_state *state = data;
    const double scale = state->cities->scale;
    const double most = (double)ANNEAL_HUGE_COST / 4;
    const double scaled = limit * scale < most ? limit * scale : most;
    state->move = anneal_mix_pick(&state->mix, random);
    const bool found =
        state->move == ANNEAL_MOVE_KICK
            ? propose_kick(state, random)
            : anneal_exchange_propose(&state->exchange, random,
                                      (int64_t)(scaled > -most ? scaled : -most), &state->change);
    return found ? (double)state->change / scale : (double)INFINITY;
}

static void note_touched(anneal_tour_state *state) {
    const int32_t ends = 2 * state->edit.count;
    if (state->touched_count + ends > state->touched_capacity) {
        state->touched_count = state->touched_capacity + 1;
        return;
    }
    for (int32_t end = 0; end < ends; end++)
        state->touched[state->touched_count++] = state->edit.ends[end].city;
}

static void commit(void *data) {
    anneal_tour_state *state = data;
    if (state->is_at_answer && (state->change > 0 || state->leaves_by_any_move)) {
        memcpy(state->answer, state->tour.order, (size_t)state->tour.count * sizeof *state->answer);
        state->is_at_answer = false;
    }
    anneal_edit_apply(&state->edit, &state->tour);
    state->length += state->change;
    if (state->move != ANNEAL_MOVE_KICK && state->search.wiring)
        anneal_k_opt_reread(&state->search);
    note_touched(state);
}

static void undo(void *data) {
    anneal_tour_state *state = data;
    if (state->move == ANNEAL_MOVE_KICK)
        anneal_k_opt_reread(&state->search);
}

static double cost(const void *data) {
    const anneal_tour_state *state = data;
    return anneal_cities_true_length(state->cities, state->length);
}

static void keep(void *data) {
    anneal_tour_state *state = data;
    state->is_at_answer = state->answer != NULL;
}

const anneal_kernel anneal_tour_kernel = {
    .propose = propose, .commit = commit, .undo = undo, .cost = cost, .keep = keep};

void anneal_tour_loop(anneal_batch *batch, void *state) {
    anneal_loop(batch, state, &anneal_tour_kernel);
}

bool anneal_tour_state_open(anneal_tour_state *state, const anneal_cities *cities, int32_t capacity,
                            const anneal_mix *mix) {
    state->cities = cities;
    state->mix = *mix;
    return anneal_tour_allocate(capacity, &state->tour);
}

void anneal_tour_state_release(anneal_tour_state *state) {
    anneal_tour_release(&state->tour);
    anneal_k_opt_release(&state->search);
    free(state->answer);
    free(state->touched);
    free(state->exchange.walk.marks);
}

void anneal_tour_state_destroy(void *state) {
    anneal_tour_state_release(state);
    free(state);
}

bool anneal_tour_state_arm(anneal_tour_state *state) {
    if (state->search.wiring || !state->cities->candidates)
        return true;
    state->search =
        (anneal_k_opt){.cities = state->cities, .tour = &state->tour, .edit = &state->edit};
    if (!anneal_k_opt_allocate(&state->search)) {
        anneal_k_opt_release(&state->search);
        return false;
    }
    anneal_k_opt_attach(&state->search);
    return true;
}

void anneal_tour_state_adopt(anneal_tour_state *state, const int32_t *order) {
    memmove(state->tour.order, order, (size_t)state->tour.count * sizeof *order);
    anneal_tour_index(&state->tour);
    state->length = anneal_cities_length(state->cities, order);
    state->touched_count = state->touched_capacity + 1;
    if (state->search.wiring)
        anneal_k_opt_attach(&state->search);
}

void anneal_tour_state_descend(anneal_tour_state *state, double width, const bool *chosen,
                               const anneal_effort *effort) {
    const anneal_k_opt_care passes[] = {{ROUGH_WIDTH, ROUGH_DEPTH, 0},
                                        {width, DESCENT_DEPTH, (int32_t)(REACH_PER_WIDTH * width)}};
    for (size_t pass = 0; pass < ANNEAL_COUNT_OF(passes) && state->search.wiring; pass++) {
        for (int32_t city = 0; city < state->tour.count; city++) {
            if (!chosen || chosen[city])
                anneal_k_opt_enqueue(&state->search, city);
        }
        state->length += anneal_k_opt_descend(&state->search, passes[pass], effort);
    }
    state->touched_count = state->touched_capacity + 1;
}

void anneal_tour_state_transfer(void *data, anneal_archive *archive) {
    anneal_tour_state *state = data;
    const int32_t count = state->tour.count;
    if (anneal_archive_permutation(archive, state->tour.order, count) && archive->loading)
        anneal_tour_state_adopt(state, state->tour.order);
    anneal_archive_range(archive, &state->cursor, 1, 0, count - 1);
    if (!state->answer)
        return;
    anneal_archive_bool(archive, &state->is_at_answer);
    if (!state->is_at_answer)
        anneal_archive_permutation(archive, state->answer, count);
}
