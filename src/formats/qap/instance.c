/* QAPLIB's .dat: the size, and two matrices. */
#include "core/memory.h"
#include "formats/qap/numbers.h"
#include "problems/qap/qap.h"

#include <inttypes.h>

enum {
    MOST_NOTES = 2 /* some collections put the best known cost and a bound after the size */
};

/* Notes are told from the start of a matrix by the count, and by the longer line that follows. */
static int64_t count_notes(anneal_qap_census census, int64_t needed) {
    const int64_t notes = census.first_line - 1;
    const bool stands_apart = census.second_line > census.first_line;
    return notes <= MOST_NOTES && (census.count - notes == 1 + needed || stands_apart) ? notes : 0;
}

static anneal_status read_matrix(anneal_scanner *scanner, size_t size, const char *what,
                                 double *matrix, anneal_error *error) {
    for (size_t i = 0; i < size * size; i++) {
        anneal_scanner_more(scanner);
        ANNEAL_TRY(anneal_scanner_real(scanner, what, &matrix[i], error));
    }
    return ANNEAL_OK;
}

/* Blames the line of a token that is no number, or else that where the count goes wrong. */
static anneal_status refuse_count(anneal_scanner *scanner, int64_t size, int64_t held,
                                  anneal_error *error) {
    const int64_t needed = 2 * size * size;
    double value = 0;
    for (int64_t i = 0; i < held && i <= needed; i++) {
        anneal_scanner_more(scanner);
        ANNEAL_TRY(anneal_scanner_real(scanner, "a matrix entry", &value, error));
    }
    return anneal_scanner_fail(scanner, error,
                               "a size of %" PRId64 " calls for two matrices, %" PRId64
                               " numbers in all, but the file has %" PRId64,
                               size, needed, held);
}

/* Leaves the scanner before the matrices, which are known to be all there. */
static anneal_status read_size(anneal_scanner *scanner, int64_t *size, anneal_error *error) {
    int format = 0;
    ANNEAL_TRY(anneal_scanner_chosen_format(scanner, "qaplib", &format, error));
    if (!anneal_qap_find_numbers(scanner))
        return anneal_fail_input(error, scanner->name, 1,
                                 "expected the size of a QAPLIB instance, and then two matrices");
    anneal_scanner ahead = *scanner;
    ANNEAL_TRY(
        anneal_scanner_integer(&ahead, "the size", 1, ANNEAL_QAP_MOST_FACILITIES, size, error));
    const int64_t needed = 2 * *size * *size;
    const anneal_qap_census census = anneal_qap_count_numbers(scanner, 1 + needed);
    const int64_t header = 1 + count_notes(census, needed);
    anneal_token token;
    for (int64_t i = 0; i < header; i++)
        anneal_scanner_token(scanner, &token);
    if (census.count - header != needed)
        return refuse_count(scanner, *size, census.count - header, error);
    return ANNEAL_OK;
}

static anneal_status read_matrices(anneal_scanner *scanner, size_t size, anneal_qap **qap,
                                   anneal_error *error) {
    double *flow = ANNEAL_NEW(double, size *size);
    double *distance = ANNEAL_NEW(double, size *size);
    anneal_status status = ANNEAL_OK;
    if (flow && distance)
        status = read_matrix(scanner, size, "an entry of the first matrix", flow, error);
    if (flow && distance && status == ANNEAL_OK)
        status = read_matrix(scanner, size, "an entry of the second matrix", distance, error);
    if (status != ANNEAL_OK) {
        free(flow);
        free(distance);
        return status;
    }
    anneal_error cause = ANNEAL_ERROR_INIT;
    status = anneal_qap_adopt((int32_t)size, flow, distance, qap, &cause);
    if (status == ANNEAL_ERROR_MEMORY)
        return anneal_fail_memory(error);
    if (status != ANNEAL_OK)
        return anneal_fail_input(error, scanner->name, 0, "%s", cause.message);
    (*qap)->name = anneal_token_copy(anneal_source_stem(&scanner->source));
    if ((*qap)->name)
        return ANNEAL_OK;
    anneal_qap_free(*qap);
    *qap = NULL;
    return anneal_fail_memory(error);
}

anneal_status anneal_qap_read(const anneal_source *source, anneal_qap **qap, anneal_error *error) {
    if (!qap)
        return anneal_fail_argument(error, "there is nowhere to put the instance");
    *qap = NULL;
    anneal_scanner scanner;
    ANNEAL_TRY(anneal_scanner_open(&scanner, source, error));
    int64_t size = 0;
    anneal_status status = read_size(&scanner, &size, error);
    if (status == ANNEAL_OK)
        status = read_matrices(&scanner, (size_t)size, qap, error);
    anneal_scanner_close(&scanner);
    return status;
}
