/* From the command line to a list of checked arguments. */
#include "cli/front/state.h"
#include "core/memory.h"

#include <getopt.h>
#include <string.h>

enum {
    FIRST_FLAG_CODE = 256,
    LONGEST_NAME = 40,
    MOST_SLIPS = 2
};

static size_t edit_distance(const char *typed, size_t length, const char *name) {
    size_t row[LONGEST_NAME + 1];
    for (size_t i = 0; i <= length; i++)
        row[i] = i;
    for (; *name; name++) {
        size_t diagonal = row[0]++;
        for (size_t i = 1; i <= length; i++) {
            const size_t replaced = diagonal + (typed[i - 1] != *name);
            const size_t shifted = 1 + (row[i] < row[i - 1] ? row[i] : row[i - 1]);
            diagonal = row[i];
            row[i] = replaced < shifted ? replaced : shifted;
        }
    }
    return row[length];
}

static anneal_status refuse_flag(const cli_menu *menu, const char *word, anneal_error *error) {
    const char *typed = word + strspn(word, "-");
    const size_t length = strcspn(typed, "=");
    const char *nearest = NULL;
    size_t least = length > 4 ? MOST_SLIPS + 1 : MOST_SLIPS;
    for (size_t i = 0; i < menu->count && length > 0 && length <= LONGEST_NAME; i++) {
        const char *name = menu->flags[i]->name;
        size_t slips = edit_distance(typed, length, name);
        if (slips == 0 && strncmp(word, "--", 2) == 0)
            return anneal_fail_argument(error, "--%s takes no value", name);
        slips = slips > 1 && strncmp(typed, name, length) == 0 ? 1 : slips;
        if (slips < least) {
            least = slips;
            nearest = name;
        }
    }
    const int shown = (int)(typed - word) + (int)length;
    if (nearest)
        return anneal_fail_argument(error, "unknown flag %.*s; did you mean --%s?", shown, word,
                                    nearest);
    return anneal_fail_argument(error, "unknown flag %.*s; try --help", shown, word);
}

static void add(cli *front, const cli_flag *flag, const char *text) {
    front->arguments[front->argument_count++] = (cli_argument){.flag = flag, .text = text};
}

static anneal_status take_flag(cli *front, const struct option *options, int argc, char **argv,
                               anneal_error *error) {
    const char *word = argv[optind];
    const int code = getopt_long(argc, argv, "+:", options, NULL);
    if (code != ':' && code < FIRST_FLAG_CODE)
        return refuse_flag(&front->menu, word, error);
    const cli_flag *flag = front->menu.flags[(code == ':' ? optopt : code) - FIRST_FLAG_CODE];
    const bool took_a_flag = optarg && optarg == argv[optind - 1] && strncmp(optarg, "--", 2) == 0;
    if (code == ':' || took_a_flag)
        return anneal_fail_argument(error, "--%s needs a value: %s", flag->name,
                                    cli_value_name(flag));
    add(front, flag, optarg ? optarg : "");
    return ANNEAL_OK;
}

/* There are no short flags but -h, so that a formula may begin with a minus sign. */
static anneal_status scan(cli *front, int argc, char **argv, anneal_error *error) {
    const cli_menu *menu = &front->menu;
    struct option options[CLI_MOST_FLAGS + 1] = {{0}};
    for (size_t i = 0; i < menu->count; i++)
        options[i] = (struct option){
            .name = menu->flags[i]->name,
            .has_arg = menu->flags[i]->kind == CLI_SWITCH ? no_argument : required_argument,
            .val = FIRST_FLAG_CODE + (int)i};
    const bool dash_is_slip = !menu->operand || strcmp(menu->operand, "FILE") == 0;

    front->argument_count = 0;
    opterr = 0;
    optind = 1;
    for (bool flags_ended = false; optind < argc;) {
        const char *word = argv[optind];
        const bool dashed = !flags_ended && word[0] == '-' && word[1];
        if (dashed && word[1] == '-' && word[2]) {
            ANNEAL_TRY(take_flag(front, options, argc, argv, error));
            continue;
        }
        optind++;
        if (dashed && word[1] == '-')
            flags_ended = true;
        else if (dashed && strcmp(word, "-h") == 0)
            add(front, cli_menu_find(menu, "help"), "");
        else if (dashed && dash_is_slip && !cli_menu_subcommands(menu))
            return refuse_flag(menu, word, error);
        else
            add(front, NULL, word);
    }
    return ANNEAL_OK;
}

