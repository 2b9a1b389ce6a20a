#include "problems/box/portfolio.h"

#include <math.h>

enum {
    STARTING,
    SWEEPING,
    POLISHING,
    CLOUDING,
    ANNEALING,
    RECHECKING
};

enum {
    COMB,       /* finer line searches through the best point */
    WIDE_CLOUD, /* from anywhere, with a larger population each time */
    HOP,        /* a short anneal from the best point, or from anywhere */
    NEAR_CLOUD  /* around the best point, at a random size */
};

/* Tuned on the functions of bench/functions.py, with --full. */
static const double shares[ANNEAL_TACTIC_COUNT] = {
    [COMB] = 0.1, [WIDE_CLOUD] = 0.4, [HOP] = 0.25, [NEAR_CLOUD] = 0.25};
enum {
    FIRST_PROBES = 16,
    FEWEST_SWEEPS = 3, /* in the opening */
    MOST_SWEEPS = 6,
    BASE_ITERATIONS = 60,
    ITERATIONS_PER_COORDINATE = 8
};
#define SIGNIFICANT 1e-10 /* of a cost */
#define WIDE_SIZE 0.25    /* these three are shares of the range */
#define NEAREST_SIZE 1e-3
#define HANDOVER_SIZE 1e-3
#define FIRST_CROWD 2.0
#define CROWD_GROWTH 3.0
#define LARGEST_NEAR_CROWD 4.0
#define CLOUD_HANDICAP 100.0 /* steps a coordinate, so that the cheap hops come first */
#define SAME_VALLEY 1e-6     /* of the typical rise */
#define COOLEST_LEG 0.01
#define HOTTEST_LEG 1.0
#define LEG_COOLING 0.1
#define DESCENT_COOLING 20.0 /* in ln T, below the typical rise */

void anneal_portfolio_lay_out(anneal_portfolio *portfolio, const anneal_box *box,
                              anneal_slab *slab) {
    *portfolio = (anneal_portfolio){
        .box = box, .hop = anneal_hop_create(box), .phase_over = true, .log_rise = NAN};
    anneal_sweep_lay_out(&portfolio->sweep, box, slab);
    anneal_polish_lay_out(&portfolio->polish, box, slab);
    anneal_cloud_lay_out(&portfolio->cloud, box, slab);
    portfolio->home = anneal_sample_take(slab, box);
    portfolio->spent[WIDE_CLOUD] = portfolio->spent[NEAR_CLOUD] = CLOUD_HANDICAP * box->axis_count;
}

void anneal_portfolio_transfer(anneal_portfolio *portfolio, anneal_archive *archive) {
    anneal_sweep_transfer(&portfolio->sweep, archive);
    anneal_polish_transfer(&portfolio->polish, archive);
    anneal_cloud_transfer(&portfolio->cloud, archive);
    anneal_hop_transfer(&portfolio->hop, archive);
    anneal_archive_range(archive, &portfolio->phase, 1, STARTING, RECHECKING);
    anneal_archive_bool(archive, &portfolio->phase_over);
    anneal_archive_bool(archive, &portfolio->noisy);
    anneal_archive_bool(archive, &portfolio->rough);
    anneal_archive_range(archive, &portfolio->tactic, 1, 0, ANNEAL_TACTIC_COUNT - 1);
    anneal_archive_range(archive, &portfolio->sweeps, 1, 0, MOST_SWEEPS);
    anneal_archive_double(archive, portfolio->spent, ANNEAL_TACTIC_COUNT);
    anneal_archive_double(archive, portfolio->rounds, ANNEAL_TACTIC_COUNT);
    ANNEAL_ARCHIVE_EACH(archive, &portfolio->bar, &portfolio->phase_rank, &portfolio->log_rise,
                        &portfolio->rounding);
}

static bool beats(double rank, double other) {
    return other - rank > SIGNIFICANT * fabs(other);
}

static double log_uniform(anneal_random *random, double low, double high) {
    return low * pow(high / low, anneal_draw_uniform(random));
}

static double typical_rise(const anneal_portfolio *portfolio) {
    return isnan(portfolio->log_rise) ? 0 : exp(portfolio->log_rise);
}

static void enter(anneal_portfolio *portfolio, int32_t phase) {
    portfolio->phase = phase;
    portfolio->phase_over = false;
    portfolio->phase_rank = portfolio->home->rank;
}

