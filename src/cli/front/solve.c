/* The course of a solver's command: read, solve or evaluate, save, print. */
#include "cli/front/state.h"
#include "core/clock.h"
#include "core/memory.h"
#include "core/output.h"

/* What --time keeps back for the outputs, in seconds. Measured on a tour of a million cities. */
static const struct {
    double file, json_item, solution_item, csv_item, plot_item;
} writing = {
    .file = 2e-3, .json_item = 2.5e-7, .solution_item = 2e-7, .csv_item = 1e-6, .plot_item = 2e-7};

static double seconds_to_write(const cli *front) {
    const cli_instance *instance = &front->report.instance;
    const double items = (double)instance->size;
    const bool csv = anneal_path_ends_in(cli_text(front, "output"), ".csv");
    double seconds = cli_given(front, "json") ? items * writing.json_item : 0;
    if (cli_given(front, "output"))
        seconds += writing.file + items * (csv ? writing.csv_item : writing.solution_item);
    if (cli_given(front, "plot"))
        seconds += writing.file + items * writing.plot_item + instance->plot_seconds;
    return cli_given(front, "trace") ? seconds + writing.file : seconds;
}

/* Reads the instance and any solution that was given. */
static anneal_status read_all(cli *front, anneal_result **given, anneal_error *error) {
    if (front->menu.solver->choose)
        front->menu.solver = front->menu.solver->choose(front, cli_source(front, NULL));
    const cli_solver *solver = front->menu.solver;
    cli_report *report = &front->report;
    report->instance.problem = front->menu.command->name;
    report->job = anneal_allocate(1, solver->job_size);
    if (!report->job)
        return anneal_fail_memory(error);
    if (cli_given(front, "trace"))
        ANNEAL_TRY(anneal_trace_create(&front->trace, error));
    ANNEAL_TRY(solver->read(report->job, front, cli_source(front, NULL), error));
    solver->describe(report->job, &report->instance);
    if (!report->instance.name)
        report->instance.name = cli_operand(front, 0) ? cli_operand(front, 0) : "";

    const anneal_source *solution =
        cli_source(front, cli_given(front, "evaluate") ? "evaluate" : "start");
    return solution ? solver->read_solution(report->job, solution, given, error) : ANNEAL_OK;
}

static anneal_status search(cli *front, const anneal_result *start, anneal_result **result,
                            anneal_error *error) {
    anneal_options_set_start(front->options, start);
    cli_watch_run(front);
    if (cli_given(front, "time"))
        anneal_options_set_time_spent(front->options,
                                      anneal_clock() - front->started + seconds_to_write(front));
    const anneal_status status =
        front->menu.solver->solve(front->report.job, front->options, result, error);
    front->out_of_step = status == ANNEAL_ERROR_MEMORY || status == ANNEAL_ERROR_SYSTEM;
    return status;
}

typedef enum output_kind {
    SOLUTION,
    PLOT,
    TRACE,
    OUTPUT_KINDS
} output_kind;

static anneal_status save(cli *front, output_kind kind, const anneal_result *result,
                          anneal_error *error) {
    static const char *const flags[] = {[SOLUTION] = "output", [PLOT] = "plot", [TRACE] = "trace"};
    const char *path = cli_output_path(front, flags[kind]);
    const cli_solver *solver = front->menu.solver;
    if (!path)
        return ANNEAL_OK;
    if (kind == SOLUTION)
        return solver->write_solution(front->report.job, result, path, error);
    if (kind == PLOT)
        return solver->plot(front->report.job, result, path, error);
    if (anneal_path_ends_in(path, ".svg"))
        return anneal_trace_plot(front->trace, front->report.instance.name, path, error);
    return anneal_trace_write_csv(front->trace, path, error);
}

/* One file's failure costs neither the others nor the printed answer. Files come first, since the
 * reader of standard output may be slow or gone. */
static anneal_status deliver(cli *front, const anneal_result *result, anneal_error *error) {
    cli_begin_report(front);
    anneal_status status = ANNEAL_OK;
    for (output_kind kind = SOLUTION; kind < OUTPUT_KINDS; kind++) {
        anneal_error failure = ANNEAL_ERROR_INIT;
        const anneal_status saved = save(front, kind, result, &failure);
        if (saved == ANNEAL_OK)
            continue;
        if (status != ANNEAL_OK)
            cli_complain(front, error->message);
        status = saved;
        *error = failure;
    }
    cli_print_answer(front, result, NULL);
    return status;
}

anneal_status cli_solve(cli *front, bool *feasible, anneal_error *error) {
    anneal_result *given = NULL;
    anneal_result *found = NULL;
    anneal_status status = cli_agree(front, read_all(front, &given, error), error);
    cli_free_inputs(front);
    cli_stop_gently();
    if (status == ANNEAL_OK && !cli_given(front, "evaluate"))
        status = search(front, given, &found, error);

    const anneal_result *result = found ? found : given;
    if (status == ANNEAL_OK)
        *feasible = anneal_result_feasible(result);
    if (status == ANNEAL_OK && cli_is_first_rank(front))
        status = deliver(front, result, error);
    else if (status == ANNEAL_ERROR_NO_ANSWER && cli_is_first_rank(front))
        cli_print_answer(front, NULL, error->message);

    anneal_result_free(given);
    anneal_result_free(found);
    if (front->report.job && front->menu.solver->release)
        front->menu.solver->release(front->report.job);
    free(front->report.job);
    return status;
}
