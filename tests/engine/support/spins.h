/* A small spin glass as a user's own problem, for the engine's tests. */
#ifndef TEST_SPINS_H
#define TEST_SPINS_H

#include "support/support.h"

enum {
    MOST_SPINS = 64
};

typedef struct spin_glass {
    int count;
    double couplings[MOST_SPINS][MOST_SPINS];
    anneal_move move;
    anneal_problem problem;
} spin_glass;

typedef struct spin_state {
    uint64_t bits;
    int32_t chosen;
} spin_state;

/* Couplings are whole multiples of `scale`, the same on every machine. */
void spin_glass_make(spin_glass *glass, int count, double scale);

double spin_glass_energy(const spin_glass *glass, uint64_t bits);

/* By trying every state. */
double spin_glass_minimum(const spin_glass *glass);

/* A test_solver; `data` is the glass. */
anneal_status spin_glass_solve(void *data, const anneal_options *options, anneal_result **result,
                               anneal_error *error);

/* Must succeed. Frees the options. */
anneal_result *spin_glass_answer(spin_glass *glass, anneal_options *options);

#endif
