/* The "solution" of sa-graph's JSON, or that value alone: a list of ids, or ids with labels. */
#include "formats/graph/solution.h"

#include "core/number.h"

#include <jansson.h>

static anneal_status read_ids(solution_draft *draft, const json_t *list, anneal_error *error) {
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *id = json_array_get(list, i);
        char number[ANNEAL_TEXT_SIZE];
        anneal_format(number, sizeof number, "%" JSON_INTEGER_FORMAT, json_integer_value(id));
        if (!json_is_string(id) && !json_is_integer(id))
            return anneal_scanner_fail(&draft->scanner, error, "item %zu is not an id", i + 1);
        ANNEAL_TRY(anneal_solution_list(
            draft, anneal_token_of(json_is_string(id) ? json_string_value(id) : number), error));
    }
    return ANNEAL_OK;
}

static anneal_status read_labels(solution_draft *draft, json_t *object, anneal_error *error) {
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at)) {
        const char *id = json_object_iter_key(at);
        const json_t *value = json_object_iter_value(at);
        const json_int_t label = json_integer_value(value);
        if (!json_is_integer(value) || label < -1 || label > SOLUTION_MOST_LABEL)
            return anneal_scanner_fail(&draft->scanner, error,
                                       "the label of '%.100s' is not a whole number from 0", id);
        ANNEAL_TRY(anneal_solution_label(draft, anneal_token_of(id), label, error));
    }
    return ANNEAL_OK;
}

static anneal_status read_value(solution_draft *draft, json_t *root, anneal_error *error) {
    json_t *inner = json_object_get(root, "solution");
    json_t *solution = json_is_array(inner) || json_is_object(inner) ? inner : root;
    if (json_is_array(solution) && draft->shape != SOLUTION_LABELS)
        return read_ids(draft, solution, error);
    if (json_is_object(solution) && draft->shape != SOLUTION_ORDER)
        return read_labels(draft, solution, error);
    return anneal_scanner_fail(&draft->scanner, error, "the solution must be %s",
                               draft->shape == SOLUTION_ORDER ? "a list of ids"
                                                              : "an object from ids to labels");
}

anneal_status anneal_solution_read_json(solution_draft *draft, anneal_error *error) {
    const anneal_source *source = &draft->scanner.source;
    json_error_t cause;
    json_t *root = json_loadb(source->bytes, source->length, JSON_REJECT_DUPLICATES, &cause);
    if (!root && json_error_code(&cause) == json_error_out_of_memory)
        return anneal_fail_memory(error);
    if (!root)
        return anneal_fail_input(error, draft->scanner.name, cause.line, "%s", cause.text);
    const anneal_status status = read_value(draft, root, error);
    json_decref(root);
    return status;
}
