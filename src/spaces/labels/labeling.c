#include "spaces/labels/labeling.h"

#include "core/memory.h"

#include <string.h>

/* Past this share of the vertices, a plain copy beats replaying the log. */
enum {
    VERTICES_PER_LOG_ENTRY = 8
};

bool anneal_labeling_init(labeling *labels, int32_t count) {
    const int32_t capacity = count / VERTICES_PER_LOG_ENTRY + 1;
    *labels = (labeling){.count = count, .log_count = capacity, .log_capacity = capacity};
    labels->label = ANNEAL_NEW(int32_t, count);
    labels->kept = ANNEAL_NEW(int32_t, count);
    labels->log = ANNEAL_NEW(int32_t, capacity + 1);
    return labels->label && labels->kept && labels->log;
}

void anneal_labeling_release(labeling *labels) {
    free(labels->label);
    free(labels->kept);
    free(labels->log);
    *labels = (labeling){0};
}

void anneal_labeling_assign(labeling *labels, const int32_t *values) {
    if (labels->count > 0)
        memcpy(labels->label, values, (size_t)labels->count * sizeof *values);
    anneal_labeling_touch_all(labels);
}

void anneal_labeling_keep(labeling *labels) {
    if (labels->log_count == labels->log_capacity)
        memcpy(labels->kept, labels->label, (size_t)labels->count * sizeof *labels->kept);
    else
        for (int32_t entry = 0; entry < labels->log_count; entry++)
            labels->kept[labels->log[entry]] = labels->label[labels->log[entry]];
    labels->log_count = 0;
}

bool anneal_labeling_transfer(labeling *labels, anneal_archive *archive, int32_t label_count) {
    const size_t count = (size_t)labels->count;
    if (anneal_archive_is_loading(archive))
        anneal_labeling_touch_all(labels);
    return anneal_archive_range(archive, labels->label, count, 0, label_count - 1) &&
           anneal_archive_range(archive, labels->kept, count, 0, label_count - 1);
}
