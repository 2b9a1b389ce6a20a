#include "formats/tsp/weights.h"

#include "core/memory.h"

#include <inttypes.h>
#include <string.h>

static const struct {
    const char *names;
    anneal_distance rule;
} RULES[] = {
    {"EUC_2D", ANNEAL_DISTANCE_EUC_2D},
    {"EUC_3D", ANNEAL_DISTANCE_EUC_3D},
    {"MAN_2D", ANNEAL_DISTANCE_MAN_2D},
    {"MAN_3D", ANNEAL_DISTANCE_MAN_3D},
    {"MAX_2D", ANNEAL_DISTANCE_MAX_2D},
    {"MAX_3D", ANNEAL_DISTANCE_MAX_3D},
    {"CEIL_2D", ANNEAL_DISTANCE_CEIL_2D},
    {"ATT", ANNEAL_DISTANCE_ATT},
    {"GEO", ANNEAL_DISTANCE_GEO},
    {"GEOM", ANNEAL_DISTANCE_GEOM},
    {"EXACT_2D", ANNEAL_DISTANCE_EUCLIDEAN},
    {"EXACT_3D", ANNEAL_DISTANCE_EUCLIDEAN_3D},
};

/* Which entries of each row are given. A triangle by columns is the other triangle by rows. */
static const struct layout {
    const char *names;
    bool below;
    bool diagonal;
    bool above;
} LAYOUTS[] = {
    {"FULL_MATRIX|FUNCTION", true, true, true},
    {"UPPER_ROW|LOWER_COL", false, false, true},
    {"LOWER_ROW|UPPER_COL", true, false, false},
    {"UPPER_DIAG_ROW|LOWER_DIAG_COL", false, true, true},
    {"LOWER_DIAG_ROW|UPPER_DIAG_COL", true, true, false},
};

anneal_status anneal_weights_read_type(anneal_scanner *scanner, anneal_weights *weights,
                                       anneal_error *error) {
    anneal_token name = anneal_token_of("");
    anneal_scanner_token(scanner, &name);
    weights->has_type = true;
    weights->is_explicit = anneal_token_is(name, "EXPLICIT");
    if (weights->is_explicit)
        return ANNEAL_OK;
    for (size_t i = 0; i < ANNEAL_COUNT_OF(RULES); i++) {
        weights->rule = RULES[i].rule;
        if (anneal_token_is(name, RULES[i].names))
            return ANNEAL_OK;
    }
    return anneal_scanner_fail(scanner, error,
                               "EDGE_WEIGHT_TYPE '%.*s' is not one of EXPLICIT, EUC_2D, EUC_3D, "
                               "MAN_2D, MAN_3D, MAX_2D, MAX_3D, CEIL_2D, ATT, GEO, GEOM, EXACT_2D "
                               "and EXACT_3D",
                               ANNEAL_TOKEN_SHOWN(name));
}

anneal_status anneal_weights_read_format(anneal_scanner *scanner, anneal_weights *weights,
                                         anneal_error *error) {
    anneal_token name = anneal_token_of("");
    anneal_scanner_token(scanner, &name);
    for (size_t i = 0; i < ANNEAL_COUNT_OF(LAYOUTS); i++) {
        weights->layout = (int)i;
        if (anneal_token_is(name, LAYOUTS[i].names))
            return ANNEAL_OK;
    }
    return anneal_scanner_fail(scanner, error,
                               "EDGE_WEIGHT_FORMAT '%.*s' is not FULL_MATRIX, FUNCTION or a "
                               "triangle such as UPPER_ROW or LOWER_DIAG_COL",
                               ANNEAL_TOKEN_SHOWN(name));
}

bool anneal_weight_forbids(anneal_token token) {
    return anneal_token_is(token, "inf|+inf|infinity|+infinity|\xe2\x88\x9e");
}

static bool ends_section(anneal_token token) {
    return anneal_token_is(token, "EOF") || memchr(token.text, '_', token.length);
}

