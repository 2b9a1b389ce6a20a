/* From the shared flags to the library's options. */
#include "cli/front/state.h"
#include "core/number.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const constant_flags[] = {
    [ANNEAL_CONSTANT_RATIO] = "ratio",
    [ANNEAL_CONSTANT_DECAY] = "decay",
    [ANNEAL_CONSTANT_QUENCH] = "quench",
    [ANNEAL_CONSTANT_GROWTH] = "growth",
    [ANNEAL_CONSTANT_DIMENSION] = "law-dimension",
};

/* A command's own flag of the same name is none of our business. */
static bool shared(const cli *front, const char *name) {
    const cli_argument *argument = cli_find_argument(front, name);
    for (const cli_group *group = cli_shared_groups; argument && group->flags; group++)
        for (const cli_flag *flag = group->flags; flag->name; flag++)
            if (flag == argument->flag)
                return true;
    return false;
}

/* A negative seed stands for its two's complement. */
static anneal_status apply_seed(anneal_options *options, const char *text, anneal_error *error) {
    int64_t negative = 0;
    char *end = NULL;
    errno = 0;
    const uint64_t seed = strtoull(text, &end, 10);
    if (*end || errno ||
        (strchr(text, '-') && !anneal_parse_integer(text, strlen(text), &negative)))
        return anneal_fail_argument(error, "--seed: '%.100s' is not a whole number of 64 bits",
                                    text);
    anneal_options_set_seed(options, seed);
    return ANNEAL_OK;
}

/* Takes the exponent apart where a double cannot hold the number. */
static anneal_status parse_log_temperature(const cli *front, const char *flag, double *logarithm,
                                           anneal_error *error) {
    const char *text = cli_text(front, flag);
    double value = 0;
    if (anneal_parse_real(text, strlen(text), &value) && isnormal(value) && value > 0) {
        *logarithm = log(value);
        return ANNEAL_OK;
    }
    const char *mark = strpbrk(text, "eE");
    int64_t exponent = 0;
    if (!mark || !anneal_parse_real(text, (size_t)(mark - text), &value) || value <= 0 ||
        !anneal_parse_integer(mark + 1, strlen(mark + 1), &exponent))
        return anneal_fail_argument(error, "--%s: '%.100s' is not a positive number", flag, text);
    *logarithm = log(value) + (double)exponent * M_LN10;
    return ANNEAL_OK;
}

/* "classical,B", "A+C" or "BC". */
static anneal_status apply_loop(anneal_options *options, const char *text, anneal_error *error) {
    static const unsigned variants_named[] = {ANNEAL_LOOP_A, ANNEAL_LOOP_B, ANNEAL_LOOP_C,
                                              ANNEAL_LOOP_CLASSICAL};
    unsigned variants = 0;
    bool names_a = false;
    for (const char *at = text; *(at += strspn(at, ",+ "));) {
        size_t length = strcspn(at, ",+ ");
        length = strspn(at, "abcABC") == length ? 1 : length;
        const int variant = cli_find_word(at, length, "a|b|c|classical");
        if (variant < 0)
            return anneal_fail_argument(error, "--loop: '%.*s' is not one of classical, A, B, C",
                                        (int)length, at);
        variants |= variants_named[variant];
        names_a |= variant == 0;
        at += length;
    }
    if (names_a && (variants & ANNEAL_LOOP_CLASSICAL))
        return anneal_fail_argument(error, "--loop is either classical or A, not both");
    anneal_options_set_loop(options, variants);
    return ANNEAL_OK;
}

static void apply_budget(const cli *front, anneal_options *options) {
    if (shared(front, "time"))
        anneal_options_set_time(options, cli_real(front, "time", 0));
    if (shared(front, "steps"))
        anneal_options_set_steps(options, cli_integer(front, "steps", 0));
    if (shared(front, "target"))
        anneal_options_set_target(options, cli_real(front, "target", 0));
    if (shared(front, "threads"))
        anneal_options_set_threads(options, (int32_t)cli_integer(front, "threads", 0));
    if (shared(front, "walkers"))
        anneal_options_set_walkers(options, (int32_t)cli_integer(front, "walkers", 0));
    if (shared(front, "strategy"))
        anneal_options_set_strategy(options, (anneal_strategy)cli_choice(front, "strategy", 0));
}

