#include "engine/support/spins.h"
#include "support/ranks.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include <zlib.h>

enum {
    STEPS = 20000,
    LARGEST_FILE = 1 << 14
};

static spin_glass glass;

static anneal_options *options_for(anneal_strategy strategy, int64_t steps) {
    spin_glass_make(&glass, 64, 1);
    anneal_options *options = test_options(5, steps);
    anneal_options_set_walkers(options, 3);
    anneal_options_set_strategy(options, strategy);
    anneal_options_set_t0(options, 400);
    anneal_options_set_t_end(options, 50);
    anneal_options_set_loop(options, ANNEAL_LOOP_B); /* the last state shows any slip */
    return options;
}

static anneal_options *resuming(anneal_options *options, const char *path) {
    REQUIRE(anneal_options_set_resume(options, path, NULL) == ANNEAL_OK);
    return options;
}

static uint64_t bits_of(anneal_result *result) {
    const uint64_t bits = ((const spin_state *)anneal_result_state(result))->bits;
    anneal_result_free(result);
    return bits;
}

static bool stop_half_way(const anneal_progress *progress, void *data) {
    (void)data;
    return progress->budget_used < 0.5;
}

static const char *save_half_way(anneal_options *options) {
    const char *path = test_scratch_path("half.checkpoint");
    REQUIRE(anneal_options_set_checkpoint(options, path, 0, NULL) == ANNEAL_OK);
    anneal_options_set_observer(options, stop_half_way, NULL, 0);
    anneal_result_free(spin_glass_answer(&glass, options));
    return path;
}

static void assert_refused(anneal_options *options, const char *path, const char *words) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    ck_assert_int_eq(spin_glass_solve(&glass, resuming(options, path), &result, &error),
                     ANNEAL_ERROR_INPUT);
    ck_assert_msg(strstr(error.message, path) && strstr(error.message, words), "%s", error.message);
    anneal_options_free(options);
}

START_TEST(stored_checkpoints_of_every_version_still_resume) {
    const char *files[] = {"tests/engine/stored/version-1-independent.checkpoint",
                           "tests/engine/stored/version-1-tempering.checkpoint",
                           "tests/engine/stored/version-1-population.checkpoint"};
    for (int i = 0; i < 3; i++) {
        const uint64_t unbroken = bits_of(spin_glass_answer(&glass, options_for(i + 1, STEPS)));
        anneal_options *options = resuming(options_for(i + 1, STEPS), test_project_path(files[i]));
        ck_assert_uint_eq(bits_of(spin_glass_answer(&glass, options)), unbroken);
    }
}
END_TEST

START_TEST(other_options_and_instances_are_named) {
    char path[4096];
    (void)snprintf(path, sizeof path, "%s", save_half_way(options_for(1, STEPS)));
    assert_refused(options_for(1, STEPS + 1), path, "steps=20000, where this run has steps=20001");
    assert_refused(options_for(2, STEPS), path, "strategy=tempering");
    anneal_options *options = options_for(1, STEPS);
    anneal_options_set_reheats(options, 2);
    assert_refused(options, path, "the default, where this run has reheats=2");
    options = options_for(1, STEPS);
    glass.problem.identity = "other spins";
    assert_refused(options, path, "another instance");
    assert_refused(options_for(1, STEPS), test_scratch_path("missing"), "cannot read");
    assert_refused(options_for(1, STEPS), test_write_file("text", "NAME: a.tsp\n"),
                   "not a checkpoint");
}
END_TEST

