#include "spaces/permutation/order.h"

#include "core/error.h"
#include "core/memory.h"

#include <string.h>

bool anneal_order_init(anneal_order *order, int32_t count, const int32_t *start,
                       anneal_random *random) {
    order->count = count;
    order->items = anneal_allocate_aligned((size_t)count + 1, sizeof(int32_t));
    order->kept = anneal_allocate_aligned((size_t)count, sizeof(int32_t));
    if (!order->items || !order->kept)
        return false;
    for (int32_t i = 0; i < count; i++)
        order->items[i] = start ? start[i] : i;
    if (!start)
        anneal_shuffle(random, order->items, count);
    anneal_order_keep(order);
    return true;
}

void anneal_order_release(anneal_order *order) {
    free(order->items);
    free(order->kept);
}

void anneal_order_keep(anneal_order *order) {
    memcpy(order->kept, order->items, (size_t)order->count * sizeof(int32_t));
}

bool anneal_order_transfer(anneal_order *order, anneal_archive *archive) {
    return anneal_archive_permutation(archive, order->items, order->count) &&
           anneal_archive_permutation(archive, order->kept, order->count) && archive->loading;
}

anneal_status anneal_order_check(const int32_t *items, int32_t count, const char *noun,
                                 anneal_error *error) {
    if (!items && count > 0)
        return anneal_fail_argument(error, "the solution is NULL");
    bool *seen = ANNEAL_NEW(bool, count);
    if (!seen)
        return anneal_fail_memory(error);
    anneal_status status = ANNEAL_OK;
    for (int32_t i = 0; i < count && status == ANNEAL_OK; i++) {
        if (items[i] < 0 || items[i] >= count)
            status = anneal_fail_argument(error, "there is no %s %d: they run from 0 to %d", noun,
                                          items[i], count - 1);
        else if (seen[items[i]])
            status = anneal_fail_argument(error, "%s %d comes twice", noun, items[i]);
        else
            seen[items[i]] = true;
    }
    free(seen);
    return status;
}

void anneal_order_invert(const int32_t *items, int32_t count, int32_t *positions) {
    for (int32_t i = 0; i < count; i++)
        positions[items[i]] = i;
}

ANNEAL_VECTORISED static void mirror(int32_t *restrict left, int32_t *restrict right,
                                     ptrdiff_t count) {
    for (ptrdiff_t i = 0; i < count; i++) {
        const int32_t item = left[i];
        left[i] = right[-i];
        right[-i] = item;
    }
}

void anneal_order_reverse(int32_t *items, int32_t first, int32_t last) {
    mirror(items + first, items + last, (last - first + 1) / 2);
}
