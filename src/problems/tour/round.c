#include "problems/tour/round.h"

#include <math.h>

/* Shares of a round's time. Tuned on TSPLIB and the national instances. */
static const double SEEDING_SHARE = 0.4;
static const double GLEANING_SHARE = 0.04;
static const double POLISHING_SHARE = 0.15;

static const int32_t FIRST_MEMBERS = 24;
static const int32_t GROWTH = 4;
static const double EARLY_SHARE = 0.06; /* the most that a round may take before the largest */
static const double LONGEST_ROUND = 3;  /* over the time that its members need */

static anneal_round round_from(const anneal_tour_plan *plan, double start, int32_t members) {
    const double left = 1 - start;
    anneal_round round = {.is_new_stage = true, .wanted = members, .start = start};
    if (!plan->has_set_members && members < plan->members &&
        members * plan->member_share < EARLY_SHARE * left) {
        round.end = start + members * plan->member_share;
        return round;
    }
    const double rounds = ceil(left / (LONGEST_ROUND * plan->members * plan->member_share));
    round.wanted = plan->members;
    round.end = rounds > 1 ? start + left / rounds : 1;
    return round;
}

anneal_round anneal_round_first(const anneal_tour_plan *plan) {
    return round_from(plan, 0, FIRST_MEMBERS);
}

double anneal_round_stage_end(const anneal_round *round, const anneal_tour_plan *plan) {
    const double polishing = plan->polishes ? POLISHING_SHARE / plan->kick_weight : 0;
    const double shares_left[] = {1 - SEEDING_SHARE, GLEANING_SHARE + polishing, polishing, 0};
    return round->end - shares_left[round->stage] * (round->end - round->start);
}

void anneal_round_advance(anneal_round *round, const anneal_tour_plan *plan, double progress) {
    const bool is_late = progress >= anneal_round_stage_end(round, plan);
    round->is_new_stage =
        round->stage == ANNEAL_STAGE_SEEDING ? is_late || round->members == round->wanted : is_late;
    round->stage += round->is_new_stage;
    if (round->stage == ANNEAL_STAGE_POLISHING && !plan->polishes)
        round->stage++;
    if (round->stage == ANNEAL_STAGE_OVER)
        *round = round_from(plan, progress, GROWTH * round->wanted);
}

void anneal_round_transfer(anneal_round *round, const anneal_tour_plan *plan,
                           anneal_archive *archive) {
    anneal_archive_range(archive, &round->stage, 1, 0, ANNEAL_STAGE_OVER - 1);
    anneal_archive_bool(archive, &round->is_new_stage);
    anneal_archive_range(archive, &round->wanted, 1, 2, plan->members);
    anneal_archive_range(archive, &round->members, 1, 0, round->wanted);
    anneal_archive_double(archive, &round->start, 1);
    anneal_archive_double(archive, &round->end, 1);
}
