/* sa-study tune. */
#include "cli/study/setup.h"
#include "core/error.h"
#include "core/number.h"

#include <math.h>
#include <string.h>

enum {
    USUAL_TRIALS = 200,
    FLAGS_SIZE = 1024
};

static bool show_progress(const anneal_progress *progress, void *data) {
    cli_progress(data, progress->budget_used, "%lld trials, lowest residual %.3g",
                 (long long)progress->step, exp(progress->best));
    return true;
}

static void append(char flags[FLAGS_SIZE], const char *format, ...) ANNEAL_PRINTF(2, 3);
static void append(char flags[FLAGS_SIZE], const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    anneal_format_list(flags + strlen(flags), FLAGS_SIZE - strlen(flags), format, arguments);
    va_end(arguments);
}

/* The scheme as sa-min or sa-tsp takes it, with the user's flags that were not tuned. */
static void describe_scheme(const cli *front, bool is_tour, char flags[FLAGS_SIZE]) {
    static const char *const kept[] = {
        "schedule", "accept", "moves",  "t-end",         "steps-per-temperature",
        "reheats",  "pace",   "quench", "law-dimension", "edges",
        "parameter"};
    const char *scheme = cli_given(front, "scheme") ? cli_text(front, "scheme")
                         : is_tour                  ? "geometric"
                                                    : "very-fast";
    const char *loop = strchr(scheme, '/') ? strchr(scheme, '/') + 1 : "";
    append(flags, "--%s %.*s", is_tour ? "schedule" : "scheme", (int)strcspn(scheme, "/"), scheme);
    if (*loop || cli_given(front, "loop"))
        append(flags, " --loop %s%s%s", loop, *loop && cli_given(front, "loop") ? "," : "",
               cli_given(front, "loop") ? cli_text(front, "loop") : "");
    if (is_tour && !cli_given(front, "moves"))
        append(flags, " --moves 2-opt");
    for (size_t i = 0; i < ANNEAL_COUNT_OF(kept); i++)
        for (size_t j = 0; cli_text_at(front, kept[i], j); j++)
            append(flags, " --%s %s", kept[i], cli_text_at(front, kept[i], j));
}

static void report_tuning(cli *front, const anneal_tuning *tuning, bool is_tour) {
    const struct {
        const char *key;
        const char *flag;
        int digits;
        double value;
    } tuned[] = {{"ratio", "--ratio ", 10, tuning->ratio},
                 {"decay", "--decay ", 4, tuning->decay},
                 {"growth", "--growth ", 4, tuning->growth},
                 {"width", "--parameter width=", 4, tuning->width},
                 {"separation", "--parameter separation=", 4, tuning->separation}};
    char flags[FLAGS_SIZE] = "";
    describe_scheme(front, is_tour, flags);
    const double decades = floor(tuning->log_t0 / M_LN10); /* T0 may be beyond a double */
    append(flags, " --t0 %.4ge%.0f", exp(tuning->log_t0 - decades * M_LN10), decades);
    for (size_t i = 0; i < ANNEAL_COUNT_OF(tuned); i++)
        if (!isnan(tuned[i].value))
            append(flags, " %s%.*g", tuned[i].flag, tuned[i].digits, tuned[i].value);

    cli_report *report = cli_begin_report(front);
    if (cli_given(front, "json")) {
        cli_json_open_object(report, NULL);
        cli_json_text(report, "flags", flags);
        cli_json_real(report, "log_t0", tuning->log_t0);
        for (size_t i = 0; i < ANNEAL_COUNT_OF(tuned); i++)
            if (!isnan(tuned[i].value))
                cli_json_real(report, tuned[i].key, tuned[i].value);
        cli_json_real(report, "before", tuning->before);
        cli_json_real(report, "after", tuning->after);
        cli_json_integer(report, "trials", tuning->steps);
        cli_json_text(report, "stop", anneal_stop_name(tuning->stop));
        cli_json_close(report);
    } else if (cli_given(front, "quiet")) {
        cli_print(report, "%s\n", flags);
    } else {
        cli_print_line(report, "trials", "%lld (stop: %s)", (long long)tuning->steps,
                       anneal_stop_name(tuning->stop));
        if (!isnan(tuning->before + tuning->after))
            cli_print_line(report, "residual", "%.3g as given, %.3g as tuned, on fresh seeds%s",
                           tuning->before, tuning->after,
                           tuning->after < tuning->before ? "" : ": no gain");
        cli_print_line(report, "flags", "%s", flags);
    }
}

static anneal_status tune(cli *front, const anneal_study *study, bool is_tour,
                          anneal_error *error) {
    anneal_options *options = cli_options(front);
    if (cli_given(front, "trials") || !cli_given(front, "time"))
        anneal_options_set_steps(options, cli_integer(front, "trials", USUAL_TRIALS));
    anneal_options_set_observer(options, show_progress, front, 0);
    const unsigned goal = (cli_choice(front, "goal", 0) ? ANNEAL_TUNING_SUM : 0U) |
                          (cli_given(front, "restarts") ? ANNEAL_TUNING_RESTARTS : 0U);
    anneal_tuning tuning = {.size = sizeof tuning};
    ANNEAL_TRY(anneal_study_tune(study, goal, options, &tuning, error));
    report_tuning(front, &tuning, is_tour);
    return ANNEAL_OK;
}

anneal_status study_tune(cli *front, anneal_error *error) {
    static const char *const schemes[] = {"very-fast", "geometric"};
    return study_run(front, "scheme", schemes, tune, error);
}
