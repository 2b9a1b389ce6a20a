#include "core/names.h"

#include "core/error.h"
#include "core/hash.h"
#include "core/memory.h"

#include <string.h>

enum {
    FIRST_SLOT_COUNT = 64,
    LONGEST_OWN_KEY = 7 /* bytes, below one for the length */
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

/* A short name is its own key, so finding it touches nothing but its slot. */
static uint64_t key_of(const char *name, size_t length) {
    if (length > LONGEST_OWN_KEY)
        return anneal_hash_bytes(0, name, length) | UINT64_C(1) << 63;
    uint64_t key = length;
    for (size_t i = 0; i < LONGEST_OWN_KEY; i++)
        key = key << 8 | (i < length ? (unsigned char)name[i] : 0u);
    return key;
}

static uint64_t key_in(const anneal_name_slot *slot) {
    return (uint64_t)slot->key_high << 32 | slot->key_low;
}

static size_t home_of(uint64_t key) {
    return (size_t)anneal_hash_integer(0, (int64_t)key);
}

static bool is_named(const anneal_names *names, int32_t index, const char *name, size_t length) {
    const size_t end = index + 1 < names->count ? names->starts[index + 1] : names->text_length;
    return end - names->starts[index] == length + 1 &&
           memcmp(anneal_names_at(names, index), name, length) == 0;
}

/* The name's slot, or the free one where it belongs. */
static anneal_name_slot *slot_of(const anneal_names *names, const char *name, size_t length,
                                 uint64_t key) {
    for (size_t i = home_of(key);; i++) {
        anneal_name_slot *slot = &names->slots[i & (names->slot_count - 1)];
        if (slot->number == 0 ||
            (key_in(slot) == key &&
             (length <= LONGEST_OWN_KEY || is_named(names, slot->number - 1, name, length))))
            return slot;
    }
}

static bool grow(anneal_names *names) {
    const size_t count = names->slot_count ? 2 * names->slot_count : FIRST_SLOT_COUNT;
    anneal_name_slot *slots = ANNEAL_NEW(anneal_name_slot, count);
    if (!slots)
        return false;
    for (size_t old = 0; old < names->slot_count; old++) {
        if (names->slots[old].number == 0)
            continue;
        size_t i = home_of(key_in(&names->slots[old]));
        while (slots[i & (count - 1)].number != 0)
            i++;
        slots[i & (count - 1)] = names->slots[old];
    }
    free(names->slots);
    names->slots = slots;
    names->slot_count = count;
    return true;
}

int32_t anneal_names_find_text(const anneal_names *names, const char *name, size_t length) {
    return names->slot_count ? slot_of(names, name, length, key_of(name, length))->number - 1 : -1;
}

anneal_status anneal_names_add_text(anneal_names *names, const char *name, size_t length,
                                    int32_t *index, anneal_error *error) {
    const size_t count = (size_t)names->count;
    if (3 * count >= 2 * names->slot_count && !grow(names))
        return anneal_fail_memory(error);
    const uint64_t key = key_of(name, length);
    anneal_name_slot *slot = slot_of(names, name, length, key);
    if (slot->number == 0) {
        const size_t end = names->text_length + length + 1;
        if (count == INT32_MAX || !anneal_reserve(&names->text, &names->text_capacity, end, 1) ||
            !anneal_reserve(&names->starts, &names->start_capacity, count + 1, sizeof(size_t)))
            return anneal_fail_memory(error);
        memcpy(names->text + names->text_length, name, length);
        names->text[end - 1] = '\0';
        names->starts[names->count++] = names->text_length;
        names->text_length = end;
        *slot = (anneal_name_slot){(uint32_t)(key >> 32), (uint32_t)key, names->count};
    }
    *index = slot->number - 1;
    return ANNEAL_OK;
}
