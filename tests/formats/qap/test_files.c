#include "support/support.h"

#include <stdlib.h>
#include <string.h>

/* Only facility 1 sends anything, to facility 2: the cost is the distance between the two. */
#define MATRICES "0 1 0\n0 0 0\n0 0 0\n\n0 12 13\n21 0 23\n31 32 0\n"

static int warnings;

static void count_warning(const char *message, void *data) {
    (void)message, (void)data;
    warnings++;
}

static anneal_status read_both(const char *instance, const char *solution, double *cost,
                               anneal_error *error) {
    const anneal_source first = ANNEAL_SOURCE_MEMORY("a.dat", instance, strlen(instance));
    anneal_source second = ANNEAL_SOURCE_MEMORY("a.sln", solution, strlen(solution));
    second.warn = count_warning;
    warnings = 0;
    anneal_qap *qap = NULL;
    anneal_result *result = NULL;
    anneal_status status = anneal_qap_read(&first, &qap, error);
    if (status == ANNEAL_OK)
        status = anneal_qap_read_solution(qap, &second, &result, error);
    if (status == ANNEAL_OK)
        *cost = anneal_result_objective(result);
    anneal_result_free(result);
    anneal_qap_free(qap);
    return status;
}

START_TEST(reads_instances_however_they_are_laid_out) {
    static const char *const texts[] = {
        "3\n" MATRICES,
        "A title\n  3\r\n" MATRICES "EOF\n",
        "3 12\n" MATRICES,
        "3 0 1 0 0 0 0 0 0 0 0 12\n13 21 0 23 31 32\n0",
        "3\n0,1,0\n0,0,0\n0,0,0\n0,12,13\n21,0,23\n31,32,0\n",
        "3\n0 0,5 0\n0 0 0\n0 0 0\n0 1 1\n1 0 46\n1 1 0\n",
    };
    anneal_error error = ANNEAL_ERROR_INIT;
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        double cost = 0;
        ASSERT_OK(read_both(texts[i], "2 3 1", &cost, &error));
        ck_assert_double_eq(cost, 23);
    }
}
END_TEST

START_TEST(reads_solutions_with_their_oddities) {
    static const struct {
        const char *text;
        int warnings;
    } cases[] = {
        {"3 23\n2 3 1\n", 0},
        {"3\n2\n3\n1\n", 0},
        {"3 23\n1 2 0\n", 0},
        {"3 23\n2,3,\n1\n", 0},
        {"2, 3, 1", 0},
        {"3 23\n3 1 2\n", 1},
        {"3 99\n2 3 1\n", 1},
        {"Location;Facility\n1;3\n2;1\n3;2\n", 0},
        {"facility,location\n0,1\n1,2\n2,0\n", 0},
    };
    anneal_error error = ANNEAL_ERROR_INIT;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        double cost = 0;
        ASSERT_OK(read_both("3\n" MATRICES, cases[i].text, &cost, &error));
        ck_assert_msg(cost == 23 && warnings == cases[i].warnings, "%s", cases[i].text);
    }
}
END_TEST

START_TEST(names_the_line_and_cause_of_a_fault) {
    static const char *const cases[][3] = {
        {"8000\n1 2 3\n", "", "128000000 numbers in all, but the file has 3"},
        {"0\n", "", "a.dat:1"},
        {"2\n0 1\n1 x\n0 1\n1 0\n", "", "a.dat:3"},
        {"3\n" MATRICES "7\n", "", "but the file has 19"},
        {"2\n0 1e8\n1 0\n0 1e8\n1 0\n", "", "overflow"},
        {"3\n" MATRICES, "3 23\n2 2 1\n", "a.sln:2: location 2 comes twice"},
        {"3\n" MATRICES, "0 1 3\n", "both a location 0 and a location 3"},
        {"3\n" MATRICES, "4 9\n1 2 3 4\n", "for 4 facilities, not 3"},
        {"3\n" MATRICES, "facility\n1\n2\n3\n", "columns facility and location"},
        {"3\n" MATRICES, "1 2\n", "expected 3 locations"},
        {"3\n" MATRICES, "facility,location\n1,1\n1,2\n3,3\n", "a.sln:3: facility 1 comes twice"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        anneal_error error = ANNEAL_ERROR_INIT;
        double cost = 0;
        ck_assert_int_eq(read_both(cases[i][0], cases[i][1], &cost, &error), ANNEAL_ERROR_INPUT);
        ck_assert_msg(strstr(error.message, cases[i][2]), "%s", error.message);
    }
}
END_TEST

static anneal_status convert(void *data, anneal_error *error) {
    char *const *paths = data;
    const anneal_source instance =
        ANNEAL_SOURCE_MEMORY("a.dat", "3\n" MATRICES, sizeof MATRICES + 1);
    const anneal_source solution = ANNEAL_SOURCE_MEMORY("a.sln", "2 3 1", 5);
    anneal_qap *qap = NULL;
    anneal_result *result = NULL;
    anneal_status status = anneal_qap_read(&instance, &qap, error);
    if (status == ANNEAL_OK)
        status = anneal_qap_read_solution(qap, &solution, &result, error);
    for (int i = 0; i < 3 && status == ANNEAL_OK; i++)
        status =
            (i < 2 ? anneal_qap_write_solution : anneal_qap_plot)(qap, result, paths[i], error);
    anneal_result_free(result);
    anneal_qap_free(qap);
    return status;
}

START_TEST(writes_both_formats_and_a_picture_whichever_allocation_fails) {
    const char *paths[] = {test_scratch_path("a.sln"), test_scratch_path("a.csv"),
                           test_scratch_path("a.svg")};
    const char *const expected[] = {"3 23\n2 3 1\n", "facility,location\n1,2\n2,3\n3,1\n",
                                    "cost 23"};
    test_each_allocation_failing(convert, paths);
    for (int i = 0; i < 3; i++) {
        char *text = test_read_file(paths[i]);
        ck_assert_msg(i < 2 ? strcmp(text, expected[i]) == 0 : strstr(text, expected[i]) != NULL,
                      "%s", text);
        free(text);
    }
}
END_TEST

TEST_SUITE("QAPLIB files", reads_instances_however_they_are_laid_out,
           reads_solutions_with_their_oddities, names_the_line_and_cause_of_a_fault,
           writes_both_formats_and_a_picture_whichever_allocation_fails)
