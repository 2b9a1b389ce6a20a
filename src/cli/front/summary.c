/* Standard output, and the lines of a summary. */
#include "cli/front/state.h"
#include "core/number.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LABEL_WIDTH = 11,
    LINE_WIDTH = 80,
    MOST_LINES = 6,
    ITEM_SIZE = 256
};

cli_report *cli_begin_report(cli *front) {
    cli_clear_progress(front);
    front->progress_due = 0;
    return &front->report;
}

void cli_write(cli_report *report, const char *text, size_t length) {
    if (!report->failure && fwrite_unlocked(text, 1, length, stdout) != length)
        report->failure = errno ? errno : EIO;
}

anneal_status cli_finish_report(cli_report *report, anneal_error *error) {
    if (!report->failure && (fflush(stdout) != 0 || ferror(stdout)))
        report->failure = errno ? errno : EIO;
    if (!report->failure)
        return ANNEAL_OK;
    return anneal_fail(error, ANNEAL_ERROR_SYSTEM, "standard output: cannot write: %s",
                       strerror(report->failure));
}

void cli_disarm(char *text, bool keep_lines) {
    for (unsigned char *at = (unsigned char *)text; *at; at++) {
        if (*at == '\t' || *at == '\n')
            *at = keep_lines ? *at : ' ';
        else if (*at < ' ' || *at == 0x7f)
            *at = '?';
        else if (at[0] == 0xc2 && at[1] >= 0x80 && at[1] < 0xa0)
            at[0] = at[1] = '?';
    }
}

static void print_list(cli_report *report, bool keep_lines, const char *format, va_list arguments)
    ANNEAL_PRINTF(3, 0);

static void print_list(cli_report *report, bool keep_lines, const char *format, va_list arguments) {
    char *text = NULL;
    if (vasprintf(&text, format, arguments) < 0) {
        report->failure = ENOMEM;
        return;
    }
    cli_disarm(text, keep_lines);
    cli_write(report, text, strlen(text));
    free(text);
}

void cli_print(cli_report *report, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_list(report, true, format, arguments);
    va_end(arguments);
}

void cli_print_line(cli_report *report, const char *label, const char *format, ...) {
    cli_print(report, "%-*s ", LABEL_WIDTH, label);
    va_list arguments;
    va_start(arguments, format);
    print_list(report, false, format, arguments);
    va_end(arguments);
    cli_write(report, "\n", 1);
}

const char *cli_id(const cli_report *report, int32_t index, char buffer[ANNEAL_TEXT_SIZE]) {
    if (report->instance.id)
        return report->instance.id(report->job, index, buffer);
    return anneal_format_integer(buffer, (int64_t)index + 1);
}

/* One of `indices` and `labels` is NULL. An id with a blank in it is quoted. */
static void print_items(cli_report *report, const char *label, const int32_t *indices,
                        const int32_t *labels, int32_t count) {
    cli_print(report, "%-*s", LABEL_WIDTH, label);
    size_t column = LABEL_WIDTH;
    for (int32_t i = 0, lines = 1; i < count; i++) {
        char buffer[ANNEAL_TEXT_SIZE];
        char suffix[ANNEAL_TEXT_SIZE] = "";
        char item[ITEM_SIZE];
        const char *id = cli_id(report, indices ? indices[i] : i, buffer);
        const char *quote = !id[0] || strpbrk(id, " \t\n") ? "\"" : "";
        if (labels)
            anneal_format(suffix, sizeof suffix, "=%" PRId32, labels[i]);
        anneal_format(item, sizeof item, " %s%.200s%s%s", quote, id, quote, suffix);
        cli_disarm(item, false);
        if (column > LABEL_WIDTH && column + strlen(item) > LINE_WIDTH) {
            cli_print(report, "\n%*s", LABEL_WIDTH, "");
            column = LABEL_WIDTH;
            if (++lines > MOST_LINES && count - i > 1) {
                cli_print(report, " ... and %" PRId32 " more (--output and --json give all)",
                          count - i);
                break;
            }
        }
        cli_write(report, item, strlen(item));
        column += strlen(item);
    }
    cli_write(report, "\n", 1);
}

void cli_print_ids(cli_report *report, const char *label, const int32_t *indices, int32_t count) {
    print_items(report, label, indices, NULL, count);
}

void cli_print_labels(cli_report *report, const char *label, const int32_t *labels, int32_t count) {
    print_items(report, label, NULL, labels, count);
}
