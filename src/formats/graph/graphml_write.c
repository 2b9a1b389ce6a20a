/* GraphML output. It is ours because igraph's writer renames every vertex. */
#include "formats/graph/solution.h"

#include "core/number.h"
#include "formats/text/escape.h"
#include "spaces/graph/attributes.h"

#include <math.h>
#include <string.h>

typedef struct graphml_file {
    anneal_output *output;
    const anneal_graph *graph;
    const char *answer; /* the name of the solution's attribute */
} graphml_file;

/* The weights in use are written as "weight", so that the file reads back as the same problem. */
static const double *weights_of(const anneal_graph *graph, anneal_graph_part part) {
    if (part == ANNEAL_GRAPH_WHOLE)
        return NULL;
    return part == ANNEAL_GRAPH_EDGES ? graph->edges.weight : graph->vertex_weight;
}

static bool is_displaced(const graphml_file *file, const graph_attribute *attribute) {
    if (attribute->part == ANNEAL_GRAPH_VERTICES && strcmp(attribute->name, file->answer) == 0)
        return true;
    return strcmp(attribute->name, "weight") == 0 && weights_of(file->graph, attribute->part);
}

static void write_keys(const graphml_file *file) {
    static const char *const PARTS[] = {"node", "edge", "graph"};
    static const char *const TYPES[] = {"string", "double", "boolean"};
    anneal_output *output = file->output;
    anneal_output_format(output,
                         "  <key id=\"answer\" for=\"node\" attr.name=\"%s\" attr.type=\"int\"/>\n",
                         file->answer);
    for (anneal_graph_part part = ANNEAL_GRAPH_VERTICES; part <= ANNEAL_GRAPH_EDGES; part++)
        if (weights_of(file->graph, part))
            anneal_output_format(
                output,
                "  <key id=\"w%d\" for=\"%s\" attr.name=\"weight\" attr.type=\"double\"/>\n",
                (int)part, PARTS[part]);
    int key = 0;
    for (const graph_attribute *at = file->graph->attributes; at; at = at->next, key++) {
        anneal_output_format(output, "  <key id=\"d%d\" for=\"%s\" attr.name=\"%s", key,
                             PARTS[at->part], is_displaced(file, at) ? "input_" : "");
        anneal_xml_text(output, at->name);
        anneal_output_format(output, "\" attr.type=\"%s\"/>\n", TYPES[at->type]);
    }
}

/* NULL where there is no value. */
static const char *value_text(const graph_attribute *attribute, size_t index,
                              char buffer[ANNEAL_REAL_TEXT_SIZE]) {
    if (attribute->type == ANNEAL_ATTRIBUTE_TEXT)
        return ((const char *const *)attribute->values)[index];
    if (attribute->type == ANNEAL_ATTRIBUTE_BOOLEAN)
        return ((const bool *)attribute->values)[index] ? "true" : "false";
    const double value = ((const double *)attribute->values)[index];
    if (isinf(value))
        return value > 0 ? "INF" : "-INF";
    return isnan(value) ? NULL : anneal_format_real(buffer, value);
}

static void write_data(const graphml_file *file, anneal_graph_part part, size_t index) {
    char buffer[ANNEAL_REAL_TEXT_SIZE];
    const double *weights = weights_of(file->graph, part);
    if (weights)
        anneal_output_format(file->output, "<data key=\"w%d\">%s</data>", (int)part,
                             anneal_format_real(buffer, weights[index]));
    int key = 0;
    for (const graph_attribute *at = file->graph->attributes; at; at = at->next, key++) {
        const char *text = at->part == part ? value_text(at, index, buffer) : NULL;
        if (!text)
            continue;
        anneal_output_format(file->output, "<data key=\"d%d\">", key);
        anneal_xml_text(file->output, text);
        anneal_output_text(file->output, "</data>");
    }
}

static void write_name(const graphml_file *file, const char *before, int32_t vertex) {
    char number[ANNEAL_TEXT_SIZE];
    anneal_output_text(file->output, before);
    anneal_xml_text(file->output, anneal_graph_id(file->graph, vertex, number));
}

void anneal_write_graphml(anneal_output *output, const anneal_graph *graph, const char *name,
                          const int32_t *values) {
    const graphml_file file = {output, graph, name};
    anneal_output_text(output, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                               "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    write_keys(&file);
    anneal_output_format(output, "  <graph edgedefault=\"%s\">",
                         graph->directed ? "directed" : "undirected");
    write_data(&file, ANNEAL_GRAPH_WHOLE, 0);
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        write_name(&file, "\n    <node id=\"", vertex);
        anneal_output_format(output, "\"><data key=\"answer\">%d</data>", values[vertex]);
        write_data(&file, ANNEAL_GRAPH_VERTICES, (size_t)vertex);
        anneal_output_text(output, "</node>");
    }
    for (size_t edge = 0; edge < graph->edges.count; edge++) {
        write_name(&file, "\n    <edge source=\"", graph->edges.ends[2 * edge]);
        write_name(&file, "\" target=\"", graph->edges.ends[2 * edge + 1]);
        anneal_output_text(output, "\">");
        write_data(&file, ANNEAL_GRAPH_EDGES, edge);
        anneal_output_text(output, "</edge>");
    }
    anneal_output_text(output, "\n  </graph>\n</graphml>\n");
}
