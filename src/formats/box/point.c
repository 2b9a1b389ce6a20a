/* A point as a table: a row of name and value for each variable. */
#include "core/memory.h"
#include "core/result.h"
#include "formats/text/escape.h"
#include "formats/text/names.h"
#include "formats/text/table.h"
#include "spaces/box/box.h"

#include <math.h>
#include <string.h>

static anneal_status read_bare(const anneal_box *box, anneal_scanner *scanner, double *x,
                               anneal_error *error) {
    for (int32_t i = 0; i < box->dimension; i++) {
        if (!anneal_scanner_more(scanner))
            return anneal_scanner_fail(scanner, error, "there are %d values for %d variables", i,
                                       box->dimension);
        ANNEAL_TRY(anneal_scanner_real(scanner, "the value", &x[i], error));
    }
    if (anneal_scanner_more(scanner))
        return anneal_scanner_fail(scanner, error, "there are more values than the %d variables",
                                   box->dimension);
    return ANNEAL_OK;
}

static anneal_status read_rows(const anneal_box *box, const anneal_table *table,
                               anneal_names *names, double *x, anneal_error *error) {
    char buffer[ANNEAL_BOX_NAME_SIZE];
    for (int32_t i = 0; i < box->dimension; i++) {
        int32_t index = 0;
        ANNEAL_TRY(anneal_names_add(
            names, anneal_token_of(anneal_box_variable_name(box, i, buffer)), &index, error));
        if (index != i)
            return anneal_fail_argument(error, "two variables have the same name");
        x[i] = NAN;
    }
    const int32_t value_column = anneal_table_find(table, "value") == 0 ? 0 : 1;
    for (int32_t row = 0; row < anneal_table_rows(table); row++) {
        const char *name = anneal_table_cell(table, row, 1 - value_column);
        const int32_t i = anneal_names_find(names, anneal_token_of(name));
        if (i < 0 || !isnan(x[i]))
            return anneal_table_fail(table, row, error, "'%.100s' %s", name,
                                     i < 0 ? "is not a variable" : "is given twice");
        ANNEAL_TRY(anneal_table_real(table, row, value_column, &x[i], error));
    }
    for (int32_t i = 0; i < box->dimension; i++)
        if (isnan(x[i]))
            return anneal_fail_input(error, anneal_table_name(table), 0, "'%.100s' has no value",
                                     anneal_box_variable_name(box, i, buffer));
    return ANNEAL_OK;
}

static bool has_only_numbers(anneal_scanner scanner) {
    anneal_token token;
    while (anneal_scanner_more(&scanner) && anneal_scanner_token(&scanner, &token))
        if (!anneal_token_is_number(token))
            return false;
    return true;
}

static int64_t token_count(anneal_scanner scanner) {
    int64_t count = 0;
    while (anneal_scanner_next_line(&scanner))
        count += anneal_scanner_tokens_left(&scanner);
    return count;
}

/* Lines such as "x 1" and "x = 1" pass for one column of names. */
static anneal_status read_two_columns(anneal_scanner scanner, anneal_table **table,
                                      anneal_error *error) {
    ANNEAL_TRY(anneal_table_read(&scanner, "variable|value", table, error));
    if (anneal_table_columns(*table) > 1 || scanner.source.delimiter)
        return ANNEAL_OK;
    anneal_table_free(*table);
    scanner.source.delimiter = memchr(scanner.source.bytes, '=', scanner.source.length) ? '=' : ' ';
    return anneal_table_read(&scanner, "variable|value", table, error);
}

static anneal_status read_point(const anneal_box *box, anneal_scanner *scanner, double *x,
                                anneal_error *error) {
    /* A comma is a decimal mark only if that gives one number for each variable. */
    anneal_scanner bare = *scanner;
    bare.separators = ";";
    if (token_count(bare) != box->dimension || !has_only_numbers(bare))
        bare.separators = ",;";
    if (has_only_numbers(bare))
        return read_bare(box, &bare, x, error);

    anneal_table *table = NULL;
    anneal_names names = {0};
    ANNEAL_TRY(read_two_columns(*scanner, &table, error));
    const anneal_status status = read_rows(box, table, &names, x, error);
    anneal_names_release(&names);
    anneal_table_free(table);
    return status;
}

anneal_status anneal_box_read_solution(const anneal_box *box, const anneal_source *source,
                                       anneal_result **result, anneal_error *error) {
    if (result)
        *result = NULL;
    if (!box || !result)
        return anneal_fail_argument(error, "reading needs a box and a place for the result");
    anneal_scanner scanner;
    ANNEAL_TRY(anneal_scanner_open(&scanner, source, error));
    double *x = ANNEAL_NEW(double, box->dimension);
    anneal_status status =
        x ? read_point(box, &scanner, x, error) : (anneal_status)anneal_fail_memory(error);
    if (status == ANNEAL_OK)
        status = anneal_box_evaluate(box, x, result, error);
    free(x);
    anneal_scanner_close(&scanner);
    return status;
}

anneal_status anneal_box_write_solution(const anneal_box *box, const anneal_result *result,
                                        const char *path, anneal_error *error) {
    if (!box)
        return anneal_fail_argument(error, "no box was given");
    ANNEAL_TRY(anneal_result_expect(result, "box", box->dimension, error));
    anneal_csv csv = {0};
    ANNEAL_TRY(anneal_output_open(path, &csv.output, error));
    anneal_output_text(csv.output, "variable,value\n");
    for (int32_t i = 0; i < box->dimension; i++) {
        char buffer[ANNEAL_BOX_NAME_SIZE];
        anneal_csv_text(&csv, anneal_box_variable_name(box, i, buffer));
        anneal_csv_real(&csv, result->values[i]);
        anneal_csv_end_row(&csv);
    }
    return anneal_output_commit(csv.output, error);
}
