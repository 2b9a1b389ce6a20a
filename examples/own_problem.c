/* A problem of your own: place queens on a chessboard so that none attacks another. */
#include <anneal/anneal.h>

#include <stdio.h>
#include <stdlib.h>

enum {
    QUEENS = 16
};

typedef struct board {
    int column[QUEENS]; /* of the queen in each row */
    int row, target;    /* the proposed move */
} board;

static int attacks(const board *queens, int row, int column) {
    int count = 0;
    for (int other = 0; other < QUEENS; other++) {
        const int apart = abs(queens->column[other] - column);
        count += other != row && (apart == 0 || apart == abs(other - row));
    }
    return count;
}

static bool scatter(void *state, anneal_random *random, void *data) {
    (void)data;
    for (int row = 0; row < QUEENS; row++)
        ((board *)state)->column[row] = anneal_random_index(random, QUEENS);
    return true;
}

static double attacking_pairs(const void *state, void *data) {
    (void)data;
    const board *queens = state;
    int count = 0;
    for (int row = 0; row < QUEENS; row++)
        count += attacks(queens, row, queens->column[row]);
    return count / 2.0;
}

static double propose(void *state, anneal_random *random, double limit, void *data) {
    (void)limit, (void)data;
    board *queens = state;
    queens->row = anneal_random_index(random, QUEENS);
    queens->target = anneal_random_index(random, QUEENS);
    return attacks(queens, queens->row, queens->target) -
           attacks(queens, queens->row, queens->column[queens->row]);
}

static void commit(void *state, void *data) {
    (void)data;
    board *queens = state;
    queens->column[queens->row] = queens->target;
}

int main(void) {
    const anneal_move slide = {.size = sizeof slide, .propose = propose, .commit = commit};
    const anneal_problem problem = {.size = sizeof problem,
                                    .state_size = sizeof(board),
                                    .initialise = scatter,
                                    .cost = attacking_pairs,
                                    .moves = &slide,
                                    .move_count = 1};
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    if (anneal_solve(&problem, NULL, &result, &error) != ANNEAL_OK) {
        (void)fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    const board *queens = anneal_result_state(result);
    for (int row = 0; row < QUEENS; row++)
        for (int column = 0; column < QUEENS; column++)
            printf("%c%c", queens->column[row] == column ? 'Q' : '.',
                   column + 1 < QUEENS ? ' ' : '\n');
    const double pairs = anneal_result_objective(result);
    printf("%.0f attacking pairs\n", pairs);
    anneal_result_free(result);
    return pairs > 0;
}
