/* Everything that a command or subcommand offers, its parent's and the shared flags included. */
#ifndef CLI_FRONT_MENU_H
#define CLI_FRONT_MENU_H

#include "cli/front/front.h"

enum {
    CLI_MOST_FLAGS = 128,
    CLI_CHOICES_SIZE = 512,
    CLI_HELP_SIZE = 1024
};

typedef struct cli_group {
    unsigned member; /* of cli_command.shared; 0 for always */
    const char *title;
    const cli_flag *flags;
} cli_group;

/* Ends with {0}. */
extern const cli_group cli_shared_groups[];

extern const char cli_exit_statuses[];

typedef struct cli_menu {
    const cli_command *program;
    const cli_command *command; /* the program, or one of its subcommands */
    const char *operand;
    const char *formats;
    const char *moves;
    const cli_solver *solver;

    size_t count;
    const cli_flag *flags[CLI_MOST_FLAGS];
    const char *titles[CLI_MOST_FLAGS]; /* of each flag's group */
    const char *owners[CLI_MOST_FLAGS]; /* the first subcommand with it, if not all have it */
} cli_menu;

/* A program with subcommands offers the flags of them all. */
void cli_menu_fill(cli_menu *menu, const cli_command *program, const cli_command *command);

const cli_flag *cli_menu_find(const cli_menu *menu, const char *name);

/* The subcommands that are still to choose from, or NULL. */
const cli_command *cli_menu_subcommands(const cli_menu *menu);

/* Each returns `buffer`. A flag's choices, or its file's endings, with `separator` between them. */
const char *cli_choices(const cli_flag *flag, const char *separator, char buffer[CLI_CHOICES_SIZE]);

/* The same, with this command's formats for --format and no endings. */
const char *cli_menu_choices(const cli_menu *menu, const cli_flag *flag, const char *separator,
                             char buffer[CLI_CHOICES_SIZE]);

/* The help of the flag at `index`, with its choices and the subcommands that take it. */
const char *cli_menu_help(const cli_menu *menu, size_t index, char buffer[CLI_HELP_SIZE]);

/* "sa-graph PROBLEM FILE [OPTION]..." */
const char *cli_menu_usage(const cli_menu *menu, char buffer[CLI_HELP_SIZE]);

/* What a flag's value is called; NULL for a switch. */
const char *cli_value_name(const cli_flag *flag);

/* The pages that are made from a menu. */
void cli_print_help(const cli_menu *menu, cli_report *report);
void cli_print_manual(const cli_menu *menu, cli_report *report);
void cli_print_bash_completion(const cli_menu *menu, cli_report *report);
void cli_print_zsh_completion(const cli_menu *menu, cli_report *report);

#endif
