#include "engine/budget.h"

#include "core/clock.h"

#include <math.h>

/* Beside a step budget, the clock sets the pace only once it is this far ahead. So a time limit
 * that is merely a safety net leaves the answer as it was. */
static const double TIME_LAG = 0.1;

anneal_budget anneal_budget_of(const anneal_options *options) {
    const double now = anneal_clock();
    const bool has_time = !isnan(options->seconds);
    return (anneal_budget){
        .steps = options->steps >= 0 ? options->steps : INT64_MAX,
        .is_timed = has_time && options->steps < 0,
        .opened = now,
        .deadline = has_time ? now + options->seconds - options->seconds_spent : (double)INFINITY,
        .search_began = INFINITY,
    };
}

double anneal_budget_seconds(const anneal_budget *budget, double now) {
    return budget->seconds_before + (now - budget->opened);
}

double anneal_budget_time_share(const anneal_budget *budget, double now) {
    if (isinf(budget->deadline) || now <= budget->search_began)
        return budget->share_before;
    if (now >= budget->deadline)
        return 1;
    const double share = (now - budget->search_began) / (budget->deadline - budget->search_began);
    return budget->share_before + (1 - budget->share_before) * share;
}

double anneal_budget_progress(const anneal_budget *budget, double steps, double time_share) {
    if (budget->is_timed)
        return time_share;
    if (steps >= (double)budget->steps)
        return 1;
    const double by_steps = steps / (double)budget->steps;
    const double by_time = (time_share - TIME_LAG) / (1 - TIME_LAG);
    return by_steps > by_time ? by_steps : by_time;
}
