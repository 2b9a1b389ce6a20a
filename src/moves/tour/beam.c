#include "moves/tour/beam.h"

#include "moves/tour/reordering.h"

/* Tuned on TSPLIB and the national instances. */
static const double CLOSING_WEIGHT = 0.3; /* these two count against a chain's gain in its rank */
static const double OUTLET_WEIGHT = 0.8;
static const double WAY_BACK = 0.02;     /* of the closing edge, that a chain must have in hand */
static const double TAPER = 0.75;        /* of the beam, by its greatest depth */
static const int32_t LASTING_CYCLE = 30; /* a smaller one must be taken back in at once */
static const int32_t SMALLEST_SUBTOUR = 3;
static const int32_t BROAD_DEPTH = 1;

enum {
    MOST_OFFERS = 512, /* a power of two, above the beam's width times two for each of a tier */
    LANES = 8
};

struct link {
    int32_t near;
    int32_t loose;
    int32_t parent; /* in the trail */
};

struct chain {
    int64_t gain;
    int32_t link; /* its latest, in the trail */
    int32_t loose;
    anneal_reordering order;
};

/* A link that one of the beam's chains might take. */
struct offer {
    int64_t gain;
    int32_t near;
    int32_t loose;
    const struct chain *chain;
};

struct closing {
    int64_t gain;
    struct link link;
};

struct search {
    anneal_beam *beam;
    int32_t count;
    int32_t anchor; /* the fixed end */
    int32_t origin; /* its number in the tour */
    int32_t direction;
    int64_t first_gain;
    int64_t dearest; /* of allowed edges, roughly */
    struct closing whole;
    struct closing split;
    int32_t offer_count;
    int32_t trail_size;
    struct offer offers[MOST_OFFERS];
    int32_t keys[MOST_OFFERS];
    struct link trail[ANNEAL_WIDEST_BEAM * ANNEAL_LONGEST_CHAIN];
};

ANNEAL_INLINE bool consider(const struct search *search, const struct offer *offer,
                            anneal_relinking *step) {
    int32_t at[2];
    anneal_numbering_find(&search->beam->numbering, search->beam->tour, offer->near, offer->loose,
                          at);
    for (int32_t i = 0; i < 2; i++) {
        at[i] = (at[i] - search->origin) * search->direction;
        at[i] += -(at[i] < 0) & search->count;
    }
    return anneal_reordering_consider(&offer->chain->order, search->count, LASTING_CYCLE, at, step);
}

static void try_closing(struct search *search, const struct offer *offer, int64_t gain) {
    anneal_relinking step;
    if (offer->loose == search->anchor ||
        anneal_wiring_holds(&search->beam->wiring[search->anchor], offer->loose) ||
        !consider(search, offer, &step))
        return;
    const struct closing closed = {gain, {offer->near, offer->loose, offer->chain->link}};
    const int32_t cycle = search->count - 1 - step.loose;
    if (cycle == 0)
        search->whole = closed;
    else if (gain > search->split.gain && cycle >= SMALLEST_SUBTOUR &&
             step.loose >= SMALLEST_SUBTOUR)
        search->split = closed;
}

/* Orders as the promise does, and holds the offer's number in its lowest bits. */
ANNEAL_INLINE int32_t key_for(float promise, int32_t number) {
    uint32_t bits;
    memcpy(&bits, &promise, sizeof bits);
    bits ^= (0U - (bits >> 31)) >> 1;
    return (int32_t)(bits | (MOST_OFFERS - 1)) - number;
}

/* In two passes, so that neither has a branch that is hard to predict. */
static void gather_offers(struct search *search, const struct chain *chains, int32_t count,
                          int32_t breadth) {
    const anneal_cities *cities = search->beam->cities;
    const anneal_wiring *wiring = search->beam->wiring;
    struct offer joins[MOST_OFFERS / 2];
    int32_t join_count = 0;
    for (const struct chain *chain = chains; chain < chains + count; chain++) {
        const anneal_candidates *row = &cities->candidates[chain->loose];
        for (int32_t i = 0; i < breadth; i++) {
            const int64_t gain = chain->gain - row->cost[i];
            joins[join_count] = (struct offer){.gain = gain, .near = row->city[i], .chain = chain};
            join_count += (gain > search->whole.gain) &
                          !anneal_wiring_holds(&wiring[chain->loose], row->city[i]);
        }
    }
    int32_t size = 0;
    for (int32_t i = 0; i < 2 * join_count; i++) {
        struct offer *offer = &search->offers[size];
        *offer = joins[i / 2];
        offer->gain += wiring[offer->near].cost[i % 2];
        offer->loose = wiring[offer->near].to[i % 2];
        const int64_t outlet = wiring[offer->loose].outlet;
        const int64_t back = anneal_edge_cost(cities, search->anchor, offer->loose);
        if (offer->gain - back > search->whole.gain)
            try_closing(search, offer, offer->gain - back);
        /* Measuring from the first edge makes this blind to a constant added to all costs. */
        const int64_t first = search->first_gain;
        const double detour = (double)((back < search->dearest ? back : search->dearest) - first);
        const double promise = (double)(offer->gain - first) -
                               OUTLET_WEIGHT * (double)(outlet - first) - CLOSING_WEIGHT * detour;
        const int64_t spare = offer->gain - outlet - search->whole.gain;
        search->keys[size] = key_for((float)promise, size);
        size +=
            (spare > 0) & ((double)spare > WAY_BACK * detour) & (offer->loose != search->anchor);
    }
    search->offer_count = size;
}

