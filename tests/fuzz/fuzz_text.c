/* Loading, sniffing, the scanner and tables. */
#include "formats/text/table.h"
#include "fuzz/fuzz.h"

#include <math.h>
#include <string.h>

const char fuzz_seeds[] = "tests/inputs/* tests/fuzz/seeds/text/*";

static void scan(anneal_scanner scanner) {
    anneal_error error = ANNEAL_ERROR_INIT;
    while (anneal_scanner_next_line(&scanner)) {
        anneal_token token;
        double real = 0;
        int64_t integer = 0;
        if (scanner.line % 3 == 0)
            FUZZ_REQUIRE(anneal_scanner_key(&scanner, &token));
        if (fuzz_ok(anneal_scanner_real(&scanner, "a real", &real, &error), &error))
            FUZZ_REQUIRE(isfinite(real));
        if (fuzz_ok(anneal_scanner_integer(&scanner, "a count", 0, 99, &integer, &error), &error))
            FUZZ_REQUIRE(integer >= 0 && integer <= 99);
        token = anneal_scanner_rest(&scanner);
        FUZZ_REQUIRE(!memchr(token.text, '\n', token.length));
    }
}

static void read_table(const anneal_scanner *scanner) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_table *table = NULL;
    if (!fuzz_ok(anneal_table_read(scanner, "id|name|x|y|lat|lon", &table, &error), &error))
        return;
    FUZZ_REQUIRE(anneal_table_find(table, "x|name") < anneal_table_columns(table));
    for (int32_t row = 0; row < anneal_table_rows(table); row++)
        for (int32_t column = 0; column < anneal_table_columns(table) && column < 20; column++) {
            double value = 0;
            if (fuzz_ok(anneal_table_real(table, row, column, &value, &error), &error))
                FUZZ_REQUIRE(isfinite(value) && anneal_table_is_number(table, row, column));
        }
    anneal_table_free(table);
}

void fuzz_one(const anneal_source *source) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_scanner scanner;
    if (!fuzz_ok(anneal_scanner_open(&scanner, source, &error), &error))
        return;
    FUZZ_REQUIRE(anneal_scanner_guess_format(&scanner));
    scan(scanner);
    read_table(&scanner);
    anneal_scanner_close(&scanner);
}
