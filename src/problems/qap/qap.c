/* Making an instance, and checking a solution. */
#include "problems/qap/qap.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/result.h"
#include "spaces/permutation/order.h"

#include <math.h>

/* Squares of costs must be finite too. */
static const double LARGEST_REAL_COST = 1e150;

typedef struct magnitude {
    double largest;
    double total;
    bool whole;
    bool negative;
} magnitude;

static anneal_status measure(const double *matrix, size_t size, const char *name, magnitude *found,
                             anneal_error *error) {
    *found = (magnitude){.whole = true};
    for (size_t i = 0; i < size * size; i++) {
        const double value = fabs(matrix[i]);
        if (!(value <= LARGEST_REAL_COST))
            return anneal_fail_argument(error, "the %s in row %zu, column %zu (from 1) is %s", name,
                                        i / size + 1, i % size + 1,
                                        isfinite(value) ? "too large" : "not finite");
        found->largest = value > found->largest ? value : found->largest;
        found->total += value;
        found->whole &= value >= 0x1p53 || value == (double)(int64_t)value;
        found->negative |= matrix[i] < 0;
    }
    return ANNEAL_OK;
}

static anneal_status check_costs(anneal_qap *qap, anneal_error *error) {
    magnitude flow;
    magnitude distance;
    ANNEAL_TRY(measure(qap->given.flow, (size_t)qap->given.size, "flow", &flow, error));
    ANNEAL_TRY(measure(qap->given.distance, (size_t)qap->given.size, "distance", &distance, error));
    qap->has_negative = flow.negative || distance.negative;
    const double bound = fmin(flow.total * distance.largest, distance.total * flow.largest);
    const double limit = flow.whole && distance.whole ? 0x1p53 : LARGEST_REAL_COST;
    if (bound >= limit)
        return anneal_fail_argument(
            error, "a cost could overflow: it may reach %.3g, and the limit is %.3g", bound, limit);
    return ANNEAL_OK;
}

static anneal_status clear_pins(anneal_assignment *given, anneal_error *error) {
    given->pins = ANNEAL_NEW(int32_t, given->size);
    if (!given->pins || !given->flow || !given->distance)
        return anneal_fail_memory(error);
    for (int32_t facility = 0; facility < given->size; facility++)
        given->pins[facility] = -1;
    return ANNEAL_OK;
}

anneal_status anneal_qap_adopt(int32_t size, double *flow, double *distance, anneal_qap **qap,
                               anneal_error *error) {
    *qap = ANNEAL_NEW(anneal_qap, 1);
    if (!*qap) {
        free(flow);
        free(distance);
        return anneal_fail_memory(error);
    }
    (*qap)->given = (anneal_assignment){.size = size, .flow = flow, .distance = distance};
    anneal_status status = clear_pins(&(*qap)->given, error);
    if (status == ANNEAL_OK)
        status = check_costs(*qap, error);
    if (status != ANNEAL_OK) {
        anneal_qap_free(*qap);
        *qap = NULL;
    }
    return status;
}

anneal_status anneal_qap_create(int32_t size, const double *flow, const double *distance,
                                anneal_qap **qap, anneal_error *error) {
    if (!qap)
        return anneal_fail_argument(error, "there is nowhere to put the instance");
    *qap = NULL;
    if (size < 1 || size > ANNEAL_QAP_MOST_FACILITIES)
        return anneal_fail_argument(error, "the size must be from 1 to %d, not %d",
                                    ANNEAL_QAP_MOST_FACILITIES, size);
    if (!flow || !distance)
        return anneal_fail_argument(error, "the %s matrix is NULL", flow ? "distance" : "flow");
    const size_t count = (size_t)size * (size_t)size;
    return anneal_qap_adopt(size, anneal_duplicate(flow, count, sizeof *flow),
                            anneal_duplicate(distance, count, sizeof *distance), qap, error);
}

void anneal_qap_free(anneal_qap *qap) {
    if (!qap)
        return;
    free(qap->given.flow);
    free(qap->given.distance);
    free(qap->given.pins);
    free(qap->name);
    free(qap);
}

int32_t anneal_qap_size(const anneal_qap *qap) {
    return qap->given.size;
}

const char *anneal_qap_name(const anneal_qap *qap) {
    return qap->name ? qap->name : "";
}

anneal_status anneal_qap_pin(anneal_qap *qap, int32_t facility, int32_t location,
                             anneal_error *error) {
    if (!qap)
        return anneal_fail_argument(error, "there is no instance");
    const anneal_assignment *given = &qap->given;
    if (facility < 0 || facility >= given->size || location < 0 || location >= given->size)
        return anneal_fail_argument(error,
                                    "cannot pin facility %d to location %d: both run from 0 to %d",
                                    facility, location, given->size - 1);
    if (given->pins[facility] >= 0 && given->pins[facility] != location)
        return anneal_fail_argument(error, "the facility is already pinned to another location");
    for (int32_t other = 0; other < given->size; other++)
        if (other != facility && given->pins[other] == location)
            return anneal_fail_argument(error,
                                        "another facility is already pinned to the location");
    given->pins[facility] = location;
    return ANNEAL_OK;
}

double anneal_qap_cost(const anneal_qap *qap, const int32_t *locations) {
    const size_t size = (size_t)qap->given.size;
    double cost = 0;
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j < size; j++)
            cost += qap->given.flow[i * size + j] *
                    qap->given.distance[(size_t)locations[i] * size + (size_t)locations[j]];
    return cost;
}

anneal_status anneal_qap_evaluate(const anneal_qap *qap, const int32_t *locations,
                                  anneal_result **result, anneal_error *error) {
    if (result)
        *result = NULL;
    if (!qap || !result)
        return anneal_fail_argument(error, "the instance and the result must not be NULL");
    const anneal_assignment *given = &qap->given;
    ANNEAL_TRY(anneal_order_check(locations, given->size, "location", error));
    ANNEAL_TRY(anneal_result_create(ANNEAL_QAP_KIND, given->size, locations, NULL, result, error));
    (*result)->objective = anneal_qap_cost(qap, locations);
    anneal_status status = ANNEAL_OK;
    for (int32_t i = 0; i < given->size && status == ANNEAL_OK; i++)
        if (given->pins[i] >= 0 && given->pins[i] != locations[i])
            status = anneal_result_add_violation(
                *result, error, "facility %d is at location %d, but is pinned to %d", i + 1,
                locations[i] + 1, given->pins[i] + 1);
    if (status != ANNEAL_OK) {
        anneal_result_free(*result);
        *result = NULL;
    }
    return status;
}
