#include "cli/min/statement.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"

#include <math.h>
#include <string.h>

#define USUAL_TOLERANCE 1e-9

static double difference(const min_relation *relation, const double *x, anneal_random *random) {
    const double left = min_formula_value(relation->left, x, random);
    return relation->right ? left - min_formula_value(relation->right, x, random) : left;
}

static double plain_value(const double *x, void *data) {
    return difference(data, x, NULL);
}

static double noisy_value(const double *x, anneal_random *random, void *data) {
    return difference(data, x, random);
}

static void equation_values(const double *x, double *values, void *data) {
    const min_statement *statement = data;
    for (int32_t i = 0; i < statement->equation_count; i++)
        values[i] = difference(statement->relations[i], x, NULL);
}

/* `right` has a NULL `begin` if there is none. */
static anneal_status add_relation(min_statement *statement, min_passage left, min_passage right,
                                  bool may_be_noisy, anneal_error *error) {
    if (!anneal_reserve(&statement->relations, &statement->relation_capacity,
                        statement->relation_count + 1, sizeof(min_relation *)))
        return anneal_fail_memory(error);
    min_relation *relation = ANNEAL_NEW(min_relation, 1);
    if (!relation)
        return anneal_fail_memory(error);
    statement->relations[statement->relation_count++] = relation;
    ANNEAL_TRY(min_formula_create(left, &statement->variables, &relation->left, error));
    if (right.begin)
        ANNEAL_TRY(min_formula_create(right, &statement->variables, &relation->right, error));
    if (!may_be_noisy && (min_formula_is_noisy(relation->left) ||
                          (relation->right && min_formula_is_noisy(relation->right))))
        return min_fail_at(left, left.begin, error, "an equation or constraint cannot be random");
    return ANNEAL_OK;
}

/* Takes one side and the sign after it: '<', '>', '=', or 0 at the end. */
static min_passage take_side(min_passage *rest, char *sign) {
    const min_passage side = min_passage_take(rest, "<>=");
    *sign = rest->begin ? rest->begin[-1] : '\0';
    if (rest->begin && rest->begin < rest->end && *rest->begin == '=')
        rest->begin++;
    return side;
}

static anneal_status add_constraint(min_statement *statement, min_passage left, char sign,
                                    min_passage right, double tolerance, anneal_error *error) {
    ANNEAL_TRY(add_relation(statement, sign == '>' ? right : left, sign == '>' ? left : right,
                            false, error));
    min_relation *relation = statement->relations[statement->relation_count - 1];
    char *name = strndup(left.begin, (size_t)(right.end - left.begin));
    anneal_status status = name ? ANNEAL_OK : anneal_fail_memory(error);
    if (status == ANNEAL_OK)
        status = sign == '=' ? anneal_box_add_equality(statement->box, name, tolerance, plain_value,
                                                       relation, error)
                             : anneal_box_add_constraint(statement->box, name, plain_value,
                                                         relation, error);
    free(name);
    return status;
}

/* A chain such as 1 <= x + y <= 2 is a constraint for each sign. */
static anneal_status add_chain(min_statement *statement, min_passage chain, double tolerance,
                               anneal_error *error) {
    const char *joint = min_passage_find(chain, "&|?!");
    if (joint < chain.end)
        return min_fail_at(chain, joint, error,
                           "a constraint is one comparison; give each its own --subject-to");
    char sign = 0;
    min_passage left = take_side(&chain, &sign);
    if (!sign)
        return min_fail_at(chain, left.end, error, "a constraint needs <=, >= or =");
    while (sign) {
        const char between = sign;
        const min_passage right = take_side(&chain, &sign);
        ANNEAL_TRY(add_constraint(statement, left, between, right, tolerance, error));
        left = right;
    }
    return ANNEAL_OK;
}

static anneal_status add_equation(min_statement *statement, min_passage text, anneal_error *error) {
    char sign = 0;
    const min_passage left = take_side(&text, &sign);
    if (sign && sign != '=')
        return min_fail_at(text, left.end, error,
                           "an equation takes '='; an inequality goes in --subject-to");
    statement->equation_count++;
    return add_relation(statement, left, text, false, error);
}

static anneal_status read_bounds(min_statement *statement, const cli *front, anneal_error *error) {
    if (cli_given(front, "root") && cli_given(front, "maximize"))
        return anneal_fail_argument(error, "--root and --maximize exclude each other");
    for (size_t i = 0; cli_text_at(front, "bounds", i); i++)
        ANNEAL_TRY(
            min_variables_add(&statement->variables, cli_text_at(front, "bounds", i), error));
    return ANNEAL_OK;
}

typedef struct objective {
    anneal_function *plain;
    anneal_noisy_function *noisy;
    anneal_vector_function *equations;
    void *data;
} objective;

