#include "cli/study/setup.h"

#include "cli/min/statement.h"
#include "core/error.h"
#include "core/memory.h"

#include <anneal/tsp.h>

#include <math.h>
#include <string.h>
#include <unistd.h>

enum {
    USUAL_RUNS = 20,
    PUBLISHED_RUNS = 100,
    USUAL_STEPS = 10000,
    USUAL_STEPS_PER_CITY = 1000
};

typedef struct setup {
    cli *front;
    anneal_study *study;
    min_statement statement;
    anneal_tsp **tours;
    size_t tour_count;
    size_t tour_capacity;
    int64_t steps; /* unless the user says */
    bool has_built_in;
} setup;

static anneal_status solve_tour(const anneal_options *options, anneal_result **result, void *data,
                                anneal_error *error) {
    return anneal_tsp_solve(data, options, result, error);
}

static anneal_status add_tour(setup *self, const char *path, anneal_error *error) {
    if (strcmp(path, "-") != 0 && access(path, F_OK) != 0)
        return anneal_fail_argument(error,
                                    "'%.200s' is neither a built-in problem (see --help) nor a "
                                    "file; a formula needs --bounds",
                                    path);
    if (!anneal_reserve(&self->tours, &self->tour_capacity, self->tour_count + 1,
                        sizeof(anneal_tsp *)))
        return anneal_fail_memory(error);
    anneal_source *source = NULL;
    anneal_tsp *tsp = NULL;
    ANNEAL_TRY(cli_load(self->front, path, &source, error));
    const anneal_status status = anneal_tsp_read(source, &tsp, error);
    anneal_source_free(source);
    ANNEAL_TRY(status);
    self->tours[self->tour_count++] = tsp;
    const int64_t steps = (int64_t)USUAL_STEPS_PER_CITY * anneal_tsp_size(tsp);
    self->steps = steps > self->steps ? steps : self->steps;
    return anneal_study_add_solver(self->study, *anneal_tsp_name(tsp) ? anneal_tsp_name(tsp) : path,
                                   solve_tour, tsp, cli_real(self->front, "minimum", NAN), error);
}

static anneal_status add_problems(setup *self, anneal_error *error) {
    static const char *const of_a_formula[] = {"subject-to", "maximize", "root", "edges"};
    const cli *front = self->front;
    if (!cli_operand(front, 0) && cli_given(front, "published") && !cli_given(front, "bounds"))
        return anneal_study_add_problem(self->study, "published", error);
    if (!cli_operand(front, 0))
        return anneal_fail_argument(
            error, "name a built-in problem, a formula or a TSPLIB file; try --help");
    if (cli_given(front, "bounds")) {
        ANNEAL_TRY(min_statement_read(&self->statement, front, error));
        return anneal_study_add_box(
            self->study, self->statement.name, self->statement.box,
            cli_real(front, "minimum", cli_given(front, "root") ? 0 : (double)NAN), error);
    }
    for (size_t i = 0; i < ANNEAL_COUNT_OF(of_a_formula); i++)
        if (cli_given(front, of_a_formula[i]))
            return anneal_fail_argument(error, "--%s is for a formula, which needs --bounds",
                                        of_a_formula[i]);
    for (size_t i = 0; cli_operand(front, i); i++) {
        const anneal_status status =
            anneal_study_add_problem(self->study, cli_operand(front, i), error);
        self->has_built_in |= status == ANNEAL_OK;
        ANNEAL_TRY(status == ANNEAL_ERROR_ARGUMENT ? add_tour(self, cli_operand(front, i), error)
                                                   : status);
    }
    if (self->has_built_in && self->tour_count)
        return anneal_fail_argument(error,
                                    "functions and tours have different schemes; study them apart");
    if (cli_given(front, "minimum") && (self->has_built_in || self->tour_count > 1))
        return anneal_fail_argument(error, "--minimum is for one formula or one file");
    return ANNEAL_OK;
}

/* On a tour the laws are compared with a textbook move, which depends on them far more than the
 * default moves do. */
static anneal_status add_scheme(setup *self, const char *scheme, anneal_error *error) {
    anneal_options *options = NULL;
    ANNEAL_TRY(anneal_options_copy(cli_options(self->front), &options, error));
    anneal_status status = ANNEAL_OK;
    if (self->tour_count && !cli_given(self->front, "moves") && strcmp(scheme, "auto") != 0)
        status = anneal_options_set_moves(options, "2-opt", error);
    if (status == ANNEAL_OK)
        status = anneal_study_add_scheme(self->study, scheme, NULL, options, error);
    anneal_options_free(options);
    return status;
}

static anneal_status add_schemes(setup *self, const char *list, anneal_error *error) {
    for (min_passage rest = min_passage_of(list); rest.begin;) {
        const min_passage item = min_passage_take(&rest, ",");
        char *scheme = strndup(item.begin, (size_t)(item.end - item.begin));
        if (!scheme)
            return anneal_fail_memory(error);
        const anneal_status status = add_scheme(self, scheme, error);
        free(scheme);
        ANNEAL_TRY(status);
    }
    for (size_t i = 0; cli_text_at(self->front, "parameter", i); i++)
        for (min_passage rest = min_passage_of(cli_text_at(self->front, "parameter", i));
             rest.begin;) {
            anneal_box_parameter parameter = ANNEAL_BOX_M;
            int32_t variable = 0;
            double value = 0;
            ANNEAL_TRY(min_read_parameter(&rest, NULL, &parameter, &variable, &value, error));
            ANNEAL_TRY(anneal_study_set_parameter(self->study, parameter, value, error));
        }
    return ANNEAL_OK;
}

static anneal_status set_up(setup *self, const char *flag, const char *const schemes[2],
                            anneal_error *error) {
    const cli *front = self->front;
    const bool published = cli_given(front, "published");
    ANNEAL_TRY(anneal_study_create(&self->study, error));
    ANNEAL_TRY(add_problems(self, error));
    const char *usual = published ? "published" : schemes[self->tour_count > 0];
    ANNEAL_TRY(add_schemes(self, cli_given(front, flag) ? cli_text(front, flag) : usual, error));
    anneal_study_use_published_parameters(self->study, published);
    anneal_study_set_runs(
        self->study, (int32_t)cli_integer(front, "runs", published ? PUBLISHED_RUNS : USUAL_RUNS),
        cli_integer(front, "steps", self->steps));
    if (cli_given(front, "time"))
        anneal_options_set_time(cli_options(front), cli_real(front, "time", 0));
    return ANNEAL_OK;
}

anneal_status study_run(cli *front, const char *flag, const char *const schemes[2], study_job *job,
                        anneal_error *error) {
    setup *self = ANNEAL_NEW(setup, 1);
    if (!self)
        return anneal_fail_memory(error);
    self->front = front;
    self->steps = USUAL_STEPS;
    anneal_status status = set_up(self, flag, schemes, error);
    if (status == ANNEAL_OK)
        status = job(front, self->study, self->tour_count > 0, error);
    anneal_study_free(self->study);
    min_statement_release(&self->statement);
    for (size_t i = 0; i < self->tour_count; i++)
        anneal_tsp_free(self->tours[i]);
    free(self->tours);
    free(self);
    return status;
}
