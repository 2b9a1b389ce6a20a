/* Solutions: QAPLIB's .sln, and tables. */
#include "core/memory.h"
#include "core/number.h"
#include "core/result.h"
#include "formats/qap/numbers.h"
#include "formats/text/escape.h"
#include "formats/text/table.h"
#include "problems/qap/qap.h"
#include "spaces/permutation/order.h"

#include <inttypes.h>
#include <math.h>

/* A solution as the file has it. Numbers run from 0 or from 1, which only the whole tells. */
typedef struct listing {
    const char *file;
    int32_t size;
    int32_t *locations;
    int64_t *lines; /* on which each number 0 ... size came; 0 if it did not */
    double stated_cost;
} listing;

static anneal_status note_number(const listing *list, int64_t *lines, const char *noun,
                                 int64_t number, int64_t line, anneal_error *error) {
    if (lines[number])
        return anneal_fail_input(error, list->file, line, "%s %" PRId64 " comes twice", noun,
                                 number);
    lines[number] = line;
    if (lines[0] && lines[list->size])
        return anneal_fail_input(error, list->file, line, "there cannot be both a %s 0 and a %s %d",
                                 noun, noun, list->size);
    return ANNEAL_OK;
}

/* Before the list may come the size, or the size and the cost. */
static anneal_status read_header(anneal_scanner *scanner, listing *list, anneal_error *error) {
    const anneal_qap_census census = anneal_qap_count_numbers(scanner, list->size);
    int64_t header = census.count - list->size;
    if (header != 0 && census.first_line <= 2 && census.second_line > 2)
        header = census.first_line;
    if (header == 1 || header == 2) {
        int64_t size = 0;
        ANNEAL_TRY(anneal_scanner_integer(scanner, "the size", 0, INT32_MAX, &size, error));
        if (size != list->size)
            return anneal_scanner_fail(scanner, error, "this is for %" PRId64 " facilities, not %d",
                                       size, list->size);
    } else {
        header = 0;
    }
    if (census.count - header != list->size)
        return anneal_scanner_fail(scanner, error, "expected %d locations, but there are %" PRId64,
                                   list->size, census.count - header);
    if (header < 2)
        return ANNEAL_OK;
    anneal_scanner_more(scanner);
    return anneal_scanner_real(scanner, "the cost", &list->stated_cost, error);
}

static anneal_status read_list(anneal_scanner *scanner, listing *list, anneal_error *error) {
    if (!anneal_qap_find_numbers(scanner))
        return anneal_fail_input(error, list->file, 1, "expected each facility's location");
    ANNEAL_TRY(read_header(scanner, list, error));
    for (int32_t facility = 0; facility < list->size; facility++) {
        int64_t location = 0;
        anneal_scanner_more(scanner);
        ANNEAL_TRY(anneal_scanner_integer(scanner, "a location", 0, list->size, &location, error));
        ANNEAL_TRY(note_number(list, list->lines, "location", location, scanner->line, error));
        list->locations[facility] = (int32_t)location;
    }
    return ANNEAL_OK;
}

static anneal_status read_rows(const anneal_table *table, listing *list, anneal_error *error) {
    const int32_t facilities = anneal_table_find(table, "facility");
    const int32_t locations = anneal_table_find(table, "location");
    if (facilities < 0 || locations < 0)
        return anneal_table_fail(table, -1, error, "expected the columns facility and location");
    if (anneal_table_rows(table) != list->size)
        return anneal_table_fail(table, -1, error, "expected %d rows, but there are %d", list->size,
                                 anneal_table_rows(table));
    int64_t *facility_lines = list->lines + list->size + 1;
    for (int32_t row = 0; row < list->size; row++) {
        const int64_t line = anneal_table_line(table, row);
        int64_t facility = 0;
        int64_t location = 0;
        ANNEAL_TRY(anneal_table_integer(table, row, facilities, 0, list->size, &facility, error));
        ANNEAL_TRY(anneal_table_integer(table, row, locations, 0, list->size, &location, error));
        ANNEAL_TRY(note_number(list, facility_lines, "facility", facility, line, error));
        ANNEAL_TRY(note_number(list, list->lines, "location", location, line, error));
        list->locations[facility] = (int32_t)location;
    }
    for (int32_t facility = 0; !facility_lines[0] && facility < list->size; facility++)
        list->locations[facility] = list->locations[facility + 1];
    return ANNEAL_OK;
}

