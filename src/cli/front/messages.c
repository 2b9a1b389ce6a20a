/* Standard error: complaints, warnings and the progress line. */
#include "cli/front/state.h"
#include "core/clock.h"
#include "core/number.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum {
    LINE_SIZE = 1200,
    USUAL_WIDTH = 80,
    BAR_WIDTH = 12
};

static const double redraw_seconds = 0.1;

void cli_clear_progress(const cli *front) {
    if (front->progress_due > 0)
        (void)fputs("\r\033[K", stderr);
}

static void say(const cli *front, const char *prefix, const char *message) {
    char line[LINE_SIZE];
    anneal_format(line, sizeof line, "%s: %s%s", front->menu.program->name, prefix, message);
    cli_disarm(line, true);
    cli_clear_progress(front);
    (void)fprintf(stderr, "%s\n", line);
}

void cli_complain(const cli *front, const char *message) {
    say(front, "", message);
}

void cli_warn(const cli *front, const char *format, ...) {
    if (!cli_is_first_rank(front) || cli_given(front, "quiet"))
        return;
    char message[LINE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    anneal_format_list(message, sizeof message, format, arguments);
    va_end(arguments);
    say(front, "warning: ", message);
}

/* A quick run shows none. */
static bool progress_is_due(const cli *front) {
    return front->shows_progress &&
           anneal_clock() >= fmax(front->progress_due, front->started + 2 * redraw_seconds);
}

void cli_progress(cli *front, double fraction, const char *format, ...) {
    if (!progress_is_due(front))
        return;
    front->progress_due = anneal_clock() + redraw_seconds;
    char text[LINE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    anneal_format_list(text, sizeof text, format, arguments);
    va_end(arguments);

    fraction = fmin(fmax(fraction, 0), 1);
    char line[LINE_SIZE];
    anneal_format(line, sizeof line, "[%-*.*s] %3.0f%%  %s", BAR_WIDTH,
                  (int)lround(fraction * BAR_WIDTH), "============", 100 * fraction, text);
    cli_disarm(line, false);
    struct winsize window = {0};
    const bool sized = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    (void)fprintf(stderr, "\r%.*s\033[K", (sized ? window.ws_col : USUAL_WIDTH) - 1, line);
}

static void show(cli *front, const anneal_progress *progress) {
    char best[ANNEAL_REAL_TEXT_SIZE] = "none yet";
    if (isfinite(progress->best))
        anneal_format(best, sizeof best, "%.10g", progress->best);
    cli_progress(front, progress->budget_used, "%.1f s  best %s  T %.3g  accepted %.1f%%",
                 anneal_clock() - front->started, best, progress->temperature,
                 100 * progress->acceptance_rate);
}

static bool observe(const anneal_progress *progress, void *data) {
    cli *front = data;
    if (front->trace)
        anneal_trace_observe(progress, front->trace);
    if (progress_is_due(front))
        show(front, progress);
    return !front->observer || front->observer(progress, front->observer_data);
}

void cli_watch_run(cli *front) {
    if (front->trace || front->observer || front->shows_progress)
        anneal_options_set_observer(front->options, observe, front, 0);
}

void cli_observe(cli *front, anneal_observer *observer, void *data) {
    front->observer = observer;
    front->observer_data = data;
    cli_watch_run(front);
}
