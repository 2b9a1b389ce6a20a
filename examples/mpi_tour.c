/* One tour, with its walkers spread over the ranks of a job: mpirun -n 4 ./mpi_tour */
#include <anneal/anneal.h>
#include <anneal/mpi.h>

#include <stdio.h>

enum {
    CITIES = 200
};

int main(void) {
    double points[2 * CITIES];
    for (int i = 0; i < 2 * CITIES; i++)
        points[i] = i * i * 7919 % 1009;

    int provided = 0;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_cluster *cluster = NULL;
    anneal_options *options = NULL;
    anneal_tsp *tsp = NULL;
    anneal_result *result = NULL;
    if (anneal_mpi_create(MPI_COMM_WORLD, &cluster, &error) == ANNEAL_OK &&
        anneal_options_create(&options, &error) == ANNEAL_OK &&
        anneal_tsp_create(CITIES, points, ANNEAL_DISTANCE_EUCLIDEAN, &tsp, &error) == ANNEAL_OK) {
        anneal_options_set_cluster(options, cluster);
        anneal_options_set_walkers(options, 8);
        anneal_options_set_steps(options, 4000);
        anneal_tsp_solve(tsp, options, &result, &error);
    }
    if (!result)
        (void)fprintf(stderr, "%s\n", error.message);
    else if (cluster->rank == 0) /* every rank has the same result */
        printf("length %.1f on %d rank(s)\n", anneal_result_objective(result), cluster->ranks);

    anneal_result_free(result);
    anneal_tsp_free(tsp);
    anneal_options_free(options);
    anneal_mpi_free(cluster);
    MPI_Finalize();
    return error.status != ANNEAL_OK;
}