/* Whether a line above the numbers has the cells "facility" and "location", or only the first. */
static bool is_table(anneal_scanner scanner) {
    scanner.separators = ",;|";
    anneal_token token;
    while (anneal_scanner_next_line(&scanner)) {
        int found = 0;
        int cell = 0;
        for (; anneal_scanner_token(&scanner, &token); cell++) {
            if (cell == 0 && anneal_token_is_number(token))
                return false;
            found |= 1 << (anneal_token_find(token, "facility|location") + 1);
        }
        if (found >> 1 == 3 || (found >> 1 == 1 && cell == 1))
            return true;
    }
    return false;
}

static anneal_status read_listing(anneal_scanner *scanner, listing *list, anneal_error *error) {
    if (!list->locations || !list->lines)
        return anneal_fail_memory(error);
    if (!is_table(*scanner))
        return read_list(scanner, list, error);
    anneal_table *table = NULL;
    ANNEAL_TRY(anneal_table_read(scanner, "facility|location", &table, error));
    const anneal_status status = read_rows(table, list, error);
    anneal_table_free(table);
    return status;
}

static bool agree(double cost, double stated) {
    return fabs(cost - stated) <= (cost == floor(cost) ? 0 : 1e-6 * fabs(cost));
}

/* Several of QAPLIB's own files list each location's facility. */
static const int32_t *orient(const anneal_qap *qap, const anneal_source *source, listing *list) {
    int32_t *inverse = list->locations + list->size + 1;
    for (int32_t i = 0; !list->lines[0] && i < list->size; i++)
        list->locations[i]--;
    const double cost = anneal_qap_cost(qap, list->locations);
    if (isnan(list->stated_cost) || agree(cost, list->stated_cost))
        return list->locations;
    anneal_order_invert(list->locations, list->size, inverse);
    if (agree(anneal_qap_cost(qap, inverse), list->stated_cost)) {
        anneal_source_warn(source, 0,
                           "read as each location's facility, since only that has the stated cost");
        return inverse;
    }
    anneal_source_warn(source, 0, "the stated cost is %.16g, but the real one is %.16g",
                       list->stated_cost, cost);
    return list->locations;
}

anneal_status anneal_qap_read_solution(const anneal_qap *qap, const anneal_source *source,
                                       anneal_result **result, anneal_error *error) {
    if (result)
        *result = NULL;
    if (!qap || !result)
        return anneal_fail_argument(error, "the instance and the result must not be NULL");
    anneal_scanner scanner;
    ANNEAL_TRY(anneal_scanner_open(&scanner, source, error));
    const int32_t size = qap->given.size;
    listing list = {.file = scanner.name,
                    .size = size,
                    .locations = ANNEAL_NEW(int32_t, 2 * (size + 1)),
                    .lines = ANNEAL_NEW(int64_t, 2 * (size + 1)),
                    .stated_cost = NAN};
    anneal_status status = read_listing(&scanner, &list, error);
    if (status == ANNEAL_OK)
        status = anneal_qap_evaluate(qap, orient(qap, &scanner.source, &list), result, error);
    free(list.locations);
    free(list.lines);
    anneal_scanner_close(&scanner);
    return status;
}

anneal_status anneal_qap_write_solution(const anneal_qap *qap, const anneal_result *result,
                                        const char *path, anneal_error *error) {
    if (!qap)
        return anneal_fail_argument(error, "there is no instance");
    ANNEAL_TRY(anneal_result_expect(result, ANNEAL_QAP_KIND, qap->given.size, error));
    anneal_output *output = NULL;
    ANNEAL_TRY(anneal_output_open(path, &output, error));
    if (anneal_path_ends_in(path, ".csv")) {
        anneal_output_text(output, "facility,location\n");
        for (int32_t i = 0; i < result->size; i++)
            anneal_output_format(output, "%d,%d\n", i + 1, result->indices[i] + 1);
    } else {
        char cost[ANNEAL_REAL_TEXT_SIZE];
        anneal_output_format(output, "%d %s\n", result->size,
                             anneal_format_real(cost, result->objective));
        for (int32_t i = 0; i < result->size; i++)
            anneal_output_format(output, "%d%c", result->indices[i] + 1,
                                 i + 1 < result->size ? ' ' : '\n');
    }
    return anneal_output_commit(output, error);
}
