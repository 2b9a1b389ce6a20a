/* The assignment problem by shortest augmenting paths (Jonker and Volgenant, 1987). */
#include "core/memory.h"
#include "spaces/path/arcs.h"

typedef struct assigning {
    const anneal_arcs *arcs;
    double *price;      /* of entering each node; the arcs' own are still 0 */
    int32_t *into;      /* the node assigned to enter each, or -1 */
    int32_t *out_of;    /* its inverse */
    double *distance;   /* of each node from the one being assigned */
    int32_t *through;   /* whose arc gives that distance */
    int32_t *unsettled; /* settled nodes gather at its end */
    double work;
} assigning;

static double priced_cost(const assigning *a, int32_t from, int32_t to) {
    if (!anneal_arc_is_possible(a->arcs, from, to))
        return INFINITY;
    return anneal_arc_cost(a->arcs, from, to) - a->price[to];
}

/* Returns the slot of the nearest of the first `count` unsettled nodes, a free one if it can. */
static int32_t relax_from(assigning *a, int32_t from, double base, int32_t count) {
    int32_t nearest = 0;
    double least = INFINITY;
    for (int32_t slot = 0; slot < count; slot++) {
        const int32_t to = a->unsettled[slot];
        const double distance = base + priced_cost(a, from, to);
        if (distance < a->distance[to]) {
            a->distance[to] = distance;
            a->through[to] = from;
        }
        if (a->distance[to] < least || (a->distance[to] == least && a->into[to] < 0)) {
            least = a->distance[to];
            nearest = slot;
        }
    }
    a->work += count;
    return nearest;
}

/* Some assignment is possible, since some cycle is; so a free node is always reached. */
static void augment(assigning *a, int32_t start) {
    int32_t count = a->arcs->size;
    for (int32_t node = 0; node < count; node++) {
        a->distance[node] = INFINITY;
        a->unsettled[node] = node;
    }
    int32_t to = -1;
    double base = 0;
    for (int32_t from = start; from >= 0;) {
        const int32_t slot = relax_from(a, from, base, count);
        to = a->unsettled[slot];
        a->unsettled[slot] = a->unsettled[--count];
        a->unsettled[count] = to;
        from = a->into[to];
        base = from >= 0 ? a->distance[to] - priced_cost(a, from, to) : 0;
    }
    for (int32_t slot = count; slot < a->arcs->size; slot++)
        a->price[a->unsettled[slot]] += a->distance[a->unsettled[slot]] - a->distance[to];
    while (to >= 0) {
        const int32_t from = a->through[to];
        const int32_t freed = a->out_of[from];
        a->into[to] = from;
        a->out_of[from] = to;
        to = freed;
    }
}

static void assign(assigning *a, double most_work, const anneal_effort *effort) {
    const int32_t size = a->arcs->size;
    for (int32_t node = 0; node < size; node++) {
        a->into[node] = a->out_of[node] = -1;
        a->distance[node] = INFINITY;
    }
    for (int32_t from = 0; from < size; from++) {
        if (anneal_effort_is_over(effort))
            return;
        for (int32_t to = 0; to < size; to++) {
            const double cost = priced_cost(a, from, to);
            a->distance[to] = cost < a->distance[to] ? cost : a->distance[to];
        }
    }
    for (int32_t to = 0; to < size; to++)
        a->price[to] = a->distance[to];
    for (int32_t from = 0; from < size && a->work < most_work && !anneal_effort_is_over(effort);
         from++)
        augment(a, from);
}

bool anneal_arcs_price(anneal_arcs *arcs, double most_work, const anneal_effort *effort) {
    assigning a = {.arcs = arcs,
                   .price = ANNEAL_NEW(double, arcs->size),
                   .into = ANNEAL_NEW(int32_t, arcs->size),
                   .out_of = ANNEAL_NEW(int32_t, arcs->size),
                   .distance = ANNEAL_NEW(double, arcs->size),
                   .through = ANNEAL_NEW(int32_t, arcs->size),
                   .unsettled = ANNEAL_NEW(int32_t, arcs->size)};
    const bool allocated = a.price && a.into && a.out_of && a.distance && a.through && a.unsettled;
    if (allocated)
        assign(&a, most_work, effort);
    for (int32_t node = 0; allocated && node < arcs->size; node++)
        arcs->entering[node] = a.price[node];
    free(a.price);
    free(a.into);
    free(a.out_of);
    free(a.distance);
    free(a.through);
    free(a.unsettled);
    return allocated;
}
