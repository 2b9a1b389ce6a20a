/* Walkers that exchange edges. A round seeds a population of local optima and then cools it. The
 * temperature is the price of the population's edge entropy, so variety gives way to length little
 * by little, and lasts as long as the round does. */
#include "core/memory.h"
#include "moves/tour/long_edges.h"
#include "problems/tour/job.h"
#include "problems/tour/round.h"
#include "problems/tour/state.h"
#include "spaces/tour/greedy.h"

/* Tuned on TSPLIB and the national instances. Temperatures are in units of the job's spread. */
static const double SEED_NOISE = 0.3;
static const int32_t CITIES_SEEDED_AT_ONCE = 10000;
static const double HOT = 0.3;
static const double COLD = 0.01;
static const double STEPS_PER_DIFFERENCE = 0.1; /* more, and members act on a stale census */
static const int32_t FEWEST_STEPS = 8;
static const int32_t GLEANERS = 4;
static const double POLISH_WIDTH = 8;
static const int32_t POLISH_STEPS = 64;
static const double POLISH_HOT = 0.1;
static const double POLISH_COLD = 0.02;

struct population {
    anneal_tour_job *job;
    anneal_round round;
    anneal_census census; /* follows from the members, so it is not saved */
};

static anneal_tour_state *state_of(const anneal_epoch *epoch, int32_t member) {
    return epoch->walkers[member]->state;
}

static anneal_status create(void *problem, anneal_walker *walker, anneal_error *error) {
    const struct population *population = problem;
    const anneal_tour_job *job = population->job;
    const int32_t count = job->cities.count;
    anneal_tour_state *state = walker->state = anneal_allocate_aligned(1, sizeof *state);
    if (!state)
        return anneal_fail_memory(error);
    state->touched_capacity = count / 4;
    state->touched = ANNEAL_NEW(int32_t, state->touched_capacity);
    state->exchange =
        (anneal_exchange){.cities = &job->cities,
                          .census = &population->census,
                          .tour = &state->tour,
                          .edit = &state->edit,
                          .member = walker->number,
                          .walk = {.count = count, .marks = ANNEAL_NEW(uint8_t, count)}};
    if (!state->touched || !state->exchange.walk.marks ||
        !anneal_tour_state_open(state, &job->cities, count, &job->plan.mix))
        return anneal_fail_memory(error);
    anneal_tour_state_adopt(state, job->order);
    return ANNEAL_OK;
}

/* The first member takes up the best tour so far, and the others begin afresh. For variety, only
 * every other one has its long edges shortened. */
static bool seed(const anneal_tour_job *job, anneal_walker *walker) {
    anneal_tour_state *state = walker->state;
    anneal_effort effort = job->effort;
    effort.threads = 1;
    if (walker->number > 0 && !anneal_greedy_tour(&job->cities, SEED_NOISE, &walker->chain.random,
                                                  &effort, state->tour.spare))
        return false;
    if (walker->number % 2 && !anneal_long_edges_shorten(&job->cities, &effort, state->tour.spare))
        return false;
    anneal_walker_forget(walker);
    anneal_tour_state_adopt(state, walker->number > 0 ? state->tour.spare : job->order);
    if (!anneal_tour_state_arm(state))
        return false;
    anneal_tour_state_descend(state, job->plan.width, NULL, &effort);
    anneal_k_opt_release(&state->search);
    return true;
}

static bool ready_moves(const struct population *population, anneal_walker *walker) {
    const anneal_tour_job *job = population->job;
    const anneal_round *round = &population->round;
    const bool polishes = round->stage == ANNEAL_STAGE_POLISHING;
    anneal_tour_state *state = walker->state;
    state->mix = polishes ? anneal_tour_kicks_only : job->plan.mix;
    if (anneal_mix_has(&state->mix, ANNEAL_MOVE_KICK) && !anneal_tour_state_arm(state))
        return false;
    anneal_exchange_begin(&state->exchange);
    walker->stage_left = 0;
    if (!round->is_new_stage || round->stage == ANNEAL_STAGE_GLEANING)
        return true;
    if (polishes)
        anneal_tour_state_descend(state, POLISH_WIDTH, NULL, &job->effort);
    anneal_walker_reheat(walker, (polishes ? POLISH_HOT : HOT) * job->spread,
                         (polishes ? POLISH_COLD : COLD) * job->spread,
                         anneal_round_stage_end(round, &job->plan) - walker->progress);
    return true;
}

static void begin(void *problem, anneal_walker *walker) {
    const struct population *population = problem;
    if (population->round.stage == ANNEAL_STAGE_SEEDING ? seed(population->job, walker)
                                                        : ready_moves(population, walker))
        return;
    anneal_tour_job_lacks_memory(population->job);
    walker->rests = true;
}

static void adapt(void *problem, anneal_walker *walker) {
    const struct population *population = problem;
    anneal_tour_state *state = walker->state;
    const double price = exp(walker->log_temperature) * state->cities->scale;
    state->exchange.entropy_price =
        population->round.stage == ANNEAL_STAGE_COOLING ? fmin(price, (double)ANNEAL_HUGE_COST) : 0;
}

