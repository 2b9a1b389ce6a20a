#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    ALWAYS_SOLVED = 18 /* facilities */
};

/* Returns whether there was a published solution. */
static bool check_instance(const char *name, double best) {
    anneal_error error = ANNEAL_ERROR_INIT;
    char path[64];
    anneal_qap *qap = NULL;
    anneal_result *results[2] = {NULL, NULL};
    (void)snprintf(path, sizeof path, "qaplib/%s.dat", name);
    anneal_source source = ANNEAL_SOURCE_FILE(test_data_path(path));
    ASSERT_OK(anneal_qap_read(&source, &qap, &error));
    (void)snprintf(path, sizeof path, "qaplib/%s.sln", name);
    source.path = test_data_path(path);
    const bool published = access(source.path, R_OK) == 0;
    if (published)
        ASSERT_OK(anneal_qap_read_solution(qap, &source, &results[0], &error));
    if (anneal_qap_size(qap) <= ALWAYS_SOLVED)
        ASSERT_OK(anneal_qap_solve(qap, NULL, &results[1], &error));
    for (int i = 0; i < 2; i++) {
        const double cost = results[i] ? anneal_result_objective(results[i]) : best;
        ck_assert_msg(cost == best, "%s, %s: %.0f, not %.0f", name, i ? "solved" : "as published",
                      cost, best);
        anneal_result_free(results[i]);
    }
    anneal_qap_free(qap);
    return published;
}

START_TEST(every_published_solution_has_its_cost_and_small_instances_are_solved) {
    char *table = test_read_file(test_data_path("qaplib/best.tsv"));
    int solutions = 0;
    for (const char *line = strchr(table, '\n'); line && line[1]; line = strchr(line + 1, '\n')) {
        char name[32];
        char best[32];
        ck_assert_int_eq(sscanf(line, "%31s %*s %31s", name, best), 2);
        solutions += check_instance(name, strtod(best, NULL));
    }
    ck_assert_int_gt(solutions, 100);
    free(table);
}
END_TEST

TEST_SUITE("QAPLIB", every_published_solution_has_its_cost_and_small_instances_are_solved)
