/* What sa-min parses, a line each: bounds, a formula, constraints and parameters. A formula with
 * a ';' is a system of equations. */
#include "cli/min/statement.h"
#include "fuzz/fuzz.h"

#include <stdlib.h>
#include <string.h>

const char fuzz_seeds[] = "tests/fuzz/seeds/formula/*";

/* It stands in for the front end. */
struct cli {
    const char *bounds;
    const char *formula;
    const char *constraints;
};

bool cli_given(const cli *front, const char *flag) {
    return strcmp(flag, "root") == 0 && strchr(front->formula, ';');
}

const char *cli_text_at(const cli *front, const char *flag, size_t index) {
    const char *text = strcmp(flag, "bounds") == 0 ? front->bounds : front->constraints;
    return index == 0 && *text ? text : NULL;
}

const char *cli_operand(const cli *front, size_t index) {
    return index == 0 ? front->formula : NULL;
}

double cli_real(const cli *front, const char *flag, double otherwise) {
    (void)front, (void)flag;
    return otherwise;
}

int cli_choice(const cli *front, const char *flag, int otherwise) {
    (void)front, (void)flag;
    return otherwise;
}

static const char *take_line(char **rest) {
    const char *line = strsep(rest, "\n");
    return line ? line : "";
}

static void use(const min_statement *statement, const char *parameters) {
    const min_variables *variables = &statement->variables;
    for (size_t i = 0; i < statement->relation_count; i++) {
        min_formula *formula = statement->relations[i]->left;
        const double first = min_formula_value(formula, variables->lower, NULL);
        min_formula_value(formula, variables->upper, NULL);
        const double again = min_formula_value(formula, variables->lower, NULL);
        FUZZ_REQUIRE(!(first < again || again < first));
    }
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_box_parameter parameter = ANNEAL_BOX_M;
    int32_t variable = 0;
    double value = 0;
    min_passage rest = min_passage_of(parameters);
    while (rest.begin &&
           fuzz_argument_ok(
               min_read_parameter(&rest, variables, &parameter, &variable, &value, &error), &error))
        FUZZ_REQUIRE(variable >= ANNEAL_BOX_ALL && variable < variables->count);
}

void fuzz_one(const anneal_source *source) {
    anneal_error error = ANNEAL_ERROR_INIT;
    char *text = fuzz_as_text(source);
    min_statement *statement = calloc(1, sizeof *statement);
    FUZZ_REQUIRE(statement);
    char *rest = text;
    cli front;
    front.bounds = take_line(&rest);
    front.formula = take_line(&rest);
    front.constraints = take_line(&rest);
    if (fuzz_argument_ok(min_statement_read(statement, &front, &error), &error))
        use(statement, take_line(&rest));
    min_statement_release(statement);
    free(statement);
    free(text);
}
