/* The one front end. A command is a cli_command, and `return cli_main(&command, argc, argv);`.
 * Its folder's meson.build is one line: `commands += {'sa-qap': {'sources': files('main.c')}}`,
 * with 'dependencies' if it has any. */
#ifndef CLI_FRONT_FRONT_H
#define CLI_FRONT_FRONT_H

#include "cli/front/flag.h"
#include "cli/front/report.h"

#include <anneal/options.h>
#include <anneal/source.h>

/* The groups of shared flags. --json, --quiet, --help and --version are always there. */
enum {
    CLI_BUDGET = 1,    /* --time --steps --target */
    CLI_SEED = 2,      /* --seed --threads */
    CLI_WALKERS = 4,   /* --walkers --strategy */
    CLI_SCHEME = 8,    /* --schedule --accept --moves --t0 ... */
    CLI_READING = 16,  /* --format --encoding --delimiter --decimal --header */
    CLI_FILES = 32,    /* --start --evaluate --output --plot --trace */
    CLI_LONG_RUN = 64, /* --checkpoint --checkpoint-interval --resume --mpi */
    CLI_SOLVER = 127
};

/* What a solver does. `job` is `job_size` zeroed bytes of the command's own. The front end calls
 * read, then read_solution for --start or --evaluate, solve, the writers, the report and release.
 */
typedef struct cli_solver {
    /* May be NULL. Returns the solver that suits this input, which takes over from here. */
    const struct cli_solver *(*choose)(const cli *front, const anneal_source *source);
    size_t job_size;
    /* `source` is the loaded operand, freed afterwards; NULL if the operand is not a FILE. */
    anneal_status (*read)(void *job, cli *front, const anneal_source *source, anneal_error *error);
    /* May change the options, which come with every shared flag applied. */
    anneal_status (*solve)(void *job, anneal_options *options, anneal_result **result,
                           anneal_error *error);
    /* Reads and evaluates. */
    anneal_status (*read_solution)(void *job, const anneal_source *source, anneal_result **result,
                                   anneal_error *error);
    anneal_status (*write_solution)(void *job, const anneal_result *result, const char *path,
                                    anneal_error *error);
    anneal_status (*plot)(void *job, const anneal_result *result, const char *path,
                          anneal_error *error);
    /* Called after `read`, with `problem` set to the command's name and the rest zeroed. */
    void (*describe)(void *job, cli_instance *instance);
    /* Adds the solution, and any more lines, to the summary. */
    void (*summarise)(void *job, const anneal_result *result, cli_report *report);
    /* Adds "solution", and any more keys, to the JSON object. */
    void (*write_json)(void *job, const anneal_result *result, cli_report *report);
    /* Called even if `read` failed. */
    void (*release)(void *job);
} cli_solver;

typedef struct cli_command {
    const char *name;        /* "sa-tsp", or a subcommand's "maxcut" */
    const char *summary;     /* lower case, no full stop: "find a short tour or path" */
    const char *description; /* paragraphs parted by "\n", unwrapped; may be NULL */
    const char *examples;    /* whole command lines parted by "\n"; may be NULL */

    /* "FILE" is loaded; any other word is left to cli_operand. "[WORD]" may be left out, and
     * "[WORD...]" repeated. NULL takes none, or in a subcommand the same as its parent. */
    const char *operand;
    const char *formats;   /* for --format: "tsplib|csv"; a subcommand inherits them */
    const char *moves;     /* for the help of --moves: "swap, 2-opt, insertion" */
    const cli_flag *flags; /* a subcommand adds to its parent's; a name hides a shared flag's */
    unsigned shared;       /* groups of shared flags; 0 for CLI_SOLVER, or the parent's */

    /* One of these three. A subcommand with none of them uses its parent's solver. */
    const cli_solver *solver;
    anneal_status (*run)(cli *front, anneal_error *error); /* prints for itself; see report.h */
    const struct cli_command *subcommands;                 /* ends with {0} */

    const char *subcommand_word; /* "PROBLEM" */
    const void *data;            /* the command's own; see cli_running */
} cli_command;

/* Returns the exit status. */
int cli_main(const cli_command *command, int argc, char **argv);

/* The command or subcommand that was chosen. */
const cli_command *cli_running(const cli *front);

/* The loaded file of a CLI_INPUT flag, or NULL if it was not given. It lasts through `read`. */
const anneal_source *cli_source(const cli *front, const char *flag);

/* Loads any other file, with the reading flags applied; free it with anneal_source_free. */
anneal_status cli_load(cli *front, const char *path, anneal_source **source, anneal_error *error);

/* The shared flags as options, with the cancel flag that signals raise. For `run` commands. */
anneal_options *cli_options(const cli *front);
const anneal_cancel *cli_cancel(const cli *front);

/* The front end holds the options' observer; this one is called too, from `read` onwards. */
void cli_observe(cli *front, anneal_observer *observer, void *data);

/* To standard error, on rank 0, unless --quiet. */
void cli_warn(const cli *front, const char *format, ...) ANNEAL_PRINTF(2, 3);

/* Redraws the progress line, on a terminal, at most ten times a second. For `run` commands. */
void cli_progress(cli *front, double fraction, const char *format, ...) ANNEAL_PRINTF(3, 4);

/* Loads libanneal-igraph if need be, and stores the address of `symbol` in the function pointer
 * at `function`. `purpose` ("reading GraphML") words the error if the library is absent. */
anneal_status cli_igraph_function(const char *symbol, const char *purpose, void *function,
                                  anneal_error *error);

#endif
