/* A sequential k-opt move on a necklace: whether it closes, and carrying it out. */
#include "spaces/graph/necklace.h"

static int32_t piece_length(const necklace *state, const relinking *change, int32_t piece) {
    const int32_t *cuts = change->cuts;
    return piece + 1 < change->links ? cuts[piece + 1] - cuts[piece]
                                     : cuts[0] + state->order.count - cuts[piece];
}

/* leaders[j] is the index among the halves of the one just before cut j. */
static bool sort_cuts(const necklace *state, relinking *change, int32_t *leaders) {
    for (int32_t link = 0; link < change->links; link++) {
        const int32_t leader = 2 * link + !necklace_leads_on(state, change->halves[2 * link]);
        const int32_t cut = state->position[change->halves[leader] / 2];
        int32_t place = link;
        for (; place > 0 && change->cuts[place - 1] >= cut; place--) {
            if (change->cuts[place - 1] == cut)
                return false;
            change->cuts[place] = change->cuts[place - 1];
            leaders[place] = leaders[place - 1];
        }
        change->cuts[place] = cut;
        leaders[place] = leader;
    }
    return true;
}

bool anneal_necklace_plan(const necklace *state, relinking *change) {
    const int32_t links = change->links;
    int32_t leaders[RELINKING_MOST_LINKS];
    int32_t index_at[2 * RELINKING_MOST_LINKS]; /* the half at each end of each piece */
    int32_t end_of[2 * RELINKING_MOST_LINKS];
    if (links < 2 || !sort_cuts(state, change, leaders))
        return false;
    int32_t longest = 0;
    for (int32_t piece = 0; piece < links; piece++) {
        index_at[2 * piece] = leaders[piece] ^ 1;
        index_at[2 * piece + 1] = leaders[piece + 1 < links ? piece + 1 : 0];
        end_of[index_at[2 * piece]] = 2 * piece;
        end_of[index_at[2 * piece + 1]] = 2 * piece + 1;
        if (piece_length(state, change, piece) > piece_length(state, change, longest))
            longest = piece;
    }
    int32_t entry = 2 * longest;
    int32_t visited = 0;
    do {
        change->entries[visited++] = entry;
        const int32_t leaving = index_at[entry ^ 1];
        const int32_t entering = leaving % 2 ? leaving + 1 : leaving - 1;
        entry = end_of[entering < 0 ? 2 * links - 1 : entering == 2 * links ? 0 : entering];
    } while (entry != 2 * longest);
    return visited == links;
}

static int32_t *copy_piece(const necklace *state, const relinking *change, int32_t entry,
                           int32_t *to) {
    const int32_t count = state->order.count;
    const int32_t *order = state->order.label;
    const int32_t first = change->cuts[entry / 2] + 1;
    const int32_t length = piece_length(state, change, entry / 2);
    const int32_t unwrapped = length < count - first ? length : count - first;
    const int32_t step = entry % 2 ? -1 : 1;
    int32_t *at = entry % 2 ? to + length - 1 : to;
    for (int32_t i = 0; i < unwrapped; i++)
        at[i * step] = order[first + i];
    for (int32_t i = unwrapped; i < length; i++)
        at[i * step] = order[i - unwrapped];
    return to + length;
}

/* The longest piece stays where it is. */
static void rewrite_order(necklace *state, const relinking *change) {
    const int32_t count = state->order.count;
    const int32_t staying = change->entries[0] / 2;
    int32_t *end = state->scratch;
    for (int32_t i = 1; i < change->links; i++)
        end = copy_piece(state, change, change->entries[i], end);
    int32_t place = change->cuts[staying + 1 < change->links ? staying + 1 : 0];
    const bool logs = end - state->scratch < state->order.log_capacity;
    if (!logs)
        anneal_labeling_touch_all(&state->order);
    int32_t *order = state->order.label;
    int32_t *position = state->position;
    for (const int32_t *vertex = state->scratch; vertex < end; vertex++) {
        place = place + 1 < count ? place + 1 : 0;
        position[*vertex] = place;
        if (logs)
            anneal_labeling_set(&state->order, place, *vertex);
        else
            order[place] = *vertex;
    }
}

void anneal_necklace_relink(necklace *state, const relinking *change) {
    const int32_t *halves = change->halves;
    const int32_t count = 2 * change->links;
    rewrite_order(state, change);
    for (int32_t i = 0; i < count; i += 2)
        if (state->slot[halves[i]] >= 0)
            state->length -=
                adjacency_weight(&state->ports->links, (uint32_t)state->slot[halves[i]]);
    for (int32_t i = 1; i < count; i += 2)
        anneal_necklace_link(state, halves[i], halves[i + 1 < count ? i + 1 : 0]);
}
