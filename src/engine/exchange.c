#include "engine/exchange.h"

#include "core/clock.h"
#include "core/cores.h"
#include "engine/crew.h"
#include "engine/engine.h"

#include <stdlib.h>

anneal_status anneal_exchange_width(anneal_run *run, anneal_error *error) {
    anneal_ranks *ranks = &run->ranks;
    int32_t sharers = 1;
    if (ranks->cluster) {
        const anneal_word word = {.number = anneal_cores_identity()};
        ANNEAL_TRY(anneal_ranks_call_roll(ranks, word, error));
        for (int32_t rank = 0; rank < ranks->count; rank++)
            sharers += rank != ranks->rank && ranks->words[rank].number == word.number;
    }
    run->threads = run->options.threads ? run->options.threads : anneal_allowed_cores() / sharers;
#ifndef _OPENMP
    run->threads = 1;
#endif
    if (run->threads < 1 || run->options.random_source)
        run->threads = 1;
    if (ranks->cluster) {
        ANNEAL_TRY(
            anneal_ranks_call_roll(ranks, (anneal_word){.number = (uint64_t)run->threads}, error));
        run->threads = (int32_t)ranks->words[0].number;
    }
    run->width = run->budget.is_timed ? run->threads * ranks->count : 1;
    return ANNEAL_OK;
}

static anneal_status finish_reading(const anneal_run *run, anneal_archive *all,
                                    anneal_error *error) {
    free(all->bytes);
    ANNEAL_TRY(anneal_run_failure(run, error));
    if (all->status == ANNEAL_ERROR_MEMORY)
        return anneal_fail_memory(error);
    if (all->status != ANNEAL_OK || all->position != all->size)
        return anneal_fail_argument(error, "the ranks were given different problems or options");
    return ANNEAL_OK;
}

static void transfer_set_up(anneal_run *run, anneal_archive *archive) {
    const anneal_model *model = run->model;
    uint64_t agreed[] = {model->fingerprint, run->options.seed, (uint64_t)run->budget.steps,
                         (uint64_t)run->planned_walkers};
    for (size_t i = 0; i < ANNEAL_COUNT_OF(agreed); i++) {
        const uint64_t mine = agreed[i];
        anneal_archive_uint64(archive, &agreed[i], 1);
        anneal_archive_require(archive, agreed[i] == mine);
    }
    anneal_archive_double(archive, &run->climate.log_hot, 1);
    anneal_archive_double(archive, &run->climate.log_cold, 1);
    anneal_archive_int64(archive, &run->steps, 1);
    if (model->team && model->team->transfer && isfinite(run->budget.deadline))
        model->team->transfer(model->problem, archive);
    if (model->team && isfinite(run->budget.deadline))
        anneal_crew_transfer(run->walkers[0], archive, true);
}

anneal_status anneal_exchange_set_up(anneal_run *run, anneal_error *error) {
    if (!run->ranks.cluster)
        return ANNEAL_OK;
    anneal_archive mine = {0};
    anneal_archive all;
    if (run->ranks.rank == 0)
        transfer_set_up(run, &mine);
    ANNEAL_TRY(anneal_ranks_share(&run->ranks, &mine, &all, error));
    transfer_set_up(run, &all);
    return finish_reading(run, &all, error);
}

anneal_status anneal_exchange_word(anneal_run *run, anneal_word *agreed, anneal_error *error) {
    ANNEAL_TRY(anneal_run_failure(run, error));
    const double now = anneal_clock();
    *agreed = (anneal_word){
        .is_cancelled = anneal_run_is_cancelled(run),
        .has_ended = run->ended || now >= run->budget.deadline,
        .wants_checkpoint = now >= run->saver.due,
        .time_share = anneal_budget_time_share(&run->budget, now),
        .seconds_left = fmax(run->budget.deadline - now, 0),
    };
    if (run->ranks.cluster) {
        ANNEAL_TRY(anneal_ranks_call_roll(&run->ranks, *agreed, error));
        *agreed = run->ranks.words[0];
        for (int32_t rank = 1; rank < run->ranks.count; rank++) {
            agreed->is_cancelled |= run->ranks.words[rank].is_cancelled;
            agreed->has_ended |= run->ranks.words[rank].has_ended;
        }
    }
    if (agreed->is_cancelled)
        run->interrupted = true;
    if (agreed->has_ended)
        run->ended = true;
    return ANNEAL_OK;
}

static void transfer_share_of(anneal_run *run, int32_t rank, anneal_archive *archive) {
    archive->is_between_ranks = true;
    for (int32_t i = rank; i < run->walker_count; i += run->ranks.count) {
        anneal_walker *walker = run->walkers[i];
        bool with_state = walker->shares_state && walker->state;
        anneal_archive_bool(archive, &with_state);
        anneal_crew_transfer(walker, archive, with_state);
    }
}

anneal_status anneal_exchange_walkers(anneal_run *run, anneal_error *error) {
    anneal_status status = ANNEAL_OK;
    if (run->ranks.cluster) {
        anneal_archive mine = {0};
        anneal_archive all;
        transfer_share_of(run, run->ranks.rank, &mine);
        ANNEAL_TRY(anneal_ranks_share(&run->ranks, &mine, &all, error));
        for (int32_t rank = 0; rank < run->ranks.count; rank++)
            if (rank == run->ranks.rank)
                all.position += run->ranks.sizes[rank];
            else
                transfer_share_of(run, rank, &all);
        status = finish_reading(run, &all, error);
    }
    for (int32_t i = 0; i < run->walker_count; i++)
        run->walkers[i]->shares_state = false;
    return status;
}
