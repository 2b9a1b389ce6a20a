/* QAPLIB's instances and solutions. */
#include "fuzz/fuzz.h"

#include <math.h>

const char fuzz_seeds[] = "tests/inputs/*.dat instances/*.dat tests/fuzz/seeds/qap/*";

static void read_problem(const anneal_source *source) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_qap *qap;
    if (!fuzz_ok(anneal_qap_read(source, &qap, &error), &error))
        return;
    anneal_options *options = NULL;
    anneal_result *result = NULL;
    FUZZ_REQUIRE(anneal_options_create(&options, &error) == ANNEAL_OK);
    anneal_options_set_steps(options, 50);
    anneal_options_set_threads(options, 1);
    FUZZ_REQUIRE(anneal_qap_solve(qap, options, &result, &error) == ANNEAL_OK);
    FUZZ_REQUIRE(isfinite(anneal_result_objective(result)));
    anneal_result_free(result);
    anneal_options_free(options);
    anneal_qap_free(qap);
}

static void read_solution(const anneal_source *source) {
    static const double flow[9] = {0, 1};
    static const double distance[9] = {0, 12, 13, 21, 0, 23, 31, 32, 0};
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_qap *qap;
    anneal_result *result;
    FUZZ_REQUIRE(anneal_qap_create(3, flow, distance, &qap, &error) == ANNEAL_OK);
    if (fuzz_ok(anneal_qap_read_solution(qap, source, &result, &error), &error))
        FUZZ_REQUIRE(anneal_result_objective(result) >= 12);
    anneal_result_free(result);
    anneal_qap_free(qap);
}

void fuzz_one(const anneal_source *source) {
    read_problem(source);
    read_solution(source);
}
