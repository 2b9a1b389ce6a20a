/* The can of least surface that holds a litre: a function, a box and a constraint. */
#include <anneal/anneal.h>

#include <stdio.h>

static const double PI = 3.141592653589793;

static double surface(const double *can, void *data) {
    (void)data;
    return 2 * PI * can[0] * (can[0] + can[1]);
}

static double missing_volume(const double *can, void *data) {
    return *(const double *)data - PI * can[0] * can[0] * can[1];
}

int main(void) {
    const double lower[] = {1, 1}; /* radius and height, in cm */
    const double upper[] = {20, 40};
    double volume = 1000;
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_box *box = NULL;
    anneal_result *result = NULL;
    if (anneal_box_create(2, lower, upper, surface, NULL, &box, &error) ||
        anneal_box_add_constraint(box, "the volume", missing_volume, &volume, &error) ||
        anneal_box_solve(box, NULL, &result, &error)) {
        (void)fprintf(stderr, "%s\n", error.message);
    } else {
        const double *can = anneal_result_values(result);
        printf("radius %.5f cm, height %.5f cm, surface %.5f cm2\n", can[0], can[1],
               anneal_result_objective(result));
    }
    const bool solved = result && anneal_result_feasible(result);
    anneal_result_free(result);
    anneal_box_free(box);
    return solved ? 0 : 1;
}
