#include "core/number.h"
#include "core/output.h"
#include "core/random.h"
#include "support/support.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

START_TEST(numbers_are_written_and_read_as_the_c_library_does) {
    anneal_random random = anneal_random_stream(1, 0, 0);
    for (int i = 0; i < 100000; i++) {
        const double whole = (double)((int64_t)anneal_draw_bits(&random) >> (i % 64));
        const double value = whole / pow(10, i % 23);
        char text[ANNEAL_REAL_TEXT_SIZE];
        char expected[ANNEAL_REAL_TEXT_SIZE];
        double read_back = NAN;
        anneal_format_real(text, value);
        (void)snprintf(expected, sizeof expected, "%.15g", value);
        REQUIRE(strtod(expected, NULL) != value || strcmp(text, expected) == 0);
        REQUIRE(strtod(text, NULL) == value);
        REQUIRE(anneal_parse_real(text, strlen(text), &read_back) && read_back == value);
    }
}
END_TEST

START_TEST(integers_are_written_as_the_c_library_does) {
    const int64_t edges[] = {0, 9, 10, -1, -10, INT64_MAX, INT64_MIN};
    anneal_random random = anneal_random_stream(2, 0, 0);
    for (size_t i = 0; i < 1000; i++) {
        const int64_t value =
            i < ANNEAL_COUNT_OF(edges) ? edges[i] : (int64_t)anneal_draw_bits(&random) >> (i % 64);
        char text[21];
        char expected[21];
        (void)snprintf(expected, sizeof expected, "%lld", (long long)value);
        ck_assert_str_eq(anneal_format_integer(text, value), expected);
    }
}
END_TEST

START_TEST(what_is_no_finite_decimal_is_refused) {
    const char *texts[] = {"", "-", ".", "1e", "1.2.3", "0x10", "nan", "inf", "1e999", "1 ", "1,5"};
    double real = 0;
    int64_t integer = 0;
    for (size_t i = 0; i < ANNEAL_COUNT_OF(texts); i++)
        ck_assert_msg(!anneal_parse_real(texts[i], strlen(texts[i]), &real), "%s", texts[i]);
    ck_assert(anneal_parse_integer("-9223372036854775808", 20, &integer) && integer == INT64_MIN);
    ck_assert(!anneal_parse_integer("9223372036854775808", 19, &integer));
}
END_TEST

START_TEST(a_file_changes_only_at_the_commit) {
    anneal_error error = ANNEAL_ERROR_INIT;
    const char *path = test_write_file("kept", "old");
    for (int commits = 0; commits < 2; commits++) {
        anneal_output *output = NULL;
        ASSERT_OK(anneal_output_open(path, &output, &error));
        anneal_output_text(output, "new");
        if (commits)
            ASSERT_OK(anneal_output_commit(output, &error));
        else
            anneal_output_discard(output);
        char *text = test_read_file(path);
        ck_assert_str_eq(text, commits ? "new" : "old");
        free(text);
    }
}
END_TEST

START_TEST(normal_draws_have_the_right_moments) {
    anneal_random random = anneal_random_stream(0, 0, 0);
    const int count = 200000;
    double moments[3] = {0};
    for (int i = 0; i < count; i++) {
        const double x = anneal_random_normal(&random);
        moments[0] += x / count;
        moments[1] += x * x / count;
        moments[2] += x * x * x * x / count;
    }
    ck_assert_double_eq_tol(moments[0], 0, 0.01);
    ck_assert_double_eq_tol(moments[1], 1, 0.015);
    ck_assert_double_eq_tol(moments[2], 3, 0.1);
}
END_TEST

TEST_SUITE("core", numbers_are_written_and_read_as_the_c_library_does,
           integers_are_written_as_the_c_library_does, what_is_no_finite_decimal_is_refused,
           a_file_changes_only_at_the_commit, normal_draws_have_the_right_moments)
