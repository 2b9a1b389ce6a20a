/* Naming the vertices by the first attribute that tells them all apart. */
#include "igraph/graph/import.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"

#include <math.h>
#include <string.h>

static char *put_utf8(char *to, unsigned long code) {
    static const unsigned LEADS[] = {0, 0xc0, 0xe0, 0xf0};
    const int tail = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *to++ = (char)(LEADS[tail] | code >> 6 * tail);
    for (int i = tail - 1; i >= 0; i--)
        *to++ = (char)(0x80 | (code >> 6 * i & 0x3f));
    return to;
}

/* igraph leaves "&#233;" as it is in GML, and turns "&amp;" into "&#38;" in a GraphML id. The
 * copy is never longer. */
static void copy_decoded(const char *from, char *to) {
    while (*from) {
        char *end = NULL;
        unsigned long code = 0;
        if (from[0] == '&' && from[1] == '#')
            code = from[2] == 'x' ? strtoul(from + 3, &end, 16) : strtoul(from + 2, &end, 10);
        if (code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) && *end == ';') {
            to = put_utf8(to, code);
            from = end + 1;
        } else {
            *to++ = *from++;
        }
    }
    *to = '\0';
}

/* "" if the vertex has none. Without an attribute, vertices count from 1. */
static const char *name_of(const graph_import *import, bool is_text, igraph_integer_t vertex,
                           char buffer[ANNEAL_REAL_TEXT_SIZE]) {
    const char *attribute = import->naming;
    if (is_text)
        return anneal_import_text(import, ANNEAL_GRAPH_VERTICES, attribute, vertex);
    const double number =
        attribute ? anneal_import_number(import, ANNEAL_GRAPH_VERTICES, attribute, vertex)
                  : (double)vertex + 1;
    anneal_format(buffer, ANNEAL_REAL_TEXT_SIZE, "%.16g", number);
    return isnan(number) ? "" : buffer;
}

/* An argument error if a name is missing or repeated. */
static anneal_status set_names(graph_import *import, bool is_text) {
    const igraph_integer_t count = igraph_vcount(&import->input);
    const char **names = (const char **)import->values;
    char buffer[ANNEAL_REAL_TEXT_SIZE];
    size_t size = 0;
    for (igraph_integer_t vertex = 0; vertex < count; vertex++)
        size += strlen(name_of(import, is_text, vertex, buffer)) + 1;
    char *pool = ANNEAL_NEW(char, size);
    if (!pool)
        return ANNEAL_ERROR_MEMORY;
    char *next = pool;
    for (igraph_integer_t vertex = 0; vertex < count; vertex++) {
        copy_decoded(name_of(import, is_text, vertex, buffer), next);
        names[vertex] = next[0] ? next : NULL;
        next += strlen(next) + 1;
    }
    const anneal_status status = anneal_graph_set_ids(import->graph, names, NULL);
    free(pool);
    return status;
}

anneal_status anneal_import_names(graph_import *import, anneal_error *error) {
    static const char *const CANDIDATES[][3] = {[IMPORT_GRAPHML] = {"id"},
                                                [IMPORT_GML] = {"label", "id"},
                                                [IMPORT_PAJEK] = {"name", "id"},
                                                [IMPORT_NCOL] = {"name"}};
    anneal_status status = ANNEAL_ERROR_ARGUMENT;
    /* The NULL that ends each list always serves. */
    for (size_t i = 0; i < 3 && status == ANNEAL_ERROR_ARGUMENT; i++) {
        import->naming = CANDIDATES[import->format][i];
        const igraph_attribute_type_t type =
            import->naming ? anneal_import_type(import, ANNEAL_GRAPH_VERTICES, import->naming)
                           : IGRAPH_ATTRIBUTE_NUMERIC;
        if (type == IGRAPH_ATTRIBUTE_STRING || type == IGRAPH_ATTRIBUTE_NUMERIC)
            status = set_names(import, type == IGRAPH_ATTRIBUTE_STRING);
    }
    return status == ANNEAL_OK ? ANNEAL_OK : anneal_fail_memory(error);
}
