#include "spaces/path/precedence.h"

#include "core/memory.h"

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
