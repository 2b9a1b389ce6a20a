/* A label for each vertex, and a kept copy that costs only what changed to bring up to date. */
#ifndef ANNEAL_SPACES_LABELS_LABELING_H
#define ANNEAL_SPACES_LABELS_LABELING_H

#include "core/archive.h"
#include "core/compiler.h"

typedef struct labeling {
    int32_t count;
    int32_t *
        label; /* write through anneal_labeling_set, or call anneal_labeling_touch_all afterwards */
    int32_t *kept;

    /* The vertices set since the last keep. A full log stands for all of them. */
    int32_t *log;
    int32_t log_count;
    int32_t log_capacity;
} labeling;

/* Every label starts at 0. False if memory ran out; anneal_labeling_release is safe either way. */
bool anneal_labeling_init(labeling *labels, int32_t count);
void anneal_labeling_release(labeling *labels);

ANNEAL_INLINE void anneal_labeling_set(labeling *labels, int32_t vertex, int32_t label) {
    labels->label[vertex] = label;
    labels->log[labels->log_count] = vertex;
    labels->log_count += labels->log_count < labels->log_capacity;
}

ANNEAL_INLINE void anneal_labeling_touch_all(labeling *labels) {
    labels->log_count = labels->log_capacity;
}

void anneal_labeling_assign(labeling *labels, const int32_t *values);

/* Makes `kept` equal to `label`. */
void anneal_labeling_keep(labeling *labels);

/* Both copies. Loading refuses a label outside 0 ... label_count - 1. True if all is well. */
bool anneal_labeling_transfer(labeling *labels, anneal_archive *archive, int32_t label_count);

#endif
