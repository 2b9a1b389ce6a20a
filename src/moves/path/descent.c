#include "moves/path/descent.h"

#include "core/memory.h"

/* Tuned on TSPLIB's ATSP and SOP instances, and on stops in street grids. */
enum {
    LONGEST_CHAIN = 4
};

/* One exchange of a chain: the arcs out of a, b and c are replaced. */
typedef struct chain_link {
    int32_t a;
    int32_t b;
    int32_t c;
    double gain; /* of the chain so far, before the arc that closes the cycle */
} chain_link;

typedef struct chain {
    int32_t head; /* the node that the closing arc enters */
    int length;
    chain_link links[LONGEST_CHAIN];
} chain;

bool anneal_descent_open(path_descent *descent, const anneal_arcs *arcs) {
    descent->queue = ANNEAL_NEW(int32_t, arcs->size);
    descent->queued = ANNEAL_NEW(bool, arcs->size);
    return descent->queue && descent->queued && anneal_path_open(&descent->path, arcs);
}

void anneal_descent_release(path_descent *descent) {
    anneal_path_release(&descent->path);
    free(descent->queue);
    free(descent->queued);
}

void anneal_descent_wake(path_descent *descent, int32_t node) {
    if (descent->queued[node])
        return;
    descent->queued[node] = true;
    descent->queue[path_wrap(&descent->path, descent->front + descent->count++)] = node;
}

static int32_t take_next(path_descent *descent) {
    const int32_t node = descent->queue[descent->front];
    descent->front = path_wrap(&descent->path, descent->front + 1);
    descent->count--;
    descent->queued[node] = false;
    return node;
}

void anneal_descent_rest(path_descent *descent) {
    while (descent->count > 0)
        take_next(descent);
}

double anneal_descent_disturb(path_descent *descent, path_change change) {
    anneal_path *path = &descent->path;
    const double delta = anneal_path_delta(path, change);
    const int32_t middle = change.start + change.left;
    anneal_descent_wake(descent, path->previous[path->order[change.start]]);
    anneal_descent_wake(descent, path_at(path, middle - 1));
    anneal_descent_wake(
        descent, path_at(path, change.right == 0 ? change.start : middle + change.right - 1));
    anneal_path_apply(path, change);
    return delta;
}

/* A chain never removes an arc that it added. */
ANNEAL_INLINE bool was_joined(const chain *so_far, int32_t node) {
    for (int i = 0; i < so_far->length; i++)
        if (so_far->links[i].a == node || so_far->links[i].b == node)
            return true;
    return false;
}

ANNEAL_INLINE bool is_allowed(const anneal_path *path, const chain_link *link) {
    return !path->arcs->precedence ||
           anneal_path_allows(path, anneal_path_exchange_at(path, link->a, link->b, link->c));
}

/* Looks for the chain's next exchange, from `a` with `gain` in hand. True if one shortens the
 * cycle; otherwise *best is the most promising, with an `a` of -1 if there is none. */
static bool find_link(const anneal_path *path, const chain *so_far, int32_t a, double gain,
                      chain_link *best) {
    const anneal_arcs *arcs = path->arcs;
    const double tolerance = arcs->tolerance;
    *best = (chain_link){.a = -1};
    for (const anneal_arc *ab = anneal_arcs_from(arcs, a); gain - ab->cost > tolerance; ab++) {
        const int32_t b = path->previous[ab->to];
        if (b == a || was_joined(so_far, b))
            continue;
        const double gain_at_b = gain - ab->cost + anneal_arc_cost(arcs, b, ab->to);
        const int32_t span = path_steps(path, ab->to, a);
        for (const anneal_arc *bc = anneal_arcs_from(arcs, b); gain_at_b - bc->cost > tolerance;
             bc++) {
            const int32_t steps = path_steps(path, ab->to, bc->to);
            if (steps == 0 || steps > span)
                continue;
            const int32_t c = path->previous[bc->to];
            const chain_link link = {a, b, c,
                                     gain_at_b - bc->cost + anneal_arc_cost(arcs, c, bc->to)};
            const bool closes = link.gain - anneal_arc_cost(arcs, c, so_far->head) > tolerance;
            if ((closes || link.gain > best->gain) && !was_joined(so_far, c) &&
                is_allowed(path, &link)) {
                *best = link;
                if (closes)
                    return true;
            }
        }
    }
    return false;
}

static double try_chain(path_descent *descent, int32_t a) {
    anneal_path *path = &descent->path;
    const int32_t mark = path->change_count;
    chain so_far = {.head = path->next[a]};
    chain_link link = {.c = a, .gain = anneal_arc_cost(path->arcs, a, so_far.head)};
    for (bool closes = false; !closes;) {
        closes = find_link(path, &so_far, link.c, link.gain, &link);
        if (!closes && (link.a < 0 || so_far.length == LONGEST_CHAIN - 1)) {
            anneal_path_undo_to(path, mark);
            return 0;
        }
        anneal_path_apply(path, anneal_path_exchange_at(path, link.a, link.b, link.c));
        so_far.links[so_far.length++] = link;
    }
    for (int i = 0; i < so_far.length; i++) {
        anneal_descent_wake(descent, so_far.links[i].a);
        anneal_descent_wake(descent, so_far.links[i].b);
        anneal_descent_wake(descent, so_far.links[i].c);
    }
    return anneal_arc_cost(path->arcs, link.c, so_far.head) - link.gain;
}

/* Joins `a` to a candidate by reversing the stretch between them, or the rest of the cycle. Only a
 * reversal that gains at its ends, before prices, is costed in full. */
static double try_reversal(path_descent *descent, int32_t a) {
    const anneal_path *path = &descent->path;
    const anneal_arcs *arcs = path->arcs;
    const int32_t after_a = path->next[a];
    const double gain = anneal_arc_cost(arcs, a, after_a);
    for (const anneal_arc *arc = anneal_arcs_from(arcs, a); arc->cost < gain; arc++) {
        const int32_t b = arc->to;
        const int32_t after_b = path->next[b];
        const int32_t length = path_steps(path, a, b);
        const double prices =
            arcs->entering[b] - arcs->leaving[b] + arcs->leaving[after_a] - arcs->entering[after_a];
        const double ends = arc->cost - gain + anneal_arc_cost(arcs, after_a, after_b) -
                            anneal_arc_cost(arcs, b, after_b) + prices;
        if (ends >= -arcs->tolerance || length < 2 || length > path->size - 2)
            continue;
        const bool inside =
            arcs->precedence ? path->position[a] < path->position[b] : 2 * length <= path->size;
        const path_change change = {path->position[inside ? after_a : after_b],
                                    inside ? length : path->size - length, 0};
        if (anneal_path_allows(path, change) && anneal_path_delta(path, change) < -arcs->tolerance)
            return anneal_descent_disturb(descent, change);
    }
    return 0;
}

double anneal_descent_run(path_descent *descent) {
    double delta = 0;
    while (descent->count > 0 &&
           descent->path.change_count <= ANNEAL_PATH_JOURNAL_SIZE - LONGEST_CHAIN) {
        const int32_t node = take_next(descent);
        const double reversed = descent->path.arcs->reversible ? try_reversal(descent, node) : 0;
        delta += reversed < 0 ? reversed : try_chain(descent, node);
    }
    return delta;
}
