/* Reading a fleet's problem, and writing its routes and reading them back. */
#include "core/compiler.h"
#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SEEDS "tests/fuzz/seeds/vrp/"
#define POINTS "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n"
#define SOLOMON                                                                                    \
    "S\nVEHICLE\nNUMBER CAPACITY\n2 10\nCUSTOMER\nCUST NO. XCOORD. YCOORD.\n0 0 0 0 0 99 0\n"

/* The corners of a 3 by 4 rectangle, whose optima can be worked out on paper. */
static const struct {
    const char *path;
    double optimum;
} PROBLEMS[] = {
    {SEEDS "solomon.txt", 20},
    {SEEDS "depots.vrp", 12},
    {SEEDS "triangle.vrp", 20},
    {SEEDS "sheet.csv", 20},
};

typedef struct job {
    anneal_source source;
    anneal_vrp *vrp;
    anneal_result *result;
} job;

static anneal_status read_problem(void *data, anneal_error *error) {
    anneal_vrp *vrp;
    const anneal_status status = anneal_vrp_read(&((job *)data)->source, &vrp, error);
    anneal_vrp_free(vrp);
    return status;
}

static anneal_status write_routes(void *data, anneal_error *error) {
    const job *j = data;
    return strstr(j->source.path, ".svg")
               ? anneal_vrp_plot(j->vrp, j->result, j->source.path, error)
               : anneal_vrp_write_solution(j->vrp, j->result, j->source.path, error);
}

static anneal_status read_same_routes(void *data, anneal_error *error) {
    const job *j = data;
    const int32_t size = anneal_result_size(j->result);
    anneal_result *again;
    const anneal_status status = anneal_vrp_read_solution(j->vrp, &j->source, &again, error);
    REQUIRE(!again || (anneal_result_size(again) == size &&
                       memcmp(anneal_result_indices(again), anneal_result_indices(j->result),
                              (size_t)size * sizeof(int32_t)) == 0));
    anneal_result_free(again);
    return status;
}

START_TEST(every_format_is_solved_and_reads_back) {
    static const char *const names[] = {"out.sol", "out.csv", "out.tsv", "out.svg"};
    anneal_error error = ANNEAL_ERROR_INIT;
    for (size_t i = 0; i < ANNEAL_COUNT_OF(PROBLEMS); i++) {
        job j = {.source = ANNEAL_SOURCE_FILE(test_project_path(PROBLEMS[i].path))};
        test_each_allocation_failing(read_problem, &j);
        ASSERT_OK(anneal_vrp_read(&j.source, &j.vrp, &error));
        ASSERT_OK(anneal_vrp_solve(j.vrp, NULL, &j.result, &error));
        ck_assert(anneal_result_feasible(j.result));
        ck_assert_double_eq(anneal_result_objective(j.result), PROBLEMS[i].optimum);
        for (size_t k = 0; k < ANNEAL_COUNT_OF(names); k++) {
            j.source.path = test_scratch_path(names[k]);
            test_each_allocation_failing(write_routes, &j);
            if (!strstr(names[k], ".svg"))
                test_each_allocation_failing(read_same_routes, &j);
        }
        anneal_result_free(j.result);
        anneal_vrp_free(j.vrp);
    }
}
END_TEST

START_TEST(bad_problems_are_refused_with_line_and_cause) {
    static const char *const cases[][3] = {
        {"TYPE: PDPTW\n" POINTS, ":1:", "PDPTW"},
        {"CAPACITY: -3\n" POINTS, ":1:", "CAPACITY is -3"},
        {"CAPACITY: 3\n" POINTS, "in", "no DEMAND_SECTION"},
        {POINTS "DEMAND_SECTION\n1 0\n", ":6:", "no line for node 2"},
        {POINTS "DEMAND_SECTION\n2 1\n2 1\n", ":8:", "twice"},
        {POINTS "DEMAND_SECTION\n2 1 7\n", ":7:", "demand"},
        {POINTS "DEPOT_SECTION\n3\n-1\n", ":7:", "no node 3"},
        {POINTS "TIME_WINDOW_SECTION\n2 5 4\n", ":7:", "before it opens"},
        {POINTS "BACKHAUL_SECTION\n1 0\n2 1\n", ":6:", "BACKHAUL_SECTION"},
        {"DIMENSION: 2000000000\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n", "in",
         "DIMENSION"},
        {SOLOMON "1 3 4 1 0 50\n", ":8:", "service time"},
        {SOLOMON "0 3 4 1 0 50 1\n", "in", "'0'"},
        {"x,y,demand\n0,0,\n1,1,-2\n", ":3:", "'demand' is -2"},
        {"x,y,due\n0,0,\n1,1,noon\n", ":3:", "'noon'"},
        {"x,y,due\n0,0,\n1,1,08:75\n", ":3:", "'08:75'"},
        {"x,y,window\n0,0,\n1,1,22:00-01:00\n", ":3:", "25:00"},
        {"x,y,depot,capacity\n0,0,1,5\n1,1,1,6\n", ":3:", "alike"},
    };
    for (size_t i = 0; i < ANNEAL_COUNT_OF(cases); i++) {
        const anneal_source source = ANNEAL_SOURCE_MEMORY("in", cases[i][0], strlen(cases[i][0]));
        anneal_error error = ANNEAL_ERROR_INIT;
        anneal_vrp *vrp;
        ck_assert_msg(anneal_vrp_read(&source, &vrp, &error) == ANNEAL_ERROR_INPUT && !vrp &&
                          strstr(error.message, cases[i][1]) && strstr(error.message, cases[i][2]),
                      "case %zu: %s", i, error.message);
    }
}
END_TEST

