/* Numbers distinct names in the order they come, and finds them again. */
#ifndef ANNEAL_CORE_NAMES_H
#define ANNEAL_CORE_NAMES_H

#include <anneal/status.h>

typedef struct anneal_name_slot {
    uint32_t key_high, key_low; /* in halves, for a slot of 12 bytes */
    int32_t number;             /* the index + 1; 0 if the slot is free */
} anneal_name_slot;

/* Start one as `anneal_names names = {0};`. */
typedef struct anneal_names {
    int32_t count;
    char *text; /* every name, each terminated */
    size_t text_length, text_capacity;
    size_t *starts;
    size_t start_capacity;
    anneal_name_slot *slots;
    size_t slot_count;
} anneal_names;

void anneal_names_release(anneal_names *names);

/* The name's index; a new name is copied, and gets the next one. */
anneal_status anneal_names_add_text(anneal_names *names, const char *name, size_t length,
                                    int32_t *index, anneal_error *error);

/* -1 if it is absent. Case counts. */
int32_t anneal_names_find_text(const anneal_names *names, const char *name, size_t length);

/* Valid until the next addition. */
const char *anneal_names_at(const anneal_names *names, int32_t index);

#endif
