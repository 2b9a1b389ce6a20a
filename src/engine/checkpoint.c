#include "core/clock.h"
#include "core/output.h"
#include "core/sealed_file.h"
#include "engine/crew.h"
#include "engine/engine.h"
#include "engine/exchange.h"
#include "engine/settings.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_WALKERS = 1 << 21,
    NAME_SIZE = 64,
    SMALLEST_WALKER = 200 /* bytes */
};

static const anneal_seal seal = {.magic = "ANNEALCK", .version = 1, .noun = "checkpoint"};

static const double USUAL_INTERVAL = 60;
static const double MOST_TIME_SAVING = 0.01; /* of the run, under the usual interval */

static void transfer_text(anneal_archive *archive, char *text, int32_t capacity) {
    int32_t length = (int32_t)strlen(text);
    if (anneal_archive_range(archive, &length, 1, 0, capacity - 1)) {
        anneal_archive_bytes(archive, text, (size_t)length);
        text[length] = '\0';
    }
}

/* What must be known before the problem sets itself up. */
static void transfer_header(anneal_run *run, anneal_archive *archive, char *settings,
                            double *seconds, double *time_share) {
    transfer_text(archive, settings, ANNEAL_SETTINGS_SIZE);
    anneal_archive_range(archive, &run->width, 1, 1, MOST_WALKERS);
    anneal_archive_double(archive, seconds, 1);
    anneal_archive_double(archive, time_share, 1);
    anneal_archive_require(archive, *seconds >= 0 && *seconds < 1e12 && *time_share >= 0 &&
                                        *time_share <= 1);
}

static void transfer_instance(anneal_archive *archive, char *name, uint64_t *fingerprint,
                              bool *searching) {
    transfer_text(archive, name, NAME_SIZE);
    anneal_archive_uint64(archive, fingerprint, 1);
    anneal_archive_bool(archive, searching);
}

/* All but the walkers, whose number it gives. */
static void transfer_course(anneal_run *run, anneal_archive *archive, int32_t *walkers) {
    const anneal_team *team = run->model->team;
    anneal_epoch *epoch = &run->epoch;
    const int32_t planned = run->planned_walkers;
    const int32_t fixed = planned + run->strategy->spare_walkers;
    anneal_archive_range(archive, walkers, 1, team ? 1 : fixed, team ? MOST_WALKERS : fixed);
    anneal_archive_range(archive, &epoch->tasks, 1, 0, team ? *walkers : planned);
    anneal_archive_int64(archive, &epoch->number, 1);
    anneal_archive_int64(archive, &run->steps_before, 1);
    anneal_archive_int64(archive, &run->steps, 1);
    anneal_archive_double(archive, &epoch->progress, 1);
    anneal_archive_double(archive, &epoch->current, 1);
    anneal_archive_double(archive, &epoch->best, 1);
    anneal_archive_double(archive, &run->climate.log_hot, 1);
    anneal_archive_double(archive, &run->climate.log_cold, 1);
    anneal_archive_bool(archive, &epoch->optimal);
    anneal_archive_bool(archive, &run->epoch_is_open);
    const int64_t far = INT64_C(1) << 56;
    anneal_archive_require(archive, epoch->number >= 0 && epoch->number < far &&
                                        run->steps_before >= 0 && run->steps >= run->steps_before &&
                                        run->steps < far && run->steps <= run->budget.steps &&
                                        epoch->progress >= 0 && epoch->progress <= 1 &&
                                        !(run->epoch_is_open && (team || run->budget.is_timed)));
    if (team && team->transfer && archive->status == ANNEAL_OK)
        team->transfer(run->model->problem, archive);
    if (run->strategy->transfer)
        run->strategy->transfer(run, archive);
}

static anneal_status outcome_of_loading(const anneal_run *run, anneal_error *error) {
    ANNEAL_TRY(anneal_run_failure(run, error));
    if (run->saver.saved.status == ANNEAL_ERROR_MEMORY)
        return anneal_fail_memory(error);
    if (run->saver.saved.status != ANNEAL_OK)
        return anneal_fail_input(error, run->options.resume_path, 0,
                                 "the checkpoint is damaged: its contents do not fit this problem");
    return ANNEAL_OK;
}

/* Only the first rank needs to see the file. */
static anneal_status read_file(anneal_run *run, anneal_error *error) {
    anneal_archive file = {0};
    if (run->ranks.rank == 0)
        ANNEAL_TRY(anneal_sealed_read(run->options.resume_path, &seal, &file, error));
    if (run->ranks.cluster)
        return anneal_ranks_share(&run->ranks, &file, &run->saver.saved, error);
    run->saver.saved = file;
    return ANNEAL_OK;
}

static void set_due(anneal_run *run, double seconds_saving) {
    const double given = run->options.checkpoint_seconds;
    const double usual = fmax(USUAL_INTERVAL, seconds_saving / MOST_TIME_SAVING);
    run->saver.due = anneal_clock() + (given > 0 ? given : usual);
}

