#include "moves/tour/k_opt.h"

#include "core/memory.h"

/* Tuned on TSPLIB and the national instances. */
static const int32_t MOST_LOOKS = 300; /* a long edge would otherwise open the whole search tree */
static const int32_t SHALLOW = 2;
static const int32_t BROAD_DEPTH = 1;
static const int32_t DESCENT_CUTS = 16;
static const int32_t REPAIR_CUTS = 120;

bool anneal_k_opt_allocate(anneal_k_opt *search, int32_t capacity) {
    search->wiring = ANNEAL_NEW(anneal_wiring, capacity);
    search->queued = ANNEAL_NEW(bool, capacity);
    search->queue = ANNEAL_NEW(int32_t, capacity);
    return search->wiring && search->queued && search->queue;
}

void anneal_k_opt_release(anneal_k_opt *search) {
    free(search->wiring);
    free(search->queued);
    free(search->queue);
    *search = (anneal_k_opt){0};
}

/* The order must follow from the tour alone, or a resumed run would search differently. */
static void put_dearer_first(anneal_wiring *wiring) {
    const anneal_wiring was = *wiring;
    const int32_t first =
        (was.cost[1] > was.cost[0]) | ((was.cost[1] == was.cost[0]) & (was.to[1] < was.to[0]));
    *wiring = (anneal_wiring){{was.cost[first], was.cost[!first]}, {was.to[first], was.to[!first]}};
}

static int64_t removal_gain(const anneal_cities *cities, int32_t a, int32_t b) {
    return anneal_edge_is_fixed(cities, a, b) ? -ANNEAL_HUGE_COST : anneal_edge_cost(cities, a, b);
}

static void read_city(anneal_k_opt *search, int32_t city) {
    const anneal_links links = anneal_tour_links(search->tour, city);
    search->wiring[city] = (anneal_wiring){{removal_gain(search->cities, city, links.to[0]),
                                            removal_gain(search->cities, city, links.to[1])},
                                           {links.to[0], links.to[1]}};
    put_dearer_first(&search->wiring[city]);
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

static void enqueue(anneal_k_opt *search, int32_t city) {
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

/* Follows an exchange that the edit has taken. */
static void rewire(anneal_k_opt *search, const int32_t *t, int32_t edges) {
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
        put_dearer_first(&search->wiring[t[i]]);
        enqueue(search, t[i]);
    }
}

void anneal_k_opt_force(anneal_k_opt *search, const int32_t *t, int32_t edges) {
    anneal_edit_exchange(search->edit, search->tour, t, edges);
    rewire(search, t, edges);
}

/* t holds `edges` removed edges, and `gain` is their cost less that of the edges added between
 * them. Returns the size of an improving move, which the edit has then taken, or 0. Whether a move
 * leaves one tour is asked only once it is known to gain. */
static int32_t extend(anneal_k_opt *search, int32_t edges, int64_t gain) {
    int32_t *t = search->t;
    const int32_t from = t[2 * edges - 1];
    const anneal_candidates *candidates = &search->cities->candidates[from];
    anneal_wiring *wiring = search->wiring;
    anneal_wiring *here = &wiring[from];

    /* Bars the last removed edge from being removed again. */
    int64_t *outward = &here->cost[here->to[1] == t[2 * edges - 2]];
    anneal_wiring *back = &wiring[t[2 * edges - 2]];
    int64_t *inward = &back->cost[back->to[1] == from];
    const int64_t barred = *outward;
    *outward = *inward = -ANNEAL_HUGE_COST;

    int32_t found = 0;
    const int32_t breadth = edges <= BROAD_DEPTH ? ANNEAL_CANDIDATES : ANNEAL_TIER;
    for (int32_t i = 0; i < breadth && !found; i++) {
        if (candidates->cost[i] >= gain) {
            if (i >= breadth - ANNEAL_TIER)
                break;
            i = ANNEAL_TIER - 1;
            continue;
        }
        const int32_t near = candidates->city[i];
        if ((near == here->to[0]) | (near == here->to[1]))
            continue;
        if (--search->looks_left < 0)
            break;
        t[2 * edges] = near;
        for (int32_t side = 0; side < 2 && !found; side++) {
            if (wiring[near].cost[side] == -ANNEAL_HUGE_COST)
                continue;
            const int64_t open = gain - candidates->cost[i] + wiring[near].cost[side];
            const int32_t loose = t[2 * edges + 1] = wiring[near].to[side];
            if (open > anneal_edge_cost(search->cities, loose, t[0]) && loose != t[0] &&
                loose != wiring[t[0]].to[0] && loose != wiring[t[0]].to[1] &&
                anneal_edit_try(search->edit, search->tour, t, edges + 1))
                found = edges + 1;
            else if (edges + 1 < search->horizon)
                found = extend(search, edges + 1, open);
        }
    }
    *outward = *inward = barred;
    return found;
}

/* A shallow pass comes first, so that a deep one cannot use up its looks and miss a simple move. */
static void improve_at(anneal_k_opt *search, int32_t city) {
    const anneal_wiring *wiring = &search->wiring[city];
    for (int32_t pass = 0; pass < (search->depth > SHALLOW ? 4 : 2); pass++) {
        search->t[0] = wiring->to[pass % 2];
        search->t[1] = city;
        search->looks_left = MOST_LOOKS;
        search->horizon = pass < 2 ? SHALLOW : search->depth;
        const int32_t edges = extend(search, 1, wiring->cost[pass % 2]);
        if (edges) {
            rewire(search, search->t, edges);
            return;
        }
    }
}

int64_t anneal_k_opt_descend(anneal_k_opt *search, const anneal_effort *effort) {
    search->change = 0;
    search->edit->count = 0;
    for (int32_t city = 0; city < search->tour->count; city++)
        enqueue(search, city);
    for (uint32_t round = 0; search->queue_size > 0; round++) {
        if (round % 256 == 0 && anneal_effort_is_over(effort))
            break;
        improve_at(search, dequeue(search));
        if (search->edit->count > DESCENT_CUTS) {
            anneal_edit_apply(search->edit, search->tour);
            search->edit->count = 0;
        }
    }
    anneal_edit_apply(search->edit, search->tour);
    search->edit->count = 0;
    clear_queue(search);
    return search->change;
}

void anneal_k_opt_repair(anneal_k_opt *search) {
    /* Moves among edges that are cut already add no cuts, so they are counted too. */
    for (int32_t left = 8 * REPAIR_CUTS;
         left > 0 && search->queue_size > 0 && search->edit->count < REPAIR_CUTS; left--) {
        const int64_t before = search->change;
        improve_at(search, dequeue(search));
        if (search->change == 0 && before != 0)
            break;
    }
    clear_queue(search);
}
