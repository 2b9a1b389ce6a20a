#include "problems/box/state.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/result.h"
#include "problems/box/noise.h"
#include "problems/box/plain.h"
#include "problems/box/portfolio.h"

#define UNEVALUATED DBL_MAX /* a rank above all others */

typedef struct box_state {
    const anneal_box_plan *plan;
    int32_t number;
    int64_t steps;
    anneal_slab slab;
    anneal_box_points points;
    anneal_sample *kept; /* variant B's answer */
    anneal_plain plain;  /* or else the two that follow */
    anneal_portfolio portfolio;
    anneal_noise noise;
} box_state;

static bool keeps_last(const box_state *state) {
    return state->plan->options.loop & ANNEAL_LOOP_B;
}

/* A walker's first steps evaluate its start, and draw another while that has no value. */
static bool is_starting(const box_state *state) {
    return anneal_sample_rejected(state->points.current) && state->portfolio.phase == 0 &&
           state->noise.phase == 0;
}

static anneal_box_verdict draw(box_state *state, anneal_random *random) {
    anneal_box_points *points = &state->points;
    if (is_starting(state)) {
        anneal_sample_copy(state->plan->box, points->candidate, points->current);
        if (state->steps > 0)
            anneal_sample_scatter(state->plan->box, points->candidate, random);
        return ANNEAL_BOX_TAKE;
    }
    if (!state->plan->automatic)
        return anneal_plain_draw(&state->plain, points, random);
    return state->portfolio.noisy ? anneal_noise_draw(&state->noise, points, random)
                                  : anneal_portfolio_draw(&state->portfolio, points, random);
}

static void learn(box_state *state, anneal_random *random) {
    if (!state->plan->automatic)
        anneal_plain_learn(&state->plain, &state->points);
    else if (state->portfolio.noisy)
        anneal_noise_learn(&state->noise, &state->points);
    else
        anneal_portfolio_learn(&state->portfolio, &state->points, random);
}

static double propose(void *opaque, anneal_random *random, double limit) {
    (void)limit;
    box_state *state = opaque;
    anneal_box_points *points = &state->points;
    const anneal_box_verdict verdict = draw(state, random);
    anneal_sample_evaluate(state->plan->box, points->candidate, points->variables, random);
    state->steps++;
    if (!is_starting(state))
        learn(state, random);
    if (points->candidate->rank < points->best->rank && !state->noise.has_mean)
        anneal_sample_copy(state->plan->box, points->best, points->candidate);
    if (verdict == ANNEAL_BOX_TAKE)
        return -INFINITY;
    if (verdict == ANNEAL_BOX_PASS || anneal_sample_rejected(points->candidate))
        return INFINITY;
    return points->candidate->rank - points->current->rank;
}

static void tell_watcher(void *opaque) {
    box_state *state = opaque;
    const anneal_box *box = state->plan->box;
    if (!box->watcher)
        return;
    anneal_sample_expand(box, state->points.current, state->points.variables);
    box->watcher(state->number, state->steps, state->points.variables,
                 anneal_box_sign(box) * state->points.current->cost, box->watcher_data);
}

static void commit(void *opaque) {
    box_state *state = opaque;
    anneal_sample_copy(state->plan->box, state->points.current, state->points.candidate);
    tell_watcher(state);
}

static double cost(const void *opaque) {
    const box_state *state = opaque;
    return state->points.current->rank;
}

static double score(const void *opaque) {
    const box_state *state = opaque;
    return keeps_last(state) ? state->points.current->rank : state->points.best->rank;
}

static void keep(void *opaque) {
    box_state *state = opaque;
    if (keeps_last(state))
        anneal_sample_copy(state->plan->box, state->kept, state->points.current);
}

static const anneal_kernel kernel = {.propose = propose,
                                     .commit = commit,
                                     .undo = tell_watcher,
                                     .cost = cost,
                                     .score = score,
                                     .keep = keep};

static void loop(anneal_batch *batch, void *state) {
    anneal_loop(batch, state, &kernel);
}

