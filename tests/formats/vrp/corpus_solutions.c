/* Every published solution is feasible, at its published cost. */
#include "support/support.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void check_solution(const char *path, const char *extension, anneal_rounding rounding) {
    anneal_error error = ANNEAL_ERROR_INIT;
    char problem[4096];
    snprintf(problem, sizeof problem, "%.*s%s", (int)strlen(path) - 3, path, extension);
    anneal_vrp *vrp;
    anneal_result *result;
    const anneal_source sources[] = {ANNEAL_SOURCE_FILE(problem), ANNEAL_SOURCE_FILE(path)};
    ASSERT_OK(anneal_vrp_read(&sources[0], &vrp, &error));
    if (rounding != ANNEAL_ROUNDING_NEAREST) /* which is what those files say themselves */
        ASSERT_OK(anneal_vrp_set_rounding(vrp, rounding, &error));
    ASSERT_OK(anneal_vrp_read_solution(vrp, &sources[1], &result, &error));
    char *text = test_read_file(path);
    const char *cost = strstr(text, "Cost");
    ck_assert_ptr_nonnull(cost);
    const double published = strtod(cost + strcspn(cost, "0123456789"), NULL);
    const double error_allowed = rounding == ANNEAL_ROUNDING_NONE ? 0.01 : 0;
    const double length = anneal_result_objective(result);
    ck_assert_msg(length >= published - error_allowed && length <= published + error_allowed,
                  "%s: %.10g, not %.10g", path, length, published);
    ck_assert_msg(anneal_result_feasible(result), "%s: %s", path,
                  anneal_result_violation(result, 0));
    free(text);
    anneal_result_free(result);
    anneal_vrp_free(vrp);
}

static void check_folder(const char *pattern, const char *extension) {
    glob_t found;
    REQUIRE(glob(test_data_path(pattern), 0, NULL, &found) == 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *name = strrchr(found.gl_pathv[i], '/') + 1;
        const bool unrounded = !strncmp(name, "CMT", 3) || !strncmp(name, "Golden", 6) ||
                               !strncmp(name, "Li_", 3) || !strncmp(name, "tai", 3);
        check_solution(found.gl_pathv[i], extension,
                       strstr(pattern, "vrptw") ? ANNEAL_ROUNDING_TENTHS
                       : unrounded              ? ANNEAL_ROUNDING_NONE
                                                : ANNEAL_ROUNDING_NEAREST);
    }
    globfree(&found);
}

START_TEST(with_capacities) {
    check_folder("cvrp/*.sol", "vrp");
}
END_TEST

START_TEST(with_time_windows) {
    check_folder("vrptw/solomon/*.sol", "txt");
    check_folder("vrptw/solomon-vrplib/*.sol", "vrp");
    check_folder("vrptw/gh1000/*.sol", "vrp");
}
END_TEST

TEST_SUITE("published routes", with_capacities, with_time_windows)
