#include "spaces/permutation/ties.h"

#include "core/memory.h"

static int32_t *links_of(const anneal_ties *ties, int32_t city) {
    return ties->links + 2 * (size_t)city;
}

bool anneal_ties_fix(anneal_ties *ties, const int32_t *edges, int32_t edge_count) {
    if (edge_count == 0)
        return true;
    ties->links = ANNEAL_NEW(int32_t, 2 * (size_t)ties->count);
    if (!ties->links)
        return false;
    for (size_t i = 0; i < 2 * (size_t)ties->count; i++)
        ties->links[i] = -1;
    for (size_t end = 0; end < 2 * (size_t)edge_count; end++) {
        int32_t *links = links_of(ties, edges[end]);
        links[ties->directed ? end % 2 : links[0] >= 0] = edges[end ^ 1];
    }
    return true;
}

bool anneal_ties_rank(anneal_ties *ties, const int32_t *pairs, size_t pair_count) {
    if (pair_count == 0)
        return true;
    ties->first_later = ANNEAL_NEW(size_t, ties->count + 1);
    ties->later = ANNEAL_NEW(int32_t, pair_count);
    if (!ties->first_later || !ties->later)
        return false;
    for (size_t i = 0; i < pair_count; i++)
        ties->first_later[pairs[2 * i]]++;
    for (int32_t city = 0; city < ties->count; city++)
        ties->first_later[city + 1] += ties->first_later[city];
    for (size_t i = 0; i < pair_count; i++)
        ties->later[--ties->first_later[pairs[2 * i]]] = pairs[2 * i + 1];
    return true;
}

void anneal_ties_release(anneal_ties *ties) {
    free(ties->links);
    free(ties->first_later);
    free(ties->later);
}

/* The city after `city` on its path, when coming from `previous`; -1 at the end. */
static int32_t follow(const anneal_ties *ties, int32_t previous, int32_t city) {
    const int32_t *links = links_of(ties, city);
    return links[!ties->directed && links[0] == previous];
}

/* Returns the number of cities on the path or cycle from `head`. `path` may be NULL. */
static int32_t trace_path(const anneal_ties *ties, int32_t head, int32_t *path, int32_t *tail) {
    int32_t length = 0;
    *tail = -1;
    for (int32_t city = head; city >= 0 && (length == 0 || city != head); length++) {
        if (path)
            path[length] = city;
        const int32_t next = follow(ties, *tail, city);
        *tail = city;
        city = next;
    }
    return length;
}

int32_t anneal_ties_join(const anneal_ties *ties, const int32_t *order, int32_t *joined) {
    int32_t placed = 0;
    int32_t longest = 1;
    int32_t tail = -1;
    for (int32_t i = 0; i < ties->count; i++) {
        if (links_of(ties, order[i])[1] >= 0)
            continue;
        const int32_t length = trace_path(ties, order[i], NULL, &tail);
        longest = length > longest ? length : longest;
        /* An undirected path has two heads, and is taken from the lower. */
        if (ties->directed || order[i] <= tail)
            placed += trace_path(ties, order[i], joined + placed, &tail);
    }
    return placed > 0 ? longest : trace_path(ties, order[0], joined, &tail);
}

/* Whether the edge into this position is fixed. */
static bool is_fixed(const anneal_ties *ties, const int32_t *order, int32_t position) {
    const int32_t *links = links_of(ties, order[position - 1]);
    return links[0] == order[position] || links[1] == order[position];
}

static bool keeps_edges(const anneal_ties *ties, const int32_t *order, const anneal_reorder *move) {
    if (is_fixed(ties, order, move->first) || is_fixed(ties, order, move->last + 1))
        return false;
    if (move->kind == ANNEAL_REORDER_INSERTION)
        return !is_fixed(ties, order, move->middle);
    if (move->kind == ANNEAL_REORDER_SWAP)
        return !is_fixed(ties, order, move->first + 1) && !is_fixed(ties, order, move->last);
    for (int32_t position = move->first + 1; ties->directed && position <= move->last; position++)
        if (is_fixed(ties, order, position))
            return false;
    return true;
}

/* Whether the move would put the city at position `late` before the one at `early`. */
static bool overtakes(const anneal_reorder *move, int32_t early, int32_t late) {
    if (late > move->last)
        return false;
    if (move->kind == ANNEAL_REORDER_SWAP)
        return early == move->first || late == move->last;
    return move->kind == ANNEAL_REORDER_TWO_OPT || late >= move->middle;
}

static bool keeps_precedences(const anneal_ties *ties, const int32_t *order,
                              const int32_t *positions, const anneal_reorder *move) {
    const int32_t end = move->kind == ANNEAL_REORDER_INSERTION ? move->middle : move->last;
    for (int32_t early = move->first; early < end; early++) {
        const size_t *slots = ties->first_later + order[early];
        for (size_t slot = slots[0]; slot < slots[1]; slot++)
            if (overtakes(move, early, positions[ties->later[slot]]))
                return false;
    }
    return true;
}

bool anneal_ties_allow(const anneal_ties *ties, const int32_t *order, const int32_t *positions,
                       const anneal_reorder *move) {
    return (!ties->links || keeps_edges(ties, order, move)) &&
           (!ties->later || keeps_precedences(ties, order, positions, move));
}