static void adapt(void *problem, anneal_walker *walker) {
    (void)problem;
    box_state *state = walker->state;
    if (is_starting(state)) {
        /* A start is always taken, and is not a step of the law. */
        state->points.current->rank = UNEVALUATED;
        anneal_walker_forget(walker);
        walker->count_left += walker->count_left > 0;
    } else if (!state->plan->automatic) {
        anneal_plain_adapt(&state->plain, &state->points, walker);
    } else if (state->portfolio.noisy) {
        anneal_noise_adapt(&state->noise, &state->points, walker);
    } else {
        anneal_portfolio_adapt(&state->portfolio, &state->points, walker);
    }
}

static void lay_out(box_state *state) {
    const anneal_box *box = state->plan->box;
    anneal_slab *slab = &state->slab;
    slab->count = 0;
    state->points.current = anneal_sample_take(slab, box);
    state->points.candidate = anneal_sample_take(slab, box);
    state->points.best = anneal_sample_take(slab, box);
    state->points.variables = anneal_slab_take(slab, 1, box->dimension);
    state->kept = anneal_sample_take(slab, box);
    if (state->plan->automatic) {
        anneal_portfolio_lay_out(&state->portfolio, box, slab);
        anneal_noise_lay_out(&state->noise, &state->portfolio.cloud, slab);
    } else {
        anneal_plain_lay_out(&state->plain, state->plan, slab);
    }
}

static anneal_status create(void *problem, anneal_walker *walker, anneal_error *error) {
    const anneal_box_plan *plan = &((const anneal_box_search *)problem)->plan;
    box_state *state = walker->state = anneal_allocate_aligned(1, sizeof *state);
    if (!state)
        return anneal_fail_memory(error);
    state->plan = plan;
    state->number = walker->number;
    lay_out(state);
    state->slab.numbers = ANNEAL_NEW(double, state->slab.count);
    if (!state->slab.numbers)
        return anneal_fail_memory(error);
    lay_out(state);

    anneal_sample *start = state->points.current;
    const double *given = plan->options.start ? plan->options.start->values : plan->box->start;
    if (given)
        anneal_sample_place(plan->box, start, given);
    else
        anneal_sample_scatter(plan->box, start, &walker->chain.random);
    start->rank = UNEVALUATED;
    anneal_sample_copy(plan->box, state->points.best,
                       plan->calibrated && walker->number == 0 ? plan->calibrated : start);
    if (plan->automatic)
        state->portfolio.noisy = plan->box->noisy_function != NULL;
    else
        anneal_plain_begin(&state->plain);
    return ANNEAL_OK;
}

static void destroy(void *opaque) {
    box_state *state = opaque;
    if (state)
        free(state->slab.numbers);
    free(state);
}

static void transfer(void *opaque, anneal_archive *archive) {
    box_state *state = opaque;
    anneal_archive_int64(archive, &state->steps, 1);
    anneal_archive_require(archive, state->steps >= 0 && state->steps < INT64_MAX / 2);
    anneal_archive_double(archive, state->slab.numbers, state->slab.count);
    if (state->plan->automatic) {
        anneal_portfolio_transfer(&state->portfolio, archive);
        anneal_noise_transfer(&state->noise, archive);
    } else {
        anneal_plain_transfer(&state->plain, archive);
    }
}

static anneal_status finish(void *problem, void *opaque, anneal_error *error) {
    (void)error;
    anneal_box_search *search = problem;
    const box_state *state = opaque;
    const bool has_last = keeps_last(state) && !anneal_sample_rejected(state->kept);
    anneal_sample_copy(search->plan.box, search->answer,
                       has_last ? state->kept : state->points.best);
    search->evaluated = search->answer->rank < UNEVALUATED;
    search->rounding = state->portfolio.rounding;
    return ANNEAL_OK;
}

void anneal_box_model(anneal_box_search *search, anneal_model *model) {
    model->problem = search;
    model->kernel = &kernel;
    model->loop = loop;
    model->create = create;
    model->destroy = destroy;
    model->transfer = transfer;
    model->adapt = adapt;
    model->finish = finish;
    model->stage_steps = 1;
}