static anneal_status create_box(min_statement *statement, const cli *front, objective goal,
                                anneal_error *error) {
    const min_variables *variables = &statement->variables;
    const double tolerance = cli_real(front, "tolerance", USUAL_TOLERANCE);
    const int32_t count = variables->count;
    anneal_box **box = &statement->box;
    if (count == 0)
        return anneal_fail_argument(error,
                                    "there are no variables; name them with --bounds x=LOW:HIGH");
    if (cli_given(front, "root"))
        ANNEAL_TRY(anneal_box_create_roots(count, variables->lower, variables->upper,
                                           statement->equation_count, tolerance, goal.equations,
                                           goal.data, box, error));
    else if (goal.noisy)
        ANNEAL_TRY(anneal_box_create_noisy(count, variables->lower, variables->upper, goal.noisy,
                                           goal.data, box, error));
    else
        ANNEAL_TRY(anneal_box_create(count, variables->lower, variables->upper, goal.plain,
                                     goal.data, box, error));
    ANNEAL_TRY(
        anneal_box_set_names(*box, statement->name, (const char *const *)variables->names, error));
    /* A user's program may not bear being run twice at once, unless they ask for walkers. */
    anneal_box_set_flags(*box, (cli_given(front, "command") ? 0U : ANNEAL_BOX_THREAD_SAFE) |
                                   (cli_given(front, "maximize") ? ANNEAL_BOX_MAXIMIZE : 0U) |
                                   (cli_choice(front, "edges", 0) ? ANNEAL_BOX_CLAMP : 0U));
    for (size_t i = 0; cli_text_at(front, "subject-to", i); i++)
        for (min_passage rest = min_passage_of(cli_text_at(front, "subject-to", i)); rest.begin;)
            ANNEAL_TRY(add_chain(statement, min_passage_take(&rest, ",;"), tolerance, error));
    return ANNEAL_OK;
}

static anneal_status join_operands(min_statement *statement, const cli *front,
                                   anneal_error *error) {
    size_t capacity = 1;
    for (size_t i = 0; cli_operand(front, i); i++)
        capacity += strlen(cli_operand(front, i)) + 2;
    statement->name = ANNEAL_NEW(char, capacity);
    if (!statement->name)
        return anneal_fail_memory(error);
    for (size_t i = 0, length = 0; cli_operand(front, i); i++)
        length += (size_t)anneal_format(statement->name + length, capacity - length, "%s%s",
                                        i ? "; " : "", cli_operand(front, i));
    return ANNEAL_OK;
}

anneal_status min_statement_read(min_statement *statement, const cli *front, anneal_error *error) {
    ANNEAL_TRY(read_bounds(statement, front, error));
    ANNEAL_TRY(join_operands(statement, front, error));
    min_passage rest = min_passage_of(statement->name);
    if (cli_given(front, "root")) {
        while (rest.begin) {
            const min_passage equation = min_passage_take(&rest, ";");
            if (equation.begin < equation.end || (!rest.begin && !statement->equation_count))
                ANNEAL_TRY(add_equation(statement, equation, error));
        }
        return create_box(statement, front,
                          (objective){.equations = equation_values, .data = statement}, error);
    }
    if (cli_operand(front, 1))
        return anneal_fail_argument(
            error, "expected one formula, in quotes; several equations need --root");
    ANNEAL_TRY(add_relation(statement, rest, (min_passage){0}, true, error));
    min_relation *relation = statement->relations[0];
    return create_box(statement, front,
                      (objective){plain_value,
                                  min_formula_is_noisy(relation->left) ? noisy_value : NULL, NULL,
                                  relation},
                      error);
}

anneal_status min_statement_wrap(min_statement *statement, const cli *front, const char *name,
                                 anneal_function *function, anneal_vector_function *equation,
                                 void *data, anneal_error *error) {
    ANNEAL_TRY(read_bounds(statement, front, error));
    statement->name = anneal_duplicate_text(name);
    statement->equation_count = 1;
    if (!statement->name)
        return anneal_fail_memory(error);
    return create_box(statement, front, (objective){function, NULL, equation, data}, error);
}

void min_statement_release(min_statement *statement) {
    for (size_t i = 0; i < statement->relation_count; i++) {
        min_formula_free(statement->relations[i]->left);
        min_formula_free(statement->relations[i]->right);
        free(statement->relations[i]);
    }
    free(statement->relations);
    free(statement->name);
    anneal_box_free(statement->box);
    min_variables_release(&statement->variables);
}

anneal_status min_read_parameter(min_passage *rest, const min_variables *variables,
                                 anneal_box_parameter *parameter, int32_t *variable, double *value,
                                 anneal_error *error) {
    static const char *const names[] = {
        [ANNEAL_BOX_LOG_T0] = "t0",   [ANNEAL_BOX_M] = "m",
        [ANNEAL_BOX_N] = "n",         [ANNEAL_BOX_GROWTH] = "b",
        [ANNEAL_BOX_WIDTH] = "width", [ANNEAL_BOX_SEPARATION] = "separation"};
    min_passage item = min_passage_take(rest, ",");
    min_passage owner = min_passage_take(&item, "=");
    const min_passage name = min_passage_take(&owner, ":");
    const size_t length = (size_t)(name.end - name.begin);
    size_t i = 0;
    while (i < ANNEAL_COUNT_OF(names) &&
           (strlen(names[i]) != length || memcmp(names[i], name.begin, length) != 0))
        i++;
    if (i == ANNEAL_COUNT_OF(names) || !item.begin)
        return min_fail_at(name, name.begin, error,
                           "expected t0, m, n, b, width or separation, and '='");
    *parameter = (anneal_box_parameter)i;
    *variable =
        owner.begin ? min_variables_find(variables, owner.begin, owner.end) : ANNEAL_BOX_ALL;
    if (owner.begin && *variable < 0)
        return min_fail_at(owner, owner.begin, error, "%s",
                           variables ? "no variable has this name"
                                     : "here a parameter is for all the variables");
    ANNEAL_TRY(min_constant(item, value, error));
    if (*parameter == ANNEAL_BOX_LOG_T0 && *value <= 0)
        return min_fail_at(item, item.begin, error, "t0 must be 1e-308 or more");
    *value = *parameter == ANNEAL_BOX_LOG_T0 ? log(*value) : *value;
    return ANNEAL_OK;
}