static bool only_asks_about_us(const cli *front) {
    return cli_given(front, "help") || cli_given(front, "version") || cli_given(front, "generate");
}

static anneal_status refuse_subcommand(const cli_command *program, const char *word,
                                       anneal_error *error) {
    char names[CLI_CHOICES_SIZE] = "";
    for (const cli_command *each = program->subcommands; each->name; each++) {
        strncat(names, names[0] ? ", " : "", sizeof names - strlen(names) - 1);
        strncat(names, each->name, sizeof names - strlen(names) - 1);
    }
    if (!word)
        return anneal_fail_argument(error, "name one of %s; try --help", names);
    return anneal_fail_argument(error, "'%.100s' is not one of %s", word, names);
}

/* Flags may stand before the subcommand, so the first scan knows those of every one. */
static anneal_status choose_subcommand(cli *front, int argc, char **argv, anneal_error *error) {
    const cli_command *program = front->menu.program;
    const anneal_status scanned = scan(front, argc, argv, error);
    const char *word = cli_operand(front, 0);
    const cli_command *chosen = program->subcommands;
    while (chosen->name && (!word || strcmp(word, chosen->name) != 0))
        chosen++;
    if (!chosen->name && (scanned != ANNEAL_OK || only_asks_about_us(front)))
        return scanned;
    if (!chosen->name)
        return refuse_subcommand(program, word, error);

    cli_menu_fill(&front->menu, program, chosen);
    ANNEAL_TRY(scan(front, argc, argv, error));
    size_t kept = 0;
    for (size_t i = 0; i < front->argument_count; i++)
        if (front->arguments[i].text != word)
            front->arguments[kept++] = front->arguments[i];
    front->argument_count = kept;
    return ANNEAL_OK;
}

static anneal_status check_operands(const cli *front, anneal_error *error) {
    const char *operand = front->menu.operand;
    char usage[CLI_HELP_SIZE];
    cli_menu_usage(&front->menu, usage);
    if (operand && operand[0] != '[' && !cli_operand(front, 0))
        return anneal_fail_argument(error, "no %s was given; try --help\nusage: %s", operand,
                                    usage);
    const char *extra = cli_operand(front, operand ? 1 : 0);
    if (extra && !(operand && strstr(operand, "...")))
        return anneal_fail_argument(error, "unexpected '%.100s'\nusage: %s", extra, usage);
    return ANNEAL_OK;
}

static anneal_status check_format(const cli *front, anneal_error *error) {
    const char *format = cli_text(front, "format");
    const cli_flag flag = {.name = "format", .kind = CLI_CHOICE, .choices = front->menu.formats};
    return format && flag.choices ? cli_check_value(&flag, format, error) : ANNEAL_OK;
}

anneal_status cli_parse(cli *front, const cli_command *program, int argc, char **argv,
                        anneal_error *error) {
    cli_menu_fill(&front->menu, program, program);
    front->arguments = ANNEAL_NEW(cli_argument, argc);
    if (!front->arguments)
        return anneal_fail_memory(error);
    ANNEAL_TRY(program->subcommands ? choose_subcommand(front, argc, argv, error)
                                    : scan(front, argc, argv, error));
    for (size_t i = 0; i < front->argument_count; i++)
        if (front->arguments[i].flag)
            ANNEAL_TRY(cli_check_value(front->arguments[i].flag, front->arguments[i].text, error));
    if (only_asks_about_us(front))
        return ANNEAL_OK;
    ANNEAL_TRY(check_format(front, error));
    return check_operands(front, error);
}