static anneal_status read_weight(anneal_scanner *scanner, int64_t done, int64_t count,
                                 double *weight, anneal_error *error) {
    anneal_token token;
    const bool present = anneal_scanner_more(scanner) && anneal_scanner_token(scanner, &token);
    const bool is_word = present && token.length > 0 && (unsigned char)token.text[0] > '9';
    if (!present || (is_word && ends_section(token)))
        return anneal_scanner_fail(scanner, error,
                                   "EDGE_WEIGHT_SECTION ends after %" PRId64 " weights, but "
                                   "DIMENSION and EDGE_WEIGHT_FORMAT call for %" PRId64,
                                   done, count);
    *weight = INFINITY;
    if (is_word && anneal_weight_forbids(token))
        return ANNEAL_OK;
    return anneal_scanner_to_real(scanner, token, "the weight", weight, error);
}

static anneal_status refuse_surplus(const anneal_scanner *scanner, int64_t count,
                                    anneal_error *error) {
    anneal_scanner ahead = *scanner;
    anneal_token token;
    if (!anneal_scanner_more(&ahead) || !anneal_scanner_peek(&ahead, &token) ||
        !anneal_token_is_number(token))
        return ANNEAL_OK;
    return anneal_scanner_fail(&ahead, error,
                               "EDGE_WEIGHT_SECTION has more than the %" PRId64
                               " weights that DIMENSION and EDGE_WEIGHT_FORMAT call for",
                               count);
}

anneal_status anneal_weights_read_table(anneal_scanner *scanner, const anneal_weights *weights,
                                        int32_t size, double **table, anneal_error *error) {
    const struct layout layout = LAYOUTS[weights->layout];
    const size_t width = (size_t)size;
    const int64_t triangle = (int64_t)size * (size - 1) / 2;
    const int64_t count = triangle * (layout.below + layout.above) + (layout.diagonal ? size : 0);
    *table = NULL;
    if (size > ANNEAL_MOST_TABLE_ROWS)
        return anneal_scanner_fail(scanner, error, "DIMENSION is %d, but a table may have %d rows",
                                   size, ANNEAL_MOST_TABLE_ROWS);
    ANNEAL_TRY(anneal_scanner_expect_room(scanner, count, 1, "DIMENSION", error));
    double *costs = *table = anneal_allocate(width * width, sizeof *costs);
    if (!costs)
        return anneal_fail_memory(error);

    int64_t done = 0;
    for (size_t row = 0; row < width; row++) {
        const size_t end = layout.above ? width : row + layout.diagonal;
        for (size_t column = layout.below ? 0 : row + !layout.diagonal; column < end; column++) {
            ANNEAL_TRY(read_weight(scanner, done++, count, &costs[row * width + column], error));
            if (layout.below != layout.above)
                costs[column * width + row] = costs[row * width + column];
        }
    }
    return refuse_surplus(scanner, count, error);
}

static anneal_status blame_file(anneal_status status, const anneal_error *cause, const char *file,
                                const char *advice, anneal_error *error) {
    if (status == ANNEAL_ERROR_MEMORY)
        return anneal_fail_memory(error);
    if (status == ANNEAL_OK)
        return ANNEAL_OK;
    return anneal_fail_input(error, file, 0, "%s%s", cause->message, advice);
}

anneal_status anneal_weights_adopt(const char *file, int32_t size, double *table,
                                   anneal_metric *metric, anneal_error *error) {
    anneal_error cause = ANNEAL_ERROR_INIT;
    anneal_status status = anneal_metric_adopt_reals(size, table, metric, &cause);
    if (status == ANNEAL_OK)
        status = anneal_metric_check_exact(metric, &cause);
    if (status != ANNEAL_OK)
        anneal_metric_release(metric);
    return blame_file(status, &cause, file, "; to forbid an arc, write inf", error);
}

anneal_status anneal_weights_from_points(const anneal_scanner *scanner, int32_t size,
                                         const double *coordinates, anneal_distance rule,
                                         anneal_metric *metric, anneal_error *error) {
    anneal_error cause = ANNEAL_ERROR_INIT;
    const anneal_status status = anneal_metric_from_points(size, coordinates, rule, metric, &cause);
    if (status == ANNEAL_OK && scanner->source.warn && anneal_metric_collapses(metric))
        anneal_source_warn(&scanner->source, 0,
                           "rounding takes most distances between neighbours to 0; scale the "
                           "coordinates up, or state EDGE_WEIGHT_TYPE : EXACT_2D");
    return blame_file(status, &cause, scanner->name, "", error);
}
