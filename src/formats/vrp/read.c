/* Reads a problem in whichever format it has. */
#include "formats/vrp/formats.h"

enum {
    FORMAT_VRPLIB,
    FORMAT_TSPLIB,
    FORMAT_SOLOMON,
    FORMAT_CSV,
    FORMAT_STOPS,
    FORMAT_MATRIX
};

static const char FORMATS[] = "vrplib|tsplib|solomon|csv|stops|matrix";

anneal_status anneal_vrp_from_file(const anneal_scanner *scanner, anneal_metric *metric,
                                   anneal_places *places, anneal_vrp **vrp, anneal_error *error) {
    anneal_error cause = ANNEAL_ERROR_INIT;
    const anneal_status status = anneal_vrp_adopt(metric, vrp, &cause);
    if (status != ANNEAL_OK) {
        anneal_places_release(places);
        return anneal_vrp_blame(scanner->name, status, &cause, error);
    }
    anneal_places_release(&(*vrp)->places);
    (*vrp)->places = *places;
    *places = (anneal_places){0};
    return ANNEAL_OK;
}

anneal_status anneal_scan_amount(anneal_scanner *scanner, const char *what, double *amount,
                                 anneal_error *error) {
    ANNEAL_TRY(anneal_scanner_real(scanner, what, amount, error));
    if (*amount < 0 || *amount > ANNEAL_VRP_LARGEST)
        return anneal_scanner_fail(scanner, error, "%s is %g, and must be from 0 to %g", what,
                                   *amount, ANNEAL_VRP_LARGEST);
    return ANNEAL_OK;
}

anneal_status anneal_scan_window(anneal_scanner *scanner, anneal_place *place,
                                 anneal_error *error) {
    ANNEAL_TRY(anneal_scan_amount(scanner, "the ready time", &place->ready, error));
    place->due = INFINITY;
    if (!anneal_scanner_accept(scanner, "inf|infinity"))
        ANNEAL_TRY(anneal_scanner_real(scanner, "the due time", &place->due, error));
    if (place->due < place->ready)
        return anneal_scanner_fail(scanner, error, "the window closes at %g, before it opens at %g",
                                   place->due, place->ready);
    return ANNEAL_OK;
}

static anneal_status choose_format(const anneal_scanner *scanner, int *format,
                                   anneal_error *error) {
    ANNEAL_TRY(anneal_scanner_chosen_format(scanner, FORMATS, format, error));
    if (*format >= 0)
        return ANNEAL_OK;
    const anneal_token looks = anneal_token_of(anneal_scanner_guess_format(scanner));
    *format = anneal_token_is(looks, "plain") ? FORMAT_CSV : anneal_token_find(looks, FORMATS);
    if (*format >= 0)
        return ANNEAL_OK;
    return anneal_fail_input(error, scanner->name, 0,
                             "this looks like a %s file, not VRPLIB, Solomon's layout or a table; "
                             "--format overrides the guess",
                             looks.text);
}

static anneal_status read_problem(anneal_scanner *scanner, anneal_vrp **vrp, anneal_error *error) {
    int format;
    ANNEAL_TRY(choose_format(scanner, &format, error));
    const anneal_table_kind kind = format == FORMAT_STOPS    ? ANNEAL_TABLE_STOPS
                                   : format == FORMAT_MATRIX ? ANNEAL_TABLE_DISTANCES
                                                             : ANNEAL_TABLE_EITHER;
    if (format == FORMAT_VRPLIB || format == FORMAT_TSPLIB)
        ANNEAL_TRY(anneal_vrplib_read(scanner, vrp, error));
    else if (format == FORMAT_SOLOMON)
        ANNEAL_TRY(anneal_solomon_read(scanner, vrp, error));
    else
        ANNEAL_TRY(anneal_deliveries_read(scanner, kind, vrp, error));
    if (!(*vrp)->name)
        (*vrp)->name = anneal_token_copy(anneal_source_stem(&scanner->source));
    return (*vrp)->name ? ANNEAL_OK : anneal_fail_memory(error);
}

anneal_status anneal_vrp_read(const anneal_source *source, anneal_vrp **vrp, anneal_error *error) {
    if (!vrp)
        return anneal_fail_argument(error, "there is nowhere to put the problem");
    *vrp = NULL;
    anneal_scanner scanner;
    anneal_status status = anneal_scanner_open(&scanner, source, error);
    if (status == ANNEAL_OK)
        status = read_problem(&scanner, vrp, error);
    anneal_scanner_close(&scanner);
    if (status != ANNEAL_OK) {
        anneal_vrp_free(*vrp);
        *vrp = NULL;
    }
    return status;
}
