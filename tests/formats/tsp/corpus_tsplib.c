/* TSPLIB and the Waterloo collections, against their published figures. */
#include "core/compiler.h"
#include "support/support.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static anneal_tsp *load(const char *path) {
    anneal_error error = ANNEAL_ERROR_INIT;
    const anneal_source source = ANNEAL_SOURCE_FILE(path);
    anneal_tsp *tsp;
    ASSERT_OK(anneal_tsp_read(&source, &tsp, &error));
    return tsp;
}

typedef void entry_check(const char *folder, const char *name, int32_t size, double best);

static void for_each_entry(const char *folder, entry_check *check) {
    char path[256];
    snprintf(path, sizeof path, "%s/best.tsv", folder);
    char *text = test_read_file(test_data_path(path));
    int count = 0;
    for (char *line = strchr(text, '\n'); line && line[1]; line = strchr(line, '\n'), count++) {
        const char *name = line + 1;
        line += strcspn(line, "\t");
        *line++ = '\0';
        const long size = strtol(line, &line, 10);
        check(folder, name, (int32_t)size, strtod(line, NULL));
    }
    ck_assert_int_gt(count, 10);
    free(text);
}

static anneal_tsp *load_named(const char *folder, const char *name) {
    char pattern[256];
    snprintf(pattern, sizeof pattern, "%s/%s.*p", folder, name);
    glob_t found;
    REQUIRE(glob(test_data_path(pattern), 0, NULL, &found) == 0);
    anneal_tsp *tsp = load(found.gl_pathv[0]);
    globfree(&found);
    return tsp;
}

static void check_size(const char *folder, const char *name, int32_t size, double best) {
    (void)best;
    anneal_tsp *tsp = load_named(folder, name);
    ck_assert_int_eq(anneal_tsp_size(tsp), size);
    anneal_tsp_free(tsp);
}

START_TEST(every_instance_loads) {
    for_each_entry("tsplib/tsp", check_size);
    for_each_entry("waterloo", check_size);
}
END_TEST

static void check_tour(const char *folder, const char *name, int32_t size, double best) {
    (void)size;
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_tsp *tsp = load_named("tsplib/tsp", name);
    char path[256];
    snprintf(path, sizeof path, "%s/%s.opt.tour", folder, name);
    const anneal_source source = ANNEAL_SOURCE_FILE(test_data_path(path));
    anneal_result *result;
    ASSERT_OK(anneal_tsp_read_solution(tsp, &source, &result, &error));
    ck_assert_msg(anneal_result_objective(result) == best, "%s: %g", name,
                  anneal_result_objective(result));
    anneal_result_free(result);
    anneal_tsp_free(tsp);
}

START_TEST(published_tours_have_their_lengths) {
    for_each_entry("tsplib/tour", check_tour);
    static const struct {
        const char *name;
        double length;
    } canonical[] = {{"pcb442", 221440}, {"gr666", 423710}, {"att532", 309636}};
    for (size_t i = 0; i < ANNEAL_COUNT_OF(canonical); i++) {
        anneal_tsp *tsp = load_named("tsplib/tsp", canonical[i].name);
        double length = 0;
        for (int32_t city = 0; city < anneal_tsp_size(tsp); city++)
            length += anneal_tsp_distance(tsp, city, (city + 1) % anneal_tsp_size(tsp));
        ck_assert_double_eq(length, canonical[i].length);
        anneal_tsp_free(tsp);
    }
}
END_TEST

static double solve(const char *folder, const char *name, int64_t steps, double target) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_tsp *tsp = load_named(folder, name);
    anneal_options *options = test_options(1, steps);
    anneal_options_set_target(options, target);
    anneal_result *result;
    ASSERT_OK(anneal_tsp_solve(tsp, options, &result, &error));
    ck_assert_msg(anneal_result_feasible(result), "%s is infeasible", name);
    const double length = anneal_result_objective(result);
    anneal_result_free(result);
    anneal_options_free(options);
    anneal_tsp_free(tsp);
    return length;
}

static void check_optimal(const char *folder, const char *name, int32_t size, double best) {
    (void)size;
    ck_assert_msg(solve(folder, name, 300000, best) == best, "%s is not optimal", name);
}

static void check_feasible(const char *folder, const char *name, int32_t size, double best) {
    (void)size, (void)best;
    solve(folder, name, 100, 0);
}

START_TEST(directed_instances_are_solved) {
    for_each_entry("tsplib/atsp", check_optimal);
    for_each_entry("tsplib/sop", check_feasible);
    check_optimal("tsplib/sop", "ESC25", 27, 1681);
    check_optimal("tsplib/sop", "ESC78", 80, 18230);
}
END_TEST

static void check_bound(const char *folder, const char *name, int32_t size, double best) {
    /* The published figure for linhp318 leaves out its fixed edge. */
    best += strcmp(name, "linhp318") == 0 ? 3869 : 0;
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_tsp *tsp = load_named(folder, name);
    anneal_options *options = test_options(1, 0);
    anneal_tsp_set_bound(tsp, true);
    anneal_result *result;
    ASSERT_OK(anneal_tsp_solve(tsp, options, &result, &error));
    const double bound = anneal_result_lower_bound(result);
    ck_assert_msg(bound <= best && bound > 0.9 * best, "%s has the bound %g", name, bound);
    anneal_result_free(result);
    anneal_options_free(options);
    anneal_tsp_free(tsp);
    if (size <= 400)
        check_optimal(folder, name, size, best);
}

START_TEST(bounds_hold_and_small_tours_are_optimal) {
    for_each_entry("tsplib/tsp", check_bound);
    for_each_entry("waterloo", check_bound);
}
END_TEST

TEST_SUITE("tsplib", bounds_hold_and_small_tours_are_optimal, every_instance_loads,
           published_tours_have_their_lengths, directed_instances_are_solved)