static const char *write_bytes(const uint8_t *bytes, size_t size) {
    const char *path = test_scratch_path("damaged.checkpoint");
    FILE *file = fopen(path, "wb");
    REQUIRE(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
    return path;
}

static size_t read_bytes(const char *path, uint8_t *bytes) {
    FILE *file = fopen(path, "rb");
    REQUIRE(file);
    const size_t size = fread(bytes, 1, LARGEST_FILE, file);
    REQUIRE(fclose(file) == 0 && size > 32 && size < LARGEST_FILE);
    return size;
}

START_TEST(any_damage_is_noticed) {
    static uint8_t bytes[LARGEST_FILE];
    const size_t size = read_bytes(save_half_way(options_for(1, STEPS)), bytes);
    for (size_t i = 0; i < size; i += 5) {
        assert_refused(options_for(1, STEPS), write_bytes(bytes, i), "damaged");
        bytes[i] ^= 1 << i % 8;
        assert_refused(options_for(1, STEPS), write_bytes(bytes, size), "damaged");
        bytes[i] ^= 1 << i % 8;
    }
    bytes[8] = 2;
    const uLong checksum = crc32(0, bytes, size - 8);
    for (int i = 0; i < 4; i++)
        bytes[size - 8 + i] = (uint8_t)(checksum >> 8 * i);
    assert_refused(options_for(1, STEPS), write_bytes(bytes, size), "format version 2");
}
END_TEST

START_TEST(a_job_resumes_on_another_number_of_ranks) {
    for (int strategy = 1; strategy <= ANNEAL_STRATEGY_POPULATION; strategy++) {
        const uint64_t unbroken = bits_of(spin_glass_answer(&glass, options_for(strategy, STEPS)));
        const char *path = test_scratch_path("ranks.checkpoint");
        anneal_options *options = options_for(strategy, STEPS);
        REQUIRE(anneal_options_set_checkpoint(options, path, 0, NULL) == ANNEAL_OK);
        anneal_options_set_observer(options, stop_half_way, NULL, 0);
        for (int count = 2; count <= 4; count += 2) {
            test_rank ranks[4] = {
                {.data = &glass}, {.data = &glass}, {.data = &glass}, {.data = &glass}};
            test_solve_on_ranks(spin_glass_solve, options, ranks, count);
            for (int rank = 0; rank < count; rank++) {
                ck_assert_msg(ranks[rank].status == ANNEAL_OK, "%s", ranks[rank].error.message);
                ck_assert((bits_of(ranks[rank].result) == unbroken) == (count == 4));
            }
            anneal_options_set_observer(resuming(options, path), NULL, NULL, 0);
        }
        anneal_options_free(options);
    }
}
END_TEST

/* With a save every millisecond, most kills land during a write. */
START_TEST(a_killed_run_ends_in_the_same_answer) {
    const int64_t steps = 300000;
    const uint64_t unbroken = bits_of(spin_glass_answer(&glass, options_for(2, steps)));
    const char *path = test_scratch_path("killed.checkpoint");
    for (int life = 0;; life++) {
        anneal_options *options = options_for(2, steps);
        REQUIRE(anneal_options_set_checkpoint(options, path, life < 12 ? 1e-3 : 0, NULL) ==
                ANNEAL_OK);
        if (access(path, F_OK) == 0)
            resuming(options, path);
        if (life == 12) {
            ck_assert_uint_eq(bits_of(spin_glass_answer(&glass, options)), unbroken);
            return;
        }
        const pid_t child = fork();
        if (child == 0) {
            anneal_result *result = NULL;
            _exit(spin_glass_solve(&glass, options, &result, NULL));
        }
        usleep(3000 + life * 7919 % 5000);
        int status = 0;
        REQUIRE(kill(child, SIGKILL) == 0 && waitpid(child, &status, 0) == child);
        ck_assert(WIFSIGNALED(status) || WEXITSTATUS(status) == 0);
        anneal_options_free(options);
    }
}
END_TEST

static bool note_first_report(const anneal_progress *progress, void *data) {
    *(anneal_progress *)data = *progress;
    return false;
}

START_TEST(a_timed_run_goes_on_with_the_time_left) {
    anneal_options *options = options_for(1, -1);
    anneal_options_set_time(options, 0.2);
    const char *path = save_half_way(options);
    anneal_progress first = {0};
    options = resuming(options_for(1, -1), path);
    anneal_options_set_time(options, 0.2);
    anneal_options_set_observer(options, note_first_report, &first, 0);
    anneal_result_free(spin_glass_answer(&glass, options));
    ck_assert(first.budget_used >= 0.5 && first.seconds >= 0.1);
}
END_TEST

START_TEST(an_unwritable_checkpoint_is_reported_before_the_run) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    anneal_options *options = options_for(1, INT64_MAX);
    ASSERT_OK(anneal_options_set_checkpoint(options, test_scratch_path("no/folder"), 1e9, &error));
    ck_assert_int_ne(spin_glass_solve(&glass, options, &result, &error), ANNEAL_OK);
    ck_assert_ptr_nonnull(strstr(error.message, "no/folder"));
    anneal_options_free(options);
}
END_TEST

TEST_SUITE("checkpoints", stored_checkpoints_of_every_version_still_resume,
           other_options_and_instances_are_named, any_damage_is_noticed,
           a_job_resumes_on_another_number_of_ranks, a_killed_run_ends_in_the_same_answer,
           a_timed_run_goes_on_with_the_time_left,
           an_unwritable_checkpoint_is_reported_before_the_run)