static void sweep(anneal_portfolio *portfolio, anneal_random *random) {
    const double doublings = portfolio->tactic == COMB ? portfolio->rounds[COMB] * 3 : 0;
    const double probes = FIRST_PROBES * exp2(doublings + fmin(portfolio->sweeps, 2));
    anneal_sweep_begin(&portfolio->sweep, portfolio->home,
                       (int32_t)fmin(probes, ANNEAL_SWEEP_MOST_PROBES),
                       pow(1e-3, fmin(3 + portfolio->sweeps, 5)), random);
    portfolio->sweeps++;
    enter(portfolio, SWEEPING);
}

/* A hop that is falling back into the best valley need not reach its very bottom. */
static void polish(anneal_portfolio *portfolio) {
    const bool hopped = portfolio->phase == ANNEALING;
    const double margin = hopped ? SAME_VALLEY * typical_rise(portfolio) : 0;
    anneal_polish_begin(&portfolio->polish, portfolio->home, portfolio->bar - margin,
                        BASE_ITERATIONS + ITERATIONS_PER_COORDINATE * portfolio->box->axis_count);
    enter(portfolio, POLISHING);
}

static void hop(anneal_portfolio *portfolio, anneal_box_points *points, anneal_walker *walker) {
    anneal_random *random = &walker->chain.random;
    const double hot = typical_rise(portfolio) * log_uniform(random, COOLEST_LEG, HOTTEST_LEG);
    anneal_sample_copy(portfolio->box, points->current, points->best);
    anneal_hop_begin(&portfolio->hop, random);
    anneal_walker_reheat_steps(walker, hot, hot * LEG_COOLING, portfolio->hop.steps_left);
    enter(portfolio, ANNEALING);
}

/* Where the polish works, a wide cloud only has to find the valley. Where it does not, clouds must
 * do its job, and on a ridge they look hopeless for long spells. */
static void cloud(anneal_portfolio *portfolio, anneal_random *random) {
    anneal_sample *home = portfolio->home;
    const double bar = portfolio->rough ? (double)INFINITY : portfolio->bar;
    if (portfolio->tactic == WIDE_CLOUD) {
        anneal_sample_scatter(portfolio->box, home, random);
        anneal_cloud_begin(&portfolio->cloud, home->x, WIDE_SIZE,
                           FIRST_CROWD * pow(CROWD_GROWTH, portfolio->rounds[WIDE_CLOUD]), bar,
                           portfolio->rough ? 0 : HANDOVER_SIZE);
    } else {
        const double size = log_uniform(random, NEAREST_SIZE, WIDE_SIZE);
        anneal_cloud_begin(&portfolio->cloud, home->x, size,
                           log_uniform(random, 1, LARGEST_NEAR_CROWD), portfolio->bar, 0);
    }
    home->rank = ANNEAL_RANK_REJECTED;
    enter(portfolio, CLOUDING);
}

static void begin_round(anneal_portfolio *portfolio, anneal_box_points *points,
                        anneal_walker *walker) {
    anneal_random *random = &walker->chain.random;
    int32_t tactic = 0;
    for (int32_t other = 1; other < ANNEAL_TACTIC_COUNT; other++)
        if (portfolio->spent[other] / shares[other] < portfolio->spent[tactic] / shares[tactic])
            tactic = other;
    portfolio->tactic = tactic;
    portfolio->sweeps = 0;
    portfolio->bar = points->best->rank;
    anneal_sample_copy(portfolio->box, portfolio->home, points->best);
    if (tactic == COMB) {
        sweep(portfolio, random);
    } else if (tactic == HOP) {
        hop(portfolio, points, walker);
    } else {
        cloud(portfolio, random);
    }
}

/* A round that found a better point may have found only a lucky draw of noise. */
static void end_round(anneal_portfolio *portfolio, anneal_box_points *points,
                      anneal_walker *walker) {
    const bool opening = portfolio->bar == (double)INFINITY;
    portfolio->rounds[portfolio->tactic]++;
    if (portfolio->tactic == HOP)
        anneal_hop_learn(&portfolio->hop, fabs(portfolio->home->rank - portfolio->bar) <=
                                              SAME_VALLEY * typical_rise(portfolio));
    if (opening)
        portfolio->spent[COMB] /= 4;
    else if (beats(points->best->rank, portfolio->bar))
        portfolio->spent[portfolio->tactic] *= 0.75;
    if (points->best->rank < portfolio->bar)
        enter(portfolio, RECHECKING);
    else
        begin_round(portfolio, points, walker);
}