static bool update_census(struct population *population, const anneal_epoch *epoch) {
    anneal_census *census = &population->census;
    if (population->round.members < census->members)
        anneal_census_clear(census);
    for (int32_t member = 0; member < population->round.members; member++) {
        anneal_tour_state *state = state_of(epoch, member);
        const bool all = state->touched_count > state->touched_capacity;
        if (member < census->members) {
            for (int32_t i = 0; i < (all ? census->count : state->touched_count); i++)
                anneal_census_publish(census, member, &state->tour, all ? i : state->touched[i]);
        } else if (!anneal_census_enrol(census, &state->tour)) {
            return false;
        }
        state->touched_count = 0;
    }
    return true;
}

static void rest_all_but_best(const anneal_epoch *epoch, int32_t working) {
    for (int32_t member = 0; member < epoch->tasks; member++)
        epoch->walkers[member]->rests = true;
    for (int32_t i = 0; i < working && i < epoch->tasks; i++) {
        int32_t best = -1;
        for (int32_t member = 0; member < epoch->tasks; member++) {
            if (epoch->walkers[member]->rests &&
                (best < 0 || state_of(epoch, member)->length < state_of(epoch, best)->length))
                best = member;
        }
        epoch->walkers[best]->rests = false;
    }
}

static void plan_seeding(const struct population *population, anneal_epoch *epoch) {
    const anneal_tour_job *job = population->job;
    const anneal_round *round = &population->round;
    const int32_t pairs = 1 + CITIES_SEEDED_AT_ONCE / job->cities.count;
    const int32_t tasks = round->members + 2 * pairs * anneal_run_width(job->run);
    epoch->tasks = tasks < round->wanted ? tasks : round->wanted;
    epoch->steps = 0;
    for (int32_t member = 0; member < round->members; member++)
        epoch->walkers[member]->rests = true;
}

static anneal_status plan(void *problem, anneal_epoch *epoch, anneal_error *error) {
    struct population *population = problem;
    anneal_round *round = &population->round;
    const int32_t width = anneal_run_width(population->job->run);
    if (round->members > epoch->walker_count)
        return anneal_fail(error, ANNEAL_ERROR_INPUT, "the checkpoint lacks some of its walkers");
    if (round->members > 0)
        anneal_round_advance(round, &population->job->plan, epoch->progress);
    if (!update_census(population, epoch))
        return anneal_fail_memory(error);
    epoch->seconds = INFINITY;
    if (round->stage == ANNEAL_STAGE_SEEDING) {
        plan_seeding(population, epoch);
        return ANNEAL_OK;
    }
    const double variety = fmax(anneal_census_variety(&population->census), 0);
    epoch->tasks = round->members;
    epoch->steps = FEWEST_STEPS + (int64_t)(STEPS_PER_DIFFERENCE * variety);
    if (round->stage == ANNEAL_STAGE_GLEANING)
        rest_all_but_best(epoch, GLEANERS * width);
    if (round->stage == ANNEAL_STAGE_POLISHING) {
        rest_all_but_best(epoch, width);
        epoch->steps = POLISH_STEPS;
    }
    return ANNEAL_OK;
}

static anneal_status gather(void *problem, anneal_epoch *epoch, anneal_error *error) {
    (void)error;
    struct population *population = problem;
    const anneal_tour_state *leader = state_of(epoch, 0);
    for (int32_t member = 1; member < epoch->tasks; member++) {
        if (state_of(epoch, member)->length < leader->length)
            leader = state_of(epoch, member);
    }
    anneal_tour_job_offer(population->job, epoch, leader->tour.order, leader->length);
    population->round.members = epoch->tasks;
    return ANNEAL_OK;
}

static void transfer(void *problem, anneal_archive *archive) {
    struct population *population = problem;
    anneal_tour_job_transfer(population->job, archive);
    anneal_round_transfer(&population->round, &population->job->plan, archive);
}

/* Another rank has the member as it was before the epoch, so it can be spared the checks, the
 * recount and most of the census. */
static void transfer_member(void *data, anneal_archive *archive) {
    anneal_tour_state *state = data;
    if (!archive->is_between_ranks) {
        anneal_tour_state_transfer(state, archive);
        return;
    }
    anneal_archive_int32(archive, state->tour.order, (size_t)state->tour.count);
    anneal_archive_int64(archive, &state->length, 1);
    anneal_archive_int32(archive, &state->cursor, 1);
    anneal_archive_int32(archive, &state->touched_count, 1);
    if (state->touched_count <= state->touched_capacity)
        anneal_archive_int32(archive, state->touched, (size_t)state->touched_count);
    if (archive->loading)
        anneal_tour_index(&state->tour);
}

anneal_status anneal_tour_solve_population(anneal_tour_job *job, anneal_error *error) {
    static const anneal_team team = {
        .plan = plan, .begin = begin, .gather = gather, .transfer = transfer, .parts = true};
    struct population population = {.job = job, .round = anneal_round_first(&job->plan)};
    anneal_model model = job->model;
    model.problem = &population;
    model.create = create;
    model.adapt = adapt;
    model.transfer = transfer_member;
    model.team = &team;
    model.walkers = job->plan.members;
    model.stage_steps = POLISH_STEPS;
    anneal_status status = ANNEAL_OK;
    if (anneal_census_allocate(job->cities.count, job->plan.members, &population.census))
        status = anneal_run_execute(job->run, &model, error);
    else
        status = anneal_fail_memory(error);
    anneal_census_release(&population.census);
    return status;
}