static void apply_law(const cli *front, anneal_options *options) {
    if (shared(front, "schedule"))
        anneal_options_set_schedule(options,
                                    anneal_schedule_at((size_t)cli_choice(front, "schedule", 0)));
    if (shared(front, "accept"))
        anneal_options_set_acceptance(options,
                                      anneal_acceptance_at((size_t)cli_choice(front, "accept", 0)));
    if (shared(front, "pace"))
        anneal_options_set_pace(options, (anneal_pace)cli_choice(front, "pace", 0));
    if (shared(front, "reheats"))
        anneal_options_set_reheats(options, (int32_t)cli_integer(front, "reheats", 0));
    if (shared(front, "steps-per-temperature"))
        anneal_options_set_steps_per_temperature(options,
                                                 cli_integer(front, "steps-per-temperature", 1));
    for (size_t i = 0; i < ANNEAL_COUNT_OF(constant_flags); i++)
        if (shared(front, constant_flags[i]))
            anneal_options_set_constant(options, (anneal_constant)i,
                                        cli_real(front, constant_flags[i], 0));
}

static anneal_status apply_scheme(const cli *front, anneal_options *options, anneal_error *error) {
    apply_law(front, options);
    double logarithm = 0;
    if (shared(front, "t0")) {
        ANNEAL_TRY(parse_log_temperature(front, "t0", &logarithm, error));
        anneal_options_set_log_t0(options, logarithm);
    }
    if (shared(front, "t-end")) {
        ANNEAL_TRY(parse_log_temperature(front, "t-end", &logarithm, error));
        anneal_options_set_log_t_end(options, logarithm);
    }
    if (shared(front, "loop"))
        ANNEAL_TRY(apply_loop(options, cli_text(front, "loop"), error));
    if (shared(front, "moves"))
        ANNEAL_TRY(anneal_options_set_moves(options, cli_text(front, "moves"), error));
    return ANNEAL_OK;
}

static anneal_status apply_long_run(const cli *front, anneal_options *options,
                                    anneal_error *error) {
    if (shared(front, "checkpoint"))
        ANNEAL_TRY(anneal_options_set_checkpoint(options, cli_text(front, "checkpoint"),
                                                 cli_real(front, "checkpoint-interval", 0), error));
    else if (shared(front, "checkpoint-interval"))
        return anneal_fail_argument(error, "--checkpoint-interval needs --checkpoint");
    if (shared(front, "resume"))
        ANNEAL_TRY(anneal_options_set_resume(options, cli_text(front, "resume"), error));
    anneal_options_set_cluster(options, front->cluster);
    return ANNEAL_OK;
}

static anneal_status check_evaluate_is_alone(const cli *front, anneal_error *error) {
    static const char *const of_a_search[] = {"start", "checkpoint", "resume", "trace"};
    for (size_t i = 0; shared(front, "evaluate") && i < ANNEAL_COUNT_OF(of_a_search); i++)
        if (shared(front, of_a_search[i]))
            return anneal_fail_argument(error, "--evaluate runs no search, so it takes no --%s",
                                        of_a_search[i]);
    return ANNEAL_OK;
}

anneal_status cli_apply_flags(cli *front, anneal_error *error) {
    ANNEAL_TRY(check_evaluate_is_alone(front, error));
    ANNEAL_TRY(anneal_options_create(&front->options, error));
    ANNEAL_TRY(cli_create_cancel(&front->cancel, error));
    anneal_options_set_cancel(front->options, front->cancel);
    apply_budget(front, front->options);
    if (shared(front, "seed"))
        ANNEAL_TRY(apply_seed(front->options, cli_text(front, "seed"), error));
    ANNEAL_TRY(apply_scheme(front, front->options, error));
    return apply_long_run(front, front->options, error);
}

anneal_options *cli_options(const cli *front) {
    return front->options;
}

const anneal_cancel *cli_cancel(const cli *front) {
    return front->cancel;
}
