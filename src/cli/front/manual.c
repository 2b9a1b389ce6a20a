/* The man page. */
#include "cli/front/menu.h"

#include <ctype.h>
#include <string.h>

/* Prints the lines of `text` so that roff takes them literally, with `between` after each. */
static void print_text(cli_report *report, const char *text, const char *between) {
    for (bool line_begins = true; text && *text; line_begins = *text++ == '\n') {
        static const char special[] = "\\-'^~\"";
        static const char *const escapes[] = {"\\e", "\\-", "\\(aq", "\\(ha", "\\(ti", "\\(dq"};
        const char *found = strchr(special, *text);
        if (*text == '\n')
            cli_print(report, "%s", line_begins || !text[1] ? "" : between);
        else if (found)
            cli_print(report, "%s", escapes[found - special]);
        else
            cli_print(report, "%s%c", line_begins && *text == '.' ? "\\&" : "", *text);
    }
}

static void print_section(cli_report *report, const char *before, const char *text,
                          const char *between, const char *after) {
    if (!text)
        return;
    cli_print(report, "%s", before);
    print_text(report, text, between);
    cli_print(report, "%s", after);
}

static void print_subcommands(const cli_menu *menu, cli_report *report) {
    for (const cli_command *each = cli_menu_subcommands(menu); each && each->name; each++) {
        print_section(report, ".TP\n.B ", each->name, "", "\n");
        print_section(report, "", each->summary, "", "\n");
        print_section(report, ".IP\n", each->description, "\n.IP\n", "\n");
        print_section(report, ".IP\nIts moves: ", each->moves, "", ".\n");
        print_section(report, ".IP\n.EX\n", each->examples, "\n", "\n.EE\n");
    }
}

static void print_flags(const cli_menu *menu, cli_report *report) {
    cli_print(report, ".SH OPTIONS\n");
    for (size_t i = 0; i < menu->count; i++) {
        char help[CLI_HELP_SIZE];
        if (i > 0 && strcmp(menu->titles[i], menu->titles[i - 1]) != 0)
            print_section(report, ".SS \"", menu->titles[i], "", "\"\n");
        print_section(report, ".TP\n\\fB\\-\\-", menu->flags[i]->name, "", "\\fR");
        print_section(report, " \\fI", cli_value_name(menu->flags[i]), "", "\\fR");
        print_section(report, "\n", cli_menu_help(menu, i, help), "", "\n");
    }
}

void cli_print_manual(const cli_menu *menu, cli_report *report) {
    const cli_command *command = menu->command;
    char usage[CLI_HELP_SIZE];
    cli_print(report, ".TH ");
    for (const char *letter = menu->program->name; *letter; letter++)
        cli_print(report, "%c", toupper((unsigned char)*letter));
    cli_print(report, " 1 \"\" \"anneal %s\" \"User Commands\"\n", anneal_version());
    print_section(report, ".SH NAME\n", menu->program->name, "", " \\- ");
    print_section(report, "", command->summary, "", "\n");
    print_section(report, ".SH SYNOPSIS\n", cli_menu_usage(menu, usage), "", "\n");
    print_section(report, ".SH DESCRIPTION\n",
                  command->description ? command->description : command->summary, "\n.PP\n", "\n");
    print_subcommands(menu, report);
    print_flags(menu, report);
    print_section(report, ".SH EXAMPLES\n.EX\n", command->examples, "\n", "\n.EE\n");
    print_section(report, ".SH \"EXIT STATUS\"\n", cli_exit_statuses, "", "\n");
}
