/* Completion scripts for bash and zsh. */
#include "cli/front/menu.h"

#include <string.h>

static bool names_a_file(const char *value) {
    return value && strstr(value, "FILE");
}

static void print_subcommand_names(const cli_menu *menu, cli_report *report, const char *between) {
    const cli_command *first = cli_menu_subcommands(menu);
    for (const cli_command *each = first; each && each->name; each++)
        cli_print(report, "%s%s", each == first ? "" : between, each->name);
}

static void print_bash_values(const cli_menu *menu, cli_report *report) {
    cli_print(report, "    case $previous in\n");
    for (size_t i = 0; i < menu->count; i++) {
        const cli_flag *flag = menu->flags[i];
        char choices[CLI_CHOICES_SIZE];
        if (cli_menu_choices(menu, flag, " ", choices)[0])
            cli_print(report, "    --%s) words='%s' ;;\n", flag->name, choices);
        else if (names_a_file(cli_value_name(flag)))
            cli_print(report, "    --%s) return ;;\n", flag->name);
        else if (flag->kind != CLI_SWITCH)
            cli_print(report, "    --%s) compopt +o default 2>/dev/null; return ;;\n", flag->name);
    }
    cli_print(report, "    esac\n");
}

void cli_print_bash_completion(const cli_menu *menu, cli_report *report) {
    const char *name = menu->program->name;
    cli_print(report,
              "_%s() {\n"
              "    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}\n"
              "    local words=\n"
              "    COMPREPLY=()\n"
              "    [[ $current == = ]] && current=\n"
              "    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}\n",
              name);
    print_bash_values(menu, report);
    cli_print(report, "    if [[ -z $words && $current == -* ]]; then\n        words='");
    for (size_t i = 0; i < menu->count; i++)
        cli_print(report, "%s--%s", i ? " " : "", menu->flags[i]->name);
    cli_print(report, "'\n    elif [[ -z $words && $COMP_CWORD == 1 ]]; then\n        words='");
    print_subcommand_names(menu, report, " ");
    cli_print(report,
              "'\n    fi\n"
              "    COMPREPLY=($(compgen -W \"$words\" -- \"$current\"))\n"
              "}\n"
              "complete -o default -F _%s %s\n",
              name, name);
}

/* For a part of an _arguments specification, between single quotes. */
static void print_zsh_text(cli_report *report, const char *text) {
    for (; *text; text++)
        if (*text == '\'')
            cli_print(report, "'\\''");
        else
            cli_print(report, "%s%c", strchr("[]:\\", *text) ? "\\" : "", *text);
}

static void print_zsh_flag(const cli_menu *menu, const cli_flag *flag, cli_report *report) {
    const char *value = cli_value_name(flag);
    char choices[CLI_CHOICES_SIZE];
    cli_print(report, " \\\n    '*--%s%s[", flag->name, value ? "=" : "");
    print_zsh_text(report, flag->help);
    cli_print(report, "]%s", value ? ":" : "");
    print_zsh_text(report, value ? value : "");
    if (cli_menu_choices(menu, flag, " ", choices)[0])
        cli_print(report, ":(%s)", choices);
    else if (value)
        cli_print(report, ":%s", names_a_file(value) ? "_files" : " ");
    cli_print(report, "'");
}

void cli_print_zsh_completion(const cli_menu *menu, cli_report *report) {
    cli_print(report, "#compdef %s\n_arguments", menu->program->name);
    for (size_t i = 0; i < menu->count; i++)
        print_zsh_flag(menu, menu->flags[i], report);
    if (cli_menu_subcommands(menu)) {
        cli_print(report, " \\\n    '1:what:(");
        print_subcommand_names(menu, report, " ");
        cli_print(report, ")'");
    }
    cli_print(report, " \\\n    '*:operand:%s'\n",
              !menu->operand || names_a_file(menu->operand) ? "_files" : " ");
}
