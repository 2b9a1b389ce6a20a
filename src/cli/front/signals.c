/* The first signal stops the search and keeps its best answer; the second ends the process. */
#include "cli/front/state.h"
#include "core/clock.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

enum {
    /* timeout(1) and batch schedulers signal a process and then its group: that is one request. */
    ECHO_MICROSECONDS = 10000
};

static const char *program_name;
static anneal_cancel *cancel_flag;
static atomic_bool is_gentle;
static atomic_int caught;
static atomic_llong caught_at;

static void say(const char *text) {
    if (write(STDERR_FILENO, text, strlen(text)) < 0)
        return;
}

/* NOLINTBEGIN(bugprone-signal-handler): the clock and the cancel flag are safe in a handler. */
static void on_stop_signal(int number) {
    const int saved_errno = errno;
    if (!is_gentle) {
        say(program_name);
        say(": interrupted before there was any answer\n");
        _exit(CLI_EXIT_SIGNAL + number);
    }
    const long long now = (long long)(1e6 * anneal_clock());
    long long first = 0;
    if (atomic_compare_exchange_strong(&caught_at, &first, now))
        caught = number;
    else if (now - first > ECHO_MICROSECONDS)
        _exit(CLI_EXIT_SIGNAL + number);
    anneal_cancel_request(cancel_flag);
    errno = saved_errno;
}
/* NOLINTEND(bugprone-signal-handler) */

/* The write then fails with an error that we report. SIG_IGN would be inherited by children. */
static void on_write_signal(int number) {
    (void)number;
}

static void handle(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

void cli_catch_signals(const char *program) {
    program_name = program;
    handle(SIGINT, on_stop_signal);
    handle(SIGTERM, on_stop_signal);
    handle(SIGPIPE, on_write_signal);
    handle(SIGXFSZ, on_write_signal);
    struct sigaction hangup;
    if (sigaction(SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler != SIG_IGN) /* as nohup sets */
        handle(SIGHUP, on_stop_signal);
}

anneal_status cli_create_cancel(anneal_cancel **cancel, anneal_error *error) {
    const anneal_status status = anneal_cancel_create(&cancel_flag, error);
    *cancel = cancel_flag;
    return status;
}

void cli_stop_gently(void) {
    is_gentle = true;
}

int cli_signal_caught(void) {
    return caught;
}
