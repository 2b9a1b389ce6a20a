#include "moves/tour/exchange.h"

#include "moves/tour/subtours.h"

/* Tuned on TSPLIB and the national instances. */
static const int32_t MOST_DONORS = 8;      /* between two changes of the census */
static const double MENDING_VARIETY = 0.5; /* the entropy that joining subtours may bring */
static const int32_t LONGEST_CYCLE = 200;

void anneal_exchange_begin(anneal_exchange *exchange) {
    exchange->donors_left = MOST_DONORS;
    exchange->walk.length = 0;
    exchange->walk.cities_left = 0;
}

static int32_t next_cycle(anneal_exchange *exchange, anneal_random *random, const int32_t **cycle) {
    const anneal_census *census = exchange->census;
    for (;;) {
        const int32_t edges = anneal_alternation_next(&exchange->walk, random, cycle);
        if (edges || exchange->donors_left == 0 || census->members < 2)
            return edges;
        exchange->donors_left--;
        const int32_t donor = anneal_draw_index(random, census->members - 1);
        anneal_alternation_begin(&exchange->walk, census->tours[exchange->member],
                                 census->tours[donor + (donor >= exchange->member)],
                                 anneal_draw_index(random, census->count));
    }
}

ANNEAL_INLINE double loss_at(const anneal_exchange *exchange, int32_t a, int32_t b, int32_t more) {
    const anneal_city *city = exchange->cities->city;
    return anneal_census_loss(exchange->census, a, b, more) * (city[a].span + city[b].span) / 2;
}

static double entropy_lost_by_edit(const anneal_exchange *exchange) {
    const anneal_edit *edit = exchange->edit;
    double loss = 0;
    for (int32_t end = 0; end < 2 * edit->count; end++) {
        const anneal_edit_end *here = &edit->ends[end];
        if (here->mate == (end ^ 1))
            continue;
        if (here->mate > end)
            loss += loss_at(exchange, here->city, edit->ends[here->mate].city, 1);
        if (end & 1)
            loss -= loss_at(exchange, here->city, edit->ends[end - 1].city, 0);
    }
    return loss;
}

/* The cycle comes from our tour as the census has it, which candidates since may have changed. */
static bool still_fits(const anneal_tour *tour, const int32_t *t, int32_t edges) {
    bool fits = true;
    for (int32_t i = 0, previous = 2 * edges - 1; i < 2 * edges; previous = i + 1, i += 2)
        fits &= (int)anneal_tour_holds(tour, t[i], t[i + 1]) &
                !anneal_tour_holds(tour, t[previous], t[i]);
    return fits;
}

bool anneal_exchange_propose(anneal_exchange *exchange, anneal_random *random, int64_t limit,
                             int64_t *change) {
    const anneal_cities *cities = exchange->cities;
    const anneal_census *census = exchange->census;
    const int32_t *t = NULL;
    const int32_t edges = next_cycle(exchange, random, &t);
    exchange->edit->count = 0;
    if (edges == 0 || edges > LONGEST_CYCLE)
        return false;

    double loss = 0;
    *change = 0;
    for (int32_t i = 0, previous = 2 * edges - 1; i < 2 * edges; previous = i + 1, i += 2) {
        *change += anneal_plain_cost(cities, t[previous], t[i]) -
                   anneal_plain_cost(cities, t[i], t[i + 1]);
        loss += loss_at(exchange, t[previous], t[i], 1) - loss_at(exchange, t[i], t[i + 1], 0);
    }
    limit = limit < 0 ? limit : 0;
    const double hope =
        MENDING_VARIETY * census->losses[census->members] * cities->city[t[0]].span - loss;
    const double ceiling = fmax(exchange->entropy_price * hope, -(double)ANNEAL_HUGE_COST / 2);
    limit = ceiling < (double)limit ? (int64_t)ceiling : limit;
    if (*change > limit || !still_fits(exchange->tour, t, edges))
        return false;

    anneal_edit_exchange(exchange->edit, exchange->tour, t, edges);
    return anneal_subtours_join(cities, exchange->tour, exchange->edit, limit, change) &&
           (double)*change + exchange->entropy_price * entropy_lost_by_edit(exchange) <= 0;
}
