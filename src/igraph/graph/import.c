#include "igraph/graph/import.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"
#include "igraph/graph/convert.h"

#include <string.h>
#include <strings.h>

void anneal_import_warn(const graph_import *import, const char *format, ...) {
    char message[1024];
    const int length = anneal_format(message, sizeof message, "%.500s: ", import->file);
    va_list arguments;
    va_start(arguments, format);
    anneal_format_list(message + length, sizeof message - (size_t)length, format, arguments);
    va_end(arguments);
    if (import->source->warn)
        import->source->warn(message, import->source->data);
}

static igraph_error_t parse(graph_import *import) {
    switch (import->format) {
    case IMPORT_GRAPHML:
        return igraph_read_graph_graphml(&import->input, import->stream, 0);
    case IMPORT_GML:
        return igraph_read_graph_gml(&import->input, import->stream);
    case IMPORT_PAJEK:
        return igraph_read_graph_pajek(&import->input, import->stream);
    default:
        return igraph_read_graph_ncol(&import->input, import->stream, NULL, true,
                                      IGRAPH_ADD_WEIGHTS_IF_PRESENT,
                                      import->reading.flags & ANNEAL_GRAPH_DIRECTED);
    }
}

static anneal_status list_attributes(graph_import *import, anneal_error *error) {
    igraph_strvector_t *names = import->names;
    igraph_vector_int_t *types = import->types;
    for (int part = 0; part <= ANNEAL_GRAPH_WHOLE; part++) {
        ANNEAL_TRY(anneal_guard_check(igraph_strvector_init(&names[part], 0), NULL, error));
        ANNEAL_TRY(anneal_guard_check(igraph_vector_int_init(&types[part], 0), NULL, error));
    }
    return anneal_guard_check(
        igraph_cattribute_list(&import->input, &names[ANNEAL_GRAPH_WHOLE],
                               &types[ANNEAL_GRAPH_WHOLE], &names[ANNEAL_GRAPH_VERTICES],
                               &types[ANNEAL_GRAPH_VERTICES], &names[ANNEAL_GRAPH_EDGES],
                               &types[ANNEAL_GRAPH_EDGES]),
        NULL, error);
}

static anneal_status build(graph_import *import, anneal_error *error) {
    igraph_vector_t views[2];
    const igraph_vector_t *weights[2] = {NULL, NULL};
    for (anneal_graph_part part = ANNEAL_GRAPH_VERTICES; part <= ANNEAL_GRAPH_EDGES; part++) {
        ANNEAL_TRY(anneal_import_weights(import, part, error));
        if (import->weights[part])
            weights[part] = igraph_vector_view(&views[part], import->weights[part],
                                               anneal_import_count(import, part));
    }
    anneal_error cause = ANNEAL_ERROR_INIT;
    const anneal_status status = anneal_igraph_copy(&import->input, weights[ANNEAL_GRAPH_EDGES],
                                                    weights[ANNEAL_GRAPH_VERTICES],
                                                    import->reading.flags, &import->graph, &cause);
    if (status == ANNEAL_ERROR_ARGUMENT)
        return anneal_fail_input(error, import->file, 0, "%s", cause.message);
    return status == ANNEAL_OK ? ANNEAL_OK : anneal_fail_memory(error);
}

static anneal_status set_title(const graph_import *import, anneal_error *error) {
    const char *slash = strrchr(import->file, '/');
    const char *name = slash ? slash + 1 : import->file;
    char title[256];
    anneal_format(title, sizeof title, "%.*s", (int)strcspn(name, "."), name);
    return anneal_graph_set_name(import->graph, title, error);
}

static anneal_status import_graph(graph_import *import, anneal_error *error) {
    ANNEAL_TRY(anneal_guard_check(parse(import), import->file, error));
    import->has_input = true;
    if ((import->reading.flags & ANNEAL_GRAPH_DIRECTED) && !igraph_is_directed(&import->input))
        return anneal_fail_input(error, import->file, 0, "the file declares an undirected graph");
    ANNEAL_TRY(list_attributes(import, error));
    ANNEAL_TRY(build(import, error));
    import->values =
        ANNEAL_NEW(double, igraph_vcount(&import->input) + igraph_ecount(&import->input) + 1);
    if (!import->values)
        return anneal_fail_memory(error);
    ANNEAL_TRY(anneal_import_names(import, error));
    for (anneal_graph_part part = ANNEAL_GRAPH_VERTICES; part <= ANNEAL_GRAPH_WHOLE; part++)
        ANNEAL_TRY(anneal_import_attributes(import, part, error));
    return set_title(import, error);
}

/* The graph must be destroyed while our attribute table is in force. */
static anneal_status import_guarded(void *data, anneal_error *error) {
    graph_import *import = data;
    const anneal_status status = import_graph(import, error);
    for (int part = 0; part <= ANNEAL_GRAPH_WHOLE; part++) {
        if (import->names[part].stor_begin)
            igraph_strvector_destroy(&import->names[part]);
        igraph_vector_int_destroy(&import->types[part]);
    }
    if (import->has_input)
        igraph_destroy(&import->input);
    return status;
}

static anneal_status read_through_igraph(graph_import *import, anneal_graph **graph,
                                         anneal_error *error) {
    anneal_status status = anneal_import_prepare(import, error);
    if (status == ANNEAL_OK) {
        import->stream = fmemopen(import->text, strlen(import->text), "r");
        if (!import->stream)
            status = anneal_fail_memory(error);
    }
    if (status == ANNEAL_OK)
        status = anneal_guard_run(GUARD_OWN_GRAPHS, import_guarded, import, error);
    if (status == ANNEAL_OK)
        *graph = import->graph;
    else
        anneal_graph_free(import->graph);
    if (import->stream)
        fclose(import->stream);
    free(import->text);
    free(import->weights[0]);
    free(import->weights[1]);
    free(import->values);
    return status;
}

anneal_status anneal_igraph_read(const anneal_source *source, const anneal_graph_reading *reading,
                                 anneal_graph **graph, anneal_error *error) {
    static const char *const FORMATS[] = {"graphml", "gml", "pajek", "ncol"};
    if (!graph || (reading && reading->size < sizeof *reading))
        return anneal_graph_read(source, reading, graph, error); /* which says what is wrong */
    *graph = NULL;
    anneal_source *loaded = NULL;
    ANNEAL_TRY(anneal_source_load(source, &loaded, error));
    graph_import import = {.source = loaded,
                           .file = loaded->path ? loaded->path : "input",
                           .reading = ANNEAL_GRAPH_READING_INIT};
    if (reading)
        import.reading = *reading;
    const char *format = anneal_source_format(loaded);
    while (import.format < ANNEAL_COUNT_OF(FORMATS) &&
           strcasecmp(format, FORMATS[import.format]) != 0)
        import.format++;
    const anneal_status status = import.format < ANNEAL_COUNT_OF(FORMATS)
                                     ? read_through_igraph(&import, graph, error)
                                     : anneal_graph_read(loaded, reading, graph, error);
    anneal_source_free(loaded);
    return status;
}
