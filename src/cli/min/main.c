/* sa-min: the minimum or a root of a formula or a program. */
#include "cli/front/front.h"
#include "cli/min/footprints.h"
#include "cli/min/program.h"
#include "cli/min/statement.h"
#include "core/clock.h"
#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"

#include <math.h>

enum {
    /* A program costs a millisecond or more, so its default budget is small. */
    PROGRAM_STEPS = 1000,
    PROGRAM_STEPS_PER_VARIABLE = 250,
    MOST_VARIABLES_PRINTED = 100
};

typedef struct min_job {
    cli *front;
    min_statement statement;
    min_program program;
    min_footprints footprints;
} min_job;

static bool program_has_hope(const anneal_progress *progress, void *data) {
    (void)progress;
    return !((min_program *)data)->hopeless;
}

static anneal_status read_objective(min_job *job, cli *front, anneal_error *error) {
    const char *command = cli_text(front, "command");
    if (!command == !cli_operand(front, 0))
        return anneal_fail_argument(error, "give %s a formula or --command",
                                    command ? "only one of" : "either");
    if (!command)
        return min_statement_read(&job->statement, front, error);
    min_program *program = &job->program;
    ANNEAL_TRY(min_program_open(program, command, error));
    ANNEAL_TRY(min_statement_wrap(&job->statement, front, command, min_program_value,
                                  min_program_equation, program, error));
    program->dimension = job->statement.variables.count;
    program->cancel = cli_cancel(front);
    program->deadline = anneal_clock() + cli_real(front, "time", INFINITY);
    cli_observe(front, program_has_hope, program);
    return ANNEAL_OK;
}

static anneal_status read_scheme(min_job *job, const cli *front, anneal_error *error) {
    anneal_box *box = job->statement.box;
    ANNEAL_TRY(anneal_box_set_scheme(
        box, anneal_box_scheme_at((size_t)cli_choice(front, "scheme", 0)), error));
    if (cli_given(front, "reanneal"))
        anneal_box_set_reannealing(box, cli_integer(front, "reanneal", 0), NULL, NULL);
    for (size_t i = 0; cli_text_at(front, "parameter", i); i++)
        for (min_passage rest = min_passage_of(cli_text_at(front, "parameter", i)); rest.begin;) {
            anneal_box_parameter parameter = ANNEAL_BOX_M;
            int32_t variable = 0;
            double value = 0;
            ANNEAL_TRY(min_read_parameter(&rest, &job->statement.variables, &parameter, &variable,
                                          &value, error));
            ANNEAL_TRY(anneal_box_set_parameter(box, parameter, variable, value, error));
        }
    return ANNEAL_OK;
}

static anneal_status read_start(min_job *job, const cli *front, anneal_error *error) {
    if (cli_given(front, "start") || cli_given(front, "evaluate"))
        return anneal_fail_argument(error, "--from excludes --start and --evaluate");
    double *point = ANNEAL_NEW(double, job->statement.variables.count);
    if (!point)
        return anneal_fail_memory(error);
    anneal_status status =
        min_variables_read_point(&job->statement.variables, cli_text(front, "from"), point, error);
    if (status == ANNEAL_OK)
        status = anneal_box_set_start(job->statement.box, point, error);
    free(point);
    return status;
}

static anneal_status prepare_plot(min_job *job, const cli *front, anneal_error *error) {
    const min_variables *variables = &job->statement.variables;
    bool has_free_variable = false;
    for (int32_t i = 0; i < variables->count; i++)
        has_free_variable |= variables->lower[i] < variables->upper[i];
    if (!has_free_variable)
        return anneal_fail_argument(error, "--plot needs a variable that is not fixed");
    if (cli_given(front, "evaluate"))
        return ANNEAL_OK;
    return min_footprints_follow(&job->footprints, job->statement.box, variables->count,
                                 (int32_t)cli_integer(front, "walkers", 0),
                                 cli_text(front, "plot-after"), error);
}

static anneal_status read_job(void *opaque, cli *front, const anneal_source *source,
                              anneal_error *error) {
    (void)source;
    min_job *job = opaque;
    job->front = front;
    ANNEAL_TRY(read_objective(job, front, error));
    ANNEAL_TRY(read_scheme(job, front, error));
    if (cli_given(front, "plot"))
        ANNEAL_TRY(prepare_plot(job, front, error));
    else if (cli_given(front, "plot-after"))
        return anneal_fail_argument(error, "--plot-after needs --plot");
    return cli_given(front, "from") ? read_start(job, front, error) : ANNEAL_OK;
}

static anneal_status solve(void *opaque, anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    min_job *job = opaque;
    min_program *program = &job->program;
    if (program->words && !cli_given(job->front, "steps") && !cli_given(job->front, "time"))
        anneal_options_set_steps(options,
                                 PROGRAM_STEPS + PROGRAM_STEPS_PER_VARIABLE * program->dimension);
    const anneal_status status = anneal_box_solve(job->statement.box, options, result, error);
    program->deadline = INFINITY;
    if (status == ANNEAL_OK && isinf(anneal_result_objective(*result)))
        cli_warn(job->front, "the function is unbounded: it is infinite at this point");
    if (status == ANNEAL_ERROR_NO_ANSWER && program->words && !program->failures &&
        !program->successes)
        return anneal_fail(error, status,
                           "the command was stopped before its first run had finished");
    if (status == ANNEAL_ERROR_NO_ANSWER && program->failures > 0 && program->successes == 0)
        return anneal_fail_argument(error, "%s", program->first_failure);
    if (program->failures > 0)
        cli_warn(job->front,
                 "the command failed at %lld points, which were rejected; the first time, %s",
                 (long long)program->failures, program->first_failure);
    return status;
}

