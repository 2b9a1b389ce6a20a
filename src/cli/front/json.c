/* JSON, written as it comes, so that a million ids need no tree. Jansson encodes the strings;
 * numbers are ours, since it has no unsigned 64 bits and pads reals to 17 digits. */
#include "cli/front/state.h"
#include "core/memory.h"
#include "core/number.h"

#include <errno.h>
#include <inttypes.h>
#include <jansson.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    EXACT_DIGITS = 15 /* every reader of JSON keeps this many */
};

static void write_text(cli_report *report, const char *text) {
    cli_write(report, text, strlen(text));
}

static int write_piece(const char *text, size_t length, void *report) {
    cli_write(report, text, length);
    return 0;
}

/* A file's name, or a message cut short, may not be UTF-8. */
static json_t *string_of(const char *text) {
    json_t *string = json_string(text);
    char *plain = string ? NULL : anneal_duplicate_text(text);
    if (!plain)
        return string;
    for (char *at = plain; *at; at++)
        if (*at & 0x80)
            *at = '?';
    string = json_string(plain);
    free(plain);
    return string;
}

static void write_string(cli_report *report, const char *text) {
    json_t *string = string_of(text);
    if (!string || json_dump_callback(string, write_piece, report, JSON_ENCODE_ANY) != 0)
        report->failure = ENOMEM;
    json_decref(string);
}

static void begin_value(cli_report *report, const char *key) {
    if (report->needs_comma)
        cli_write(report, ", ", 2);
    report->needs_comma = true;
    if (key) {
        write_string(report, key);
        cli_write(report, ": ", 2);
    }
}

static void write_value(cli_report *report, const char *key, const char *text) {
    begin_value(report, key);
    write_text(report, text);
}

static void open_bracket(cli_report *report, const char *key, const char *opener, char closer) {
    write_value(report, key, opener);
    report->needs_comma = false;
    if (report->depth < CLI_DEEPEST_JSON)
        report->closers[report->depth++] = closer;
    else
        report->failure = EOVERFLOW;
}

void cli_json_open_object(cli_report *report, const char *key) {
    open_bracket(report, key, "{", '}');
}

void cli_json_open_list(cli_report *report, const char *key) {
    open_bracket(report, key, "[", ']');
}

void cli_json_close(cli_report *report) {
    if (report->depth == 0)
        return;
    cli_write(report, &report->closers[--report->depth], 1);
    report->needs_comma = report->depth > 0;
    if (report->depth == 0)
        cli_write(report, "\n", 1);
}

void cli_json_text(cli_report *report, const char *key, const char *text) {
    begin_value(report, key);
    if (text)
        write_string(report, text);
    else
        write_text(report, "null");
}

void cli_json_integer(cli_report *report, const char *key, int64_t value) {
    char text[ANNEAL_REAL_TEXT_SIZE];
    write_value(report, key, anneal_format_integer(text, value));
}

void cli_json_unsigned(cli_report *report, const char *key, uint64_t value) {
    char text[ANNEAL_REAL_TEXT_SIZE];
    (void)snprintf(text, sizeof text, "%" PRIu64, value);
    write_value(report, key, text);
}

void cli_json_real(cli_report *report, const char *key, double value) {
    char text[ANNEAL_REAL_TEXT_SIZE];
    if (value == floor(value) && fabs(value) <= 0x1p53)
        cli_json_integer(report, key, (int64_t)value);
    else
        write_value(report, key, isfinite(value) ? anneal_format_real(text, value) : "null");
}

void cli_json_bool(cli_report *report, const char *key, bool value) {
    write_value(report, key, value ? "true" : "false");
}

/* "007" and "+7" would not come back as they were given. */
static bool is_plain_integer(const char *id) {
    const char *digits = id + (id[0] == '-');
    size_t count = 0;
    while (digits[count] >= '0' && digits[count] <= '9')
        count++;
    return count > 0 && count <= EXACT_DIGITS && !digits[count] &&
           (digits[0] != '0' || strcmp(id, "0") == 0);
}

static bool ids_are_numeric(cli_report *report) {
    if (report->numeric_ids == 0) {
        const cli_instance *instance = &report->instance;
        const int64_t count = instance->id_count ? instance->id_count : instance->size;
        char buffer[ANNEAL_TEXT_SIZE];
        report->numeric_ids = 1;
        /* Ids that are written on request are only the items' numbers. */
        const bool are_given = instance->id && count > 0 && cli_id(report, 0, buffer) != buffer;
        for (int32_t i = 0; are_given && i < count && report->numeric_ids > 0; i++)
            report->numeric_ids = is_plain_integer(cli_id(report, i, buffer)) ? 1 : -1;
    }
    return report->numeric_ids > 0;
}

void cli_json_id(cli_report *report, const char *key, int32_t index) {
    char buffer[ANNEAL_TEXT_SIZE];
    const bool numeric = ids_are_numeric(report);
    const char *id = cli_id(report, index, buffer);
    if (numeric && is_plain_integer(id))
        write_value(report, key, id);
    else
        cli_json_text(report, key, id);
}

void cli_json_ids(cli_report *report, const char *key, const int32_t *indices, int32_t count) {
    cli_json_open_list(report, key);
    for (int32_t i = 0; i < count; i++)
        cli_json_id(report, NULL, indices[i]);
    cli_json_close(report);
}

void cli_json_labels(cli_report *report, const char *key, const int32_t *labels, int32_t count) {
    char buffer[ANNEAL_TEXT_SIZE];
    cli_json_open_object(report, key);
    for (int32_t i = 0; i < count; i++)
        cli_json_integer(report, cli_id(report, i, buffer), labels[i]);
    cli_json_close(report);
}
