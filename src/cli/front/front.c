/* From the command line to the exit status. */
#include "cli/front/state.h"
#include "core/clock.h"

#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    EXIT_FEASIBLE = 0,
    EXIT_INFEASIBLE = 1,
    EXIT_USAGE = 2,
    EXIT_SYSTEM = 3
};

/* How long a rank that may have failed alone leaves rank 0 to report the same failure. */
static const unsigned grace_seconds = 1;

const cli_command *cli_running(const cli *front) {
    return front->menu.command;
}

/* Loading the program took about the processor time that it has used so far. */
static double process_start(void) {
    return anneal_clock() - fmin((double)clock() / CLOCKS_PER_SEC, 0.01);
}

static bool print_page(cli *front) {
    static void (*const pages[])(const cli_menu *, cli_report *) = {
        cli_print_manual, cli_print_bash_completion, cli_print_zsh_completion};
    const cli_menu *menu = &front->menu;
    if (cli_given(front, "help"))
        cli_print_help(menu, &front->report);
    else if (cli_given(front, "version"))
        cli_print(&front->report, "%s (anneal) %s\n", menu->program->name, anneal_version());
    else if (cli_given(front, "generate"))
        pages[cli_choice(front, "generate", 0)](menu, &front->report);
    else
        return false;
    return true;
}

static bool has_terminal(void) {
    const char *terminal = getenv("TERM");
    return isatty(STDERR_FILENO) && !(terminal && strcmp(terminal, "dumb") == 0);
}

static anneal_status run(cli *front, bool *feasible, anneal_error *error) {
    anneal_status status = cli_apply_flags(front, error);
    if (status == ANNEAL_OK)
        status = cli_check_files(front, error);
    ANNEAL_TRY(cli_agree(front, status, error));
    ANNEAL_TRY(cli_load_inputs(front, error));
    front->shows_progress = !front->cluster && !cli_given(front, "quiet") && has_terminal();
    if (front->menu.solver)
        return cli_solve(front, feasible, error);
    cli_stop_gently();
    return front->menu.command->run(front, error);
}

/* Even a faulty command line that says --mpi joins the job, so that one rank reports the fault. */
static bool asks_for_ranks(const cli *front, int argc, char **argv) {
    bool said = cli_given(front, "mpi");
    for (int i = 1; i < argc && strcmp(argv[i], "--") != 0; i++)
        said |= strcmp(argv[i], "--mpi") == 0;
    return said && cli_menu_find(&front->menu, "mpi");
}

static anneal_status start(cli *front, const cli_command *program, int argc, char **argv,
                           bool *feasible, anneal_error *error) {
    anneal_status status = cli_parse(front, program, argc, argv, error);
    if (status == ANNEAL_OK && print_page(front))
        return ANNEAL_OK;
    if (asks_for_ranks(front, argc, argv))
        ANNEAL_TRY(cli_join_ranks(front, error));
    ANNEAL_TRY(cli_agree(front, status, error));
    return run(front, feasible, error);
}

static int exit_status(anneal_status status, bool feasible) {
    const int signal_number = cli_signal_caught();
    if (status == ANNEAL_ERROR_MEMORY || status == ANNEAL_ERROR_SYSTEM)
        return EXIT_SYSTEM;
    if (status == ANNEAL_ERROR_ARGUMENT || status == ANNEAL_ERROR_INPUT)
        return EXIT_USAGE;
    if (signal_number || status == ANNEAL_ERROR_INTERRUPTED)
        return CLI_EXIT_SIGNAL + (signal_number ? signal_number : SIGINT);
    return status == ANNEAL_OK && feasible ? EXIT_FEASIBLE : EXIT_INFEASIBLE;
}

static void release(cli *front) {
    cli_free_inputs(front);
    anneal_options_free(front->options);
    anneal_trace_free(front->trace);
    free(front->rank_counts);
    free(front->rank_statuses);
    free(front->arguments);
}

int cli_main(const cli_command *command, int argc, char **argv) {
    cli front = {.started = process_start()};
    cli_catch_signals(command->name);
    /* A short text then reaches a pipe in one piece, before `head` can close it. */
    static char buffer[1 << 16];
    if (!isatty(STDOUT_FILENO))
        (void)setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_error print_error = ANNEAL_ERROR_INIT;
    bool feasible = true;
    anneal_status status = start(&front, command, argc, argv, &feasible, &error);
    const anneal_status printed = cli_finish_report(cli_begin_report(&front), &print_error);

    if (front.out_of_step && !cli_is_first_rank(&front))
        sleep(grace_seconds);
    if (status != ANNEAL_OK && (cli_is_first_rank(&front) || front.out_of_step))
        cli_complain(&front, error.message);
    if (printed != ANNEAL_OK) {
        cli_complain(&front, print_error.message);
        status = printed;
    }
    if (!front.out_of_step)
        cli_leave_ranks(&front);
    release(&front);
    return exit_status(status, feasible);
}