static anneal_status read_solution(void *opaque, const anneal_source *source,
                                   anneal_result **result, anneal_error *error) {
    return anneal_box_read_solution(((min_job *)opaque)->statement.box, source, result, error);
}

static anneal_status write_solution(void *opaque, const anneal_result *result, const char *path,
                                    anneal_error *error) {
    return anneal_box_write_solution(((min_job *)opaque)->statement.box, result, path, error);
}

static anneal_status plot(void *opaque, const anneal_result *result, const char *path,
                          anneal_error *error) {
    const min_job *job = opaque;
    return anneal_box_plot(job->statement.box, result, job->footprints.panels,
                           job->footprints.panel_count, path, error);
}

static void describe(void *opaque, cli_instance *instance) {
    const min_job *job = opaque;
    instance->problem = "min";
    instance->name = job->statement.name;
    instance->size = job->statement.variables.count;
    instance->items = "variables";
    instance->item = "variable";
    instance->objective = cli_given(job->front, "root")       ? "residual"
                          : cli_given(job->front, "maximize") ? "maximum"
                                                              : "minimum";
    if (cli_given(job->front, "evaluate") && !cli_given(job->front, "root"))
        instance->objective = "value";
}

static void summarise(void *opaque, const anneal_result *result, cli_report *report) {
    const min_variables *variables = &((const min_job *)opaque)->statement.variables;
    for (int32_t i = 0; i < variables->count && i < MOST_VARIABLES_PRINTED; i++) {
        char value[ANNEAL_REAL_TEXT_SIZE];
        cli_print_line(report, i ? "" : "at", "%s = %s", variables->names[i],
                       anneal_format_real(value, anneal_result_values(result)[i]));
    }
    if (variables->count > MOST_VARIABLES_PRINTED)
        cli_print_line(report, "", "and %d more; see --output or --json",
                       variables->count - MOST_VARIABLES_PRINTED);
}

static void write_json(void *opaque, const anneal_result *result, cli_report *report) {
    const min_variables *variables = &((const min_job *)opaque)->statement.variables;
    cli_json_open_object(report, "solution");
    for (int32_t i = 0; i < variables->count; i++)
        cli_json_real(report, variables->names[i], anneal_result_values(result)[i]);
    cli_json_close(report);
}

static void release(void *opaque) {
    min_job *job = opaque;
    free(job->footprints.points);
    min_program_release(&job->program);
    min_statement_release(&job->statement);
}

static const cli_solver solver = {.job_size = sizeof(min_job),
                                  .read = read_job,
                                  .solve = solve,
                                  .read_solution = read_solution,
                                  .write_solution = write_solution,
                                  .plot = plot,
                                  .describe = describe,
                                  .summarise = summarise,
                                  .write_json = write_json,
                                  .release = release};

/* clang-format off */
static const cli_flag flags[] = {
    MIN_STATEMENT_FLAGS,
    {.name = "tolerance", .kind = CLI_REAL, .value = "VALUE",
     .help = "the residual that counts as a root, or as meeting an = constraint (default: 1e-9)"},
    {.name = "command", .kind = CLI_TEXT, .value = "PROGRAM",
     .help = "in the place of a formula, run this with the point as arguments and read a number"},
    {.name = "from", .kind = CLI_TEXT, .value = "POINT", .help = "start here, as x=5,y=5"},
    {.name = "scheme", .kind = CLI_CHOICE, .value = "NAME", .choice_at = anneal_box_scheme_at,
     .help = "the annealing scheme"},
    {.name = "parameter", .kind = CLI_TEXT, .value = "LIST",
     .help = "t0, m, n, b, width or separation, for all variables or for one: n=5,t0:x=1e-3"},
    {.name = "reanneal", .kind = CLI_INTEGER, .minimum = 1, .maximum = INFINITY,
     .help = "reanneal after every so many steps"},
    {.name = "plot-after", .kind = CLI_TEXT, .value = "LIST",
     .help = "draw the walkers after so many steps each, as 100,800,2100"},
    {0},
};
/* clang-format on */

static const cli_command command = {
    .name = "sa-min",
    .summary = "find the minimum or a root of a function",
    .description = "A formula has + - * / ^ **, comparisons and a?b:c, the constants pi and e, and "
                   "the functions sin cos tan asin "
                   "acos atan atan2 sinh cosh tanh asinh acosh atanh exp expm1 log ln log2 log10 "
                   "log1p sqrt cbrt abs sign floor ceil "
                   "round mod pow hypot erf erfc gamma min max sum rand randn. -x^2 is negative, "
                   "and log is natural.\n"
                   "The function is evaluated only within the bounds, and each evaluation is one "
                   "step. Points where it is NaN or +inf "
                   "are rejected.",
    .examples = "sa-min 'sin(x)*sin(y)-exp(-(x+pi/2)^2-(y-pi/2)^2)' --bounds x=-10:10,y=-10:10\n"
                "sa-min 'x*y' --maximize --bounds x=0:9,y=0:9 --subject-to 'x+2*y<=8'\n"
                "sa-min --root 'x^2+y^2=1; y=x^2' --bounds x=0:2,y=0:2\n"
                "sa-min --command ./simulate --bounds speed=1:40,angle=0:90 --steps 300",
    .operand = "[FORMULA...]",
    .moves = "uniform, normal, cauchy, cauchy-product, very-fast, xin-yao, binormal",
    .flags = flags,
    .shared = CLI_SOLVER & ~CLI_READING,
    .solver = &solver,
};

int main(int argc, char **argv) {
    return cli_main(&command, argc, argv);
}
