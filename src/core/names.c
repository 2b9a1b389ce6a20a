#include "core/names.h"

#include "core/error.h"
#include "core/hash.h"
#include "core/memory.h"

#include <string.h>

enum {
    FIRST_SLOT_COUNT = 64
};

void anneal_names_release(anneal_names *names) {
    free(names->text);
    free(names->starts);
    free(names->slots);
    *names = (anneal_names){0};
}

const char *anneal_names_at(const anneal_names *names, int32_t index) {
    return names->text + names->starts[index];
}

static uint32_t hash_of(const char *name, size_t length) {
    return (uint32_t)(anneal_hash_bytes(0, name, length) >> 32);
}

static int32_t index_in(uint64_t slot) {
    return (int32_t)(slot & UINT32_MAX) - 1;
}

static bool is_named(const anneal_names *names, int32_t index, const char *name, size_t length) {
    const size_t end = index + 1 < names->count ? names->starts[index + 1] : names->text_length;
    return end - names->starts[index] == length + 1 &&
           memcmp(anneal_names_at(names, index), name, length) == 0;
}

/* The name's slot, or the free one where it belongs. */
static uint64_t *slot_of(const anneal_names *names, const char *name, size_t length,
                         uint32_t hash) {
    for (size_t i = hash;; i++) {
        uint64_t *slot = &names->slots[i & (names->slot_count - 1)];
        if (!*slot || (*slot >> 32 == hash && is_named(names, index_in(*slot), name, length)))
            return slot;
    }
}

static bool grow(anneal_names *names) {
    const size_t count = names->slot_count ? 2 * names->slot_count : FIRST_SLOT_COUNT;
    uint64_t *slots = ANNEAL_NEW(uint64_t, count);
    if (!slots)
        return false;
    for (size_t old = 0; old < names->slot_count; old++) {
        if (!names->slots[old])
            continue;
        size_t i = (size_t)(names->slots[old] >> 32);
        while (slots[i & (count - 1)])
            i++;
        slots[i & (count - 1)] = names->slots[old];
    }
    free(names->slots);
    names->slots = slots;
    names->slot_count = count;
    return true;
}

int32_t anneal_names_find_text(const anneal_names *names, const char *name, size_t length) {
    return names->slot_count ? index_in(*slot_of(names, name, length, hash_of(name, length))) : -1;
}

anneal_status anneal_names_add_text(anneal_names *names, const char *name, size_t length,
                                    int32_t *index, anneal_error *error) {
    const size_t count = (size_t)names->count;
    if (2 * count >= names->slot_count && !grow(names))
        return anneal_fail_memory(error);
    const uint32_t hash = hash_of(name, length);
    uint64_t *slot = slot_of(names, name, length, hash);
    if (!*slot) {
        const size_t end = names->text_length + length + 1;
        if (count == INT32_MAX || !anneal_reserve(&names->text, &names->text_capacity, end, 1) ||
            !anneal_reserve(&names->starts, &names->start_capacity, count + 1, sizeof(size_t)))
            return anneal_fail_memory(error);
        memcpy(names->text + names->text_length, name, length);
        names->text[end - 1] = '\0';
        names->starts[names->count++] = names->text_length;
        names->text_length = end;
        *slot = (uint64_t)hash << 32 | (count + 1);
    }
    *index = index_in(*slot);
    return ANNEAL_OK;
}
