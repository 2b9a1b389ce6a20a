#include "support/support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Writes a trace of so many reports to trace.csv and trace.svg. */
static anneal_status record(void *reports, anneal_error *error) {
    anneal_trace *trace = NULL;
    anneal_status status = anneal_trace_create(&trace, error);
    for (int step = 0; status == ANNEAL_OK && step < *(int *)reports; step++) {
        const anneal_progress progress = {.size = sizeof progress,
                                          .step = step,
                                          .seconds = step / 4.0,
                                          .temperature = 1e-30,
                                          .current = 0.1,
                                          .best = step == 0 ? INFINITY : -step,
                                          .acceptance_rate = 0.5};
        REQUIRE(anneal_trace_observe(&progress, trace));
    }
    if (status == ANNEAL_OK)
        status = anneal_trace_write_csv(trace, test_scratch_path("trace.csv"), error);
    if (status == ANNEAL_OK)
        status = anneal_trace_plot(trace, "R&D", test_scratch_path("trace.svg"), error);
    anneal_trace_free(trace);
    return status;
}

START_TEST(a_short_trace_is_written_whole_whichever_allocation_fails) {
    test_each_allocation_failing(record, &(int){2});
    char *text = test_read_file(test_scratch_path("trace.csv"));
    ck_assert_str_eq(text, "step,seconds,temperature,current,best,acceptance_rate\n"
                           "0,0.000000,1e-30,0.1,,0.5\n1,0.250000,1e-30,0.1,-1,0.5\n");
    free(text);
}
END_TEST

START_TEST(a_long_trace_is_thinned_evenly_and_keeps_both_ends) {
    anneal_error error = ANNEAL_ERROR_INIT;
    ASSERT_OK(record(&(int){20003}, &error));
    char *text = test_read_file(test_scratch_path("trace.csv"));
    long rows = 0;
    for (const char *line = strchr(text, '\n'); line[1]; line = strchr(line + 1, '\n'), rows++)
        REQUIRE(strtol(line, NULL, 10) == (rows <= 2500 ? 8 * rows : 20002));
    ck_assert_int_eq(rows, 2502);
    free(text);
}
END_TEST

START_TEST(the_picture_sums_the_run_up) {
    static const char *const summaries[] = {"no steps were taken", "nothing feasible after 0 steps",
                                            "best -1 after 1 steps in 0.25 s"};
    anneal_error error = ANNEAL_ERROR_INIT;
    for (int reports = 0; reports < 3; reports++) {
        ASSERT_OK(record(&reports, &error));
        char *text = test_read_file(test_scratch_path("trace.svg"));
        ck_assert(strstr(text, summaries[reports]) && strstr(text, ">R&amp;D<"));
        ck_assert(!strstr(text, "nan") && !strstr(text, "inf"));
        free(text);
    }
}
END_TEST

TEST_SUITE("traces", a_short_trace_is_written_whole_whichever_allocation_fails,
           a_long_trace_is_thinned_evenly_and_keeps_both_ends, the_picture_sums_the_run_up)
