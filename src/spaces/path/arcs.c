#include "spaces/path/arcs.h"

#include "core/error.h"
#include "core/memory.h"

enum {
    MOST_TABULATED = 1024,
    MOST_PRICED_POINTS = 2000 /* beyond this, plain nearest neighbours save the n^2 work */
};

static const double RELATIVE_TOLERANCE = 1e-12;
/* Reversing is tried if the two directions of a short arc differ by less than this, on average. */
static const double MOST_REVERSIBLE_SKEW = 0.35;

bool anneal_arcs_open(anneal_arcs *arcs, const anneal_metric *metric, int32_t size) {
    *arcs = (anneal_arcs){
        .metric = metric,
        .size = size,
        .entry = ANNEAL_NEW(int32_t, size),
        .exit = ANNEAL_NEW(int32_t, size),
        .leaving = ANNEAL_NEW(double, size),
        .entering = ANNEAL_NEW(double, size),
        .candidates = ANNEAL_NEW(anneal_arc, (size_t)size * (ANNEAL_ARC_CANDIDATES + 1)),
    };
    for (size_t i = 0; arcs->candidates && i < (size_t)size * (ANNEAL_ARC_CANDIDATES + 1); i++)
        arcs->candidates[i].cost = INFINITY;
    return arcs->entry && arcs->exit && arcs->leaving && arcs->entering && arcs->candidates;
}

void anneal_arcs_release(anneal_arcs *arcs) {
    free(arcs->entry);
    free(arcs->exit);
    free(arcs->leaving);
    free(arcs->entering);
    free(arcs->table);
    free(arcs->candidates);
}

static anneal_arc *list_of(anneal_arcs *arcs, int32_t from) {
    return arcs->candidates + (size_t)from * (ANNEAL_ARC_CANDIDATES + 1);
}

ANNEAL_INLINE void offer(anneal_arcs *arcs, int32_t from, int32_t to) {
    anneal_arc *list = list_of(arcs, from);
    const double cost = anneal_arc_cost(arcs, from, to);
    int slot = ANNEAL_ARC_CANDIDATES - 1;
    if (cost >= list[slot].cost || !anneal_arc_is_possible(arcs, from, to))
        return;
    for (; slot > 0 && list[slot - 1].cost > cost; slot--)
        list[slot] = list[slot - 1];
    list[slot] = (anneal_arc){cost, to};
}

/* Each scan begins elsewhere, so that ties do not send every node to the same few. */
static void list_cheapest(anneal_arcs *arcs, const anneal_effort *effort) {
    for (int32_t from = 0; from < arcs->size; from++) {
        if (anneal_effort_is_over(effort))
            return;
        const int32_t turn = (int32_t)((uint32_t)from * 2654435761U % (uint32_t)arcs->size);
        for (int32_t to = turn; to < arcs->size; to++)
            offer(arcs, from, to);
        for (int32_t to = 0; to < turn; to++)
            offer(arcs, from, to);
        anneal_arc *list = list_of(arcs, from);
        arcs->leaving[from] = list[0].cost;
        for (int slot = 0; slot < ANNEAL_ARC_CANDIDATES; slot++)
            list[slot].cost -= arcs->leaving[from];
    }
    arcs->is_bound = true;
}

static anneal_status list_nearest(anneal_arcs *arcs, const anneal_metric *geometry,
                                  const anneal_effort *effort, anneal_error *error) {
    int32_t *nearest = ANNEAL_NEW(int32_t, (size_t)geometry->size * ANNEAL_ARC_CANDIDATES);
    int32_t *entered = ANNEAL_NEW(int32_t, arcs->metric->size); /* a place's node, plus 1 */
    anneal_status status = ANNEAL_OK;
    if (!nearest || !entered)
        status = anneal_fail_memory(error);
    else
        status = anneal_neighbours_find(geometry, ANNEAL_ARC_CANDIDATES, effort, nearest, error);
    for (int32_t node = 0; status == ANNEAL_OK && node < arcs->size; node++)
        entered[arcs->entry[node]] = node + 1;
    for (int32_t from = 0; status == ANNEAL_OK && from < arcs->size; from++) {
        const size_t row = (size_t)arcs->exit[from] * ANNEAL_ARC_CANDIDATES;
        for (size_t i = 0; arcs->exit[from] < geometry->size && i < ANNEAL_ARC_CANDIDATES; i++)
            if (entered[nearest[row + i]] > 0)
                offer(arcs, from, entered[nearest[row + i]] - 1);
    }
    free(nearest);
    free(entered);
    return status;
}

static bool tabulate(anneal_arcs *arcs) {
    double *table = ANNEAL_NEW(double, arcs->size * arcs->size);
    for (int32_t from = 0; table && from < arcs->size; from++)
        for (int32_t to = 0; to < arcs->size; to++)
            table[from * arcs->size + to] = anneal_arc_cost(arcs, from, to);
    arcs->table = table;
    return table != NULL;
}

static bool is_reversible(const anneal_arcs *arcs) {
    double skew = 0;
    for (int32_t from = 0; from < arcs->size; from++) {
        const anneal_arc *arc = anneal_arcs_from(arcs, from);
        if (isinf(arc->cost))
            continue;
        const double there =
            anneal_metric_distance(arcs->metric, arcs->exit[from], arcs->entry[arc->to]);
        const double back =
            anneal_metric_distance(arcs->metric, arcs->exit[arc->to], arcs->entry[from]);
        skew += there == back ? 0 : fabs(there - back) / (fabs(there) + fabs(back));
    }
    return skew < MOST_REVERSIBLE_SKEW * arcs->size;
}

anneal_status anneal_arcs_prepare(anneal_arcs *arcs, double most_work, const anneal_effort *effort,
                                  anneal_error *error) {
    const anneal_metric *metric = arcs->metric;
    const anneal_metric *geometry = metric->inner ? metric->inner : metric;
    if (geometry->points && arcs->size > MOST_PRICED_POINTS)
        ANNEAL_TRY(list_nearest(arcs, geometry, effort, error));
    else if (anneal_arcs_price(arcs, most_work, effort))
        list_cheapest(arcs, effort);
    else
        return anneal_fail_memory(error);
    if (arcs->size <= MOST_TABULATED && !tabulate(arcs))
        return anneal_fail_memory(error);

    double dearest = metric->has_forbidden ? metric->forbidden_cost : metric->longest;
    for (int32_t node = 0; node < arcs->size; node++) {
        arcs->offset += arcs->leaving[node] + arcs->entering[node];
        dearest = fmax(dearest, fabs(arcs->entering[node]));
    }
    const bool exact = metric->integral && dearest < 0x1p48;
    arcs->tolerance = exact ? 0.5 : RELATIVE_TOLERANCE * dearest;
    arcs->reversible = is_reversible(arcs);
    return ANNEAL_OK;
}
