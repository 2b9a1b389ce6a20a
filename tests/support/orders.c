#include "support/orders.h"

#include <math.h>

static void trade(int32_t *order, int32_t a, int32_t b) {
    const int32_t item = order[a];
    order[a] = order[b];
    order[b] = item;
}

/* By Heap's algorithm. */
double test_least_over_orders(int32_t count, test_order_cost *cost, void *data) {
    int32_t order[12] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
    int32_t turns[12] = {0};
    double least = cost(order, count, data);
    for (int32_t i = 1; i < count;) {
        if (turns[i] == i) {
            turns[i++] = 0;
            continue;
        }
        trade(order, i % 2 ? turns[i] : 0, i);
        least = fmin(least, cost(order, count, data));
        turns[i]++;
        i = 1;
    }
    return least;
}

bool test_is_permutation(const int32_t *order, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        if (order[i] < 0 || order[i] >= count)
            return false;
        for (int32_t j = 0; j < i; j++)
            if (order[i] == order[j])
                return false;
    }
    return true;
}
