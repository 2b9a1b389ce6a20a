#include "engine/engine.h"
#include "engine/task.h"

static double score_of(const anneal_walker *walker) {
    const anneal_kernel *kernel = walker->run->model->kernel;
    const double score = kernel->score ? kernel->score(walker->state) : kernel->cost(walker->state);
    return isnan(score) ? (double)INFINITY : score;
}

void anneal_walker_take_stock(anneal_walker *walker) {
    const anneal_kernel *kernel = walker->run->model->kernel;
    walker->chain.cost = kernel->cost(walker->state);
    walker->chain.best = walker->chain.answer = score_of(walker);
    walker->chain.owes_keep = false;
    kernel->keep(walker->state);
}

void anneal_walker_refresh(anneal_walker *walker) {
    const anneal_kernel *kernel = walker->run->model->kernel;
    const unsigned loop = walker->run->options.loop;
    /* Under variant C the state is the latest candidate, not the last accepted. */
    if (!(loop & ANNEAL_LOOP_C) || isinf(walker->chain.cost))
        walker->chain.cost = kernel->cost(walker->state);
    anneal_note_score(&walker->chain, walker->state, kernel, loop & ANNEAL_LOOP_B);
}

void anneal_walker_secure(anneal_walker *walker) {
    if (walker->chain.owes_keep)
        walker->run->model->kernel->keep(walker->state);
    walker->chain.owes_keep = false;
}

void anneal_walker_forget(anneal_walker *walker) {
    walker->chain.cost = walker->chain.best = walker->chain.answer = INFINITY;
    walker->chain.owes_keep = false;
}

void anneal_walker_settle(anneal_walker *walker) {
    if ((walker->run->options.loop & (ANNEAL_LOOP_B | ANNEAL_LOOP_C)) == ANNEAL_LOOP_B) {
        walker->chain.answer = score_of(walker);
        walker->chain.owes_keep = true;
    }
    anneal_walker_secure(walker);
}

/* The order is part of the checkpoint format. */
void anneal_walker_transfer(anneal_walker *walker, anneal_archive *archive) {
    anneal_chain *chain = &walker->chain;
    anneal_cooling *cooling = &walker->cooling;
    double *const reals[] = {
        &chain->cost,          &chain->best,
        &chain->answer,        &chain->last_change,
        &walker->progress,     &walker->log_temperature,
        &walker->log_k,        &walker->k,
        &cooling->log_t0,      &cooling->log_t_end,
        &cooling->log_steps,   &cooling->ratio,
        &cooling->decay,       &cooling->quench,
        &cooling->growth,      &cooling->dimension,
        &walker->leg_position, &walker->leg_start,
        &walker->leg_length,   &walker->log_last_k,
        &walker->log_shift,    &walker->log_pinned,
    };
    int64_t *const counts[] = {&chain->accepted,    &walker->steps,       &walker->stage_left,
                               &walker->count_left, &walker->epoch_steps, &walker->epoch_quota};
    bool *const flags[] = {&chain->owes_keep, &chain->last_accepted, &walker->leg_in_steps,
                           &walker->rests,    &walker->frozen,       &walker->began,
                           &walker->finished};
    for (size_t i = 0; i < ANNEAL_COUNT_OF(reals); i++)
        anneal_archive_double(archive, reals[i], 1);
    for (size_t i = 0; i < ANNEAL_COUNT_OF(counts); i++) {
        anneal_archive_int64(archive, counts[i], 1);
        anneal_archive_require(archive, *counts[i] >= 0);
    }
    for (size_t i = 0; i < ANNEAL_COUNT_OF(flags); i++)
        anneal_archive_bool(archive, flags[i]);
    anneal_archive_uint64(archive, &chain->random.state, 1);
    anneal_archive_uint64(archive, &walker->threshold_key, 1);
    anneal_archive_range(archive, &walker->cycle, 1, 0, walker->run->climate.reheats);
    const int64_t far = INT64_C(1) << 56; /* keeps sums of counts from overflowing */
    anneal_archive_require(archive, walker->steps < far && chain->accepted < far &&
                                        walker->epoch_steps < far >> 14 &&
                                        walker->count_left <= walker->run->climate.count_steps);
}
