/* The textbook Hamiltonian cycle on K6, step by step: four scripted swaps and draws go through the
 * real engine, which prints each decision. */
#include <anneal/anneal.h>

#include <stdio.h>

enum {
    CITIES = 6,
    STEPS = 4
};

static const int lengths[CITIES][CITIES] = {
    {0, 19, 41, 39, 27, 20}, {19, 0, 24, 31, 35, 13}, {41, 24, 0, 20, 41, 22},
    {39, 31, 20, 0, 26, 20}, {27, 35, 41, 26, 0, 23}, {20, 13, 22, 20, 23, 0},
};
static const int swaps[STEPS][2] = {{4, 6}, {5, 6}, {3, 5}, {6, 2}}; /* positions, from 1 */
static const double draws[STEPS] = {0.64, 0.62, 0.83, 0.71};

typedef struct cycle {
    int cities[CITIES];
} cycle;

typedef struct script {
    int step;
    cycle candidate;
} script;

static double length(const void *state, void *data) {
    (void)data;
    const int *cities = ((const cycle *)state)->cities;
    int sum = 0;
    for (int i = 0; i < CITIES; i++)
        sum += lengths[cities[i] - 1][cities[(i + 1) % CITIES] - 1];
    return sum;
}

static double propose(void *state, anneal_random *random, double limit, void *data) {
    (void)random, (void)limit;
    script *play = data;
    const cycle *current = state;
    const int a = swaps[play->step][0] - 1;
    const int b = swaps[play->step][1] - 1;
    play->candidate = *current;
    play->candidate.cities[a] = current->cities[b];
    play->candidate.cities[b] = current->cities[a];
    return length(&play->candidate, NULL) - length(current, NULL);
}

static void commit(void *state, void *data) {
    *(cycle *)state = ((script *)data)->candidate;
}

static double draw(void *data) {
    return draws[((script *)data)->step];
}

static bool print_step(const anneal_progress *progress, void *data) {
    script *play = data;
    printf("%4d %5.1f  %d, %d ", play->step + 1, progress->temperature, swaps[play->step][0],
           swaps[play->step][1]);
    for (int i = 0; i < CITIES; i++)
        printf(" %d", play->candidate.cities[i]);
    printf(" %7.0f %7.0f %7.4f %5.2f  %s\n", length(&play->candidate, NULL), progress->change,
           progress->probability, draws[play->step], progress->accepted ? "yes" : "no");
    play->step++;
    return true;
}

int main(void) {
    script play = {0};
    const cycle start = {{1, 4, 3, 5, 6, 2}};
    const anneal_move swap = {.size = sizeof swap, .propose = propose, .commit = commit};
    const anneal_problem problem = {.size = sizeof problem,
                                    .data = &play,
                                    .state_size = sizeof start,
                                    .cost = length,
                                    .moves = &swap,
                                    .move_count = 1,
                                    .start = &start};
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_options *options = NULL;
    anneal_result *result = NULL;
    if (anneal_options_create(&options, &error) == ANNEAL_OK) {
        anneal_options_set_steps(options, STEPS);
        anneal_options_set_t0(options, 100);
        anneal_options_set_constant(options, ANNEAL_CONSTANT_RATIO, 0.5);
        anneal_options_set_loop(options, ANNEAL_LOOP_B);
        anneal_options_set_random_source(options, draw, &play);
        anneal_options_set_observer(options, print_step, &play, 1);
        puts("step     T  swap  candidate    length  change  chance  draw  taken");
        anneal_solve(&problem, options, &result, &error);
    }
    if (result)
        printf("last state %.0f, best seen %.0f\n", anneal_result_objective(result),
               anneal_result_best_seen(result));
    else
        (void)fprintf(stderr, "%s\n", error.message);
    anneal_result_free(result);
    anneal_options_free(options);
    return error.status != ANNEAL_OK;
}
