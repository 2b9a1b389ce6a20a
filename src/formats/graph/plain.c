/* Gset, METIS, edge lists and matrices are all bare numbers. Their shapes tell them apart. */
#include "formats/graph/readers.h"

#include "core/number.h"
#include "formats/text/escape.h"

#include <string.h>

enum {
    HEADER_WIDTH = 4, /* the most numbers in a METIS header */
    TITLE_LINES = 5   /* how far down a table's header is looked for */
};

typedef struct text_shape {
    int64_t header[HEADER_WIDTH]; /* the first line; -1 for what is not a count */
    int64_t header_width;
    bool header_has_words;
    bool header_ends_in_word;
    bool has_headings;
    /* The other lines. */
    int64_t rows;
    int64_t narrowest;
    int64_t widest;
    int64_t largest_end; /* in the first two columns; INT64_MAX if one is not a count */
    bool ends_have_words;
    bool weights_have_words;
} text_shape;

static int64_t count_in(anneal_token token) {
    int64_t value = 0;
    return anneal_parse_integer(token.text, token.length, &value) && value >= 0 ? value : -1;
}

static bool is_heading_line(anneal_scanner line) {
    anneal_token token;
    bool from = false;
    bool to = false;
    while (anneal_scanner_token(&line, &token)) {
        from = from || anneal_token_is(token, GRAPH_FROM_HEADINGS);
        to = to || anneal_token_is(token, GRAPH_TO_HEADINGS);
    }
    return from && to;
}

static void measure_header(anneal_scanner *scanner, text_shape *shape) {
    anneal_token token;
    shape->has_headings = is_heading_line(*scanner);
    for (; anneal_scanner_token(scanner, &token); shape->header_width++) {
        if (shape->header_width < HEADER_WIDTH)
            shape->header[shape->header_width] = count_in(token);
        shape->header_ends_in_word = !anneal_token_is_number(token);
        shape->header_has_words |= shape->header_ends_in_word;
    }
}

static void measure_row(anneal_scanner *scanner, text_shape *shape) {
    anneal_token token;
    int64_t width = 0;
    if (shape->header_has_words && shape->rows < TITLE_LINES && is_heading_line(*scanner))
        shape->has_headings = true;
    for (; anneal_scanner_token(scanner, &token); width++) {
        if (width >= 2) {
            shape->weights_have_words |= shape->header_has_words && !anneal_token_is_number(token);
            continue;
        }
        const int64_t end = count_in(token);
        if (end < 0 || end > shape->largest_end)
            shape->largest_end = end < 0 ? INT64_MAX : end;
        shape->ends_have_words |= end < 0 && !anneal_token_is_number(token);
    }
    shape->rows++;
    shape->narrowest = width < shape->narrowest ? width : shape->narrowest;
    shape->widest = width > shape->widest ? width : shape->widest;
}

static text_shape measure(anneal_scanner scanner) {
    text_shape shape = {.narrowest = INT64_MAX};
    if (anneal_scanner_next_line(&scanner))
        measure_header(&scanner, &shape);
    while (anneal_scanner_next_line(&scanner))
        measure_row(&scanner, &shape);
    return shape;
}

static bool has_counts(const text_shape *shape) {
    bool counts = shape->header_width >= 2 && shape->header_width <= HEADER_WIDTH;
    for (int64_t i = 0; counts && i < shape->header_width; i++)
        counts = shape->header[i] >= 0;
    return counts;
}

static bool is_uniform(const text_shape *shape) {
    return shape->rows == 0 ||
           (shape->narrowest == shape->header_width && shape->widest == shape->header_width);
}

static bool is_table(const text_shape *shape, const anneal_source *source) {
    if (source->delimiter || source->header == ANNEAL_HEADER_PRESENT)
        return true;
    if (source->header == ANNEAL_HEADER_ABSENT)
        return false;
    const bool words_over_numbers =
        shape->header_has_words && shape->rows > 0 && !shape->weights_have_words &&
        (!shape->ends_have_words || (shape->header_width == 3 && shape->header_ends_in_word));
    return shape->has_headings || words_over_numbers;
}

static bool is_square(const text_shape *shape) {
    return is_uniform(shape) && shape->rows >= 2 && shape->header_width == shape->rows + 1;
}

