/* Checking the flags' values, and handing them out. */
#include "cli/front/state.h"
#include "core/number.h"

#include <math.h>
#include <string.h>
#include <strings.h>

int cli_find_word(const char *word, size_t length, const char *words) {
    for (int index = 0; *words; index++, words += *words == '|') {
        const size_t candidate = strcspn(words, "|");
        if (candidate == length && strncasecmp(word, words, length) == 0)
            return index;
        words += candidate;
    }
    return -1;
}

static int choice_of(const cli_flag *flag, const char *text) {
    char choices[CLI_CHOICES_SIZE];
    return cli_find_word(text, strlen(text), cli_choices(flag, "|", choices));
}

/* 1e6 is a natural way to write a budget. */
static bool parse_whole(const char *text, int64_t *value) {
    double real = 0;
    if (anneal_parse_integer(text, strlen(text), value))
        return true;
    if (!anneal_parse_real(text, strlen(text), &real) || real != floor(real) ||
        fabs(real) >= 0x1p63)
        return false;
    *value = (int64_t)real;
    return true;
}

static anneal_status check_number(const cli_flag *flag, const char *text, anneal_error *error) {
    const bool integer = flag->kind == CLI_INTEGER;
    int64_t whole = 0;
    double value = 0;
    if (!anneal_parse_real(text, strlen(text), &value))
        return anneal_fail_argument(error, "--%s: '%.100s' is not a number", flag->name, text);
    const double usual_maximum = integer ? INT32_MAX : (double)INFINITY;
    const double maximum = flag->maximum != 0 ? flag->maximum : usual_maximum;
    if (value < flag->minimum || value > maximum)
        return anneal_fail_argument(error, "--%s must be at %s %.15g, not %.100s", flag->name,
                                    value > maximum ? "most" : "least",
                                    value > maximum ? maximum : flag->minimum, text);
    if (integer && !parse_whole(text, &whole))
        return anneal_fail_argument(error, "--%s: '%.100s' is %s", flag->name, text,
                                    value == floor(value) ? "too large" : "not a whole number");
    return ANNEAL_OK;
}

/* A name with no ending, such as /dev/stdout, will do. */
static anneal_status check_ending(const cli_flag *flag, const char *path, anneal_error *error) {
    const char *slash = strrchr(path, '/');
    const char *ending = strrchr(slash ? slash : path, '.');
    char endings[CLI_CHOICES_SIZE];
    if (!flag->choices || !ending || choice_of(flag, ending) >= 0)
        return ANNEAL_OK;
    return anneal_fail_argument(error, "--%s: '%.400s' must end in %s", flag->name, path,
                                cli_choices(flag, " or ", endings));
}

anneal_status cli_check_value(const cli_flag *flag, const char *text, anneal_error *error) {
    char choices[CLI_CHOICES_SIZE];
    if (flag->kind == CLI_INTEGER || flag->kind == CLI_REAL)
        return check_number(flag, text, error);
    if (flag->kind == CLI_CHOICE && choice_of(flag, text) < 0)
        return anneal_fail_argument(error, "--%s: '%.100s' is not one of %s", flag->name, text,
                                    cli_choices(flag, ", ", choices));
    if (flag->kind != CLI_SWITCH && !text[0])
        return anneal_fail_argument(error, "--%s has an empty value", flag->name);
    return flag->kind == CLI_OUTPUT ? check_ending(flag, text, error) : ANNEAL_OK;
}

/* A NULL flag stands for the operands. */
static bool is_of(const cli_argument *argument, const char *flag) {
    return flag && argument->flag ? strcmp(argument->flag->name, flag) == 0
                                  : !flag && !argument->flag;
}

cli_argument *cli_find_argument(const cli *front, const char *flag) {
    for (size_t i = front->argument_count; i-- > 0;)
        if (is_of(&front->arguments[i], flag))
            return &front->arguments[i];
    return NULL;
}

bool cli_given(const cli *front, const char *flag) {
    return cli_find_argument(front, flag) != NULL;
}

const char *cli_text(const cli *front, const char *flag) {
    const cli_argument *argument = cli_find_argument(front, flag);
    return argument ? argument->text : NULL;
}

int64_t cli_integer(const cli *front, const char *flag, int64_t otherwise) {
    const char *text = cli_text(front, flag);
    int64_t value = 0;
    return text && parse_whole(text, &value) ? value : otherwise;
}

double cli_real(const cli *front, const char *flag, double otherwise) {
    const char *text = cli_text(front, flag);
    double value = 0;
    return text && anneal_parse_real(text, strlen(text), &value) ? value : otherwise;
}

int cli_choice(const cli *front, const char *flag, int otherwise) {
    const cli_argument *argument = cli_find_argument(front, flag);
    return argument && argument->flag ? choice_of(argument->flag, argument->text) : otherwise;
}

const char *cli_text_at(const cli *front, const char *flag, size_t index) {
    for (size_t i = 0; i < front->argument_count; i++)
        if (is_of(&front->arguments[i], flag) && index-- == 0)
            return front->arguments[i].text;
    return NULL;
}

const char *cli_operand(const cli *front, size_t index) {
    return cli_text_at(front, NULL, index);
}
