#include "moves/routes/splice.h"

static int32_t position_in(const anneal_stretch *stretch, int32_t step) {
    return stretch->reversed ? stretch->end - 1 - step : stretch->first + step;
}

/* Never more than the true lateness; it stops counting past `most`. */
static float lateness(const anneal_plan *plan, const anneal_splice *splice, float most) {
    const anneal_sketch *sketch = plan->sketch;
    const anneal_track *route = &plan->routes[splice->slot];
    int32_t at = route->place[splice->head];
    float clock = route->leave[splice->head];
    float late = 0;
    for (int32_t i = 0; i < splice->count; i++) {
        const anneal_stretch *stretch = &splice->stretches[i];
        for (int32_t step = 0; step < stretch->end - stretch->first && late <= most; step++) {
            const int32_t stop = stretch->route->place[position_in(stretch, step)];
            clock += anneal_sketch_arc(sketch, at, stop);
            late += anneal_spot_serve(&sketch->spots[stop], &clock);
            at = stop;
        }
    }
    clock +=
        anneal_sketch_link(sketch, at, route->place[splice->tail], splice->tail > route->count);
    return late + anneal_surplus(clock, route->latest[splice->tail]);
}

static bool draft_splice(anneal_plan *plan, const anneal_splice *splice) {
    const anneal_track *route = &plan->routes[splice->slot];
    int32_t count = splice->head + route->count + 1 - splice->tail;
    for (int32_t i = 0; i < splice->count; i++)
        count += splice->stretches[i].end - splice->stretches[i].first;
    anneal_track *draft = anneal_draft_begin(plan, splice->slot, count);
    if (!draft)
        return false;
    draft->count = count;
    memcpy(draft->place, route->place, (size_t)(splice->head + 1) * sizeof(int32_t));
    int32_t *next = draft->place + splice->head + 1;
    for (int32_t i = 0; i < splice->count; i++) {
        const anneal_stretch *stretch = &splice->stretches[i];
        for (int32_t step = 0; step < stretch->end - stretch->first; step++)
            *next++ = stretch->route->place[position_in(stretch, step)];
    }
    memcpy(next, route->place + splice->tail,
           (size_t)(route->count + 2 - splice->tail) * sizeof(int32_t));
    return true;
}

double anneal_splices_price(anneal_plan *plan, const anneal_splice *splices, int32_t count,
                            float budget) {
    /* Under a limit on duration a track's times hold only for its own stops. */
    if (plan->sketch->timed && plan->sketch->max_duration == INFINITY) {
        float affordable = budget / plan->sketch_weights[ANNEAL_RULE_TIME];
        for (int32_t i = 0; i < count; i++) {
            affordable -= lateness(plan, &splices[i], affordable);
            if (affordable < 0)
                return INFINITY;
        }
    }
    for (int32_t i = 0; i < count; i++)
        if (!draft_splice(plan, &splices[i]))
            return INFINITY;
    return anneal_drafts_price(plan);
}
