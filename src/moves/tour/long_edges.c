#include "moves/tour/long_edges.h"

#include "core/memory.h"
#include "moves/tour/k_opt.h"
#include "spaces/tour/candidates.h"
#include "spaces/tour/region.h"

#include <string.h>

/* Tuned on uniform and national instances. */
static const int32_t FINEST_SCALE = 80; /* it takes one edge in so many */
static const int32_t SCALE_RATIO = 8;
static const int32_t FEWEST_EDGES = 8;
static const int32_t END_ITERATIONS = 15;
static const double END_WIDTH = 4;
static const int32_t END_REACH = 200;

struct shortening {
    const anneal_cities *cities;
    const anneal_effort *effort;
    anneal_tour tour;
    anneal_tour ends; /* lists them first */
    anneal_keyed *edges;
    anneal_links *links;

    anneal_region region;
    anneal_tour part;
    anneal_edit edit;
    anneal_k_opt search;
};

static anneal_stretch choose_ends(struct shortening *work, int32_t edges) {
    const anneal_tour *tour = &work->tour;
    const int32_t count = tour->count;
    int32_t *is_end = work->ends.spare;
    for (int32_t i = 0; i < count; i++) {
        const int32_t next = tour->order[anneal_tour_after(tour, i)];
        const int64_t cost = anneal_plain_cost(work->cities, tour->order[i], next);
        work->edges[i] = anneal_keyed_by_real((float)-cost, i);
        is_end[i] = false;
    }
    anneal_radix_sort(work->edges, work->edges + count, (size_t)count);
    for (int32_t i = 0; i < edges; i++) {
        const int32_t position = anneal_keyed_item(work->edges[i]);
        is_end[tour->order[position]] = is_end[tour->order[anneal_tour_after(tour, position)]] =
            true;
    }
    int32_t chosen = 0;
    for (int32_t city = 0, rest = count; city < count; city++)
        work->ends.order[is_end[city] && city < work->cities->located ? chosen++ : --rest] = city;
    anneal_tour_index(&work->ends);
    return (anneal_stretch){&work->ends, 0, chosen};
}

static bool choose_own_candidates(struct shortening *work) {
    anneal_cities *cities = &work->region.cities;
    cities->located = cities->count;
    cities->places = ANNEAL_NEW(int32_t, cities->count);
    free(cities->candidates);
    cities->candidates = NULL;
    for (int32_t city = 0; cities->places && city < cities->count; city++) {
        cities->places[city] = cities->city[city].place;
        cities->city[city].penalty = 0;
    }
    const anneal_candidate_care care = {END_ITERATIONS, true};
    return cities->places && anneal_candidates_choose(cities, care, work->effort);
}

static void descend(struct shortening *work, anneal_stretch ends) {
    anneal_tour *tour = &work->tour;
    anneal_links *changed = work->links + tour->count;
    anneal_tour_index(&work->part);
    anneal_k_opt_attach(&work->search);
    for (int32_t city = 0; city < ends.count; city++)
        anneal_k_opt_enqueue(&work->search, city);
    const anneal_k_opt_care care = {END_WIDTH, ANNEAL_LONGEST_CHAIN, END_REACH};
    anneal_k_opt_descend(&work->search, care, work->effort);
    anneal_region_export(&work->region, &work->part, tour, ends, changed);
    for (int32_t city = 0; city < tour->count; city++) {
        const int32_t end = work->ends.position[city];
        work->links[city] = end < ends.count ? changed[end] : anneal_tour_links(tour, city);
    }
    anneal_order_from_links(work->links, 0, tour->count, tour->order);
    anneal_tour_index(tour);
}

static bool shorten(struct shortening *work, int32_t edges) {
    const anneal_stretch ends = choose_ends(work, edges);
    work->search =
        (anneal_k_opt){.cities = &work->region.cities, .tour = &work->part, .edit = &work->edit};
    bool fine = anneal_region_allocate(work->cities, ends.count, &work->region) &&
                anneal_tour_allocate(ends.count, &work->part) &&
                anneal_k_opt_allocate(&work->search);
    if (fine) {
        anneal_region_cut(&work->region, work->cities, &work->tour, ends, work->part.order);
        fine = choose_own_candidates(work);
    }
    if (fine && work->region.cities.candidates)
        descend(work, ends);
    anneal_k_opt_release(&work->search);
    anneal_tour_release(&work->part);
    anneal_region_release(&work->region);
    return fine;
}

bool anneal_long_edges_shorten(const anneal_cities *cities, const anneal_effort *effort,
                               int32_t *order) {
    if (cities->count < FINEST_SCALE * FEWEST_EDGES || anneal_effort_is_over(effort))
        return true;
    const size_t count = (size_t)cities->count;
    struct shortening work = {.cities = cities,
                              .effort = effort,
                              .edges = ANNEAL_NEW(anneal_keyed, 2 * count),
                              .links = ANNEAL_NEW(anneal_links, 2 * count)};
    bool fine = work.edges && work.links && anneal_tour_allocate(cities->count, &work.ends) &&
                anneal_tour_allocate(cities->count, &work.tour);
    if (fine) {
        memcpy(work.tour.order, order, count * sizeof *order);
        anneal_tour_index(&work.tour);
    }
    for (int32_t edges = cities->count / FINEST_SCALE;
         fine && edges >= FEWEST_EDGES && !anneal_effort_is_over(effort); edges /= SCALE_RATIO)
        fine = shorten(&work, edges);
    if (fine)
        memcpy(order, work.tour.order, count * sizeof *order);
    anneal_tour_release(&work.tour);
    anneal_tour_release(&work.ends);
    free(work.edges);
    free(work.links);
    return fine;
}
