#include "spaces/metric/places.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"

#include <string.h>

void anneal_places_release(anneal_places *places) {
    free(places->ids);
    free(places->names);
    free(places->positions);
    *places = (anneal_places){0};
}

char **anneal_texts_pack(int32_t count, const char *(*text_at)(const void *data, int32_t index),
                         const void *data) {
    size_t bytes = (size_t)count * sizeof(char *);
    for (int32_t i = 0; i < count; i++)
        bytes += strlen(text_at(data, i)) + 1;
    char **texts = anneal_allocate(bytes, 1);
    if (!texts)
        return NULL;
    char *next = (char *)(texts + count);
    for (int32_t i = 0; i < count; i++) {
        texts[i] = next;
        next = stpcpy(next, text_at(data, i)) + 1;
    }
    return texts;
}

static const char *array_text(const void *data, int32_t index) {
    return ((const char *const *)data)[index];
}

static int compare_texts(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static anneal_status check_ids(const char *const *ids, int32_t count, anneal_error *error) {
    for (int32_t i = 0; i < count; i++)
        if (!ids || !ids[i] || !ids[i][0])
            return anneal_fail_argument(error, "the id at index %d is missing", i);
    const char **sorted = anneal_duplicate(ids, (size_t)count, sizeof *ids);
    if (!sorted)
        return anneal_fail_memory(error);
    qsort(sorted, (size_t)count, sizeof *sorted, compare_texts);
    anneal_status status = ANNEAL_OK;
    for (int32_t i = 1; i < count && status == ANNEAL_OK; i++)
        if (strcmp(sorted[i - 1], sorted[i]) == 0)
            status = anneal_fail_argument(error, "the id '%s' is given twice", sorted[i]);
    free(sorted);
    return status;
}

anneal_status anneal_places_set_ids(anneal_places *places, const char *const *ids,
                                    anneal_error *error) {
    ANNEAL_TRY(check_ids(ids, places->count, error));
    char **copy = anneal_texts_pack(places->count, array_text, ids);
    if (!copy)
        return anneal_fail_memory(error);
    free(places->ids);
    places->ids = copy;
    return ANNEAL_OK;
}

anneal_status anneal_places_locate(anneal_places *places, const anneal_metric *metric,
                                   anneal_error *error) {
    if (!metric->coordinates)
        return ANNEAL_OK;
    double *positions = ANNEAL_NEW(double, 2 * (size_t)places->count);
    if (!positions)
        return anneal_fail_memory(error);
    const size_t width = (size_t)anneal_rule_coordinates(metric->rule);
    for (size_t i = 0; i < (size_t)places->count; i++)
        for (size_t axis = 0; axis < 2; axis++)
            positions[2 * i + axis] =
                anneal_rule_degrees(metric->rule, metric->coordinates[i * width + axis]);
    free(places->positions);
    places->positions = positions;
    places->geographic = anneal_rule_is_geographic(metric->rule);
    return ANNEAL_OK;
}

const char *anneal_places_id(const anneal_places *places, int32_t place,
                             char buffer[ANNEAL_TEXT_SIZE]) {
    if (places->ids)
        return places->ids[place];
    return anneal_format_integer(buffer, places->first_number + place);
}

int32_t anneal_places_find_number(const anneal_places *places, const char *text, size_t length) {
    int64_t number;
    if (!anneal_parse_integer(text, length, &number) || number < places->first_number ||
        number >= places->first_number + places->count)
        return -1;
    return (int32_t)(number - places->first_number);
}

static int32_t find_only(char *const *texts, int32_t count, const char *wanted) {
    int32_t found = -1;
    for (int32_t i = 0; texts && i < count; i++) {
        if (strcmp(texts[i], wanted) != 0)
            continue;
        if (found >= 0)
            return -1;
        found = i;
    }
    return found;
}

int32_t anneal_places_find(const anneal_places *places, const char *id) {
    const int32_t place = places->ids ? find_only(places->ids, places->count, id)
                                      : anneal_places_find_number(places, id, strlen(id));
    return place >= 0 ? place : find_only(places->names, places->count, id);
}
