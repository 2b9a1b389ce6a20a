/* Problems for one vehicle, and their solutions. */
#include "fuzz/fuzz.h"

#include <math.h>
#include <string.h>

const char fuzz_seeds[] =
    "tests/inputs/*tsp tests/inputs/*.csv instances/k6.tsp tests/fuzz/seeds/tsp/*";

static void read_problem(const anneal_source *source) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_tsp *tsp;
    if (!fuzz_ok(anneal_tsp_read(source, &tsp, &error), &error))
        return;
    anneal_options *options = NULL;
    anneal_result *result = NULL;
    if (anneal_tsp_size(tsp) <= 30 && anneal_options_create(&options, &error) == ANNEAL_OK) {
        anneal_options_set_steps(options, 5);
        anneal_options_set_threads(options, 1);
        const anneal_status status = anneal_tsp_solve(tsp, options, &result, &error);
        FUZZ_REQUIRE(status == ANNEAL_ERROR_NO_ANSWER ||
                     (status == ANNEAL_OK && isfinite(anneal_result_objective(result))));
    }
    anneal_result_free(result);
    anneal_options_free(options);
    anneal_tsp_free(tsp);
}

static void read_solution(const anneal_source *source, const char *problem) {
    anneal_error error = ANNEAL_ERROR_INIT;
    const anneal_source clean = ANNEAL_SOURCE_MEMORY("problem", problem, strlen(problem));
    anneal_tsp *tsp;
    anneal_result *result;
    FUZZ_REQUIRE(anneal_tsp_read(&clean, &tsp, &error) == ANNEAL_OK);
    if (fuzz_ok(anneal_tsp_read_solution(tsp, source, &result, &error), &error))
        FUZZ_REQUIRE(anneal_result_objective(result) >= 14);
    anneal_result_free(result);
    anneal_tsp_free(tsp);
}

void fuzz_one(const anneal_source *source) {
    read_problem(source);
    read_solution(source, "0,0\n3,0\n3,4\n0,4\n");
    read_solution(source, "id,x,y\n1,0,0\n2,3,0\n3,3,4\n4,0,4\n");
}
