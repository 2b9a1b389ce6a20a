/* --help. */
#include "cli/front/menu.h"
#include "core/number.h"

#include <ctype.h>
#include <string.h>

enum {
    PAGE_WIDTH = 80,
    HELP_COLUMN = 24
};

/* Prints one paragraph from `column` on, and indents its later lines. */
static void print_wrapped(cli_report *report, const char *text, size_t length, int column,
                          int indent) {
    bool line_begins = true;
    for (const char *end = text + length; text < end; text += text < end) {
        const int word = (int)strcspn(text, " \n");
        if (!line_begins && column + 1 + word > PAGE_WIDTH) {
            cli_print(report, "\n%*s", indent, "");
            column = indent;
            line_begins = true;
        }
        cli_print(report, "%s%.*s", line_begins ? "" : " ", word, text);
        column += word + !line_begins;
        line_begins = false;
        text += word;
    }
    cli_print(report, "\n");
}

static void print_paragraphs(cli_report *report, const char *text) {
    for (; text && *(text += strspn(text, "\n")); text += strcspn(text, "\n")) {
        cli_print(report, "\n");
        print_wrapped(report, text, strcspn(text, "\n"), 0, 0);
    }
}

static void print_entry(cli_report *report, const char *term, const char *meaning) {
    if (strlen(term) + 4 > HELP_COLUMN)
        cli_print(report, "  %s\n%*s", term, HELP_COLUMN, "");
    else
        cli_print(report, "  %-*s", HELP_COLUMN - 2, term);
    print_wrapped(report, meaning, strlen(meaning), HELP_COLUMN, HELP_COLUMN);
}

static void print_flags(const cli_menu *menu, cli_report *report) {
    for (size_t i = 0; i < menu->count; i++) {
        if (i == 0 || strcmp(menu->titles[i], menu->titles[i - 1]) != 0)
            cli_print(report, "\n%s:\n", menu->titles[i]);
        const char *value = cli_value_name(menu->flags[i]);
        char term[CLI_HELP_SIZE];
        char help[CLI_HELP_SIZE];
        anneal_format(term, sizeof term, "--%s%s%s", menu->flags[i]->name, value ? " " : "",
                      value ? value : "");
        print_entry(report, term, cli_menu_help(menu, i, help));
    }
}

static void print_examples(cli_report *report, const char *examples) {
    if (examples)
        cli_print(report, "\nExamples:\n");
    for (; examples && *(examples += strspn(examples, "\n")); examples += strcspn(examples, "\n"))
        cli_print(report, "  %.*s\n", (int)strcspn(examples, "\n"), examples);
}

void cli_print_help(const cli_menu *menu, cli_report *report) {
    const cli_command *command = menu->command;
    char usage[CLI_HELP_SIZE];
    cli_print(report, "Usage: %s\n%c%s.\n", cli_menu_usage(menu, usage),
              toupper((unsigned char)command->summary[0]), command->summary + 1);
    print_paragraphs(report, command->description);
    const cli_command *subcommand = cli_menu_subcommands(menu);
    if (subcommand)
        cli_print(report, "\n%s is one of:\n",
                  command->subcommand_word ? command->subcommand_word : "COMMAND");
    for (; subcommand && subcommand->name; subcommand++)
        print_entry(report, subcommand->name, subcommand->summary);
    print_flags(menu, report);
    print_examples(report, command->examples);
    print_paragraphs(report, cli_exit_statuses);
}
