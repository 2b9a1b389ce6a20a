/* A triangle without its diagonal may run by rows or by columns. Distances keep the triangle
 * inequality only when they are read the right way, and that settles it. */
#include "formats/vrp/vrplib.h"

#include <stdlib.h>

enum {
    SAMPLED_NODES = 40
};

static int64_t count_numbers(anneal_scanner scanner) {
    int64_t count = anneal_scanner_tokens_left(&scanner);
    while (anneal_next_line_of_numbers(&scanner))
        count += anneal_scanner_tokens_left(&scanner);
    return count;
}

static int32_t count_shortcuts(const double *table, size_t size) {
    const size_t sampled = size < SAMPLED_NODES ? size : SAMPLED_NODES;
    int32_t count = 0;
    for (size_t from = 0; from < sampled; from++)
        for (size_t via = 0; via < sampled; via++)
            for (size_t to = 0; to < from; to++)
                count +=
                    table[from * size + via] + table[via * size + to] < table[from * size + to];
    return count;
}

static anneal_status read_as(anneal_scanner *scanner, const char *layout, int32_t size,
                             double **table, anneal_error *error) {
    const anneal_source source =
        ANNEAL_SOURCE_MEMORY(scanner->name, layout, sizeof "LOWER_ROW" - 1);
    anneal_weights weights = {0};
    anneal_scanner name;
    ANNEAL_TRY(anneal_scanner_open(&name, &source, error));
    anneal_scanner_next_line(&name);
    const anneal_status status = anneal_weights_read_format(&name, &weights, error);
    anneal_scanner_close(&name);
    return status == ANNEAL_OK ? anneal_weights_read_table(scanner, &weights, size, table, error)
                               : status;
}

anneal_status anneal_vrplib_read_bare_triangle(anneal_scanner *scanner, anneal_tsplib *file,
                                               anneal_error *error) {
    const int32_t size = file->dimension;
    if (size < 2 || count_numbers(*scanner) != (int64_t)size * (size - 1) / 2)
        return ANNEAL_OK;
    anneal_scanner again = *scanner;
    const int64_t line = scanner->line;
    double *other = NULL;
    anneal_status status = read_as(scanner, "LOWER_ROW", size, &file->table, error);
    if (status == ANNEAL_OK)
        status = read_as(&again, "LOWER_COL", size, &other, error);
    if (status == ANNEAL_OK) {
        const bool by_columns =
            count_shortcuts(other, (size_t)size) < count_shortcuts(file->table, (size_t)size);
        anneal_source_warn(
            &scanner->source, line,
            "the weights have no diagonal, so they are read as %s, not LOWER_DIAG_ROW",
            by_columns ? "LOWER_COL" : "LOWER_ROW");
        double *unused = by_columns ? file->table : other;
        file->table = by_columns ? other : file->table;
        other = unused;
    }
    free(other);
    return status;
}
