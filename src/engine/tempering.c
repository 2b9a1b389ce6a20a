/* Replica exchange. Neighbours on a ladder of temperatures swap rungs, even and odd pairs in turn.
 * The ends of the ladder are fixed; the rungs between them drift, ever more slowly, until every
 * pair swaps equally often. */
#include "core/memory.h"
#include "engine/engine.h"

static const double FIRST_GAIN = 0.1, GAIN_HALVES_AT = 100; /* epochs */
static const double NARROWEST_GAP = 0.05;                   /* of an even spacing */

typedef struct rung {
    int32_t walker;
    double gap;    /* to the next colder rung, as a share of the whole fall in ln T */
    double chance; /* of the swap with it */
} rung;

static anneal_status create(anneal_run *run, anneal_error *error) {
    const int32_t count = run->planned_walkers;
    rung *ladder = run->strategy_data = ANNEAL_NEW(rung, count);
    if (!ladder)
        return anneal_fail_memory(error);
    for (int32_t i = 0; i < count; i++) /* the first walker, which observers see, begins coldest */
        ladder[i] = (rung){.walker = count - 1 - i, .gap = i + 1 < count ? 1.0 / (count - 1) : 0};
    return ANNEAL_OK;
}

static double swap_chance(const anneal_walker *hot, const anneal_walker *cold) {
    const double step = 1 / anneal_usable_temperature(cold->log_pinned) -
                        1 / anneal_usable_temperature(hot->log_pinned);
    const double exponent = step * (cold->chain.cost - hot->chain.cost);
    return exponent < 0 ? exp(exponent) : 1;
}

static void swap_neighbours(anneal_run *run, rung *ladder, int32_t pairs) {
    for (int32_t i = 0; i < pairs; i++)
        ladder[i].chance =
            swap_chance(run->walkers[ladder[i].walker], run->walkers[ladder[i + 1].walker]);
    for (int32_t i = (int32_t)(run->epoch.number % 2); i < pairs; i += 2)
        if (anneal_draw_uniform(&run->epoch.random) < ladder[i].chance) {
            const int32_t hot = ladder[i].walker;
            ladder[i].walker = ladder[i + 1].walker;
            ladder[i + 1].walker = hot;
        }
}

static void respace(const anneal_run *run, rung *ladder, int32_t pairs) {
    const double gain = FIRST_GAIN / (1 + (double)run->epoch.number / GAIN_HALVES_AT);
    double total = 0;
    for (int32_t i = 0; i < pairs; i++) {
        ladder[i].gap = fmax(ladder[i].gap * exp(gain * ladder[i].chance), NARROWEST_GAP / pairs);
        total += ladder[i].gap;
    }
    for (int32_t i = 0; i < pairs; i++)
        ladder[i].gap /= total;
}

static anneal_status prepare(anneal_run *run, anneal_error *error) {
    (void)error;
    rung *ladder = run->strategy_data;
    const int32_t pairs = run->planned_walkers - 1;
    if (run->epoch.number > 0) {
        swap_neighbours(run, ladder, pairs);
        respace(run, ladder, pairs);
    }
    const anneal_climate *climate = &run->climate;
    double log_temperature = climate->log_hot;
    for (int32_t i = 0; i <= pairs; i++) {
        anneal_strategy_pin(run->walkers[ladder[i].walker],
                            i < pairs ? log_temperature : climate->log_cold);
        log_temperature -= ladder[i].gap * (climate->log_hot - climate->log_cold);
    }
    return ANNEAL_OK;
}

static void transfer(anneal_run *run, anneal_archive *archive) {
    rung *ladder = run->strategy_data;
    for (int32_t i = 0; i < run->planned_walkers; i++) {
        anneal_archive_range(archive, &ladder[i].walker, 1, 0, run->planned_walkers - 1);
        anneal_archive_double(archive, &ladder[i].gap, 1);
    }
}

const anneal_strategy_rules anneal_tempering = {
    .name = "tempering",
    .usual_walkers = 12,
    .rounds = 2000,
    .create = create,
    .prepare = prepare,
    .transfer = transfer,
};
