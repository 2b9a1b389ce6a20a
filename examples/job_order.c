/* Order jobs on one machine so that they are least late in all. */
#include <anneal/anneal.h>

#include <stdio.h>

enum {
    JOBS = 8
};

static const int HOURS[JOBS] = {4, 2, 7, 3, 5, 1, 6, 2};
static const int DUE[JOBS] = {9, 4, 12, 20, 8, 15, 25, 11};

static double lateness(const int32_t *order, int32_t count, void *data) {
    (void)data;
    int clock = 0;
    int late = 0;
    for (int32_t i = 0; i < count; i++) {
        clock += HOURS[order[i]];
        late += clock > DUE[order[i]] ? clock - DUE[order[i]] : 0;
    }
    return late;
}

int main(void) {
    const anneal_permutation problem = {.size = sizeof problem, .count = JOBS, .cost = lateness};
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    if (anneal_permutation_solve(&problem, NULL, &result, &error) != ANNEAL_OK) {
        (void)fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    printf("%g hours late, in the order", anneal_result_objective(result));
    for (int i = 0; i < JOBS; i++)
        printf(" %d", anneal_result_indices(result)[i]);
    printf("\n");
    anneal_result_free(result);
    return 0;
}
