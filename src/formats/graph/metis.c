/* METIS and Chaco: "n m [fmt [ncon]]", then a line of neighbours for each vertex. */
#include "formats/graph/readers.h"

typedef struct metis_header {
    int64_t edges;
    bool has_sizes;
    int64_t vertex_weights;
} metis_header;

static anneal_status read_header(graph_draft *draft, metis_header *header, anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    int64_t vertices = 0;
    int64_t code = 0;
    int64_t constraints = 1;
    anneal_scanner_next_line(scanner);
    ANNEAL_TRY(
        anneal_scanner_integer(scanner, "the number of vertices", 0, INT64_MAX, &vertices, error));
    ANNEAL_TRY(anneal_scanner_integer(scanner, "the number of edges", 0, GRAPH_MOST_EDGES,
                                      &header->edges, error));
    if (!anneal_scanner_at_line_end(scanner))
        ANNEAL_TRY(anneal_scanner_integer(scanner, "the format code", 0, 111, &code, error));
    if (code % 10 > 1 || code / 10 % 10 > 1)
        return anneal_scanner_fail(scanner, error, "the format code has only the digits 0 and 1");
    if (!anneal_scanner_at_line_end(scanner))
        ANNEAL_TRY(anneal_scanner_integer(scanner, "the number of vertex weights", 0, INT32_MAX,
                                          &constraints, error));
    ANNEAL_TRY(anneal_scanner_end_line(scanner, "the number of vertex weights", error));
    ANNEAL_TRY(anneal_scanner_expect_room(scanner, header->edges, 2, "the header", error));
    draft->weighted = code % 10 == 1;
    header->has_sizes = code >= 100;
    if (code / 10 % 10 == 1)
        header->vertex_weights = constraints > 0 ? constraints : 1;
    if (header->vertex_weights > 1)
        anneal_source_warn(&scanner->source, scanner->line,
                           "only the first of each vertex's weights is used");
    return anneal_draft_declare(draft, vertices, error);
}

static anneal_status read_row(graph_draft *draft, const metis_header *header, int32_t vertex,
                              anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    double unused = 0;
    if (header->has_sizes)
        ANNEAL_TRY(anneal_scanner_real(scanner, "the vertex's size", &unused, error));
    if (header->vertex_weights > 0)
        ANNEAL_TRY(anneal_draft_scan_vertex_weight(draft, vertex, error));
    for (int64_t i = 1; i < header->vertex_weights; i++)
        ANNEAL_TRY(anneal_scanner_real(scanner, "the vertex's weight", &unused, error));
    while (!anneal_scanner_at_line_end(scanner)) {
        int32_t neighbor = 0;
        double weight = 1;
        ANNEAL_TRY(anneal_draft_scan_vertex(draft, &neighbor, error));
        if (draft->weighted)
            ANNEAL_TRY(anneal_scanner_real(scanner, "the edge's weight", &weight, error));
        ANNEAL_TRY(anneal_draft_add_edge(draft, vertex, neighbor, weight, error));
    }
    return ANNEAL_OK;
}

typedef bool row_finder(anneal_scanner *scanner);

/* A blank line is a vertex without edges, unless the other lines account for every vertex. */
static row_finder *choose_finder(anneal_scanner ahead, int32_t vertex_count) {
    int64_t rows = 0;
    while (anneal_scanner_next_line(&ahead))
        rows++;
    return rows >= vertex_count ? anneal_scanner_next_line : anneal_scanner_next_line_or_blank;
}

static anneal_status check_mirrored(const graph_draft *draft, anneal_scanner rows,
                                    row_finder *next_row, anneal_error *error) {
    int32_t culprit = -1;
    ANNEAL_TRY(anneal_draft_find_unmirrored(draft, &culprit, error));
    if (culprit < 0)
        return ANNEAL_OK;
    for (int32_t vertex = 0; vertex <= culprit; vertex++)
        next_row(&rows);
    return anneal_scanner_fail(&rows, error,
                               "an edge of vertex %d is not listed alike at its other end, as "
                               "METIS requires",
                               culprit + 1);
}

anneal_status anneal_read_metis(graph_draft *draft, anneal_error *error) {
    anneal_scanner *scanner = &draft->scanner;
    metis_header header = {0};
    ANNEAL_TRY(read_header(draft, &header, error));
    const anneal_scanner rows = *scanner;
    row_finder *next_row = choose_finder(rows, draft->vertex_count);
    int32_t vertex = 0;
    for (; vertex < draft->vertex_count && next_row(scanner); vertex++)
        ANNEAL_TRY(read_row(draft, &header, vertex, error));
    if (anneal_scanner_next_line(scanner))
        return anneal_scanner_fail(scanner, error, "a line past the last of the %d vertices",
                                   draft->vertex_count);
    /* Editors drop the blank lines of the last vertices. */
    if ((int64_t)draft->edges.count < 2 * header.edges || header.vertex_weights > 0)
        ANNEAL_TRY(anneal_draft_expect_count(draft, draft->vertex_count, (size_t)vertex, "vertices",
                                             error));
    ANNEAL_TRY(check_mirrored(draft, rows, next_row, error));
    anneal_draft_drop_mirrors(draft);
    return anneal_draft_expect_count(draft, header.edges, draft->edges.count, "edges", error);
}
