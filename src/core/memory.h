/* Allocation with checked sizes. Everything here is released with free(). */
#ifndef ANNEAL_CORE_MEMORY_H
#define ANNEAL_CORE_MEMORY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>

/* Zeroed; NULL only on failure, even for a count of 0. */
void *anneal_allocate(size_t count, size_t size);

/* The same on whole cache lines: for vectors, and for what one thread writes often. */
void *anneal_allocate_aligned(size_t count, size_t size);

void *anneal_duplicate(const void *items, size_t count, size_t size);
char *anneal_duplicate_text(const char *text);

/* Grows the array at `*array` (pass its address) to hold `needed` items, by doubling. New items
 * are not zeroed. On failure the array is as it was. */
bool anneal_reserve(void *array, size_t *capacity, size_t needed, size_t size);

#define ANNEAL_NEW(type, count) ((type *)anneal_allocate((size_t)(count), sizeof(type)))

#endif
