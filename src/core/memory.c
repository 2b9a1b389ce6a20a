#include "core/memory.h"

#include <stdint.h>
#include <string.h>

enum {
    CACHE_LINE = 64
};

static bool too_large(size_t count, size_t size) {
    return size != 0 && count > (PTRDIFF_MAX - CACHE_LINE) / size;
}

void *anneal_allocate(size_t count, size_t size) {
    if (too_large(count, size))
        return NULL;
    return calloc(count ? count : 1, size ? size : 1);
}

void *anneal_allocate_aligned(size_t count, size_t size) {
    if (too_large(count, size))
        return NULL;
    const size_t bytes = (count * size / CACHE_LINE + 1) * CACHE_LINE;
    void *memory = aligned_alloc(CACHE_LINE, bytes);
    return memory ? memset(memory, 0, bytes) : NULL;
}

void *anneal_duplicate(const void *items, size_t count, size_t size) {
    void *copy = anneal_allocate(count, size);
    return copy && count ? memcpy(copy, items, count * size) : copy;
}

char *anneal_duplicate_text(const char *text) {
    return anneal_duplicate(text, strlen(text) + 1, 1);
}

bool anneal_reserve(void *array, size_t *capacity, size_t needed, size_t size) {
    if (needed <= *capacity)
        return true;
    const size_t doubled = *capacity < 8 ? 16 : 2 * *capacity;
    const size_t count = needed > doubled ? needed : doubled;
    if (too_large(count, size))
        return false;
    void *items = NULL;
    memcpy(&items, array, sizeof items);
    items = realloc(items, count * size);
    if (!items)
        return false;
    memcpy(array, &items, sizeof items);
    *capacity = count;
    return true;
}
