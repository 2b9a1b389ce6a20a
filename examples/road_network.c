/* A round along the streets of an igraph_t: a grid whose streets run one way, in turn.
 * For a real town, anneal_streets_read takes the GraphML that OSMnx saves. */
#include <anneal/anneal.h>
#include <anneal/streets.h>

#include <igraph.h>
#include <stdio.h>

enum {
    SIDE = 6
};

static void lay_streets(igraph_t *town, double corners[SIDE * SIDE][2]) {
    igraph_empty(town, SIDE * SIDE, IGRAPH_DIRECTED);
    for (int row = 0; row < SIDE; row++) {
        for (int column = 0; column < SIDE; column++) {
            const int here = row * SIDE + column;
            corners[here][0] = 48.000 + 0.001 * row;
            corners[here][1] = 11.000 + 0.002 * column;
            if (column + 1 < SIDE)
                igraph_add_edge(town, here + row % 2, here + 1 - row % 2);
            if (row + 1 < SIDE)
                igraph_add_edge(town, here + SIDE * (1 - column % 2), here + SIDE * (column % 2));
        }
    }
}

int main(void) {
    const double stops[] = {48.0,   11.0,   48.004, 11.008, 48.001,
                            11.006, 48.005, 11.002, 48.002, 11.004};
    double corners[SIDE * SIDE][2];
    igraph_t town;
    lay_streets(&town, corners);

    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_streets *streets = NULL;
    anneal_tsp *tsp = NULL;
    anneal_result *round = NULL;
    if (anneal_streets_create(&town, corners[0], NULL, &streets, &error) == ANNEAL_OK &&
        anneal_tsp_create(5, stops, ANNEAL_DISTANCE_GREAT_CIRCLE, &tsp, &error) == ANNEAL_OK &&
        anneal_tsp_set_network(tsp, anneal_streets_network(streets), &error) == ANNEAL_OK &&
        anneal_tsp_solve(tsp, NULL, &round, &error) == ANNEAL_OK) {
        for (int32_t i = 0; i < anneal_result_size(round); i++)
            printf("%d ", anneal_result_indices(round)[i]);
        printf("\n%.0f m by road\n", anneal_result_objective(round));
    } else {
        fprintf(stderr, "%s\n", error.message);
    }
    anneal_result_free(round);
    anneal_tsp_free(tsp);
    anneal_streets_free(streets);
    igraph_destroy(&town);
    return error.status != ANNEAL_OK;
}
