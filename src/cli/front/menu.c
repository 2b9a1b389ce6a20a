#include "cli/front/menu.h"

#include "core/number.h"

#include <string.h>

static const char own_title[] = "Options";

static bool is(const cli_flag *flag, const char *name) {
    return strcmp(flag->name, name) == 0;
}

const cli_flag *cli_menu_find(const cli_menu *menu, const char *name) {
    for (size_t i = 0; i < menu->count; i++)
        if (is(menu->flags[i], name))
            return menu->flags[i];
    return NULL;
}

const cli_command *cli_menu_subcommands(const cli_menu *menu) {
    return menu->command == menu->program ? menu->program->subcommands : NULL;
}

static bool is_served(const cli_menu *menu, const cli_flag *flag) {
    const cli_solver *solver = menu->solver;
    if (!solver)
        return true;
    if (is(flag, "start") || is(flag, "evaluate"))
        return solver->read_solution;
    if (is(flag, "output"))
        return solver->write_solution;
    return !is(flag, "plot") || solver->plot;
}

static void add_flags(cli_menu *menu, const cli_flag *flags, const char *title, const char *owner) {
    for (; flags && flags->name && menu->count < CLI_MOST_FLAGS; flags++) {
        if (cli_menu_find(menu, flags->name) || (title != own_title && !is_served(menu, flags)))
            continue;
        menu->flags[menu->count] = flags;
        menu->titles[menu->count] = title;
        menu->owners[menu->count++] = owner;
    }
}

static unsigned groups_of(const cli_command *program, const cli_command *command) {
    return command->shared ? command->shared : program->shared ? program->shared : CLI_SOLVER;
}

void cli_menu_fill(cli_menu *menu, const cli_command *program, const cli_command *command) {
    *menu = (cli_menu){
        .program = program,
        .command = command,
        .operand = command->operand ? command->operand : program->operand,
        .formats = command->formats ? command->formats : program->formats,
        .moves = command->moves ? command->moves : program->moves,
        .solver = command->solver || command->run ? command->solver : program->solver,
    };
    add_flags(menu, command->flags, own_title, NULL);
    add_flags(menu, program->flags, own_title, NULL);
    const cli_command *subcommand = cli_menu_subcommands(menu);
    unsigned groups = subcommand ? 0 : groups_of(program, command);
    for (; subcommand && subcommand->name; subcommand++) {
        add_flags(menu, subcommand->flags, own_title, subcommand->name);
        groups |= groups_of(program, subcommand);
    }
    if (!menu->operand || !strstr(menu->operand, "FILE"))
        groups &= command->shared || program->shared ? ~0u : ~(unsigned)CLI_READING;
    for (const cli_group *group = cli_shared_groups; group->flags; group++)
        if (!group->member || (groups & group->member))
            add_flags(menu, group->flags, group->title, NULL);
}

static void append(char *buffer, size_t capacity, const char *before, const char *text,
                   size_t length) {
    const size_t used = strlen(buffer);
    anneal_format(buffer + used, capacity - used, "%s%.*s", before, (int)length, text);
}

const char *cli_choices(const cli_flag *flag, const char *separator,
                        char buffer[CLI_CHOICES_SIZE]) {
    buffer[0] = '\0';
    const char *name = NULL;
    for (size_t i = 0; flag->choice_at && (name = flag->choice_at(i)); i++)
        append(buffer, CLI_CHOICES_SIZE, i ? separator : "", name, strlen(name));
    for (name = flag->choices; name && *name; name += *name == '|') {
        const size_t length = strcspn(name, "|");
        append(buffer, CLI_CHOICES_SIZE, buffer[0] ? separator : "", name, length);
        name += length;
    }
    return buffer;
}

const char *cli_menu_choices(const cli_menu *menu, const cli_flag *flag, const char *separator,
                             char buffer[CLI_CHOICES_SIZE]) {
    const cli_flag plain = {.choices = is(flag, "format") ? menu->formats : NULL};
    return cli_choices(flag->kind == CLI_CHOICE ? flag : &plain, separator, buffer);
}

static bool takes(const cli_command *subcommand, const cli_flag *flag) {
    for (const cli_flag *own = subcommand->flags; own && own->name; own++)
        if (is(own, flag->name))
            return true;
    return false;
}

const char *cli_menu_help(const cli_menu *menu, size_t index, char buffer[CLI_HELP_SIZE]) {
    const cli_flag *flag = menu->flags[index];
    buffer[0] = '\0';
    for (const cli_command *subcommand = menu->program->subcommands;
         menu->owners[index] && subcommand->name; subcommand++)
        if (takes(subcommand, flag))
            append(buffer, CLI_HELP_SIZE, buffer[0] ? ", " : "", subcommand->name,
                   strlen(subcommand->name));
    append(buffer, CLI_HELP_SIZE, buffer[0] ? ": " : "", flag->help, strlen(flag->help));

    char listed[CLI_CHOICES_SIZE];
    const char *choices = cli_menu_choices(menu, flag, ", ", listed);
    if (is(flag, "moves") && menu->moves)
        choices = menu->moves;
    if (choices[0])
        append(buffer, CLI_HELP_SIZE, ": ", choices, strlen(choices));
    return buffer;
}

const char *cli_menu_usage(const cli_menu *menu, char buffer[CLI_HELP_SIZE]) {
    const cli_command *program = menu->program;
    const char *word = program->subcommand_word ? program->subcommand_word : "COMMAND";
    if (menu->command != program)
        word = menu->command->name;
    anneal_format(buffer, CLI_HELP_SIZE, "%s%s%s%s%s [OPTION]...", program->name,
                  program->subcommands ? " " : "", program->subcommands ? word : "",
                  menu->operand ? " " : "", menu->operand ? menu->operand : "");
    return buffer;
}

const char *cli_value_name(const cli_flag *flag) {
    static const char *const usual[] = {
        [CLI_SWITCH] = NULL,   [CLI_TEXT] = "TEXT",  [CLI_INTEGER] = "N",  [CLI_REAL] = "X",
        [CLI_CHOICE] = "NAME", [CLI_INPUT] = "FILE", [CLI_OUTPUT] = "FILE"};
    return flag->value && flag->kind != CLI_SWITCH ? flag->value : usual[flag->kind];
}