anneal_status anneal_checkpoint_open(anneal_run *run, anneal_error *error) {
    const anneal_options *options = &run->options;
    run->saver.due = INFINITY;
    if (options->checkpoint_path)
        set_due(run, 0);
    if (options->checkpoint_path && run->ranks.rank == 0)
        ANNEAL_TRY(anneal_output_check(options->checkpoint_path, error));
    if (!options->resume_path)
        return ANNEAL_OK;
    ANNEAL_TRY(read_file(run, error));
    char saved[ANNEAL_SETTINGS_SIZE] = "";
    char given[ANNEAL_SETTINGS_SIZE];
    transfer_header(run, &run->saver.saved, saved, &run->budget.seconds_before,
                    &run->budget.share_before);
    ANNEAL_TRY(outcome_of_loading(run, error));
    anneal_settings_describe(options, given);
    ANNEAL_TRY(anneal_settings_compare(saved, given, options->resume_path, error));
    anneal_archive_require(&run->saver.saved, run->budget.is_timed || run->width == 1);
    run->budget.deadline -= run->budget.seconds_before;
    return outcome_of_loading(run, error);
}

static anneal_status load_search(anneal_run *run, anneal_error *error) {
    anneal_archive *saved = &run->saver.saved;
    int32_t walkers = 0;
    transfer_course(run, saved, &walkers);
    anneal_archive_require(saved, (size_t)walkers <= saved->size / SMALLEST_WALKER);
    ANNEAL_TRY(outcome_of_loading(run, error));
    ANNEAL_TRY(anneal_crew_grow(run, walkers, error));
    for (int32_t i = 0; i < walkers; i++) {
        anneal_crew_transfer(run->walkers[i], saved, true);
        anneal_archive_require(saved,
                               !run->epoch_is_open || run->walkers[i]->epoch_quota <=
                                                          run->budget.steps - run->steps_before);
    }
    run->epoch.walker_count = walkers;
    anneal_archive_require(saved, saved->position == saved->size);
    return outcome_of_loading(run, error);
}

anneal_status anneal_checkpoint_load(anneal_run *run, bool *loaded, anneal_error *error) {
    const char *path = run->options.resume_path;
    *loaded = false;
    if (!path)
        return ANNEAL_OK;
    char name[NAME_SIZE] = "";
    uint64_t fingerprint = 0;
    transfer_instance(&run->saver.saved, name, &fingerprint, loaded);
    ANNEAL_TRY(outcome_of_loading(run, error));
    if (strncmp(name, run->model->name, NAME_SIZE - 1) != 0)
        return anneal_fail_input(error, path, 0,
                                 "the checkpoint is of another instance: its problem is %s, not %s",
                                 name, run->model->name);
    if (fingerprint != run->model->fingerprint)
        return anneal_fail_input(error, path, 0,
                                 "the checkpoint is of another instance, or of other settings for "
                                 "this one");
    if (*loaded)
        ANNEAL_TRY(load_search(run, error));
    free(run->saver.saved.bytes);
    run->saver.saved = (anneal_archive){0};
    return ANNEAL_OK;
}

static anneal_status write_file(anneal_run *run, double now, anneal_error *error) {
    char settings[ANNEAL_SETTINGS_SIZE];
    char name[NAME_SIZE] = "";
    anneal_settings_describe(&run->options, settings);
    strncat(name, run->model->name, NAME_SIZE - 1);
    uint64_t fingerprint = run->model->fingerprint;
    double seconds = anneal_budget_seconds(&run->budget, now);
    double time_share = anneal_budget_time_share(&run->budget, now);

    anneal_archive archive = {0};
    transfer_header(run, &archive, settings, &seconds, &time_share);
    transfer_instance(&archive, name, &fingerprint, &run->searching);
    if (run->searching) {
        transfer_course(run, &archive, &run->epoch.walker_count);
        for (int32_t i = 0; i < run->epoch.walker_count; i++)
            anneal_crew_transfer(run->walkers[i], &archive, true);
    }
    anneal_status status = ANNEAL_OK;
    if (archive.status == ANNEAL_OK)
        status = anneal_sealed_write(run->options.checkpoint_path, &seal, &archive, error);
    else if (archive.status == ANNEAL_ERROR_MEMORY)
        status = anneal_fail_memory(error);
    else
        status = anneal_fail_argument(error, "the problem's state refuses to be saved");
    free(archive.bytes);
    return status;
}

anneal_status anneal_checkpoint_save(anneal_run *run, anneal_error *error) {
    if (!run->options.checkpoint_path)
        return ANNEAL_OK;
    const double began = anneal_clock();
    for (int32_t i = 0; i < run->walker_count; i++)
        run->walkers[i]->shares_state = run->searching && !run->model->team;
    ANNEAL_TRY(anneal_exchange_walkers(run, error));
    if (run->ranks.rank == 0)
        ANNEAL_TRY(write_file(run, began, error));
    set_due(run, anneal_clock() - began);
    return ANNEAL_OK;
}
