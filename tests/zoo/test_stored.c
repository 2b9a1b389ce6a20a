/* Checkpoints that releases wrote still open. A later search may go on differently, but never loses
 * the answer that the file holds. */
#include "support/support.h"
#include "zoo/zoo.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const zoo_entry *entry_named(const char *name) {
    size_t index = 0;
    while (zoo_at(index) && strcmp(zoo_at(index)->name, name) != 0)
        index++;
    ck_assert_msg(zoo_at(index), "no entry is named %s", name);
    return zoo_at(index);
}

static const char *stored_path(int version, const char *name, const char *ending) {
    char relative[256];
    (void)snprintf(relative, sizeof relative, "tests/zoo/stored/%d/%s.%s", version, name, ending);
    return test_project_path(relative);
}

static int resume_all(int version) {
    anneal_error error = ANNEAL_ERROR_INIT;
    char *table = test_read_file(stored_path(version, "objectives", "tsv"));
    char *rest = NULL;
    int count = 0;
    for (char *name = strtok_r(table, "\t", &rest); name; name = strtok_r(NULL, "\t", &rest)) {
        const double held = strtod(strtok_r(NULL, "\n", &rest), NULL);
        const zoo_entry *entry = entry_named(name);
        anneal_result *result;
        ASSERT_OK(
            zoo_solve(entry, stored_path(version, name, "checkpoint"), NULL, &result, &error));
        const double objective = anneal_result_objective(result);
        ck_assert_msg(anneal_result_feasible(result) &&
                          (entry->maximised ? objective >= held : objective <= held),
                      "%s held %.17g, and ended at %.17g", name, held, objective);
        anneal_result_free(result);
        count++;
    }
    free(table);
    return count;
}

START_TEST(version_1_resumes_for_every_problem) {
    ck_assert_int_ge(resume_all(1), 23);
}
END_TEST

TEST_SUITE("stored checkpoints", version_1_resumes_for_every_problem)
