/* Builds a graph with igraph, then colours it and cuts it, each in one call.
 *
 *     cc igraph_color.c $(pkg-config --cflags --libs anneal-igraph) */
#include <anneal/igraph.h>

#include <stdio.h>

int main(void) {
    igraph_t graph;
    if (igraph_famous(&graph, "Grotzsch") != IGRAPH_SUCCESS)
        return 1;

    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *coloring = NULL;
    anneal_result *cut = NULL;
    anneal_status status = anneal_igraph_color(&graph, 0, NULL, &coloring, &error);
    if (status == ANNEAL_OK)
        status = anneal_igraph_maxcut(&graph, NULL, NULL, &cut, &error);

    if (status == ANNEAL_OK) {
        printf("%g colours:", anneal_result_objective(coloring));
        for (int32_t vertex = 0; vertex < anneal_result_size(coloring); vertex++)
            printf(" %d", anneal_result_indices(coloring)[vertex]);
        printf("\nthe largest cut has %g edges\n", anneal_result_objective(cut));
    } else {
        fprintf(stderr, "%s\n", error.message);
    }
    anneal_result_free(coloring);
    anneal_result_free(cut);
    igraph_destroy(&graph);
    return status != ANNEAL_OK;
}
