/* The front end's inside. */
#ifndef CLI_FRONT_STATE_H
#define CLI_FRONT_STATE_H

#include "cli/front/front.h"
#include "cli/front/menu.h"
#include "core/error.h"

#include <anneal/trace.h>

typedef struct cli_argument {
    const cli_flag *flag; /* NULL for an operand */
    const char *text;
    anneal_source *source; /* once it is loaded */
} cli_argument;

enum {
    CLI_DEEPEST_JSON = 16,
    CLI_EXIT_SIGNAL = 128 /* plus its number */
};

struct cli_report {
    void *job;
    cli_instance instance;
    int numeric_ids; /* 1 or -1, once it is known */
    int failure;     /* the first errno */
    int depth;
    char closers[CLI_DEEPEST_JSON];
    bool needs_comma;
};

struct cli {
    double started;
    cli_menu menu;
    cli_argument *arguments;
    size_t argument_count;

    anneal_options *options;
    anneal_cancel *cancel;
    anneal_trace *trace;
    anneal_observer *observer;
    void *observer_data;

    anneal_cluster *cluster; /* NULL without --mpi */
    size_t *rank_counts;
    int32_t *rank_statuses;
    bool out_of_step; /* this rank may have failed alone, and must wait for no other */

    bool shows_progress;
    double progress_due;
    cli_report report;
};

/* parse.c: fills the menu and the arguments. */
anneal_status cli_parse(cli *front, const cli_command *program, int argc, char **argv,
                        anneal_error *error);

/* values.c */
anneal_status cli_check_value(const cli_flag *flag, const char *text, anneal_error *error);
cli_argument *cli_find_argument(const cli *front, const char *flag); /* the last; may be NULL */
int cli_find_word(const char *word, size_t length, const char *words);

/* options.c */
anneal_status cli_apply_flags(cli *front, anneal_error *error);

/* files.c */
anneal_status cli_check_files(cli *front, anneal_error *error);
anneal_status cli_load_inputs(cli *front, anneal_error *error);
void cli_free_inputs(cli *front);
const char *cli_output_path(const cli *front, const char *flag); /* "-" is standard output */
bool cli_writes_to_standard_output(const cli *front);

/* solve.c: sets `feasible` if there is an answer. */
anneal_status cli_solve(cli *front, bool *feasible, anneal_error *error);

/* answer.c: `result` is NULL if there is none, for this reason. */
void cli_print_answer(cli *front, const anneal_result *result, const char *reason);

/* summary.c */
const char *cli_id(const cli_report *report, int32_t index, char buffer[ANNEAL_TEXT_SIZE]);
void cli_write(cli_report *report, const char *text, size_t length);
void cli_disarm(char *text, bool keep_lines); /* so that a name cannot steer the terminal */
anneal_status cli_finish_report(cli_report *report, anneal_error *error);

/* messages.c */
void cli_complain(const cli *front, const char *message);
void cli_watch_run(cli *front);
void cli_clear_progress(const cli *front);

/* signals.c: a signal ends the process, until cli_stop_gently makes it raise the cancel flag. That
 * is never freed, since a signal may come at any moment. */
void cli_catch_signals(const char *program);
anneal_status cli_create_cancel(anneal_cancel **cancel, anneal_error *error);
void cli_stop_gently(void);
int cli_signal_caught(void);

/* loader.c */
anneal_status cli_mpi_function(const char *symbol, void *function, anneal_error *error);

/* ranks.c: all but the first are collective, and do nothing without --mpi. */
bool cli_is_first_rank(const cli *front);
anneal_status cli_join_ranks(cli *front, anneal_error *error);
anneal_status cli_agree(cli *front, anneal_status status, anneal_error *error);
anneal_status cli_share_source(cli *front, const anneal_source *settings, anneal_source **source,
                               anneal_error *error);
void cli_leave_ranks(cli *front);

#endif
