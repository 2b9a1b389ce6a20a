#include "problems/vrp/savings.h"

#include "core/memory.h"
#include "spaces/geometry/radix_sort.h"
#include "spaces/routes/tally.h"

enum {
    MOST_PAIRS = 400000, /* listing them cannot be cut short */
    FEWEST_PARTNERS = 4,
    MOST_PARTNERS = 40,
    PAIRS_BETWEEN_CHECKS = 256
};

/* Routes are chains with no direction; the members after `beside` hold at a chain's two ends. */
typedef struct chain_link {
    int32_t beside[2]; /* -1 for the depot */
    int32_t far_end;
    bool is_first;
    double load;
} chain_link;

typedef struct chains {
    const anneal_sketch *sketch;
    chain_link *links;
    int32_t *stops;    /* scratch */
    bool checks_route; /* more than the load can go wrong */
} chains;

static bool is_directed(const anneal_sketch *sketch) {
    return sketch->timed || sketch->open || !sketch->symmetric;
}

/* Greatest saving first. An item is a stop's number times `partners`, plus its partner's rank. */
static size_t list_pairs(const anneal_sketch *sketch, int32_t partners, anneal_keyed *pairs) {
    const anneal_place *places = sketch->fleet->places;
    size_t count = 0;
    for (int32_t from = 0; from < sketch->fleet->size; from++)
        for (int32_t k = 0; k < partners && !places[from].is_depot; k++) {
            const int32_t to = anneal_sketch_neighbours(sketch, from)[k];
            const int32_t depot = sketch->spots[from].depot;
            if (places[to].is_depot || sketch->spots[to].depot != depot)
                continue;
            const float saving = anneal_sketch_link(sketch, from, depot, true) +
                                 anneal_sketch_arc(sketch, depot, to) -
                                 anneal_sketch_arc(sketch, from, to);
            if (saving >= 0)
                pairs[count++] = anneal_keyed_by_real(-saving, from * partners + k);
        }
    anneal_radix_sort(pairs, pairs + count, count);
    return count;
}

static int32_t walk(const chain_link *links, int32_t end, int32_t *stops) {
    int32_t count = 0;
    for (int32_t before = -1, at = end; at >= 0; count++) {
        const int32_t next = links[at].beside[links[at].beside[0] == before];
        stops[count] = before = at;
        at = next;
    }
    return count;
}

static bool may_join(const chains *all, int32_t from, int32_t to) {
    const anneal_sketch *sketch = all->sketch;
    const chain_link *tail = &all->links[from];
    const chain_link *head = &all->links[to];
    if (tail->beside[1] >= 0 || head->beside[1] >= 0 || tail->far_end == to ||
        anneal_fleet_exceeds(tail->load + head->load, sketch->fleet->capacity))
        return false;
    if (is_directed(sketch) && !(all->links[tail->far_end].is_first && head->is_first))
        return false;
    if (!all->checks_route)
        return true;
    int32_t count = walk(all->links, tail->far_end, all->stops);
    count += walk(all->links, to, all->stops + count);
    anneal_tally tally = anneal_tally_route(sketch, sketch->spots[from].depot, all->stops, count);
    return anneal_tally_is_feasible(&tally);
}

static void join(chain_link *links, int32_t from, int32_t to) {
    const int32_t first = links[from].far_end;
    const int32_t last = links[to].far_end;
    links[from].beside[links[from].beside[0] >= 0] = to;
    links[to].beside[links[to].beside[0] >= 0] = from;
    links[first].load = links[last].load = links[from].load + links[to].load;
    links[first].far_end = last;
    links[last].far_end = first;
    links[from].is_first = links[to].is_first = links[last].is_first = false;
    links[first].is_first = true;
}

int32_t anneal_vrp_savings(const anneal_sketch *sketch, const anneal_effort *effort,
                           int32_t *sequence) {
    const anneal_fleet *fleet = sketch->fleet;
    const double wanted =
        fmax(FEWEST_PARTNERS, fmin(MOST_PARTNERS, (double)MOST_PAIRS / fleet->size));
    const int32_t partners = (int32_t)fmin(wanted, sketch->neighbour_count);
    anneal_keyed *pairs = ANNEAL_NEW(anneal_keyed, 2 * (size_t)fleet->size * (size_t)partners);
    const chains all = {sketch, ANNEAL_NEW(chain_link, fleet->size), sequence,
                        sketch->timed || sketch->limited || fleet->metric.has_forbidden};
    int32_t length = -1;
    if (pairs && all.links) {
        for (int32_t i = 0; i < fleet->size; i++)
            all.links[i] =
                (chain_link){{-1, -1}, i, !fleet->places[i].is_depot, fleet->places[i].demand};
        const size_t count =
            anneal_effort_is_over(effort) ? 0 : list_pairs(sketch, partners, pairs);
        for (size_t i = 0; i < count; i++) {
            if (i % PAIRS_BETWEEN_CHECKS == 0 && anneal_effort_is_over(effort))
                break;
            const int32_t item = anneal_keyed_item(pairs[i]);
            const int32_t from = item / partners;
            const int32_t to = anneal_sketch_neighbours(sketch, from)[item % partners];
            if (may_join(&all, from, to))
                join(all.links, from, to);
        }
        length = 0;
        for (int32_t i = 0; i < fleet->size; i++)
            if (all.links[i].is_first) {
                sequence[length++] = sketch->spots[i].depot;
                length += walk(all.links, i, sequence + length);
            }
    }
    free(pairs);
    free(all.links);
    return length;
}
