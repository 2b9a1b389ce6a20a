#include "zoo/zoo.h"

#include "zoo/instances.h"

static const zoo_entry entries[] = {
    {"tour", zoo_tour, 400, 0, NULL, false},
    {"tour-exchange", zoo_tour, 400, 4, "k-opt,edge-exchange", false},
    {"tour-regions", zoo_tour_by_regions, 100, 2, NULL, false},
    {"tour-kicks", zoo_tour, 100, 1, "k-opt", false},
    {"tour-textbook", zoo_tour, 4000, 0, "2-opt,insertion", false},
    {"asymmetric", zoo_asymmetric, 400, 0, NULL, false},
    {"precedences", zoo_precedences, 400, 0, NULL, false},
    {"fleet", zoo_fleet, 400, 0, NULL, false},
    {"fleet-windows", zoo_fleet_with_windows, 400, 2, NULL, false},
    {"fleet-alone", zoo_fleet, 400, 1, "ruin", false},
    {"qap", zoo_qap, 4000, 0, NULL, false},
    {"permutation", zoo_permutation, 2000, 0, NULL, false},
    {"maxcut", zoo_maxcut, 40000, 0, NULL, true},
    {"qubo", zoo_qubo, 4000, 1, NULL, false},
    {"color", zoo_color, 4000, 0, NULL, false},
    {"partition", zoo_partition, 4000, 0, NULL, false},
    {"independent", zoo_independent, 4000, 0, NULL, true},
    {"length", zoo_length, 4000, 0, NULL, false},
    {"bandwidth", zoo_bandwidth, 4000, 0, NULL, false},
    {"cycle", zoo_cycle, 4000, 0, "rewire", false},
    {"energy", zoo_energy, 4000, 0, NULL, false},
    {"box", zoo_box, 2000, 0, NULL, false},
    {"box-very-fast", zoo_box, 2000, 0, "very-fast", false},
};

const zoo_entry *zoo_at(size_t index) {
    return index < sizeof entries / sizeof *entries ? &entries[index] : NULL;
}

static bool until_step(const anneal_progress *progress, void *last) {
    return progress->step < *(const int64_t *)last;
}

anneal_status zoo_solve(const zoo_entry *entry, const char *resume, const char *save,
                        anneal_result **result, anneal_error *error) {
    anneal_options *options = NULL;
    int64_t half_way = entry->steps / 2;
    *result = NULL;
    anneal_status status = anneal_options_create(&options, error);
    if (status != ANNEAL_OK)
        return status;
    anneal_options_set_steps(options, entry->steps);
    anneal_options_set_walkers(options, entry->walkers);
    anneal_options_set_threads(options, 1);
    if (entry->moves)
        status = anneal_options_set_moves(options, entry->moves, error);
    if (status == ANNEAL_OK && resume)
        status = anneal_options_set_resume(options, resume, error);
    if (status == ANNEAL_OK && save) {
        anneal_options_set_observer(options, until_step, &half_way, 0);
        status = anneal_options_set_checkpoint(options, save, 0, error);
    }
    if (status == ANNEAL_OK)
        status = entry->solve(options, result, error);
    anneal_options_free(options);
    return status;
}
