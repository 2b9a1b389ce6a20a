#include "support/support.h"

#include <ftw.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    SKIPPED = 77,
    PATH_SLOTS = 16,
    TIMEOUT_SECONDS = 300
};

static char scratch_folder[] = "/tmp/anneal-test-XXXXXX";

static const char *join(const char *folder, const char *name) {
    static char paths[PATH_SLOTS][PATH_MAX];
    static int next;
    char *path = paths[next++ % PATH_SLOTS];
    (void)snprintf(path, PATH_MAX, "%s/%s", folder, name);
    return path;
}

const char *test_scratch_path(const char *name) {
    return join(scratch_folder, name);
}

const char *test_project_path(const char *relative) {
    return join(TEST_SOURCE_DIR, relative);
}

const char *test_data_path(const char *relative) {
    return join(getenv("ANNEAL_DATA"), relative);
}

const char *test_write_file(const char *name, const char *text) {
    const char *path = test_scratch_path(name);
    FILE *file = fopen(path, "wb");
    REQUIRE(file && fputs(text, file) >= 0 && fclose(file) == 0);
    return path;
}

char *test_read_file(const char *path) {
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file && fseek(file, 0, SEEK_END) == 0, "cannot read %s", path);
    const size_t size = (size_t)ftell(file);
    rewind(file);
    char *text = calloc(size + 1, 1);
    REQUIRE(text && fread(text, 1, size, file) == size && fclose(file) == 0);
    return text;
}

anneal_options *test_options(uint64_t seed, int64_t steps) {
    anneal_options *options = NULL;
    REQUIRE(anneal_options_create(&options, NULL) == ANNEAL_OK);
    anneal_options_set_seed(options, seed);
    anneal_options_set_threads(options, 1);
    if (steps >= 0)
        anneal_options_set_steps(options, steps);
    return options;
}

Suite *test_suite_of(const char *name, const TTest **tests) {
    Suite *suite = suite_create(name);
    TCase *group = tcase_create(name);
    tcase_set_timeout(group, TIMEOUT_SECONDS);
    for (; *tests; tests++)
        tcase_add_test(group, *tests);
    suite_add_tcase(suite, group);
    return suite;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

int main(int count, char **arguments) {
    const char *name = count > 0 ? strrchr(arguments[0], '/') : NULL;
    if (name && strstr(name, "corpus_") && !getenv("ANNEAL_DATA"))
        return SKIPPED;
    if (!mkdtemp(scratch_folder))
        return EXIT_FAILURE;
    SRunner *runner = srunner_create(test_suite());
    srunner_run_all(runner, CK_ENV);
    const bool passed = srunner_ntests_failed(runner) == 0 && srunner_ntests_run(runner) > 0;
    srunner_free(runner);
    nftw(scratch_folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
