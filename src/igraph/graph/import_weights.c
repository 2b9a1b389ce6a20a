/* Weights from an attribute, which may hold its numbers as text. */
#include "igraph/graph/import.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <strings.h>

static const char *const OWNERS[] = {"vertex", "edge"};

/* The attribute that is spelt so, or else the same but for case; NULL if there is none. */
static const char *find(const igraph_strvector_t *names, const char *wanted) {
    const char *found = NULL;
    for (igraph_integer_t i = 0; i < igraph_strvector_size(names); i++) {
        const char *name = igraph_strvector_get(names, i);
        if (strcmp(name, wanted) == 0 || (!found && strcasecmp(name, wanted) == 0))
            found = name;
    }
    return found;
}

static anneal_status fail_absent(const graph_import *import, anneal_graph_part part,
                                 const char *wanted, anneal_error *error) {
    const igraph_strvector_t *names = &import->names[part];
    char present[700] = "none";
    size_t length = 0;
    for (igraph_integer_t i = 0; i < igraph_strvector_size(names) && length < sizeof present; i++)
        if (strcmp(igraph_strvector_get(names, i), IMPORT_OWN_ID) != 0)
            length += (size_t)anneal_format(present + length, sizeof present - length, "%s'%.60s'",
                                            length ? ", " : "", igraph_strvector_get(names, i));
    return anneal_fail_input(
        error, import->file, 0, "there is no %s attribute '%.100s'; the file has %s%s",
        OWNERS[part], wanted, present,
        find(&import->names[1 - part], wanted)
            ? part == ANNEAL_GRAPH_EDGES ? " (the vertices have it)" : " (the edges have it)"
            : "");
}

static anneal_status fail_value(const graph_import *import, anneal_graph_part part,
                                igraph_integer_t index, const char *fault, anneal_error *error) {
    return anneal_fail_input(error, import->file, 0, "'%.100s' of %s %" PRId64 " in the file %s",
                             import->weighing[part], OWNERS[part], (int64_t)index + 1, fault);
}

/* NaN if the value is absent. */
static anneal_status read_weight(const graph_import *import, anneal_graph_part part,
                                 igraph_integer_t index, double *weight, anneal_error *error) {
    const char *name = import->weighing[part];
    const igraph_attribute_type_t type = anneal_import_type(import, part, name);
    *weight = NAN;
    if (type == IGRAPH_ATTRIBUTE_NUMERIC) {
        *weight = anneal_import_number(import, part, name, index);
        return isinf(*weight) ? fail_value(import, part, index, "is infinite", error) : ANNEAL_OK;
    }
    if (type != IGRAPH_ATTRIBUTE_STRING)
        return fail_value(import, part, index, "is not a number", error);
    const char *text = anneal_import_text(import, part, name, index);
    text += strspn(text, " \t\n");
    size_t length = strlen(text);
    while (length > 0 && strchr(" \t\n", text[length - 1]))
        length--;
    if (length == 0 || anneal_parse_real(text, length, weight))
        return ANNEAL_OK;
    char fault[100];
    anneal_format(fault, sizeof fault, "is '%.60s', which is not a number", text);
    return fail_value(import, part, index, fault, error);
}

anneal_status anneal_import_weights(graph_import *import, anneal_graph_part part,
                                    anneal_error *error) {
    const char *wanted =
        part == ANNEAL_GRAPH_EDGES ? import->reading.edge_weight : import->reading.vertex_weight;
    if (wanted && strcmp(wanted, "id") == 0)
        wanted = IMPORT_OWN_ID;
    if (wanted && !wanted[0])
        return ANNEAL_OK;
    import->weighing[part] = find(&import->names[part], wanted ? wanted : "weight");
    if (!import->weighing[part])
        return wanted ? fail_absent(import, part, wanted, error) : ANNEAL_OK;
    const igraph_integer_t count = anneal_import_count(import, part);
    double *weights = import->weights[part] = ANNEAL_NEW(double, count);
    if (!weights)
        return anneal_fail_memory(error);
    int64_t absent = 0;
    for (igraph_integer_t i = 0; i < count; i++) {
        ANNEAL_TRY(read_weight(import, part, i, &weights[i], error));
        if (!isnan(weights[i]))
            continue;
        if (wanted)
            return fail_value(import, part, i, "is missing", error);
        weights[i] = 1;
        absent++;
    }
    if (absent > 0)
        anneal_import_warn(import, "%" PRId64 " of the %s weights are missing, and count as 1",
                           absent, OWNERS[part]);
    return ANNEAL_OK;
}
