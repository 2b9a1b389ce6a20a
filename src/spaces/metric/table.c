/* Metrics that give each arc its own cost: from a table, or from the user's function. */
#include "core/error.h"
#include "core/hash.h"
#include "core/memory.h"
#include "spaces/metric/metric.h"

#include <string.h>

static const double LARGEST_COST = 1e150; /* leaves room for sums, and for sums of squares */

enum {
    MOST_TABULATED = 2896, /* a function's table stays within 64 MB */
    TILE = 64              /* keeps both an arc and its reverse in the cache */
};

static anneal_status check_size(int32_t size, const void *table, anneal_error *error) {
    if (size < 1 || size > ANNEAL_MOST_TABLE_ROWS)
        return anneal_fail_argument(error, "a table must have 1 to %d rows, not %d",
                                    ANNEAL_MOST_TABLE_ROWS, size);
    return table ? ANNEAL_OK : anneal_fail_argument(error, "no table was given");
}

ANNEAL_INLINE anneal_status note_cost(anneal_metric *metric, int32_t from, int32_t to, double cost,
                                      anneal_error *error) {
    const double magnitude = fabs(cost);
    if (cost == (double)INFINITY) {
        metric->has_forbidden = true;
    } else if (magnitude <= LARGEST_COST) {
        metric->has_negative |= cost < 0;
        metric->integral &= magnitude < 0x1p53 && (double)(int64_t)cost == cost;
        metric->longest = magnitude > metric->longest ? magnitude : metric->longest;
    } else {
        return anneal_fail_argument(error, "the cost from index %d to %d is %g%s", from, to, cost,
                                    isfinite(cost) ? ", so a sum could overflow" : "");
    }
    uint64_t bits;
    memcpy(&bits, &cost, sizeof bits);
    metric->fingerprint = (metric->fingerprint ^ bits ^ (bits >> 32)) * 0x9e3779b97f4a7c15U + 1;
    return ANNEAL_OK;
}

ANNEAL_INLINE double given_cost(const anneal_metric *metric, int32_t from, int32_t to) {
    if (metric->reals)
        return metric->reals[(size_t)from * (size_t)metric->size + (size_t)to];
    return metric->function(from, to, metric->data);
}

static anneal_status survey_tile(anneal_metric *metric, int32_t top, int32_t left,
                                 anneal_error *error) {
    for (int32_t from = top; from < top + TILE && from < metric->size; from++) {
        for (int32_t to = left; to < left + TILE && to < from; to++) {
            const double there = given_cost(metric, from, to);
            const double back = given_cost(metric, to, from);
            ANNEAL_TRY(note_cost(metric, from, to, there, error));
            ANNEAL_TRY(note_cost(metric, to, from, back, error));
            metric->symmetric &= there == back;
        }
    }
    return ANNEAL_OK;
}

/* Looks at every arc, and sets all that follows from their costs. */
static anneal_status survey(anneal_metric *metric, anneal_error *error) {
    metric->symmetric = metric->integral = true;
    for (int32_t top = 0; top < metric->size; top += TILE)
        for (int32_t left = 0; left <= top; left += TILE)
            ANNEAL_TRY(survey_tile(metric, top, left, error));

    const double spread = metric->longest * (metric->has_negative ? 2 : 1);
    metric->forbidden_cost = (metric->size + 2.0) * (spread > 0 ? spread : 1);
    const double dearest = metric->has_forbidden ? metric->forbidden_cost : metric->longest;
    metric->integral &= dearest * (metric->size + 1.0) <= 0x1p53;
    metric->fingerprint = anneal_hash_integer(metric->fingerprint, metric->size);
    return ANNEAL_OK;
}

