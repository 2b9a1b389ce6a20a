#include "moves/tour/k_opt.h"

#include "core/memory.h"
#include "moves/tour/subtours.h"

/* Tuned on TSPLIB and the national instances. */
static const double MOST_WIDENING = 4;
static const int32_t CITIES_PER_CUT = 4000; /* a longer tour is rewritten less often */
static const int32_t MOST_CUTS = 120;

bool anneal_k_opt_allocate(anneal_k_opt *search) {
    const int32_t capacity = search->tour->capacity;
    search->wiring = ANNEAL_NEW(anneal_wiring, capacity);
    search->queued = ANNEAL_NEW(bool, capacity);
    search->queue = ANNEAL_NEW(int32_t, capacity);
    search->beam = ANNEAL_NEW(anneal_beam, 1);
    if (search->beam) {
        search->beam->cities = search->cities;
        search->beam->tour = search->tour;
        search->beam->wiring = search->wiring;
    }
    return search->beam && search->wiring && search->queued && search->queue;
}

void anneal_k_opt_release(anneal_k_opt *search) {
    free(search->wiring);
    free(search->beam);
    free(search->queued);
    free(search->queue);
    *search = (anneal_k_opt){0};
}

static void read_city(anneal_k_opt *search, int32_t city) {
    const anneal_links links = anneal_tour_links(search->tour, city);
    search->wiring[city] = (anneal_wiring){{anneal_removal_gain(search->cities, city, links.to[0]),
                                            anneal_removal_gain(search->cities, city, links.to[1])},
                                           0,
                                           {links.to[0], links.to[1]}};
    anneal_wiring_settle(&search->wiring[city], &search->cities->candidates[city]);
}

void anneal_k_opt_attach(anneal_k_opt *search) {
    for (int32_t city = 0; city < search->tour->count; city++)
        read_city(search, city);
    search->edit->count = 0;
    search->queue_first = 0;
}

void anneal_k_opt_reread(anneal_k_opt *search) {
    for (int32_t end = 0; end < 2 * search->edit->count; end++)
        read_city(search, search->edit->ends[end].city);
}

void anneal_k_opt_enqueue(anneal_k_opt *search, int32_t city) {
    if (search->queued[city])
        return;
    const int32_t slot = search->queue_first + search->queue_size++;
    search->queue[slot - (slot >= search->tour->count ? search->tour->count : 0)] = city;
    search->queued[city] = true;
}

static int32_t dequeue(anneal_k_opt *search) {
    const int32_t city = search->queue[search->queue_first];
    search->queue_first = anneal_tour_after(search->tour, search->queue_first);
    search->queue_size--;
    search->queued[city] = false;
    return city;
}

static void clear_queue(anneal_k_opt *search) {
    while (search->queue_size > 0)
        dequeue(search);
    search->queue_first = 0;
}

void anneal_k_opt_force(anneal_k_opt *search, const int32_t *t, int32_t edges) {
    anneal_edit_exchange(search->edit, search->tour, t, edges);
    search->beam->numbering.count = 0;
    for (int32_t i = 0; i < 2 * edges; i++) {
        anneal_wiring *wiring = &search->wiring[t[i]];
        const int32_t side = wiring->to[1] == t[i ^ 1];
        search->change -= i & 1 ? wiring->cost[side] : 0;
        wiring->to[side] = ANNEAL_NO_CITY;
    }
    for (int32_t i = 0, previous = 2 * edges - 1; i < 2 * edges; previous = i + 1, i += 2) {
        const int32_t pair[2] = {t[previous], t[i]};
        const int64_t cost = anneal_edge_cost(search->cities, pair[0], pair[1]);
        search->change += cost;
        for (int32_t j = 0; j < 2; j++) {
            anneal_wiring *wiring = &search->wiring[pair[j]];
            const int32_t side = wiring->to[1] == ANNEAL_NO_CITY;
            wiring->to[side] = pair[!j];
            wiring->cost[side] = cost;
        }
    }
    for (int32_t i = 0; i < 2 * edges; i++) {
        anneal_wiring_settle(&search->wiring[t[i]], &search->cities->candidates[t[i]]);
        anneal_k_opt_enqueue(search, t[i]);
    }
}

/* Takes a chain that leaves two subtours, if joining them costs less than it gains. */
static bool take_split(anneal_k_opt *search, const anneal_closed_chain *chain, int32_t reach) {
    anneal_edit trial;
    int32_t join[4];
    anneal_edit_copy(&trial, search->edit);
    anneal_edit_exchange(&trial, search->tour, chain->t, chain->edges);
    if (!anneal_subtours_find_join(search->cities, search->tour, &trial, reach, chain->gain - 1,
                                   join))
        return false;
    anneal_k_opt_force(search, chain->t, chain->edges);
    anneal_k_opt_force(search, join, 2);
    return true;
}

static anneal_beam_shape shape_at(const anneal_k_opt *search, anneal_k_opt_care care, int32_t city,
                                  int32_t side) {
    const anneal_cities *cities = search->cities;
    const double length = anneal_edge_length(cities, city, search->wiring[city].to[side]);
    const double width = care.width * fmin(sqrt(length / cities->typical_edge), MOST_WIDENING);
    return (anneal_beam_shape){(int32_t)fmax(1, fmin(width + 0.5, ANNEAL_WIDEST_BEAM)), care.depth};
}

static void improve_at(anneal_k_opt *search, anneal_k_opt_care care, int32_t city) {
    const anneal_wiring *wiring = &search->wiring[city];
    anneal_closed_chain chain;
    for (int32_t side = 0; side < 2 && wiring->cost[side] > wiring->outlet; side++) {
        if (search->beam->numbering.count == 0)
            anneal_numbering_survey(&search->beam->numbering, search->edit, search->tour);
        if (!anneal_beam_search(search->beam, shape_at(search, care, city, side), city, side,
                                &chain))
            continue;
        if (!chain.splits)
            anneal_k_opt_force(search, chain.t, chain.edges);
        if (!chain.splits || (care.reach > 0 && take_split(search, &chain, care.reach)))
            return;
    }
}

static void empty_edit(anneal_k_opt *search) {
    search->edit->count = 0;
    search->beam->numbering.count = 0;
}

int64_t anneal_k_opt_descend(anneal_k_opt *search, anneal_k_opt_care care,
                             const anneal_effort *effort) {
    const int32_t most_cuts =
        (int32_t)fmin((double)search->tour->count / CITIES_PER_CUT, MOST_CUTS);
    search->change = 0;
    empty_edit(search);
    for (uint32_t round = 0; search->queue_size > 0; round++) {
        if (round % 64 == 0 && anneal_effort_is_over(effort))
            break;
        improve_at(search, care, dequeue(search));
        if (search->edit->count > most_cuts) {
            anneal_edit_apply(search->edit, search->tour);
            empty_edit(search);
        }
    }
    anneal_edit_apply(search->edit, search->tour);
    empty_edit(search);
    clear_queue(search);
    return search->change;
}

void anneal_k_opt_repair(anneal_k_opt *search, anneal_k_opt_care care) {
    /* Moves among edges that are cut already add no cuts, so they are counted too. */
    for (int32_t left = 8 * MOST_CUTS;
         left > 0 && search->queue_size > 0 && search->edit->count < MOST_CUTS; left--) {
        const int64_t before = search->change;
        improve_at(search, care, dequeue(search));
        if (search->change == 0 && before != 0)
            break;
    }
    clear_queue(search);
}
