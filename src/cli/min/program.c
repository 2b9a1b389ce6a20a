#include "cli/min/program.h"

#include "core/clock.h"
#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    MOST_FAILURES = 100, /* before any success */
    TAIL_SIZE = 1024,
    POLL_MILLISECONDS = 10
};

anneal_status min_program_open(min_program *program, const char *command, anneal_error *error) {
    program->text = anneal_duplicate_text(command);
    program->words = ANNEAL_NEW(char *, strlen(command) + 1);
    if (!program->text || !program->words)
        return anneal_fail_memory(error);
    if (strchr(command, '/') && access(command, X_OK) == 0) {
        program->words[program->word_count++] = program->text;
        return ANNEAL_OK;
    }
    char *out = program->text;
    for (const char *at = command; *(at += strspn(at, " \t\n"));) {
        program->words[program->word_count++] = out;
        char quote = 0;
        for (; *at && (quote || !strchr(" \t\n", *at)); at++) {
            if (quote ? *at == quote : *at == '\'' || *at == '"')
                quote = quote ? '\0' : *at;
            else
                *out++ = *at;
        }
        if (quote)
            return anneal_fail_argument(error, "--command: a quote is not closed");
        *out++ = '\0';
    }
    return program->word_count ? ANNEAL_OK : anneal_fail_argument(error, "--command is empty");
}

void min_program_release(min_program *program) {
    free(program->text);
    free(program->words);
}

static double fail(min_program *program, const char *what, const char *detail) {
    const long long failures = ++program->failures;
    if (failures == 1)
        anneal_format(program->first_failure, sizeof program->first_failure, "'%.100s' %s%.200s",
                      program->words[0], what, detail);
    if (failures >= MOST_FAILURES && program->successes == 0)
        program->hopeless = true;
    return NAN;
}

/* Returns an errno value. */
static int spawn(const min_program *program, const double *x, int output, pid_t *child) {
    const size_t dimension = (size_t)program->dimension;
    char **arguments = ANNEAL_NEW(char *, program->word_count + dimension + 1);
    char(*numbers)[ANNEAL_REAL_TEXT_SIZE] = anneal_allocate(dimension, sizeof *numbers);
    posix_spawn_file_actions_t actions;
    int failure = arguments && numbers ? posix_spawn_file_actions_init(&actions) : ENOMEM;
    if (!failure) {
        memcpy(arguments, program->words, program->word_count * sizeof *arguments);
        for (size_t i = 0; i < dimension; i++) {
            anneal_format_real(numbers[i], x[i]);
            arguments[program->word_count + i] = numbers[i];
        }
        failure = posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
        if (!failure)
            failure =
                posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
        if (!failure)
            failure = posix_spawnp(child, program->words[0], &actions, NULL, arguments, environ);
        posix_spawn_file_actions_destroy(&actions);
    }
    free(numbers);
    free(arguments);
    return failure;
}

static bool must_stop(const min_program *program) {
    return anneal_cancel_requested(program->cancel) || anneal_clock() >= program->deadline;
}

/* Keeps the end of what the child prints, and reaps it. False if it had to be killed. */
static bool collect(const min_program *program, pid_t child, int input,
                    char tail[2 * TAIL_SIZE + 1], int *status) {
    size_t length = 0;
    struct pollfd waiting = {.fd = input, .events = POLLIN};
    bool ended = false;
    for (long pause = 20000; !must_stop(program);) {
        if (waiting.fd >= 0 && poll(&waiting, 1, ended ? 0 : POLL_MILLISECONDS) > 0) {
            if (length > TAIL_SIZE) {
                memmove(tail, tail + length - TAIL_SIZE, TAIL_SIZE);
                length = TAIL_SIZE;
            }
            const ssize_t count = read(input, tail + length, TAIL_SIZE);
            length += count > 0 ? (size_t)count : 0;
            tail[length] = '\0';
            waiting.fd = count > 0 ? input : -1;
        } else if (ended) {
            return true;
        } else if (waitpid(child, status, WNOHANG) != 0) {
            ended = true;
        } else if (waiting.fd < 0) {
            nanosleep(&(struct timespec){.tv_nsec = pause}, NULL);
            pause = pause < POLL_MILLISECONDS * 500000L ? 2 * pause : pause;
        }
    }
    if (!ended) {
        kill(child, SIGKILL);
        waitpid(child, status, 0);
    }
    return false;
}

/* The last line that is not blank must be the number, so the program may log before it. */
static double read_value(min_program *program, char *tail) {
    size_t length = strlen(tail);
    while (length > 0 && isspace((unsigned char)tail[length - 1]))
        tail[--length] = '\0';
    const char *line = strrchr(tail, '\n') ? strrchr(tail, '\n') + 1 : tail;
    char *end = NULL;
    const double value = strtod(line, &end);
    if (end == line || *end)
        return fail(program, *line ? "printed this, which is not a number: " : "printed nothing",
                    line);
    program->successes++;
    return value;
}

double min_program_value(const double *x, void *data) {
    min_program *program = data;
    if (program->hopeless || must_stop(program))
        return NAN;
    int ends[2] = {-1, -1};
    pid_t child = 0;
    const int failure = pipe2(ends, O_CLOEXEC) != 0 ? errno : spawn(program, x, ends[1], &child);
    close(ends[1]);
    char text[2 * TAIL_SIZE + 1] = "";
    int status = 0;
    const bool finished = child > 0 && !failure && collect(program, child, ends[0], text, &status);
    close(ends[0]);
    if (failure) {
        program->hopeless = program->successes == 0;
        return fail(program, "cannot be run: ", anneal_errno_text(failure, text, sizeof text));
    }
    if (!finished)
        return NAN;
    if (status == 0)
        return read_value(program, text);
    anneal_format(text, sizeof text, "%d",
                  WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status));
    return fail(program, WIFEXITED(status) ? "ended with status " : "was killed by signal ", text);
}

void min_program_equation(const double *x, double *value, void *data) {
    *value = min_program_value(x, data);
}