/* Gives forbidden arcs their cost, and halves the table if its values allow. */
static anneal_status settle_table(anneal_metric *metric, anneal_error *error) {
    const size_t count = (size_t)metric->size * (size_t)metric->size;
    for (size_t i = 0; i < count; i += (size_t)metric->size + 1)
        metric->reals[i] = 0;
    for (size_t i = 0; metric->has_forbidden && i < count; i++)
        if (isinf(metric->reals[i]))
            metric->reals[i] = metric->forbidden_cost;
    const double dearest = metric->has_forbidden ? metric->forbidden_cost : metric->longest;
    if (!metric->integral || dearest > INT32_MAX)
        return ANNEAL_OK;

    metric->integers = ANNEAL_NEW(int32_t, count);
    if (!metric->integers)
        return anneal_fail_memory(error);
    for (size_t i = 0; i < count; i++)
        metric->integers[i] = (int32_t)metric->reals[i];
    free(metric->reals);
    metric->reals = NULL;
    metric->kind = ANNEAL_METRIC_INTEGER_TABLE;
    return ANNEAL_OK;
}

anneal_status anneal_metric_adopt_reals(int32_t size, double *table, anneal_metric *metric,
                                        anneal_error *error) {
    *metric = (anneal_metric){.kind = ANNEAL_METRIC_REAL_TABLE, .size = size, .reals = table};
    anneal_status status = check_size(size, table, error);
    if (status == ANNEAL_OK)
        status = survey(metric, error);
    if (status == ANNEAL_OK)
        status = settle_table(metric, error);
    if (status != ANNEAL_OK)
        anneal_metric_release(metric);
    return status;
}

anneal_status anneal_metric_from_reals(int32_t size, const double *table, anneal_metric *metric,
                                       anneal_error *error) {
    *metric = (anneal_metric){0};
    ANNEAL_TRY(check_size(size, table, error));
    double *copy = anneal_duplicate(table, (size_t)size * (size_t)size, sizeof *table);
    if (!copy)
        return anneal_fail_memory(error);
    return anneal_metric_adopt_reals(size, copy, metric, error);
}

anneal_status anneal_metric_check_exact(const anneal_metric *metric, anneal_error *error) {
    if (metric->longest * (metric->size + 1.0) <= 0x1p53)
        return ANNEAL_OK;
    return anneal_fail_argument(error, "a cost is as large as %g, so a sum of %d could overflow",
                                metric->longest, metric->size);
}

anneal_status anneal_metric_from_integers(int32_t size, const int64_t *table, anneal_metric *metric,
                                          anneal_error *error) {
    *metric = (anneal_metric){0};
    ANNEAL_TRY(check_size(size, table, error));
    const size_t count = (size_t)size * (size_t)size;
    double *reals = ANNEAL_NEW(double, count);
    if (!reals)
        return anneal_fail_memory(error);
    for (size_t i = 0; i < count; i++)
        reals[i] = table[i] == INT64_MAX ? (double)INFINITY : (double)table[i];
    ANNEAL_TRY(anneal_metric_adopt_reals(size, reals, metric, error));
    const anneal_status status = anneal_metric_check_exact(metric, error);
    if (status != ANNEAL_OK)
        anneal_metric_release(metric);
    return status;
}

anneal_status anneal_metric_from_function(int32_t size, anneal_distance_function *function,
                                          void *data, anneal_metric *metric, anneal_error *error) {
    *metric = (anneal_metric){0};
    if (size < 1 || size > ANNEAL_MOST_POINTS)
        return anneal_fail_argument(error, "there must be 1 to %d places, not %d",
                                    ANNEAL_MOST_POINTS, size);
    if (!function)
        return anneal_fail_argument(error, "no distance function was given");
    if (size > MOST_TABULATED) {
        anneal_metric made = {
            .kind = ANNEAL_METRIC_FUNCTION, .size = size, .function = function, .data = data};
        ANNEAL_TRY(survey(&made, error));
        *metric = made;
        return ANNEAL_OK;
    }
    double *table = ANNEAL_NEW(double, (size_t)size *(size_t)size);
    if (!table)
        return anneal_fail_memory(error);
    for (int32_t from = 0; from < size; from++)
        for (int32_t to = 0; to < size; to++)
            table[from * size + to] = from == to ? 0 : function(from, to, data);
    return anneal_metric_adopt_reals(size, table, metric, error);
}
