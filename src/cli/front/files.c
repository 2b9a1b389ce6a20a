/* The files that a command line names: checked before the run, and loaded for the readers. */
#include "cli/front/state.h"
#include "core/output.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static const char standard_output[] = "/dev/stdout";

static bool is_input(const cli *front, const cli_argument *argument) {
    if (argument->flag)
        return argument->flag->kind == CLI_INPUT &&
               argument == cli_find_argument(front, argument->flag->name);
    return front->menu.operand && strcmp(front->menu.operand, "FILE") == 0;
}

static bool is_output(const cli *front, const cli_argument *argument) {
    return argument->flag && argument->flag->kind == CLI_OUTPUT &&
           argument == cli_find_argument(front, argument->flag->name);
}

static bool is_flag(const cli_argument *argument, const char *names) {
    const cli_flag *flag = argument->flag;
    return flag && cli_find_word(flag->name, strlen(flag->name), names) >= 0;
}

const char *cli_output_path(const cli *front, const char *flag) {
    const char *path = cli_text(front, flag);
    return path && strcmp(path, "-") == 0 ? standard_output : path;
}

bool cli_writes_to_standard_output(const cli *front) {
    for (size_t i = 0; i < front->argument_count; i++)
        if (is_output(front, &front->arguments[i]) &&
            strcmp(cli_output_path(front, front->arguments[i].flag->name), standard_output) == 0)
            return true;
    return false;
}

static bool same_file(const char *first, const char *second) {
    struct stat one, other;
    if (stat(first, &one) != 0 || stat(second, &other) != 0)
        return strcmp(first, second) == 0;
    return S_ISREG(one.st_mode) && one.st_dev == other.st_dev && one.st_ino == other.st_ino;
}

/* Only a solution may replace the one it started from, and a checkpoint the one it resumed. */
static anneal_status check_overwrites(const cli *front, const cli_argument *output,
                                      anneal_error *error) {
    const char *path = cli_output_path(front, output->flag->name);
    for (size_t i = 0; i < front->argument_count; i++) {
        const cli_argument *other = &front->arguments[i];
        const bool written = is_output(front, other);
        const bool renewed = (is_flag(output, "output") && is_flag(other, "start|evaluate")) ||
                             (is_flag(output, "checkpoint") && is_flag(other, "resume"));
        if (other == output || renewed ||
            !(written || is_input(front, other) || is_flag(other, "resume")))
            continue;
        if (same_file(path, written ? cli_output_path(front, other->flag->name) : other->text))
            return anneal_fail_argument(error, "--%s would overwrite '%.400s', which is %s%s",
                                        output->flag->name, other->text,
                                        other->flag ? "also given to --" : "the input",
                                        other->flag ? other->flag->name : "");
    }
    return ANNEAL_OK;
}

/* A path that cannot be written is a slip of the user's; a full disk is not. */
static anneal_status check_writable(const char *path, anneal_error *error) {
    const anneal_status status = anneal_output_check(path, error);
    if (status != ANNEAL_ERROR_SYSTEM || errno == ENOSPC || errno == EDQUOT || errno == EIO)
        return status;
    return error->status = ANNEAL_ERROR_ARGUMENT;
}

anneal_status cli_check_files(cli *front, anneal_error *error) {
    if (cli_given(front, "json") && cli_writes_to_standard_output(front))
        return anneal_fail_argument(error, "--json keeps standard output to itself");
    const char *checkpoint = cli_text(front, "checkpoint");
    if (checkpoint && strcmp(checkpoint, "-") == 0)
        return anneal_fail_argument(error, "--checkpoint needs a file");
    int from_standard_input = 0;
    for (size_t i = 0; i < front->argument_count; i++) {
        const cli_argument *argument = &front->arguments[i];
        if (is_input(front, argument) && strcmp(argument->text, "-") == 0 && from_standard_input++)
            return anneal_fail_argument(error, "only one file can come from standard input");
        if (!is_output(front, argument) || !cli_is_first_rank(front))
            continue;
        ANNEAL_TRY(check_overwrites(front, argument, error));
        ANNEAL_TRY(check_writable(cli_output_path(front, argument->flag->name), error));
    }
    return ANNEAL_OK;
}

static void warn(const char *message, void *front) {
    cli_warn(front, "%s", message);
}

/* The settings that suit every file of a run. */
static anneal_source source_at(cli *front, const char *path) {
    anneal_source source = ANNEAL_SOURCE_FILE(path);
    source.encoding = cli_text(front, "encoding");
    source.decimal_mark = "\0.,"[cli_choice(front, "decimal", -1) + 1];
    source.warn = warn;
    source.data = front;
    return source;
}

static anneal_status parse_delimiter(const char *text, char *delimiter, anneal_error *error) {
    const int named = cli_find_word(text, strlen(text), "comma|semicolon|tab|\\t|space");
    if (named < 0 && strlen(text) != 1)
        return anneal_fail_argument(error, "--delimiter: '%.100s' is not one character", text);
    *delimiter = *(named < 0 ? text : &",;\t\t "[named]);
    return ANNEAL_OK;
}

anneal_status cli_load(cli *front, const char *path, anneal_source **source, anneal_error *error) {
    *source = NULL;
    anneal_source settings = source_at(front, path);
    settings.format = cli_text(front, "format");
    settings.header = (anneal_header)cli_choice(front, "header", ANNEAL_HEADER_AUTO);
    const char *delimiter = cli_text(front, "delimiter");
    if (delimiter)
        ANNEAL_TRY(parse_delimiter(delimiter, &settings.delimiter, error));
    return cli_share_source(front, &settings, source, error);
}

anneal_status cli_load_inputs(cli *front, anneal_error *error) {
    for (size_t i = 0; i < front->argument_count; i++) {
        cli_argument *argument = &front->arguments[i];
        if (!is_input(front, argument))
            continue;
        const anneal_source settings = source_at(front, argument->text);
        ANNEAL_TRY(argument->flag ? cli_share_source(front, &settings, &argument->source, error)
                                  : cli_load(front, argument->text, &argument->source, error));
    }
    return ANNEAL_OK;
}

const anneal_source *cli_source(const cli *front, const char *flag) {
    const cli_argument *argument = cli_find_argument(front, flag);
    return argument ? argument->source : NULL;
}

void cli_free_inputs(cli *front) {
    for (size_t i = 0; i < front->argument_count; i++) {
        anneal_source_free(front->arguments[i].source);
        front->arguments[i].source = NULL;
    }
}
