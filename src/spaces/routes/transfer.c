#include "spaces/routes/transfer.h"

#include "core/memory.h"

static int32_t count_stops(const anneal_fleet *fleet, const anneal_sequence *sequence, bool *seen) {
    int32_t stops = 0;
    for (int32_t i = 0; i < sequence->length; i++) {
        const int32_t place = sequence->places[i];
        if (fleet->places[place].is_depot) {
            if (i + 1 == sequence->length || fleet->places[sequence->places[i + 1]].is_depot)
                return -1;
        } else if (i == 0 || (seen && seen[place])) {
            return -1;
        } else {
            stops++;
        }
        if (seen)
            seen[place] = true;
    }
    return stops;
}

int32_t anneal_sequence_transfer(const anneal_fleet *fleet, anneal_sequence *sequence,
                                 anneal_archive *archive) {
    int32_t length = sequence->length;
    if (!anneal_archive_range(archive, &length, 1, 0, 2 * fleet->size) ||
        !anneal_archive_range(archive, sequence->places, (size_t)length, 0, fleet->size - 1))
        return -1;
    sequence->length = length;
    bool *seen = archive->loading ? ANNEAL_NEW(bool, fleet->size) : NULL;
    if (archive->loading && !seen)
        archive->status = ANNEAL_ERROR_MEMORY;
    const int32_t stops = count_stops(fleet, sequence, seen);
    free(seen);
    return anneal_archive_require(archive, stops >= 0) ? stops : -1;
}

static bool transfer_routes(anneal_plan *plan, anneal_sequence *scratch, anneal_archive *archive) {
    const int32_t stops = anneal_sequence_transfer(plan->sketch->fleet, scratch, archive);
    if (!anneal_archive_require(archive, stops == anneal_fleet_stop_count(plan->sketch->fleet)))
        return false;
    if (archive->loading && !anneal_plan_load(plan, scratch->places, scratch->length))
        archive->status = ANNEAL_ERROR_MEMORY;
    return archive->status == ANNEAL_OK;
}

static void transfer_focus(anneal_plan *plan, anneal_archive *archive) {
    const anneal_fleet *fleet = plan->sketch->fleet;
    if (!anneal_archive_range(archive, &plan->focus_count, 1, 1, fleet->size) ||
        !anneal_archive_range(archive, plan->focus, (size_t)plan->focus_count, 0, fleet->size - 1))
        return;
    for (int32_t i = 0; i < plan->focus_count; i++)
        anneal_archive_require(archive, !fleet->places[plan->focus[i]].is_depot);
}

void anneal_plan_transfer(anneal_plan *plan, anneal_sequence *scratch, anneal_archive *archive) {
    anneal_tally total = plan->total;
    double weights[ANNEAL_RULE_COUNT];
    memcpy(weights, plan->weights, sizeof weights);
    anneal_archive_double(archive, weights, ANNEAL_RULE_COUNT);
    anneal_archive_double(archive, &total.length, 1);
    anneal_archive_double(archive, total.excess, ANNEAL_RULE_COUNT);

    scratch->length = anneal_plan_kept_sequence(plan, scratch->places);
    if (!transfer_routes(plan, scratch, archive))
        return;
    if (archive->loading)
        anneal_plan_keep(plan);
    scratch->length = anneal_plan_sequence(plan, scratch->places);
    if (!transfer_routes(plan, scratch, archive))
        return;
    if (archive->loading) {
        anneal_plan_weigh(plan, weights);
        plan->total = total;
    }
    transfer_focus(plan, archive);
}
