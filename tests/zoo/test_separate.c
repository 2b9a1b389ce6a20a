/* Solves on separate threads of one process share nothing. The suite also runs this under Helgrind,
 * which reports any memory that both threads touch. */
#include "support/support.h"
#include "zoo/zoo.h"

#include <pthread.h>
#include <stdio.h>

enum {
    MOST_ENTRIES = 64
};

typedef struct solving {
    const anneal_tsp *shared;
    char plot[4096];
    double objectives[MOST_ENTRIES];
    size_t count;
    anneal_error error;
} solving;

static void note(solving *job, anneal_result *result) {
    job->objectives[job->count++] = anneal_result_objective(result);
    anneal_result_free(result);
}

static anneal_status read_berlin(anneal_tsp **tsp, anneal_error *error) {
    const anneal_source source = ANNEAL_SOURCE_FILE(TEST_SOURCE_DIR "/instances/berlin52.tsp");
    return anneal_tsp_read(&source, tsp, error);
}

static void solve_and_plot(solving *job, const anneal_tsp *tsp) {
    anneal_options *options = NULL;
    anneal_result *result = NULL;
    if (anneal_options_create(&options, &job->error) != ANNEAL_OK)
        return;
    anneal_options_set_steps(options, 50);
    anneal_options_set_threads(options, 1);
    if (anneal_tsp_solve(tsp, options, &result, &job->error) == ANNEAL_OK) {
        (void)anneal_tsp_plot(tsp, result, job->plot, &job->error);
        note(job, result);
    }
    anneal_options_free(options);
}

static void *solve_everything(void *data) {
    solving *job = data;
    anneal_result *result;
    for (size_t i = 0; zoo_at(i); i++)
        if (zoo_solve(zoo_at(i), NULL, NULL, &result, &job->error) == ANNEAL_OK)
            note(job, result);
    solve_and_plot(job, job->shared);
    anneal_tsp *own;
    if (read_berlin(&own, &job->error) == ANNEAL_OK)
        solve_and_plot(job, own);
    anneal_tsp_free(own);
    return NULL;
}

START_TEST(two_threads_get_the_answers_of_one) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_tsp *shared;
    ASSERT_OK(read_berlin(&shared, &error));
    solving jobs[3];
    for (int i = 0; i < 3; i++) {
        jobs[i] = (solving){.shared = shared, .error = ANNEAL_ERROR_INIT};
        (void)snprintf(jobs[i].plot, sizeof jobs[i].plot, "%s%d", test_scratch_path("plot"), i);
    }
    pthread_t threads[2];
    for (int i = 0; i < 2; i++)
        REQUIRE(pthread_create(&threads[i], NULL, solve_everything, &jobs[i]) == 0);
    for (int i = 0; i < 2; i++)
        REQUIRE(pthread_join(threads[i], NULL) == 0);
    solve_everything(&jobs[2]);
    for (int i = 0; i < 3; i++) {
        ck_assert_msg(jobs[i].error.status == ANNEAL_OK, "%s", jobs[i].error.message);
        ck_assert_mem_eq(jobs[i].objectives, jobs[2].objectives, sizeof jobs[i].objectives);
    }
    anneal_tsp_free(shared);
}
END_TEST

TEST_SUITE("separate solves", two_threads_get_the_answers_of_one)
