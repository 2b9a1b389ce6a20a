/* What every test program shares. It defines test_suite(); support/main.c runs it. */
#ifndef TEST_SUPPORT_H
#define TEST_SUPPORT_H

#include <anneal/anneal.h>

#include <check.h>

Suite *test_suite(void);

/* TEST_SUITE("name", first_test, second_test) defines test_suite(). */
#define TEST_SUITE(name, ...)                                                                      \
    Suite *test_suite(void) {                                                                      \
        const TTest *tests[] = {__VA_ARGS__, NULL};                                                \
        return test_suite_of(name, tests);                                                         \
    }
Suite *test_suite_of(const char *name, const TTest **tests);

/* Needs an `anneal_error error` in scope. */
#define ASSERT_OK(call)                                                                            \
    do {                                                                                           \
        const anneal_status outcome = (call);                                                      \
        ck_assert_msg(outcome == ANNEAL_OK, "%s: %s", #call, error.message);                       \
    } while (0)

/* Check's own assertions write to a pipe even when they hold; use this one in long loops. */
#define REQUIRE(condition)                                                                         \
    do {                                                                                           \
        if (!(condition))                                                                          \
            ck_abort_msg("failed: %s", #condition);                                                \
    } while (0)

/* Options for one thread, with this seed and these steps (negative for none). */
anneal_options *test_options(uint64_t seed, int64_t steps);

/* These paths last for the next 15 calls. Scratch files vanish when the program ends. */
const char *test_scratch_path(const char *name);
const char *test_write_file(const char *name, const char *text);
const char *test_project_path(const char *relative);
/* For corpus_*.c, which are skipped unless ANNEAL_DATA names the folder of benchmark files. */
const char *test_data_path(const char *relative);

/* The caller frees the text. */
char *test_read_file(const char *path);

/* Runs `job` with its first allocation failing, then its second, and so on until it succeeds.
 * Each failure must come back as ANNEAL_ERROR_MEMORY and leave nothing allocated. */
void test_each_allocation_failing(anneal_status (*job)(void *data, anneal_error *error),
                                  void *data);

typedef anneal_status test_solver(void *data, const anneal_options *options, anneal_result **result,
                                  anneal_error *error);

/* With `options` (a step budget), asserts the very same answer on one thread and on two, when
 * interrupted and resumed from checkpoints, and over two ranks. */
void test_reproducible(test_solver *solve, void *data, const anneal_options *options);

/* Solves under every law, rule, loop variant and strategy, and passes each result to `verify`. */
void test_every_scheme(test_solver *solve, void *data, int64_t steps,
                       void (*verify)(void *data, const anneal_result *result));

#endif
