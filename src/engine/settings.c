#include "engine/settings.h"

#include "core/error.h"
#include "core/number.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static void add_text(char *text, const char *name, const char *value) {
    const size_t used = strlen(text);
    if (value)
        anneal_format(text + used, ANNEAL_SETTINGS_SIZE - used, "%s=%.400s\n", name, value);
}

static void add_real(char *text, const char *name, double value) {
    char digits[ANNEAL_REAL_TEXT_SIZE];
    add_text(text, name, isnan(value) ? NULL : anneal_format_real(digits, value));
}

static void add_count(char *text, const char *name, uint64_t value, bool is_given) {
    char digits[ANNEAL_REAL_TEXT_SIZE];
    anneal_format(digits, sizeof digits, "%" PRIu64, value);
    add_text(text, name, is_given ? digits : NULL);
}

/* To twelve digits, since the last bit of a logarithm varies between C libraries. */
static void add_temperature(char *text, const char *name, double log_temperature) {
    char digits[2 * ANNEAL_REAL_TEXT_SIZE];
    if (fabs(log_temperature) < 700)
        anneal_format(digits, sizeof digits, "%.12g", exp(log_temperature));
    else
        anneal_format(digits, sizeof digits, "exp(%.12g)", log_temperature);
    add_text(text, name, isnan(log_temperature) ? NULL : digits);
}

void anneal_settings_describe(const anneal_options *options, char text[ANNEAL_SETTINGS_SIZE]) {
    static const char *const strategies[] = {NULL, "independent", "tempering", "population"};
    static const char *const paces[] = {NULL, "stretched", "counted"};
    static const char *const loops[] = {NULL, "classical",   "B",   "classical,B",
                                        "C",  "classical,C", "B,C", "classical,B,C"};
    static const char *const constants[] = {"ratio", "decay", "quench", "growth", "dimension"};
    text[0] = '\0';
    add_count(text, "seed", options->seed, true);
    add_count(text, "steps", (uint64_t)options->steps, options->steps >= 0);
    add_real(text, "time", options->seconds);
    add_real(text, "target", options->target);
    add_count(text, "walkers", (uint64_t)options->walkers, options->walkers > 0);
    add_text(text, "strategy", strategies[options->strategy]);
    add_text(text, "schedule", options->schedule->name);
    add_text(text, "accept", options->acceptance->name);
    add_text(text, "moves", options->moves);
    add_temperature(text, "t0", options->log_t0);
    add_temperature(text, "t-end", options->log_t_end);
    for (size_t i = 0; i < ANNEAL_COUNT_OF(constants); i++)
        add_real(text, constants[i], options->constants[i]);
    add_text(text, "pace", paces[options->pace]);
    add_count(text, "steps-per-temperature", (uint64_t)options->steps_per_temperature,
              options->steps_per_temperature > 0);
    add_count(text, "reheats", (uint64_t)options->reheats, options->reheats > 0);
    add_text(text, "loop", loops[options->loop]);
}

static int line_length(const char *line) {
    return (int)strcspn(line, "\n");
}

static const char *next_line(const char *line) {
    line += line_length(line);
    return *line ? line + 1 : line;
}

/* The line of `text` that begins with the first `length` characters of `line`, or NULL. */
static const char *find_line(const char *text, const char *line, size_t length) {
    for (; *text; text = next_line(text))
        if (strncmp(text, line, length) == 0)
            return text;
    return NULL;
}

static const char *first_missing(const char *lines, const char *from) {
    for (; *lines; lines = next_line(lines))
        if (!find_line(from, lines, (size_t)line_length(lines) + 1))
            return lines;
    return NULL;
}

anneal_status anneal_settings_compare(const char *saved, const char *given, const char *path,
                                      anneal_error *error) {
    const char *then = first_missing(saved, given);
    const char *now =
        then ? find_line(given, then, strcspn(then, "=") + 1) : first_missing(given, saved);
    if (!then && !now)
        return ANNEAL_OK;
    then = then ? then : "the default";
    now = now ? now : "the default";
    return anneal_fail_input(error, path, 0,
                             "the checkpoint was made with other options: %.*s, where this run "
                             "has %.*s",
                             line_length(then), then, line_length(now), now);
}