static void next_phase(anneal_portfolio *portfolio, anneal_box_points *points,
                       anneal_walker *walker) {
    const bool opening = portfolio->bar == (double)INFINITY;
    const bool gained = beats(portfolio->home->rank, portfolio->phase_rank);
    const bool leads = beats(portfolio->home->rank, portfolio->bar) || opening;
    const int32_t phase = portfolio->phase;
    if (phase == ANNEALING)
        anneal_sample_copy(portfolio->box, portfolio->home, points->current);
    const bool moved = phase == ANNEALING  ? portfolio->home->rank != portfolio->bar
                       : phase == SWEEPING ? gained || (opening && portfolio->sweeps == 1)
                                           : phase == CLOUDING;
    const bool sweeps_on = phase == POLISHING
                               ? leads && portfolio->sweeps < MOST_SWEEPS
                               : phase == SWEEPING && opening && portfolio->sweeps < FEWEST_SWEEPS;
    if (phase == RECHECKING)
        begin_round(portfolio, points, walker);
    else if (moved && !anneal_sample_rejected(portfolio->home))
        polish(portfolio);
    else if (sweeps_on)
        sweep(portfolio, &walker->chain.random);
    else
        end_round(portfolio, points, walker);
}

void anneal_portfolio_adapt(anneal_portfolio *portfolio, anneal_box_points *points,
                            anneal_walker *walker) {
    if (portfolio->phase == STARTING) {
        portfolio->bar = INFINITY;
        anneal_sample_copy(portfolio->box, portfolio->home, points->best);
        sweep(portfolio, &walker->chain.random);
    } else if (portfolio->phase_over) {
        next_phase(portfolio, points, walker);
    }
    if (portfolio->phase != ANNEALING && !isnan(portfolio->log_rise))
        walker->log_temperature = portfolio->log_rise - DESCENT_COOLING;
}

anneal_box_verdict anneal_portfolio_draw(anneal_portfolio *portfolio, anneal_box_points *points,
                                         anneal_random *random) {
    switch (portfolio->phase) {
    case SWEEPING:
        anneal_sweep_draw(&portfolio->sweep, points->candidate);
        return ANNEAL_BOX_JUDGE;
    case POLISHING:
        anneal_polish_draw(&portfolio->polish, points->candidate);
        return ANNEAL_BOX_JUDGE;
    case CLOUDING:
        anneal_cloud_draw(&portfolio->cloud, points->candidate, random);
        return ANNEAL_BOX_JUDGE;
    case ANNEALING:
        anneal_hop_draw(&portfolio->hop, points->current, points->candidate, random);
        return portfolio->hop.leaving ? ANNEAL_BOX_TAKE : ANNEAL_BOX_JUDGE;
    default:
        anneal_sample_copy(portfolio->box, points->candidate, points->best);
        return ANNEAL_BOX_PASS;
    }
}

static void note_rise(anneal_portfolio *portfolio, const anneal_sample *candidate) {
    const double rise = fabs(candidate->cost - portfolio->sweep.base->cost);
    if (portfolio->sweep.line.count > FIRST_PROBES || !isnormal(rise))
        return;
    const double before = isnan(portfolio->log_rise) ? log(rise) : portfolio->log_rise;
    portfolio->log_rise =
        before + (log(rise) - before) / (FIRST_PROBES * portfolio->box->axis_count);
}

void anneal_portfolio_learn(anneal_portfolio *portfolio, const anneal_box_points *points,
                            anneal_random *random) {
    const anneal_sample *candidate = points->candidate;
    bool goes_on = false;
    portfolio->spent[portfolio->tactic]++;
    if (candidate->rank < portfolio->home->rank)
        anneal_sample_copy(portfolio->box, portfolio->home, candidate);
    switch (portfolio->phase) {
    case SWEEPING:
        note_rise(portfolio, candidate);
        goes_on = anneal_sweep_learn(&portfolio->sweep, candidate, random);
        break;
    case POLISHING:
        goes_on = anneal_polish_learn(&portfolio->polish, candidate);
        if (!goes_on && portfolio->home->rank <= points->best->rank) {
            portfolio->rounding = portfolio->polish.model.gradient.rounding;
            portfolio->rough = anneal_polish_was_rough(&portfolio->polish);
        }
        break;
    case CLOUDING:
        goes_on = anneal_cloud_learn(&portfolio->cloud, candidate);
        break;
    case ANNEALING:
        goes_on = anneal_hop_count(&portfolio->hop);
        break;
    default:
        portfolio->noisy = beats(points->best->cost, candidate->cost) ||
                           beats(candidate->cost, points->best->cost);
    }
    portfolio->phase_over = !goes_on;
}
