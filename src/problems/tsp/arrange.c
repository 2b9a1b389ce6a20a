/* A first cycle that keeps to fixed edges and precedences. Runs of fixed edges move as one, each
 * after all that must come before it, so an order that was already right comes out unchanged. */
#include "core/error.h"
#include "core/memory.h"
#include "problems/tsp/circuit.h"
#include "spaces/path/precedence.h"

typedef struct arranger {
    const anneal_circuit *circuit;
    anneal_node_lists before;
    int32_t *wished; /* the nodes in the wished order, from the anchor */
    int32_t *rank;   /* each node's place in it */
    bool *taken;     /* placed, or waiting on the stack */
    struct waiting {
        int32_t head; /* of a run */
        int32_t node; /* of that run, whose predecessors are being placed */
        size_t done;
    } * stack;
    int32_t *cycle;
    int32_t placed;
} arranger;

static void rank_nodes(arranger *a, const int32_t *wish) {
    const int32_t size = a->circuit->metric.size;
    const int32_t cities = a->circuit->tsp->metric.size;
    int32_t at = a->circuit->anchor;
    for (int32_t i = 0; wish && i < cities; i++)
        if (wish[i] == a->circuit->anchor)
            at = i;
    for (int32_t i = 0; i < size; i++, at = (at + 1) % size) {
        a->wished[i] = wish && at < cities ? wish[at] : at;
        a->rank[a->wished[i]] = i;
    }
}

/* Takes the run that leaves `from` through `node`, writing it from `at` in steps of `stride`. */
static int32_t place_run(arranger *a, int32_t from, int32_t node, int32_t at, int32_t stride) {
    int32_t count = 0;
    for (; node >= 0 && node != a->circuit->anchor; count++) {
        a->cycle[at + count * stride] = node;
        a->taken[node] = true;
        const int32_t next = anneal_circuit_onward(a->circuit, from, node);
        from = node;
        node = next;
    }
    return count;
}

static void place_anchor(arranger *a) {
    const anneal_circuit *circuit = a->circuit;
    const int32_t size = circuit->metric.size;
    const int32_t *links = circuit->links[circuit->anchor];
    const int32_t first_rank = links[0] >= 0 ? a->rank[links[0]] : size / 2;
    const int32_t second_rank = links[1] >= 0 ? a->rank[links[1]] : size / 2;
    const bool turned = !circuit->directed && first_rank > second_rank;
    a->cycle[0] = circuit->anchor;
    a->taken[circuit->anchor] = true;
    a->placed = 1 + place_run(a, circuit->anchor, links[turned], 1, 1);
    if (a->placed < size)
        place_run(a, circuit->anchor, links[!turned], size - 1, -1);
}

/* An undirected run is entered at whichever end is wished first. */
static int32_t head_of(const arranger *a, int32_t node) {
    int32_t ends[2];
    for (int side = 0; side < 2; side++) {
        ends[side] = node;
        for (int32_t next = a->circuit->links[node][side]; next >= 0;) {
            const int32_t onward = anneal_circuit_onward(a->circuit, ends[side], next);
            ends[side] = next;
            next = onward;
        }
    }
    return ends[a->circuit->directed || a->rank[ends[1]] < a->rank[ends[0]]];
}

static struct waiting take_run(arranger *a, int32_t node) {
    const int32_t head = head_of(a, node);
    for (node = head; a->circuit->directed && node >= 0; node = a->circuit->links[node][0])
        a->taken[node] = true;
    return (struct waiting){head, head, 0};
}

static void place_after_predecessors(arranger *a, int32_t node) {
    int32_t depth = 0;
    a->stack[depth++] = take_run(a, node);
    while (depth > 0) {
        struct waiting *top = &a->stack[depth - 1];
        const size_t at = a->before.start[top->node] + top->done++;
        if (at < a->before.start[top->node + 1]) {
            if (!a->taken[a->before.nodes[at]])
                a->stack[depth++] = take_run(a, a->before.nodes[at]);
        } else if (a->circuit->directed && a->circuit->links[top->node][0] >= 0) {
            *top = (struct waiting){top->head, a->circuit->links[top->node][0], 0};
        } else {
            a->placed += place_run(a, -1, top->head, a->placed, 1);
            depth--;
        }
    }
}

static anneal_status arrange(arranger *a, const int32_t *wish, anneal_error *error) {
    const anneal_circuit *circuit = a->circuit;
    rank_nodes(a, wish);
    place_anchor(a);
    for (int32_t i = 0; i < circuit->metric.size; i++)
        if (!a->taken[a->wished[i]])
            place_after_predecessors(a, a->wished[i]);

    for (int32_t i = 0; i < circuit->metric.size; i++)
        a->rank[a->cycle[i]] = i;
    for (size_t i = 0; i < circuit->precedences.count; i++) {
        const int32_t *pair = circuit->precedences.cities + 2 * i;
        if (a->rank[pair[0]] > a->rank[pair[1]])
            return anneal_fail(error, ANNEAL_ERROR_NO_ANSWER,
                               "%s must come before %s, but the other constraints put it after",
                               ANNEAL_CITY_ID(circuit->tsp, pair[0]),
                               ANNEAL_CITY_ID(circuit->tsp, pair[1]));
    }
    return ANNEAL_OK;
}

anneal_status anneal_circuit_arrange(const anneal_circuit *circuit, const int32_t *wish,
                                     int32_t *cycle, anneal_error *error) {
    const int32_t size = circuit->metric.size;
    arranger a = {.circuit = circuit,
                  .wished = ANNEAL_NEW(int32_t, size),
                  .rank = ANNEAL_NEW(int32_t, size),
                  .taken = ANNEAL_NEW(bool, size),
                  .stack = ANNEAL_NEW(struct waiting, size),
                  .cycle = cycle};
    anneal_status status = ANNEAL_OK;
    if (a.wished && a.rank && a.taken && a.stack &&
        anneal_node_lists_build(&a.before, size, circuit->precedences.cities,
                                circuit->precedences.count, ANNEAL_LIST_EARLIER))
        status = arrange(&a, wish, error);
    else
        status = anneal_fail_memory(error);
    anneal_node_lists_release(&a.before);
    free(a.wished);
    free(a.rank);
    free(a.taken);
    free(a.stack);
    return status;
}
