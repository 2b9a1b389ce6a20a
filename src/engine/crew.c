#include "engine/crew.h"

#include "core/memory.h"
#include "engine/engine.h"
#include "engine/task.h"

static void give_state(anneal_walker *walker) {
    anneal_run *run = walker->run;
    const anneal_model *model = run->model;
    anneal_error error = ANNEAL_ERROR_INIT;
    walker->chain.random = anneal_run_stream(run, ANNEAL_STREAM_CREATION, (uint64_t)walker->number);
    const anneal_status status = model->create(model->problem, walker, &error);
    if (status == ANNEAL_OK) {
        anneal_walker_take_stock(walker);
        return;
    }
    error.status = status;
    anneal_run_abort(run, &error);
    if (walker->state)
        model->destroy(walker->state);
    walker->state = NULL;
}

static void create_job(anneal_run *run, int32_t number, bool is_caller) {
    (void)is_caller;
    anneal_walker *walker = run->walkers[number];
    const bool is_needed = run->model->team || anneal_run_owns(run, number);
    if (!walker->state && (number == 0 || (is_needed && !anneal_run_must_stop(run))))
        give_state(walker);
}

static anneal_status add_records(anneal_run *run, int32_t count, anneal_error *error) {
    if (!anneal_reserve(&run->walkers, &run->walker_capacity, (size_t)count, sizeof *run->walkers))
        return anneal_fail_memory(error);
    run->epoch.walkers = run->walkers;
    while (run->walker_count < count) {
        anneal_walker *walker = anneal_allocate_aligned(1, sizeof *walker);
        if (!walker)
            return anneal_fail_memory(error);
        *walker = (anneal_walker){
            .run = run,
            .number = run->walker_count,
            .chain = {.cost = INFINITY, .best = INFINITY, .answer = INFINITY},
            .progress = run->epoch.progress,
            .log_pinned = NAN,
            .batch_steps = 1,
        };
        anneal_cooling_begin(walker);
        run->walkers[run->walker_count++] = walker;
    }
    return ANNEAL_OK;
}

anneal_status anneal_crew_grow(anneal_run *run, int32_t count, anneal_error *error) {
    if (count <= run->walker_count)
        return ANNEAL_OK;
    ANNEAL_TRY(add_records(run, count, error));
    anneal_threads_run(run, &run->creating_load, count, create_job);
    int32_t whole = 0;
    while (whole < count && run->walkers[whole]->state)
        whole++;
    run->epoch.walker_count = run->model->team ? whole : count;
    return anneal_run_failure(run, error);
}

void anneal_crew_free(anneal_run *run) {
    for (int32_t i = 0; i < run->walker_count; i++) {
        if (run->walkers[i]->state)
            run->model->destroy(run->walkers[i]->state);
        free(run->walkers[i]);
    }
    free(run->walkers);
    run->walkers = NULL;
    run->walker_count = 0;
}

void anneal_crew_transfer(anneal_walker *walker, anneal_archive *archive, bool with_state) {
    if (with_state && archive->loading && archive->status == ANNEAL_OK && !walker->state)
        give_state(walker);
    if (with_state && !walker->state && archive->status == ANNEAL_OK)
        archive->status = ANNEAL_ERROR_MEMORY;
    if (with_state && archive->status == ANNEAL_OK)
        walker->run->model->transfer(walker->state, archive);
    anneal_walker_transfer(walker, archive);
}

anneal_status anneal_crew_copy(anneal_walker *to, anneal_walker *from, anneal_error *error) {
    anneal_archive saved = {0};
    anneal_crew_transfer(from, &saved, true);
    anneal_archive reader = anneal_archive_reader(saved.bytes, saved.size);
    reader.status = saved.status;
    anneal_crew_transfer(to, &reader, true);
    free(saved.bytes);
    if (reader.status == ANNEAL_OK)
        return ANNEAL_OK;
    return reader.status == ANNEAL_ERROR_MEMORY
               ? anneal_fail_memory(error)
               : anneal_fail_argument(error, "a state does not load what it saves");
}

anneal_walker *anneal_crew_winner(const anneal_run *run, int32_t count) {
    anneal_walker *winner = run->walkers[0];
    for (int32_t i = 1; i < count; i++)
        if (run->walkers[i]->chain.answer < winner->chain.answer)
            winner = run->walkers[i];
    return winner;
}