START_TEST(times_are_read_as_people_write_them) {
    static const char *const cases[][2] = {
        {"8:30", "08:30"},   {"08:30:15", "08:30:15"}, {"12:05 AM", "00:05"}, {"12 pm", "12:00"},
        {"1:30pm", "13:30"}, {"25:00", "25:00"},       {"510.5", "510.5"},
    };
    anneal_error error = ANNEAL_ERROR_INIT;
    for (size_t i = 0; i < ANNEAL_COUNT_OF(cases); i++) {
        char text[64];
        const int length = snprintf(text, sizeof text, "x,y,ready\n0,0,\n0,1,%s\n", cases[i][0]);
        const anneal_source source = ANNEAL_SOURCE_MEMORY("in", text, (size_t)length);
        anneal_vrp *vrp;
        anneal_result *result;
        ASSERT_OK(anneal_vrp_read(&source, &vrp, &error));
        ASSERT_OK(anneal_vrp_evaluate(vrp, 2, (int32_t[]){0, 1}, &result, &error));
        ck_assert_str_eq(anneal_vrp_format_time(vrp, anneal_vrp_route(result, 0)->starts[0], text),
                         cases[i][1]);
        anneal_result_free(result);
        anneal_vrp_free(vrp);
    }
}
END_TEST

START_TEST(solutions_are_read_or_refused) {
    static const char *const cases[][2] = {
        {"Route #1: 1\nRoute #2: 2\nCost 99\n", NULL},
        {"route 1 : 0 1 0\r\nroute 2 : 3 2 3\r\n", NULL},
        {"route,visit_order,id\n1,1,2\n2,1,3\n2,0,4\n1,0,1\n", NULL},
        {"[[2], [3]]", NULL},
        {"Route #1: 1 4\n", "customer's number"},
        {"Route #1: 1\nDepots: 2\n", "not a depot"},
        {"Route #1: 1\n2\n", "Route #1:"},
        {"[[2], [9]]", "'9'"},
        {"id\n2\n3\n", "route"},
    };
    anneal_error error = ANNEAL_ERROR_INIT;
    const anneal_source problem = ANNEAL_SOURCE_FILE(test_project_path(SEEDS "depots.vrp"));
    anneal_vrp *vrp;
    ASSERT_OK(anneal_vrp_read(&problem, &vrp, &error));
    for (size_t i = 0; i < ANNEAL_COUNT_OF(cases); i++) {
        const anneal_source source = ANNEAL_SOURCE_MEMORY("in", cases[i][0], strlen(cases[i][0]));
        anneal_result *result;
        const anneal_status status = anneal_vrp_read_solution(vrp, &source, &result, &error);
        ck_assert_msg(cases[i][1]
                          ? status == ANNEAL_ERROR_INPUT && strstr(error.message, cases[i][1])
                          : status == ANNEAL_OK && anneal_result_feasible(result) &&
                                anneal_result_objective(result) == 12,
                      "case %zu: %s", i, error.message);
        anneal_result_free(result);
    }
    anneal_vrp_free(vrp);
}
END_TEST

TEST_SUITE("fleet files", every_format_is_solved_and_reads_back,
           bad_problems_are_refused_with_line_and_cause, times_are_read_as_people_write_them,
           solutions_are_read_or_refused)
