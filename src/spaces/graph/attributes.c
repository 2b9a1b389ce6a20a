#include "spaces/graph/attributes.h"

#include "core/error.h"
#include "core/memory.h"
#include "spaces/graph/graph.h"

#include <string.h>

static void *copy_texts(const char *const *texts, size_t count) {
    size_t bytes = count * sizeof(char *);
    for (size_t i = 0; i < count; i++)
        bytes += texts[i] ? strlen(texts[i]) + 1 : 0;
    char **copies = (char **)anneal_allocate(bytes, 1);
    if (!copies)
        return NULL;
    char *next = (char *)(copies + count);
    for (size_t i = 0; i < count; i++) {
        if (texts[i]) {
            copies[i] = next;
            next = stpcpy(next, texts[i]) + 1;
        }
    }
    return (void *)copies;
}

static void *copy_values(const anneal_graph *graph, anneal_graph_part part,
                         anneal_attribute_type type, const void *values) {
    const size_t counts[] = {[ANNEAL_GRAPH_VERTICES] = (size_t)graph->vertex_count,
                             [ANNEAL_GRAPH_EDGES] = graph->edges.count,
                             [ANNEAL_GRAPH_WHOLE] = 1};
    if (type == ANNEAL_ATTRIBUTE_TEXT)
        return copy_texts((const char *const *)values, counts[part]);
    return anneal_duplicate(values, counts[part],
                            type == ANNEAL_ATTRIBUTE_NUMBER ? sizeof(double) : sizeof(bool));
}

static bool matches(const graph_attribute *attribute, anneal_graph_part part, const char *name) {
    return attribute->part == part && strcmp(attribute->name, name) == 0;
}

anneal_status anneal_graph_set_attribute(anneal_graph *graph, anneal_graph_part part,
                                         const char *name, anneal_attribute_type type,
                                         const void *values, anneal_error *error) {
    if (!graph || !name || !values)
        return anneal_fail_argument(error, "the graph, the name and the values must not be NULL");
    if ((unsigned)part > ANNEAL_GRAPH_WHOLE || (unsigned)type > ANNEAL_ATTRIBUTE_BOOLEAN)
        return anneal_fail_argument(error, "attribute '%s' has an unknown part or type", name);
    graph_attribute *attribute = ANNEAL_NEW(graph_attribute, 1);
    if (!attribute)
        return anneal_fail_memory(error);
    *attribute = (graph_attribute){.part = part, .type = type, .name = anneal_duplicate_text(name)};
    attribute->values = copy_values(graph, part, type, values);
    if (!attribute->name || !attribute->values) {
        anneal_graph_attributes_free(attribute);
        return anneal_fail_memory(error);
    }
    graph_attribute **place = &graph->attributes;
    while (*place && !matches(*place, part, name))
        place = &(*place)->next;
    if (*place) {
        attribute->next = (*place)->next;
        (*place)->next = NULL;
        anneal_graph_attributes_free(*place);
    }
    *place = attribute;
    return ANNEAL_OK;
}

const void *anneal_graph_attribute(const anneal_graph *graph, anneal_graph_part part,
                                   const char *name, anneal_attribute_type type) {
    const graph_attribute *attribute = graph->attributes;
    while (attribute && !matches(attribute, part, name))
        attribute = attribute->next;
    return attribute && attribute->type == type ? attribute->values : NULL;
}

void anneal_graph_attributes_free(graph_attribute *first) {
    while (first) {
        graph_attribute *next = first->next;
        free(first->name);
        free(first->values);
        free(first);
        first = next;
    }
}
