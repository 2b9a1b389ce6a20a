/* Reads a problem in whichever format it has. */
#include "formats/tsp/stops.h"
#include "formats/tsp/tsplib.h"
#include "problems/tsp/tsp.h"

#include <string.h>

enum {
    FORMAT_TSPLIB,
    FORMAT_CSV,
    FORMAT_STOPS,
    FORMAT_MATRIX
};

static anneal_status choose_format(const anneal_scanner *scanner, int *format,
                                   anneal_error *error) {
    ANNEAL_TRY(anneal_scanner_chosen_format(scanner, "tsplib|csv|stops|matrix", format, error));
    if (*format >= 0)
        return ANNEAL_OK;
    const char *looks = anneal_scanner_guess_format(scanner);
    *format = strcmp(looks, "tsplib") == 0 ? FORMAT_TSPLIB : FORMAT_CSV;
    if (anneal_token_is(anneal_token_of(looks), "tsplib|csv|plain"))
        return ANNEAL_OK;
    return anneal_fail_input(error, scanner->name, 0,
                             "this looks like a %s file, not TSPLIB or a table of stops or "
                             "distances; --format overrides the guess",
                             looks);
}

static anneal_status read_problem(anneal_scanner *scanner, anneal_tsp *tsp, anneal_error *error) {
    int format;
    ANNEAL_TRY(choose_format(scanner, &format, error));
    const anneal_table_kind kind = format == FORMAT_STOPS    ? ANNEAL_TABLE_STOPS
                                   : format == FORMAT_MATRIX ? ANNEAL_TABLE_DISTANCES
                                                             : ANNEAL_TABLE_EITHER;
    tsp->free_sheet = anneal_sheet_free;
    if (format == FORMAT_TSPLIB)
        ANNEAL_TRY(anneal_tsplib_read(scanner, tsp, error));
    else
        ANNEAL_TRY(
            anneal_stops_read(scanner, kind, NULL, &tsp->sheet, &tsp->places, &tsp->metric, error));
    if (!tsp->name)
        tsp->name = anneal_token_copy(anneal_source_stem(&scanner->source));
    if (!tsp->name)
        return anneal_fail_memory(error);
    return ANNEAL_OK;
}

anneal_status anneal_tsp_read(const anneal_source *source, anneal_tsp **tsp, anneal_error *error) {
    *tsp = anneal_tsp_allocate();
    if (!*tsp)
        return anneal_fail_memory(error);
    anneal_scanner scanner;
    anneal_status status = anneal_scanner_open(&scanner, source, error);
    if (status == ANNEAL_OK)
        status = read_problem(&scanner, *tsp, error);
    anneal_scanner_close(&scanner);
    if (status != ANNEAL_OK) {
        anneal_tsp_free(*tsp);
        *tsp = NULL;
    }
    return status;
}
