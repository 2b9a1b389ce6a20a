/* A point in a box. */
#include "fuzz/fuzz.h"

const char fuzz_seeds[] = "tests/fuzz/seeds/point/*";

static double sum(const double *x, void *data) {
    (void)data;
    for (int i = 0; i < 3; i++)
        FUZZ_REQUIRE(x[i] >= -2 && x[i] <= 2);
    return x[0] + x[1] + x[2];
}

void fuzz_one(const anneal_source *source) {
    const double lower[] = {-2, -2, -2};
    const double upper[] = {2, 2, 2};
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_box *box = NULL;
    anneal_result *result = NULL;
    FUZZ_REQUIRE(anneal_box_create(3, lower, upper, sum, NULL, &box, &error) == ANNEAL_OK);
    if (fuzz_ok(anneal_box_read_solution(box, source, &result, &error), &error) &&
        anneal_result_feasible(result))
        FUZZ_REQUIRE(anneal_result_objective(result) == sum(anneal_result_values(result), NULL));
    anneal_result_free(result);
    anneal_box_free(box);
}