/* By counting, which vectorises. */
static void sort_offers(struct search *search, int32_t *order) {
    const int32_t padded = (search->offer_count + LANES - 1) / LANES * LANES;
    int32_t *keys = search->keys;
    for (int32_t i = 0; i < LANES; i++)
        keys[search->offer_count + i] = INT32_MIN;
    for (int32_t first = 0; first < padded; first += LANES) {
        int32_t above[LANES] = {0};
        for (int32_t other = 0; other < search->offer_count; other++) {
#pragma omp simd
            for (int32_t i = 0; i < LANES; i++)
                above[i] += keys[other] > keys[first + i];
        }
        for (int32_t i = 0; i < LANES; i++)
            order[above[i]] = first + i;
    }
}

/* Takes the most promising, unless their loose ends were reached with as much gain before. */
static int32_t take_offers(struct search *search, int32_t width, struct chain *chains) {
    anneal_beam *beam = search->beam;
    int32_t order[MOST_OFFERS];
    int32_t taken = 0;
    sort_offers(search, order);
    for (int32_t i = 0; i < search->offer_count && taken < width; i++) {
        const struct offer *offer = &search->offers[order[i]];
        anneal_relinking step;
        const bool fits = consider(search, offer, &step);
        const uint32_t end = 2 * (uint32_t)offer->loose + (step.loose < search->count - 1);
        const anneal_sighting now = {beam->searches << 28 | end, offer->gain};
        anneal_sighting *before = &beam->sightings[end % ANNEAL_BEAM_SIGHTINGS];
        if (!(fits & ((before->key != now.key) | (before->gain < now.gain))))
            continue;
        *before = now;
        struct chain *next = &chains[taken++];
        next->gain = offer->gain;
        next->loose = offer->loose;
        next->link = search->trail_size++;
        search->trail[next->link] = (struct link){offer->near, offer->loose, offer->chain->link};
        anneal_reordering_extend(&offer->chain->order, step, &next->order);
    }
    return taken;
}

static void write_chain(const struct search *search, anneal_closed_chain *found) {
    found->splits = search->whole.gain == 0;
    const struct closing *best = found->splits ? &search->split : &search->whole;
    found->gain = best->gain;
    found->edges = 0;
    for (const struct link *link = &best->link;; link = &search->trail[link->parent]) {
        found->t[2 * (size_t)found->edges] = link->loose;
        found->t[2 * found->edges++ + 1] = link->near;
        if (link->parent < 0)
            return;
    }
}

bool anneal_beam_search(anneal_beam *beam, anneal_beam_shape shape, int32_t city, int32_t side,
                        anneal_closed_chain *found) {
    const anneal_wiring *start = &beam->wiring[city];
    struct search search; /* too large to zero */
    struct chain levels[2][ANNEAL_WIDEST_BEAM];
    int32_t at[2];
    search.beam = beam;
    search.count = beam->tour->count;
    search.anchor = start->to[side];
    anneal_numbering_find(&beam->numbering, beam->tour, search.anchor, city, at);
    search.origin = at[0];
    search.direction = anneal_tour_after(beam->tour, at[0]) == at[1] ? -1 : 1;
    search.first_gain = start->cost[side];
    search.dearest = (int64_t)(2 * beam->cities->metric->longest * beam->cities->scale);
    search.whole.gain = search.split.gain = 0;
    search.trail[0] = (struct link){search.anchor, city, -1};
    search.trail_size = 1;
    levels[0][0].gain = start->cost[side];
    levels[0][0].link = levels[0][0].order.count = 0;
    levels[0][0].loose = city;
    levels[0][0].order.loose = search.count - 1;
    beam->searches++;

    for (int32_t edges = 1, count = 1; count > 0; edges++) {
        gather_offers(&search, levels[~edges & 1], count,
                      edges <= BROAD_DEPTH ? ANNEAL_CANDIDATES : ANNEAL_TIER);
        if (edges + 1 >= shape.depth || search.offer_count == 0)
            break;
        count =
            take_offers(&search, shape.width - (int32_t)(TAPER * shape.width * edges / shape.depth),
                        levels[edges & 1]);
    }
    if (search.whole.gain == 0 && search.split.gain == 0)
        return false;
    write_chain(&search, found);
    return true;
}
