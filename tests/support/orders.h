/* Brute force over orders. */
#ifndef TEST_ORDERS_H
#define TEST_ORDERS_H

#include <stdbool.h>
#include <stdint.h>

typedef double test_order_cost(const int32_t *order, int32_t count, void *data);

/* The least cost of any order of up to 12 items. */
double test_least_over_orders(int32_t count, test_order_cost *cost, void *data);

bool test_is_permutation(const int32_t *order, int32_t count);

#endif
