#include "formats/tsp/json.h"

anneal_status anneal_json_read(const anneal_scanner *scanner, json_t **root, anneal_error *error) {
    const anneal_source *source = &scanner->source;
    json_error_t cause;
    *root = json_loadb(source->bytes, source->length, 0, &cause);
    /* A seed can be past Jansson's integers. */
    if (!*root && json_error_code(&cause) == json_error_numeric_overflow)
        *root = json_loadb(source->bytes, source->length, JSON_DECODE_INT_AS_REAL, &cause);
    if (*root)
        return ANNEAL_OK;
    if (!cause.text[0] || json_error_code(&cause) == json_error_out_of_memory)
        return anneal_fail_memory(error);
    return anneal_fail_input(error, scanner->name, cause.line, "%s", cause.text);
}

anneal_token anneal_json_id(const json_t *id, char buffer[ANNEAL_REAL_TEXT_SIZE]) {
    buffer[0] = '\0';
    if (json_is_integer(id))
        anneal_format(buffer, ANNEAL_REAL_TEXT_SIZE, "%" JSON_INTEGER_FORMAT,
                      json_integer_value(id));
    else if (json_is_real(id))
        anneal_format(buffer, ANNEAL_REAL_TEXT_SIZE, "%.17g", json_real_value(id));
    return anneal_token_of(json_is_string(id) ? json_string_value(id) : buffer);
}
