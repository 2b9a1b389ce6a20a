/* Routes for vans of capacity 10, from arrays. Place 0 is the depot. */
#include <anneal/anneal.h>

#include <stdio.h>

int main(void) {
    const double points[] = {4, 4, 0, 0, 8, 1, 3, 7, 9, 6, 1, 4, 5, 2, 6, 9}; /* x, y, x, y ... */
    const double demands[] = {0, 3, 4, 2, 5, 3, 4, 3};
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_vrp *vrp = NULL;
    anneal_result *routes = NULL;

    if (anneal_vrp_create(8, points, ANNEAL_DISTANCE_EUCLIDEAN, &vrp, &error) != ANNEAL_OK ||
        anneal_vrp_set_demands(vrp, demands, &error) != ANNEAL_OK ||
        anneal_vrp_set_capacity(vrp, 10, &error) != ANNEAL_OK ||
        anneal_vrp_solve(vrp, NULL, &routes, &error) != ANNEAL_OK)
        fprintf(stderr, "%s\n", error.message);
    else if (!anneal_result_feasible(routes))
        fprintf(stderr, "%s\n", anneal_result_violation(routes, 0));

    for (int32_t k = 0; k < anneal_vrp_route_count(routes); k++) {
        const anneal_route *route = anneal_vrp_route(routes, k);
        printf("load %g, length %.3f:", route->load, route->length);
        for (int32_t i = 0; i < route->stop_count; i++)
            printf(" %d", route->stops[i]);
        printf("\n");
    }
    anneal_result_free(routes);
    anneal_vrp_free(vrp);
    return error.status != ANNEAL_OK;
}
