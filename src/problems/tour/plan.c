#include "problems/tour/plan.h"

#include "problems/tour/solve.h"
#include "spaces/tour/census.h"

/* What things take on one core of a desktop machine of the 2020s. Only the choice of method and of
 * sizes rests on them: every schedule follows the budget as it is really used. */
static const double KICK_SECONDS = 80e-6;
static const double EXCHANGE_SECONDS = 4e-6;    /* with its share of the seeding */
static const double MEMBER_SECONDS = 6e-6;      /* this and the rest are for each city */
static const double WIDTH_SECONDS = 1.2e-6;     /* of a descent, for each chain in the beam */
static const double ITERATION_SECONDS = 130e-9; /* of the ascent */
static const double PROOF_SECONDS = 10e-6;      /* the least that a bound needs */
static const double SCAN_SECONDS = 6e-9;        /* the same for each pair, without points */

/* Tuned on TSPLIB and the national instances. */
static const double ASCENT_SHARE = 0.15;
static const int32_t MOST_ITERATIONS = 50;
static const int32_t BROAD_ITERATIONS = 30; /* a budget for fewer gets a thinner graph too */
static const int32_t SMALLEST_IN_HASTE = 10000;
static const double BOUND_SHARE = 0.1;
static const int32_t MOST_BOUND_ITERATIONS = 3000;
static const double DESCENT_SHARE = 0.25;
static const double NARROWEST = 3;
static const double WIDEST = 12;
static const int32_t FEWEST_MEMBERS = 5;
static const int32_t MOST_MEMBERS = 400;
static const double MOST_MEMBER_CITIES = 16e6; /* some 350 MB */
static const int32_t LARGEST_FOR_MEMBERS = 250000;
static const int32_t SMALLEST_FOR_MEMBERS = 12;
static const int32_t SMALLEST_FOR_REGIONS = 30000;
static const int32_t LARGEST_WHOLE = 200000;

const anneal_mix anneal_tour_kicks_only = {.count = 1, .moves = {ANNEAL_MOVE_KICK}};

anneal_status anneal_tour_plan_moves(const anneal_options *options, anneal_mix *mix,
                                     anneal_error *error) {
    static const anneal_mix_entry moves[] = {
        [ANNEAL_MOVE_KICK] = {ANNEAL_TOUR_MOVE_KICK, 0},
        [ANNEAL_MOVE_EXCHANGE] = {ANNEAL_TOUR_MOVE_EXCHANGE, 1},
    };
    ANNEAL_TRY(anneal_mix_parse(options->moves, moves, ANNEAL_COUNT_OF(moves), mix, error));
    if (options->moves && anneal_mix_has(mix, ANNEAL_MOVE_EXCHANGE) &&
        (options->strategy != ANNEAL_STRATEGY_AUTO || options->walkers == 1))
        return anneal_fail_argument(
            error, "the move %s needs two or more walkers and the default strategy",
            ANNEAL_TOUR_MOVE_EXCHANGE);
    return ANNEAL_OK;
}

/* An instant for a small instance, and a few seconds for a large one. */
static double default_seconds(double count) {
    return fmin(250e-6 * count, fmin(1 + 35e-6 * count, 3 + 8e-6 * count));
}

static bool suits_population(const anneal_options *options, const anneal_mix *mix, double count,
                             double members) {
    if (options->moves)
        return anneal_mix_has(mix, ANNEAL_MOVE_EXCHANGE);
    return options->strategy == ANNEAL_STRATEGY_AUTO && count >= SMALLEST_FOR_MEMBERS &&
           count <= LARGEST_FOR_MEMBERS && members >= FEWEST_MEMBERS &&
           (options->walkers == 0 || options->walkers >= FEWEST_MEMBERS);
}

/* Regions cost a little quality. A step budget takes them sooner, since only they let threads share
 * its steps. */
