/* The shortest round trip through an array of points. */
#include <anneal/anneal.h>

#include <stdio.h>

int main(void) {
    const double points[] = {0, 0, 8, 1, 3, 7, 9, 6, 1, 4, 5, 2, 6, 9, 4, 4}; /* x, y, x, y ... */
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_tsp *tsp = NULL;
    anneal_result *tour = NULL;

    if (anneal_tsp_create(8, points, ANNEAL_DISTANCE_EUCLIDEAN, &tsp, &error) == ANNEAL_OK &&
        anneal_tsp_solve(tsp, NULL, &tour, &error) == ANNEAL_OK) {
        for (int32_t i = 0; i < anneal_result_size(tour); i++)
            printf("%d ", anneal_result_indices(tour)[i]);
        printf("\nlength %.3f\n", anneal_result_objective(tour));
    } else {
        fprintf(stderr, "%s\n", error.message);
    }
    anneal_result_free(tour);
    anneal_tsp_free(tsp);
    return error.status != ANNEAL_OK;
}
