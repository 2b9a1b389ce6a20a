/* Carrying igraph's attributes over to our graph. */
#include "igraph/graph/import.h"

#include "core/error.h"

#include <string.h>

igraph_integer_t anneal_import_count(const graph_import *import, anneal_graph_part part) {
    if (part == ANNEAL_GRAPH_WHOLE)
        return 1;
    return part == ANNEAL_GRAPH_EDGES ? igraph_ecount(&import->input)
                                      : igraph_vcount(&import->input);
}

igraph_attribute_type_t anneal_import_type(const graph_import *import, anneal_graph_part part,
                                           const char *name) {
    for (igraph_integer_t i = 0; i < igraph_strvector_size(&import->names[part]); i++)
        if (strcmp(igraph_strvector_get(&import->names[part], i), name) == 0)
            return (igraph_attribute_type_t)VECTOR(import->types[part])[i];
    return IGRAPH_ATTRIBUTE_UNSPECIFIED;
}

const char *anneal_import_text(const graph_import *import, anneal_graph_part part, const char *name,
                               igraph_integer_t index) {
    if (part == ANNEAL_GRAPH_WHOLE)
        return GAS(&import->input, name);
    return part == ANNEAL_GRAPH_EDGES ? EAS(&import->input, name, index)
                                      : VAS(&import->input, name, index);
}

double anneal_import_number(const graph_import *import, anneal_graph_part part, const char *name,
                            igraph_integer_t index) {
    if (part == ANNEAL_GRAPH_WHOLE)
        return GAN(&import->input, name);
    return part == ANNEAL_GRAPH_EDGES ? EAN(&import->input, name, index)
                                      : VAN(&import->input, name, index);
}

static bool get_boolean(const graph_import *import, anneal_graph_part part, const char *name,
                        igraph_integer_t index) {
    if (part == ANNEAL_GRAPH_WHOLE)
        return GAB(&import->input, name);
    return part == ANNEAL_GRAPH_EDGES ? EAB(&import->input, name, index)
                                      : VAB(&import->input, name, index);
}

/* Fills the scratch values. igraph gives "" for a text that is absent. */
static anneal_attribute_type gather(graph_import *import, anneal_graph_part part,
                                    const char *name) {
    const igraph_attribute_type_t type = anneal_import_type(import, part, name);
    for (igraph_integer_t i = 0; i < anneal_import_count(import, part); i++)
        if (type == IGRAPH_ATTRIBUTE_NUMERIC) {
            ((double *)import->values)[i] = anneal_import_number(import, part, name, i);
        } else if (type == IGRAPH_ATTRIBUTE_BOOLEAN) {
            ((bool *)import->values)[i] = get_boolean(import, part, name, i);
        } else {
            const char *text = anneal_import_text(import, part, name, i);
            ((const char **)import->values)[i] = text[0] ? text : NULL;
        }
    if (type == IGRAPH_ATTRIBUTE_NUMERIC)
        return ANNEAL_ATTRIBUTE_NUMBER;
    return type == IGRAPH_ATTRIBUTE_BOOLEAN ? ANNEAL_ATTRIBUTE_BOOLEAN : ANNEAL_ATTRIBUTE_TEXT;
}

static bool is_same(const char *one, const char *other) {
    return one && strcmp(one, other) == 0;
}

anneal_status anneal_import_attributes(graph_import *import, anneal_graph_part part,
                                       anneal_error *error) {
    for (igraph_integer_t i = 0; i < igraph_strvector_size(&import->names[part]); i++) {
        const char *name = igraph_strvector_get(&import->names[part], i);
        const bool is_own_id = import->format == IMPORT_GRAPHML && is_same(name, IMPORT_OWN_ID);
        if ((part == ANNEAL_GRAPH_VERTICES && is_same(import->naming, name)) ||
            (part != ANNEAL_GRAPH_WHOLE && import->weights[part] && is_same(name, "weight") &&
             is_same(import->weighing[part], name)))
            continue;
        const anneal_attribute_type type = gather(import, part, name);
        ANNEAL_TRY(anneal_graph_set_attribute(import->graph, part, is_own_id ? "id" : name, type,
                                              import->values, error));
    }
    return ANNEAL_OK;
}
