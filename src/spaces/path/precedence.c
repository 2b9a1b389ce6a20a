#include "spaces/path/precedence.h"

#include "core/memory.h"

enum {
    MOST_CLOSED = 8192 /* nodes whose transitive closure is worth 16 MB */
};

bool anneal_node_lists_build(anneal_node_lists *lists, int32_t size, const int32_t *pairs,
                             size_t count, anneal_list_side side) {
    lists->start = ANNEAL_NEW(size_t, (size_t)size + 2);
    lists->nodes = ANNEAL_NEW(int32_t, count);
    if (!lists->start || !lists->nodes)
        return false;
    const size_t listed = side == ANNEAL_LIST_LATER;
    for (size_t i = 0; i < count; i++)
        lists->start[pairs[2 * i + 1 - listed] + 2]++;
    for (int32_t node = 0; node < size; node++)
        lists->start[node + 2] += lists->start[node + 1];
    for (size_t i = 0; i < count; i++)
        lists->nodes[lists->start[pairs[2 * i + 1 - listed] + 1]++] = pairs[2 * i + listed];
    return true;
}

void anneal_node_lists_release(anneal_node_lists *lists) {
    free(lists->start);
    free(lists->nodes);
    *lists = (anneal_node_lists){0};
}

static bool has_bit(const uint64_t *rows, size_t words, int32_t row, int32_t column) {
    return rows[(size_t)row * words + (size_t)column / 64] >> (column % 64) & 1;
}

static void close_over(anneal_precedence *precedence, int32_t size) {
    const anneal_node_lists *later = &precedence->later;
    const size_t words = precedence->words;
    for (size_t node = (size_t)size; node-- > 0;) {
        uint64_t *beyond = precedence->beyond + node * words;
        uint64_t *far_beyond = precedence->far_beyond + node * words;
        for (size_t i = later->start[node]; i < later->start[node + 1]; i++) {
            const size_t next = (size_t)later->nodes[i];
            beyond[next / 64] |= (uint64_t)1 << (next % 64);
            for (size_t word = next / 64; word < words; word++)
                far_beyond[word] |= precedence->beyond[next * words + word];
        }
        for (size_t word = 0; word < words; word++)
            beyond[word] |= far_beyond[word];
    }
}

static bool drop_implied(anneal_precedence *precedence, int32_t size, int32_t *pairs,
                         size_t *count) {
    precedence->words = (size_t)size / 64 + 1;
    precedence->beyond = ANNEAL_NEW(uint64_t, precedence->words * (size_t)size);
    precedence->far_beyond = ANNEAL_NEW(uint64_t, precedence->words * (size_t)size);
    if (!precedence->beyond || !precedence->far_beyond ||
        !anneal_node_lists_build(&precedence->later, size, pairs, *count, ANNEAL_LIST_LATER))
        return false;
    close_over(precedence, size);
    anneal_node_lists_release(&precedence->later);
    size_t kept = 0;
    for (size_t i = 0; i < *count; i++) {
        if (has_bit(precedence->far_beyond, precedence->words, pairs[2 * i], pairs[2 * i + 1]))
            continue;
        pairs[2 * kept] = pairs[2 * i];
        pairs[2 * kept++ + 1] = pairs[2 * i + 1];
    }
    *count = kept;
    return true;
}

bool anneal_precedence_build(anneal_precedence *precedence, int32_t size, int32_t *pairs,
                             size_t count) {
    *precedence = (anneal_precedence){0};
    return (size > MOST_CLOSED || drop_implied(precedence, size, pairs, &count)) &&
           anneal_node_lists_build(&precedence->earlier, size, pairs, count, ANNEAL_LIST_EARLIER) &&
           anneal_node_lists_build(&precedence->later, size, pairs, count, ANNEAL_LIST_LATER);
}

void anneal_precedence_release(anneal_precedence *precedence) {
    anneal_node_lists_release(&precedence->earlier);
    anneal_node_lists_release(&precedence->later);
    free(precedence->beyond);
    free(precedence->far_beyond);
}

bool anneal_precedence_bars(const anneal_precedence *precedence, int32_t from, int32_t to) {
    if (from == 0)
        return precedence->earlier.start[to + 1] > precedence->earlier.start[to];
    if (to == 0)
        return precedence->later.start[from + 1] > precedence->later.start[from];
    return precedence->beyond && (has_bit(precedence->beyond, precedence->words, to, from) ||
                                  has_bit(precedence->far_beyond, precedence->words, from, to));
}
