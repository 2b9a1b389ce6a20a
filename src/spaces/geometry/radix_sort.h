/* Sorting numbered items by a 32-bit key, in linear time. */
#ifndef ANNEAL_SPACES_GEOMETRY_RADIX_SORT_H
#define ANNEAL_SPACES_GEOMETRY_RADIX_SORT_H

#include "core/compiler.h"

#include <string.h>

/* A key above an item's number, so that plain comparison orders by key and then by item. */
typedef uint64_t anneal_keyed;

ANNEAL_INLINE anneal_keyed anneal_keyed_by(uint32_t key, int32_t item) {
    return (uint64_t)key << 32 | (uint32_t)item;
}

ANNEAL_INLINE anneal_keyed anneal_keyed_by_real(float key, int32_t item) {
    uint32_t bits;
    memcpy(&bits, &key, sizeof bits);
    return anneal_keyed_by(bits ^ ((0U - (bits >> 31)) | 0x80000000U), item);
}

ANNEAL_INLINE int32_t anneal_keyed_item(anneal_keyed keyed) {
    return (int32_t)(uint32_t)keyed;
}

/* Stable. `spare` has room for as many. */
void anneal_radix_sort(anneal_keyed *items, anneal_keyed *spare, size_t count);

#endif
