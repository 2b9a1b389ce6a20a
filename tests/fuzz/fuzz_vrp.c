/* Problems for a fleet, and their solutions. */
#include "fuzz/fuzz.h"

#include <math.h>
#include <string.h>

const char fuzz_seeds[] = "tests/inputs/*.vrp instances/deliveries.csv tests/fuzz/seeds/vrp/*";

/* What was solved can be written, and reads back as it was. */
static void solve(const anneal_vrp *vrp) {
    anneal_error error = ANNEAL_ERROR_INIT;
    const anneal_source written = ANNEAL_SOURCE_FILE(fuzz_scratch_path());
    anneal_options *options;
    anneal_result *result;
    anneal_result *again;
    FUZZ_REQUIRE(anneal_options_create(&options, &error) == ANNEAL_OK);
    anneal_options_set_steps(options, 20);
    anneal_options_set_threads(options, 1);
    FUZZ_REQUIRE(anneal_vrp_solve(vrp, options, &result, &error) == ANNEAL_OK);
    FUZZ_REQUIRE(isfinite(anneal_result_objective(result)));
    FUZZ_REQUIRE(anneal_vrp_write_solution(vrp, result, written.path, &error) == ANNEAL_OK);
    FUZZ_REQUIRE(anneal_vrp_read_solution(vrp, &written, &again, &error) == ANNEAL_OK);
    FUZZ_REQUIRE(anneal_result_objective(again) == anneal_result_objective(result));
    anneal_result_free(again);
    anneal_result_free(result);
    anneal_options_free(options);
}

static void read_solution(const anneal_source *source) {
    static const char problem[] = "id,x,y,depot\n1,0,0,1\n2,3,0,\n3,3,4,\n4,0,4,1\n";
    const anneal_source clean = ANNEAL_SOURCE_MEMORY("problem", problem, strlen(problem));
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_vrp *vrp;
    anneal_result *result;
    FUZZ_REQUIRE(anneal_vrp_read(&clean, &vrp, &error) == ANNEAL_OK);
    if (fuzz_ok(anneal_vrp_read_solution(vrp, source, &result, &error), &error))
        FUZZ_REQUIRE(!anneal_result_feasible(result) || anneal_result_objective(result) >= 12);
    anneal_result_free(result);
    anneal_vrp_free(vrp);
}

void fuzz_one(const anneal_source *source) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_vrp *vrp;
    if (fuzz_ok(anneal_vrp_read(source, &vrp, &error), &error) && anneal_vrp_size(vrp) <= 40)
        solve(vrp);
    anneal_vrp_free(vrp);
    read_solution(source);
}
