#include "problems/tour/seams.h"

#include "core/memory.h"
#include "problems/tour/state.h"

#include <string.h>

bool anneal_seams_hold(const anneal_cities *cities, const anneal_tour *tour, int32_t region_count,
                       int32_t city) {
    const int64_t count = tour->count;
    const int64_t region = ((int64_t)(city + 1) * region_count - 1) / count;
    const int64_t first = count * region / region_count;
    const int64_t end = count * (region + 1) / region_count;
    const anneal_links links = anneal_tour_links(tour, city);
    bool crosses = false;
    for (int32_t i = 0; i < ANNEAL_TIER + 2; i++) {
        const int32_t other = i < 2 ? links.to[i] : cities->candidates[city].city[i - 2];
        crosses |= (other != ANNEAL_NO_CITY) & ((other < first) | (other >= end));
    }
    return crosses;
}

static bool mend(const anneal_tour_job *job, anneal_tour_state *state, bool *chosen,
                 anneal_tour *tour, int32_t region_count) {
    if (!anneal_tour_state_open(state, &job->cities, tour->count, &job->plan.mix))
        return false;
    anneal_tour_state_adopt(state, tour->order);
    if (!anneal_tour_state_arm(state))
        return false;
    for (int32_t city = 0; city < tour->count; city++) {
        const int64_t likely = job->cities.candidates[city].cost[ANNEAL_TIER - 1];
        chosen[city] = state->search.wiring[city].cost[0] > likely &&
                       anneal_seams_hold(&job->cities, tour, region_count, city);
    }
    anneal_tour_state_descend(state, job->plan.width, chosen, &job->effort);
    memcpy(tour->order, state->tour.order, (size_t)tour->count * sizeof *tour->order);
    anneal_tour_index(tour);
    return true;
}

bool anneal_seams_mend(const anneal_tour_job *job, anneal_tour *tour, int32_t region_count) {
    anneal_tour_state *state = anneal_allocate_aligned(1, sizeof *state);
    bool *chosen = ANNEAL_NEW(bool, tour->count);
    const bool fine = state && chosen && mend(job, state, chosen, tour, region_count);
    if (state)
        anneal_tour_state_destroy(state);
    free(chosen);
    return fine;
}