static bool suits_regions(const anneal_run *run, const anneal_cities *cities) {
    const anneal_options *options = anneal_run_options(run);
    const bool shares_steps = options->walkers != 1 && anneal_run_planned_seconds(run) == 0;
    return options->strategy == ANNEAL_STRATEGY_AUTO && cities->metric->points &&
           cities->count >= (shares_steps ? SMALLEST_FOR_REGIONS : LARGEST_WHOLE);
}

/* `seconds` is the budget on the clock, since the ascent runs on one thread. */
static void plan_set_up(anneal_tour_plan *plan, const anneal_cities *cities, double seconds,
                        bool is_timed) {
    const double count = cities->count;
    const double iterations = seconds / (ITERATION_SECONDS * count);
    plan->care.iterations = (int32_t)fmin(
        fmax(ASCENT_SHARE * iterations, is_timed ? 0 : BROAD_ITERATIONS), MOST_ITERATIONS);
    plan->care.is_broad = plan->care.iterations >= BROAD_ITERATIONS || count < SMALLEST_IN_HASTE;

    const double proof = count * (cities->metric->points ? PROOF_SECONDS : SCAN_SECONDS * count);
    const double least = is_timed ? 30 : fmax(300, fmin(1e6 / count, MOST_BOUND_ITERATIONS));
    plan->bound_iterations =
        (int32_t)fmin(fmax(BOUND_SHARE * iterations, least), MOST_BOUND_ITERATIONS);
    if (is_timed && 2 * (proof + least * ITERATION_SECONDS * count) > seconds)
        plan->bound_iterations = -1;
}

anneal_tour_plan anneal_tour_plan_for(const anneal_run *run, const anneal_mix *mix,
                                      const anneal_cities *cities, bool wants_bound) {
    const anneal_options *options = anneal_run_options(run);
    const double count = cities->count;
    const double timed = anneal_run_planned_seconds(run);
    const double for_bound = wants_bound && timed > 0 ? 2 * BOUND_SHARE : 0;
    double seconds = timed * anneal_run_width(run) * (1 - for_bound);
    if (timed == 0)
        seconds = options->steps >= 0 ? (double)options->steps * EXCHANGE_SECONDS
                                      : default_seconds(count);
    const double members = seconds / (MEMBER_SECONDS * count);

    anneal_tour_plan plan = {.mix = anneal_tour_kicks_only};
    if (suits_population(options, mix, count, members)) {
        const double most = fmin(MOST_MEMBERS, MOST_MEMBER_CITIES / count);
        plan.method = ANNEAL_METHOD_POPULATION;
        plan.mix = *mix;
        plan.has_set_members = options->walkers > 0;
        plan.members = (int32_t)(plan.has_set_members ? fmin(options->walkers, ANNEAL_MOST_MEMBERS)
                                                      : fmax(2, fmin(members, most)));
        plan.member_share = 1 / fmax(members, 1);
        plan.polishes = !options->moves;
        plan.kick_weight = timed > 0 ? 1 : KICK_SECONDS / EXCHANGE_SECONDS;
    } else {
        plan.method = suits_regions(run, cities) ? ANNEAL_METHOD_REGIONS : ANNEAL_METHOD_WHOLE;
        if (timed == 0 && options->steps >= 0)
            seconds = (double)options->steps * KICK_SECONDS;
    }
    const bool only_exchanges = !anneal_mix_has(&plan.mix, ANNEAL_MOVE_KICK);
    plan.default_steps =
        (int64_t)ceil(default_seconds(count) / (only_exchanges ? EXCHANGE_SECONDS : KICK_SECONDS));
    const double for_descent =
        DESCENT_SHARE * (plan.method == ANNEAL_METHOD_WHOLE && timed > 0 ? timed : seconds);
    plan.width = plan.method == ANNEAL_METHOD_POPULATION
                     ? NARROWEST
                     : fmax(NARROWEST, fmin(for_descent / (WIDTH_SECONDS * count), WIDEST));
    plan.kicks = seconds / KICK_SECONDS;
    plan_set_up(&plan, cities, timed > 0 ? timed : seconds, timed > 0);
    return plan;
}
