/* sa-min's bounds, on the first line, and its formula, on the rest. */
#include "cli/min/formula.h"
#include "fuzz/fuzz.h"

#include <stdlib.h>
#include <string.h>

const char fuzz_seeds[] = "tests/fuzz/seeds/formula/*";

static bool accepted(anneal_status status, const anneal_error *error) {
    FUZZ_REQUIRE(status == ANNEAL_OK || (status == ANNEAL_ERROR_ARGUMENT && error->message[0]));
    return status == ANNEAL_OK;
}

void fuzz_one(const anneal_source *source) {
    static min_variables variables;
    anneal_error error = ANNEAL_ERROR_INIT;
    char *bounds = strndup(source->length ? source->bytes : "", source->length);
    FUZZ_REQUIRE(bounds);
    char *text = bounds + strcspn(bounds, "\n");
    if (*text)
        *text++ = '\0';
    min_formula *formula = NULL;
    variables.count = 0;
    if (accepted(min_variables_add(&variables, bounds, &error), &error) &&
        accepted(min_formula_create(min_passage_of(text), &variables, &formula, &error), &error)) {
        const double first = min_formula_value(formula, variables.lower, NULL);
        min_formula_value(formula, variables.upper, NULL);
        const double again = min_formula_value(formula, variables.lower, NULL);
        FUZZ_REQUIRE(!(first < again || again < first));
    }
    min_formula_free(formula);
    min_variables_release(&variables);
    free(bounds);
}
