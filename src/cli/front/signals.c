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
static _Atomic(anneal_cancel *) cancel_flag;
static atomic_int caught;
static atomic_llong caught_at;

static void say(const char *text) {
    if (write(STDERR_FILENO, text, strlen(text)) < 0)
        return;
}

/* NOLINTBEGIN(bugprone-signal-handler): the clock and the cancel flag are safe in a handler. */
static void on_stop_signal(int number) {
    const int saved_errno = errno;
    anneal_cancel *cancel = cancel_flag;
    if (!cancel) {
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
    anneal_cancel_request(cancel);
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

void cli_cancel_on_signal(anneal_cancel *cancel) {
    cancel_flag = cancel;
    if (cancel)
        return;
    /* The answer is out, and the flag is about to be freed. */
    handle(SIGINT, SIG_DFL);
    handle(SIGTERM, SIG_DFL);
    handle(SIGHUP, SIG_DFL);
}

int cli_signal_caught(void) {
    return caught;
}
