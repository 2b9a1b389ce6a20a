#include "problems/tsp/circuit.h"

#include "core/error.h"
#include "core/memory.h"

#define fail_conflict(error, ...) anneal_fail(error, ANNEAL_ERROR_NO_ANSWER, __VA_ARGS__)

static void append(anneal_city_pairs *pairs, int32_t from, int32_t to) {
    pairs->cities[2 * pairs->count] = from;
    pairs->cities[2 * pairs->count++ + 1] = to;
}

static anneal_status join(anneal_circuit *circuit, int32_t from, int32_t to, anneal_error *error) {
    int32_t *out = circuit->links[from];
    int32_t *in = circuit->links[to];
    if (out[0] == to || (!circuit->directed && out[1] == to))
        return ANNEAL_OK;
    out += !circuit->directed && out[0] >= 0;
    in += circuit->directed || in[0] >= 0;
    if (*out >= 0 || *in >= 0)
        return fail_conflict(error, "the fixed edges and ends give %s too many neighbours",
                             ANNEAL_CITY_ID(circuit->tsp, *out >= 0 ? from : to));
    *out = to;
    *in = from;
    append(&circuit->fixed, from, to);
    return ANNEAL_OK;
}

static anneal_status join_all(anneal_circuit *circuit, anneal_error *error) {
    const anneal_tsp *tsp = circuit->tsp;
    for (size_t i = 0; i < tsp->fixed.count; i++)
        ANNEAL_TRY(join(circuit, tsp->fixed.cities[2 * i], tsp->fixed.cities[2 * i + 1], error));
    if (tsp->open && tsp->first >= 0)
        ANNEAL_TRY(join(circuit, circuit->anchor, tsp->first, error));
    if (tsp->open && tsp->last >= 0)
        ANNEAL_TRY(join(circuit, tsp->last, circuit->anchor, error));
    if (!tsp->open && tsp->first >= 0 && tsp->last >= 0 && tsp->first != tsp->last)
        ANNEAL_TRY(join(circuit, tsp->last, tsp->first, error));
    return ANNEAL_OK;
}

/* Walks from each node that was not yet seen. Only a loop leads back to it. */
static anneal_status refuse_loops(const anneal_circuit *circuit, bool *seen, anneal_error *error) {
    const int32_t size = circuit->metric.size;
    for (int32_t start = 0; start < size; start++) {
        if (seen[start])
            continue;
        int32_t length = 1;
        int32_t from = start;
        int32_t node = circuit->links[start][0];
        for (; node >= 0 && node != start && !seen[node]; length++) {
            const int32_t next = anneal_circuit_onward(circuit, from, node);
            seen[node] = true;
            from = node;
            node = next;
        }
        seen[start] = true;
        if (node == start && length < size)
            return fail_conflict(
                error, "the fixed edges and ends close the route through %s before it is complete",
                ANNEAL_CITY_ID(circuit->tsp, start));
    }
    return ANNEAL_OK;
}

static anneal_status take_precedences(anneal_circuit *circuit, anneal_error *error) {
    const anneal_tsp *tsp = circuit->tsp;
    const int32_t first = circuit->anchor_leads ? circuit->anchor : tsp->first;
    for (size_t i = 0; i < tsp->precedences.count; i++) {
        const int32_t before = tsp->precedences.cities[2 * i];
        const int32_t after = tsp->precedences.cities[2 * i + 1];
        if (after == first || before == tsp->last)
            return fail_conflict(error, "%s must come before %s, but the route %s at %s",
                                 ANNEAL_CITY_ID(tsp, before), ANNEAL_CITY_ID(tsp, after),
                                 after == first ? "begins" : "ends",
                                 ANNEAL_CITY_ID(tsp, after == first ? after : before));
        if (before != first && after != tsp->last)
            append(&circuit->precedences, before, after);
    }
    return ANNEAL_OK;
}

anneal_status anneal_circuit_build(const anneal_tsp *tsp, anneal_circuit *circuit,
                                   anneal_error *error) {
    const bool leads = !tsp->open && (tsp->first >= 0 || tsp->last < 0);
    const int32_t city = leads ? (tsp->first >= 0 ? tsp->first : 0) : tsp->last;
    *circuit = (anneal_circuit){
        .tsp = tsp,
        .metric = tsp->open ? anneal_metric_with_hub(&tsp->metric) : tsp->metric,
        .directed = anneal_tsp_is_directed(tsp),
        .anchor = tsp->open ? tsp->metric.size : city,
        .anchor_leads = leads,
    };
    circuit->metric.symmetric = !circuit->directed;
    const int32_t size = circuit->metric.size;
    circuit->fixed.cities = ANNEAL_NEW(int32_t, 2 * (tsp->fixed.count + 2));
    circuit->precedences.cities = ANNEAL_NEW(int32_t, 2 * tsp->precedences.count);
    circuit->links = anneal_allocate((size_t)size, sizeof *circuit->links);
    bool *seen = ANNEAL_NEW(bool, size);
    anneal_status status = ANNEAL_OK;
    if (!circuit->fixed.cities || !circuit->precedences.cities || !circuit->links || !seen)
        status = anneal_fail_memory(error);
    for (int32_t node = 0; node < size && status == ANNEAL_OK; node++)
        circuit->links[node][0] = circuit->links[node][1] = -1;
    if (status == ANNEAL_OK)
        status = join_all(circuit, error);
    if (status == ANNEAL_OK)
        status = refuse_loops(circuit, seen, error);
    if (status == ANNEAL_OK)
        status = take_precedences(circuit, error);
    free(seen);
    return status;
}

void anneal_circuit_release(anneal_circuit *circuit) {
    free(circuit->fixed.cities);
    free(circuit->precedences.cities);
    free(circuit->links);
}

/* Where either direction will do, the lower neighbour comes first, so that equal cycles read alike.
 */
static bool reads_backward(const anneal_circuit *circuit, int32_t next, int32_t previous) {
    const anneal_tsp *tsp = circuit->tsp;
    if (circuit->directed)
        return false;
    if (tsp->open && tsp->first >= 0)
        return next != tsp->first;
    if (tsp->last >= 0 && tsp->last != circuit->anchor)
        return previous != tsp->last;
    return previous < next;
}

void anneal_circuit_read(const anneal_circuit *circuit, const int32_t *cycle, int32_t *order) {
    const int32_t size = circuit->metric.size;
    int32_t at = 0;
    while (cycle[at] != circuit->anchor)
        at++;
    const bool backward =
        reads_backward(circuit, cycle[(at + 1) % size], cycle[(at + size - 1) % size]);
    const int32_t stride = backward ? size - 1 : 1;
    if (!circuit->anchor_leads)
        at = (at + stride) % size;
    for (int32_t i = 0; i < circuit->tsp->metric.size; i++, at = (at + stride) % size)
        order[i] = cycle[at];
}