static bool fits_gset(const text_shape *shape) {
    return shape->header_width == 2 && shape->rows == shape->header[1] &&
           shape->largest_end <= shape->header[0] &&
           (shape->rows == 0 || (shape->narrowest >= 2 && shape->widest <= 3));
}

static bool resembles_metis(const text_shape *shape) {
    const int64_t code = shape->header[2];
    return shape->rows <= shape->header[0] && code <= 111 && code % 10 <= 1 &&
           code / 10 % 10 <= 1 && (code > 0 || shape->largest_end <= shape->header[0]);
}

static anneal_status fail_ambiguous(const graph_draft *draft, const char *formats,
                                    anneal_error *error) {
    return anneal_fail_input(error, draft->scanner.name, 0,
                             "the first line could be a header or an edge, and the graphs differ; "
                             "give --format %s",
                             formats);
}

/* A wrong guess gives a puzzling error, so say what the guess was. */
static anneal_status read_as(graph_draft *draft, graph_reader *reader, const char *format,
                             anneal_error *error) {
    const anneal_status status = reader(draft, error);
    if (status == ANNEAL_ERROR_INPUT && error) {
        const size_t length = strlen(error->message);
        anneal_format(error->message + length, sizeof error->message - length,
                      " (read as %s; --format chooses)", format);
    }
    return status;
}

static anneal_status read_uncounted(graph_draft *draft, const text_shape *shape,
                                    anneal_error *error) {
    if (is_square(shape))
        return anneal_read_edge_table(draft, error);
    if (shape->widest > 3 && !is_uniform(shape) && !draft->scanner.source.format)
        return anneal_fail_input(error, draft->scanner.name, 0,
                                 "lines of uneven length are neither a list of edges nor, under "
                                 "this first line, METIS; --format chooses");
    return read_as(draft, anneal_read_edge_lines, "a list of edges", error);
}

static anneal_status read_counted(graph_draft *draft, const text_shape *shape,
                                  anneal_error *error) {
    const bool edges_too = is_uniform(shape) && shape->header_width <= 3;
    const char *name = draft->scanner.name;
    const bool gset = fits_gset(shape);
    if (resembles_metis(shape)) {
        const bool says_metis = anneal_path_ends_in(name, ".graph") ||
                                anneal_path_ends_in(name, ".metis") ||
                                anneal_path_ends_in(name, ".graph.gz");
        const bool even = shape->narrowest == shape->widest && shape->widest <= 3;
        if (!gset && !even && shape->rows > 0)
            return read_as(draft, anneal_read_metis, "METIS", error);
        const anneal_status status = anneal_read_metis(draft, NULL);
        if (status == ANNEAL_ERROR_MEMORY)
            return anneal_fail_memory(error);
        if (status == ANNEAL_OK && (says_metis || !(gset || edges_too)))
            return ANNEAL_OK;
        if (status == ANNEAL_OK)
            return fail_ambiguous(draft, gset ? "metis, gset or edges" : "metis or edges", error);
        anneal_draft_reset(draft);
    }
    /* As an edge, "n m" would bring a vertex m far beyond the others. */
    if (gset && edges_too && shape->header[1] - 1 <= shape->header[0])
        return fail_ambiguous(draft, "gset or edges", error);
    /* A damaged Gset file must not pass for a list of edges. */
    const bool resembles_gset = shape->header_width == 2 && shape->widest == 3 &&
                                (shape->narrowest == 3 || shape->largest_end <= shape->header[0]) &&
                                shape->header[0] > 1;
    if (gset || resembles_gset)
        return read_as(draft, anneal_read_gset, "Gset", error);
    return read_uncounted(draft, shape, error);
}

anneal_status anneal_read_plain_graph(graph_draft *draft, anneal_error *error) {
    const text_shape shape = measure(draft->scanner);
    if (is_table(&shape, &draft->scanner.source)) {
        if (!draft->scanner.source.delimiter)
            draft->scanner.source.delimiter = ' ';
        return anneal_read_edge_table(draft, error);
    }
    if (has_counts(&shape) && !draft->scanner.source.format)
        return read_counted(draft, &shape, error);
    return read_uncounted(draft, &shape, error);
}
