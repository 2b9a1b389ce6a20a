/* What every solver says about its answer. */
#include "cli/front/state.h"
#include "core/clock.h"
#include "core/number.h"

#include <inttypes.h>
#include <math.h>

enum {
    MOST_VIOLATIONS_SHOWN = 10
};

static const char *const stop_reasons[] = {
    [ANNEAL_STOP_STEPS] = "at the end of the step budget",
    [ANNEAL_STOP_TIME] = "at the time limit",
    [ANNEAL_STOP_TEMPERATURE] = "at the final temperature",
    [ANNEAL_STOP_TARGET] = "on reaching the target",
    [ANNEAL_STOP_OPTIMAL] = "at a proven optimum",
    [ANNEAL_STOP_INTERRUPTED] = "when interrupted; this is the best so far",
};

static const char *readable(char buffer[ANNEAL_REAL_TEXT_SIZE], double value) {
    const bool whole = value == floor(value) && fabs(value) <= 0x1p53;
    anneal_format(buffer, ANNEAL_REAL_TEXT_SIZE, whole ? "%.0f" : "%.12g", value + 0.0);
    return buffer;
}

static double rounded_seconds(double seconds) {
    return round(1e6 * seconds) / 1e6;
}

/* Under loop B the answer is the last state, and a better one may have gone by. */
static bool passed_a_better_state(const cli *front, const anneal_result *result) {
    const double best = anneal_result_best_seen(result);
    const double objective = anneal_result_objective(result);
    return cli_given(front, "loop") && isfinite(best) &&
           fabs(best - objective) > 1e-9 * fabs(objective);
}

static void print_bound(cli_report *report, const anneal_result *result) {
    const double bound = anneal_result_lower_bound(result);
    const double objective = anneal_result_objective(result);
    char text[ANNEAL_REAL_TEXT_SIZE];
    if (!isfinite(bound))
        return;
    readable(text, bound);
    if (anneal_result_feasible(result) && objective <= bound)
        cli_print_line(report, "lower bound", "%s: the answer is optimal", text);
    else if (anneal_result_feasible(result) && bound > 0)
        cli_print_line(report, "lower bound", "%s: at most %.2f%% above the optimum", text,
                       ceil(1e4 * (objective - bound) / bound) / 100);
    else
        cli_print_line(report, "lower bound", "%s", text);
}

static void print_violations(cli_report *report, const anneal_result *result) {
    const size_t count = anneal_result_violation_count(result);
    for (size_t i = 0; i < count && i < MOST_VIOLATIONS_SHOWN; i++)
        cli_print_line(report, i ? "" : "INFEASIBLE", "%s", anneal_result_violation(result, i));
    if (count > MOST_VIOLATIONS_SHOWN)
        cli_print_line(report, "", "... and more, which --json lists");
}

static void print_search(const cli *front, cli_report *report, const anneal_result *result) {
    const int64_t steps = anneal_result_steps(result);
    const int32_t walkers = anneal_result_walkers(result);
    char by[ANNEAL_REAL_TEXT_SIZE] = "";
    if (walkers > 1)
        anneal_format(by, sizeof by, " by %" PRId32 " walkers", walkers);
    cli_print_line(report, "search", "%" PRId64 " step%s%s in %.2f s, seed %" PRIu64, steps,
                   steps == 1 ? "" : "s", by, anneal_clock() - front->started,
                   anneal_result_seed(result));
    const anneal_stop stop = anneal_result_stop(result);
    const bool hopeless = stop == ANNEAL_STOP_OPTIMAL && !anneal_result_feasible(result);
    cli_print_line(report, "stopped", "%s", hopeless ? "with nothing to try" : stop_reasons[stop]);
}

static void print_summary(const cli *front, cli_report *report, const anneal_result *result) {
    const cli_instance *instance = &report->instance;
    const char *items = instance->size == 1 && instance->item ? instance->item : instance->items;
    char text[ANNEAL_REAL_TEXT_SIZE];
    cli_print_line(report, instance->problem, "%s, %" PRId64 " %s", instance->name, instance->size,
                   items ? items : "items");
    cli_print_line(report, instance->objective ? instance->objective : "objective", "%s%s%s",
                   readable(text, anneal_result_objective(result)), instance->unit ? " " : "",
                   instance->unit ? instance->unit : "");
    print_violations(report, result);
    print_bound(report, result);
    if (passed_a_better_state(front, result))
        cli_print_line(report, "best seen", "%s", readable(text, anneal_result_best_seen(result)));
    front->menu.solver->summarise(report->job, result, report);
    if (!cli_given(front, "evaluate"))
        print_search(front, report, result);
    else if (anneal_result_feasible(result))
        cli_print_line(report, "checked", "the solution is feasible");
}

static void print_run_json(const cli *front, cli_report *report, const anneal_result *result) {
    if (isfinite(anneal_result_lower_bound(result)))
        cli_json_real(report, "lower_bound", anneal_result_lower_bound(result));
    if (passed_a_better_state(front, result))
        cli_json_real(report, "best_seen", anneal_result_best_seen(result));
    cli_json_unsigned(report, "seed", anneal_result_seed(result));
    cli_json_integer(report, "steps", anneal_result_steps(result));
    cli_json_integer(report, "walkers", anneal_result_walkers(result));
    cli_json_real(report, "solve_seconds", rounded_seconds(anneal_result_seconds(result)));
    cli_json_text(report, "stop", anneal_stop_name(anneal_result_stop(result)));
}

static void print_json(const cli *front, cli_report *report, const anneal_result *result,
                       const char *reason) {
    const bool feasible = result && anneal_result_feasible(result);
    cli_json_open_object(report, NULL);
    cli_json_text(report, "problem", report->instance.problem);
    cli_json_text(report, "name", report->instance.name);
    cli_json_integer(report, "size", report->instance.size);
    cli_json_real(report, "objective", result ? anneal_result_objective(result) : (double)NAN);
    cli_json_bool(report, "feasible", feasible);
    if (!feasible) {
        cli_json_open_list(report, "violations");
        for (size_t i = 0; i < (result ? anneal_result_violation_count(result) : 1); i++)
            cli_json_text(report, NULL, result ? anneal_result_violation(result, i) : reason);
        cli_json_close(report);
    }
    if (result) {
        front->menu.solver->write_json(report->job, result, report);
        print_run_json(front, report, result);
    } else {
        cli_json_text(report, "solution", NULL);
    }
    cli_json_real(report, "seconds", rounded_seconds(anneal_clock() - front->started));
    cli_json_close(report);
}

void cli_print_answer(cli *front, const anneal_result *result, const char *reason) {
    cli_report *report = cli_begin_report(front);
    if (cli_given(front, "json")) {
        print_json(front, report, result, reason);
        return;
    }
    if (!result)
        return;
    const bool piped = cli_writes_to_standard_output(front);
    if (!piped && !cli_given(front, "quiet")) {
        print_summary(front, report, result);
        return;
    }
    char text[ANNEAL_REAL_TEXT_SIZE];
    if (!piped)
        cli_print(report, "%s\n", readable(text, anneal_result_objective(result)));
    for (size_t i = 0; i < anneal_result_violation_count(result) && i < MOST_VIOLATIONS_SHOWN; i++)
        cli_complain(front, anneal_result_violation(result, i));
}
