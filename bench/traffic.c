/* Counts what the ranks of a TSP run say to each other: traffic FILE SECONDS STRATEGY */
#include <anneal/anneal.h>
#include <anneal/mpi.h>

#include <stdio.h>
#include <stdlib.h>

typedef struct meter {
    const anneal_cluster *inner;
    size_t gathers;
    size_t bytes_sent;
} meter;

static bool broadcast(void *bytes, size_t count, int32_t root, void *data) {
    const anneal_cluster *inner = ((meter *)data)->inner;
    return inner->broadcast(bytes, count, root, inner->data);
}

static bool gather(const void *mine, const size_t *counts, void *all, void *data) {
    meter *counted = data;
    counted->gathers++;
    counted->bytes_sent += counts[counted->inner->rank];
    return counted->inner->gather(mine, counts, all, counted->inner->data);
}

int main(int count, char **arguments) {
    if (count != 4)
        return 2;
    const anneal_source source = ANNEAL_SOURCE_FILE(arguments[1]);
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_cluster *world = NULL;
    anneal_options *options = NULL;
    anneal_tsp *tsp = NULL;
    anneal_result *result = NULL;
    if (anneal_mpi_create_world(&world, &error) == ANNEAL_OK &&
        anneal_options_create(&options, &error) == ANNEAL_OK &&
        anneal_tsp_read(&source, &tsp, &error) == ANNEAL_OK) {
        meter counted = {.inner = world};
        const anneal_cluster metered = {sizeof metered, world->rank, world->ranks,
                                        broadcast,      gather,      &counted};
        anneal_options_set_cluster(options, &metered);
        anneal_options_set_threads(options, 1);
        anneal_options_set_time(options, strtod(arguments[2], NULL));
        anneal_options_set_strategy(options, (anneal_strategy)strtol(arguments[3], NULL, 10));
        if (anneal_tsp_solve(tsp, options, &result, &error) == ANNEAL_OK && world->rank == 0)
            printf("%zu %zu %f\n", counted.gathers, counted.bytes_sent,
                   anneal_result_seconds(result));
    }
    if (!result)
        (void)fprintf(stderr, "%s\n", error.message);
    anneal_result_free(result);
    anneal_tsp_free(tsp);
    anneal_options_free(options);
    anneal_mpi_free(world);
    return error.status != ANNEAL_OK;
}
