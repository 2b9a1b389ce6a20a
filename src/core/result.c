#include "core/result.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"

#include <math.h>
#include <string.h>

enum {
    MOST_VIOLATIONS = 100
};

anneal_status anneal_result_create(const char *kind, int32_t size, const int32_t *indices,
                                   const double *values, anneal_result **result,
                                   anneal_error *error) {
    *result = NULL;
    anneal_result *made = ANNEAL_NEW(anneal_result, 1);
    if (!made)
        return anneal_fail_memory(error);
    *made = (anneal_result){.kind = kind, .size = size, .lower_bound = NAN, .best_seen = NAN};
    made->indices = indices ? anneal_duplicate(indices, (size_t)size, sizeof *indices) : NULL;
    made->values = values ? anneal_duplicate(values, (size_t)size, sizeof *values) : NULL;
    if ((indices && !made->indices) || (values && !made->values)) {
        anneal_result_free(made);
        return anneal_fail_memory(error);
    }
    *result = made;
    return ANNEAL_OK;
}

void anneal_result_free(anneal_result *result) {
    if (!result)
        return;
    if (result->detail && result->free_detail)
        result->free_detail(result->detail);
    for (size_t i = 0; i < result->violation_count; i++)
        free(result->violations[i]);
    free(result->violations);
    free(result->indices);
    free(result->values);
    free(result);
}

anneal_status anneal_result_add_violation(anneal_result *result, anneal_error *error,
                                          const char *format, ...) {
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    anneal_format_list(text, sizeof text, format, arguments);
    va_end(arguments);
    if (result->violation_count >= MOST_VIOLATIONS)
        anneal_format(text, sizeof text, "and %zu more", ++result->violations_left_out);

    char *copy = anneal_duplicate_text(text);
    if (!copy || !anneal_reserve(&result->violations, &result->violation_capacity,
                                 result->violation_count + 1, sizeof(char *))) {
        free(copy);
        return anneal_fail_memory(error);
    }
    if (result->violation_count > MOST_VIOLATIONS)
        free(result->violations[--result->violation_count]);
    result->violations[result->violation_count++] = copy;
    return ANNEAL_OK;
}

anneal_status anneal_result_expect(const anneal_result *result, const char *kind, int32_t size,
                                   anneal_error *error) {
    if (!result)
        return anneal_fail_argument(error, "no solution was given");
    if (strcmp(result->kind, kind) != 0)
        return anneal_fail_argument(error, "the solution is for %s, not %s", result->kind, kind);
    if (size >= 0 && result->size != size)
        return anneal_fail_argument(error, "the solution has %d entries, but the problem has %d",
                                    result->size, size);
    return ANNEAL_OK;
}

const char *anneal_stop_name(anneal_stop stop) {
    static const char *const names[] = {"steps",  "time",    "temperature",
                                        "target", "optimal", "interrupted"};
    return (size_t)stop < ANNEAL_COUNT_OF(names) ? names[stop] : "unknown";
}

bool anneal_result_feasible(const anneal_result *result) {
    return result->violation_count == 0;
}

const char *anneal_result_violation(const anneal_result *result, size_t index) {
    return index < result->violation_count ? result->violations[index] : NULL;
}

double anneal_result_best_seen(const anneal_result *result) {
    return isnan(result->best_seen) ? result->objective : result->best_seen;
}

double anneal_result_objective(const anneal_result *result) {
    return result->objective;
}

size_t anneal_result_violation_count(const anneal_result *result) {
    return result->violation_count;
}

int32_t anneal_result_size(const anneal_result *result) {
    return result->size;
}

const int32_t *anneal_result_indices(const anneal_result *result) {
    return result->indices;
}

const double *anneal_result_values(const anneal_result *result) {
    return result->values;
}

double anneal_result_lower_bound(const anneal_result *result) {
    return result->lower_bound;
}

anneal_stop anneal_result_stop(const anneal_result *result) {
    return result->stop;
}

uint64_t anneal_result_seed(const anneal_result *result) {
    return result->seed;
}

int64_t anneal_result_steps(const anneal_result *result) {
    return result->steps;
}

double anneal_result_seconds(const anneal_result *result) {
    return result->seconds;
}

int32_t anneal_result_walkers(const anneal_result *result) {
    return result->walkers;
}
