/* Population annealing (Hukushima and Iba, 2003). All walkers share a temperature. When it falls,
 * they are resampled by their Boltzmann weights, so the population stays in equilibrium. A spare
 * walker preserves the best answer when its finder dies out. */
#include "core/memory.h"
#include "engine/crew.h"
#include "engine/engine.h"
#include "engine/exchange.h"
#include "engine/task.h"

typedef struct census {
    anneal_walker pacer; /* has no state: it only follows the cooling law */
    int32_t offspring[];
} census;

static anneal_status create(anneal_run *run, anneal_error *error) {
    census *made = run->strategy_data =
        anneal_allocate(1, sizeof *made + (size_t)run->planned_walkers * sizeof(int32_t));
    if (!made)
        return anneal_fail_memory(error);
    made->pacer = (anneal_walker){.run = run, .log_pinned = NAN, .batch_steps = 1};
    anneal_cooling_begin(&made->pacer);
    return ANNEAL_OK;
}

static void follow_law(const anneal_run *run, anneal_walker *pacer) {
    const int64_t count_steps = run->climate.count_steps;
    const int64_t steps = run->steps / run->planned_walkers;
    if (run->climate.is_counted && run->epoch.number > 0) {
        const int64_t stages = steps / count_steps - pacer->steps / count_steps;
        pacer->k += (double)stages;
    }
    pacer->count_left = run->climate.is_counted ? count_steps : 0;
    pacer->steps = steps;
    pacer->progress = run->epoch.progress;
    anneal_cooling_next_stage(pacer);
}

static double weight_of(const anneal_walker *walker, double lowest, double step) {
    const double weight =
        walker->chain.cost == lowest ? 1 : exp((lowest - walker->chain.cost) * step);
    return weight > 0 ? weight : 0;
}

/* Systematic resampling: each gets its expected number of offspring, rounded up or down. */
static void count_offspring(anneal_run *run, double step, int32_t *offspring) {
    const int32_t count = run->planned_walkers;
    double lowest = INFINITY;
    for (int32_t i = 0; i < count; i++)
        lowest = fmin(lowest, run->walkers[i]->chain.cost);
    double total = 0;
    for (int32_t i = 0; i < count; i++)
        total += weight_of(run->walkers[i], lowest, step);
    const double offset = anneal_draw_uniform(&run->epoch.random);
    double sum = 0;
    int32_t given = 0;
    for (int32_t i = 0; i < count; i++) {
        sum += weight_of(run->walkers[i], lowest, step);
        const int32_t due = total > 0 ? (int32_t)fmin(sum / total * count + offset, count) : i + 1;
        offspring[i] = due - given;
        given = due;
    }
}

static anneal_status clone(anneal_run *run, int32_t to, anneal_walker *from, anneal_error *error) {
    if (anneal_run_owns(run, to))
        return anneal_crew_copy(run->walkers[to], from, error);
    run->walkers[to]->chain = from->chain;
    return ANNEAL_OK;
}

static anneal_status resample(anneal_run *run, int32_t *offspring, anneal_error *error) {
    const int32_t count = run->planned_walkers;
    anneal_walker *winner = anneal_crew_winner(run, count);
    const bool rescues =
        offspring[winner->number] == 0 && winner->chain.answer < run->walkers[count]->chain.answer;
    for (int32_t i = 0; i < count; i++)
        run->walkers[i]->shares_state = offspring[i] > 1;
    winner->shares_state |= rescues;
    ANNEAL_TRY(anneal_exchange_walkers(run, error));
    if (rescues)
        ANNEAL_TRY(clone(run, count, winner, error));
    for (int32_t parent = 0, child = 0; parent < count; parent++)
        for (; offspring[parent] > 1; offspring[parent]--) {
            while (offspring[child] > 0)
                child++;
            ANNEAL_TRY(clone(run, child++, run->walkers[parent], error));
        }
    return ANNEAL_OK;
}

static anneal_status prepare(anneal_run *run, anneal_error *error) {
    census *population = run->strategy_data;
    anneal_walker *pacer = &population->pacer;
    const double before = anneal_usable_temperature(pacer->log_temperature);
    follow_law(run, pacer);
    const double step = 1 / anneal_usable_temperature(pacer->log_temperature) - 1 / before;
    if (step > 0 && run->epoch.number > 0 && !pacer->frozen) {
        count_offspring(run, step, population->offspring);
        ANNEAL_TRY(resample(run, population->offspring, error));
    }
    for (int32_t i = 0; i < run->planned_walkers; i++) {
        anneal_strategy_pin(run->walkers[i], pacer->log_temperature);
        run->walkers[i]->frozen = pacer->frozen;
    }
    return ANNEAL_OK;
}

static void transfer(anneal_run *run, anneal_archive *archive) {
    census *population = run->strategy_data;
    anneal_walker_transfer(&population->pacer, archive);
}

const anneal_strategy_rules anneal_population = {
    .name = "population",
    .usual_walkers = 32,
    .spare_walkers = 1,
    .rounds = 200,
    .create = create,
    .prepare = prepare,
    .transfer = transfer,
};
