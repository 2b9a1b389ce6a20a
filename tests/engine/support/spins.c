#include "engine/support/spins.h"

#include <math.h>

static double spin(uint64_t bits, int i) {
    return bits >> i & 1 ? 1 : -1;
}

double spin_glass_energy(const spin_glass *glass, uint64_t bits) {
    double energy = 0;
    for (int i = 0; i < glass->count; i++)
        for (int j = 0; j < i; j++)
            energy += glass->couplings[i][j] * spin(bits, i) * spin(bits, j);
    return energy;
}

double spin_glass_minimum(const spin_glass *glass) {
    double lowest = INFINITY;
    for (uint64_t bits = 0; bits < UINT64_C(1) << (glass->count - 1); bits++)
        lowest = fmin(lowest, spin_glass_energy(glass, bits));
    return lowest;
}

static bool initialise(void *state, anneal_random *random, void *data) {
    const spin_glass *glass = data;
    for (int i = 0; i < glass->count; i++)
        ((spin_state *)state)->bits |= (uint64_t)anneal_random_index(random, 2) << i;
    return true;
}

static double cost(const void *state, void *data) {
    return spin_glass_energy(data, ((const spin_state *)state)->bits);
}

static double propose(void *state, anneal_random *random, double limit, void *data) {
    (void)limit;
    const spin_glass *glass = data;
    spin_state *spins = state;
    spins->chosen = anneal_random_index(random, glass->count);
    double field = 0;
    for (int j = 0; j < glass->count; j++)
        field += glass->couplings[spins->chosen][j] * spin(spins->bits, j);
    return -2 * spin(spins->bits, spins->chosen) * field;
}

static void commit(void *state, void *data) {
    (void)data;
    spin_state *spins = state;
    spins->bits ^= UINT64_C(1) << spins->chosen;
}

static void transfer(void *state, anneal_archive *archive, void *data) {
    (void)data;
    anneal_archive_int64(archive, (int64_t *)&((spin_state *)state)->bits, 1);
}

void spin_glass_make(spin_glass *glass, int count, double scale) {
    *glass = (spin_glass){.count = count};
    uint32_t seed = 12345;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < i; j++) {
            seed = seed * 1664525 + 1013904223;
            glass->couplings[i][j] = glass->couplings[j][i] = scale * ((int)(seed >> 16) % 19 - 9);
        }
    glass->move = (anneal_move){
        .size = sizeof(anneal_move), .name = "flip", .propose = propose, .commit = commit};
    glass->problem = (anneal_problem){
        .size = sizeof(anneal_problem),
        .data = glass,
        .state_size = sizeof(spin_state),
        .initialise = initialise,
        .cost = cost,
        .moves = &glass->move,
        .move_count = 1,
        .transfer = transfer,
        .identity = "spins",
    };
}

anneal_status spin_glass_solve(void *data, const anneal_options *options, anneal_result **result,
                               anneal_error *error) {
    return anneal_solve(&((spin_glass *)data)->problem, options, result, error);
}

anneal_result *spin_glass_answer(spin_glass *glass, anneal_options *options) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    ASSERT_OK(spin_glass_solve(glass, options, &result, &error));
    anneal_options_free(options);
    return result;
}
