/* Walkers that exchange edges. A round seeds a population of local optima and then cools it: the
 * temperature is the price of the population's edge entropy, so variety gives way to length
 * gradually, and is used up when the round's share of the budget is. */
#include "core/memory.h"
#include "problems/tour/job.h"
#include "problems/tour/state.h"
#include "spaces/tour/greedy.h"

/* Tuned on TSPLIB and the national instances. Temperatures are in units of the job's spread. */
static const double SEED_NOISE = 0.5;
static const int32_t SEED_DEPTH = 4;
static const double SEEDING_SHARE = 0.3;
static const double HOT = 1;
static const double COLD = 0.01;
static const double STEPS_PER_DIFFERENCE = 0.04;
static const int32_t FEWEST_STEPS = 8;
static const int32_t CITIES_SEEDED_AT_ONCE = 20000;

enum stage {
    SEEDING,
    EXCHANGING
};

struct population {
    anneal_tour_job *job;
    anneal_census census;
    int32_t stage;
    int32_t members; /* the census has them all, except after loading */
    int32_t wanted;
    int32_t round;
    double round_start;
    double round_end;
    bool reheats; /* in this epoch */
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
    state->touched_capacity = count / 8 + 64;
    state->touched = ANNEAL_NEW(int32_t, state->touched_capacity);
    state->exchange =
        (anneal_exchange){.cities = &job->cities,
                          .census = &population->census,
                          .tour = &state->tour,
                          .edit = &state->edit,
                          .member = walker->number,
                          .walk = {.count = count, .marks = ANNEAL_NEW(uint8_t, count)}};
    if (!state->touched || !state->exchange.walk.marks ||
        !anneal_tour_state_open(state, &job->cities, count, &job->mix) ||
        (anneal_mix_has(&job->mix, ANNEAL_MOVE_KICK) && !anneal_tour_state_arm(state, count)))
        return anneal_fail_memory(error);
    anneal_tour_state_adopt(state, job->order);
    return ANNEAL_OK;
}

/* The first member takes up the best tour so far, and the others begin afresh. */
static bool seed(const anneal_tour_job *job, anneal_walker *walker) {
    anneal_tour_state *state = walker->state;
    anneal_effort effort = job->effort;
    effort.threads = 1;
    const bool is_new = walker->number > 0;
    if ((is_new && !anneal_greedy_tour(&job->cities, SEED_NOISE, &walker->chain.random, &effort,
                                       state->tour.spare)) ||
        !anneal_tour_state_arm(state, job->cities.count))
        return false;
    anneal_tour_state_adopt(state, is_new ? state->tour.spare : job->order);
    anneal_tour_state_descend(state, SEED_DEPTH, &effort);
    if (!anneal_mix_has(&job->mix, ANNEAL_MOVE_KICK))
        anneal_k_opt_release(&state->search);
    return true;
}

static void begin(void *problem, anneal_walker *walker) {
    const struct population *population = problem;
    const anneal_tour_job *job = population->job;
    anneal_tour_state *state = walker->state;
    if (population->stage == SEEDING) {
        anneal_walker_forget(walker);
        if (!seed(job, walker))
            anneal_tour_job_lacks_memory(job);
        return;
    }
    if (population->reheats)
        anneal_walker_reheat(walker, HOT * job->spread, COLD * job->spread,
                             population->round_end - walker->progress);
    walker->stage_left = 0;
    anneal_exchange_begin(&state->exchange);
}

static void adapt(void *problem, anneal_walker *walker) {
    (void)problem;
    anneal_tour_state *state = walker->state;
    state->exchange.entropy_price =
        fmin(exp(walker->log_temperature) * state->cities->scale, (double)ANNEAL_HUGE_COST);
}

static bool enrol(struct population *population, const anneal_epoch *epoch) {
    anneal_census *census = &population->census;
    while (census->members < population->members) {
        anneal_tour_state *state = state_of(epoch, census->members);
        state->touched_count = 0;
        if (!anneal_census_enrol(census, &state->tour))
            return false;
    }
    return true;
}

static anneal_status plan(void *problem, anneal_epoch *epoch, anneal_error *error) {
    struct population *population = problem;
    const anneal_tour_job *job = population->job;
    if (population->members > epoch->walker_count)
        return anneal_fail(error, ANNEAL_ERROR_INPUT, "the checkpoint lacks some of its walkers");
    if (!enrol(population, epoch))
        return anneal_fail_memory(error);
    epoch->seconds = INFINITY;
    if (population->stage == EXCHANGING) {
        const double variety = anneal_census_variety(&population->census);
        epoch->tasks = population->members;
        epoch->steps = FEWEST_STEPS + (int64_t)(STEPS_PER_DIFFERENCE * fmax(variety, 0));
        return ANNEAL_OK;
    }
    const int32_t width = anneal_run_width(job->run);
    const int32_t batch = (2 + CITIES_SEEDED_AT_ONCE / job->cities.count / 2 * 2) * width;
    epoch->tasks = population->members + batch;
    epoch->tasks = epoch->tasks < population->wanted ? epoch->tasks : population->wanted;
    epoch->steps = 0;
    for (int32_t member = 0; member < population->members; member++)
        epoch->walkers[member]->rests = true;
    return ANNEAL_OK;
}

static void publish(anneal_census *census, int32_t member, anneal_tour_state *state) {
    const bool all = state->touched_count > state->touched_capacity;
    for (int32_t i = 0; i < (all ? census->count : state->touched_count); i++)
        anneal_census_publish(census, member, &state->tour, all ? i : state->touched[i]);
    state->touched_count = 0;
}

static void begin_round(struct population *population, double progress) {
    population->stage = SEEDING;
    population->members = 0;
    population->round++;
    population->round_start = progress;
    population->round_end = 1;
    population->wanted = population->job->plan.members;
    anneal_census_clear(&population->census);
}

static anneal_status gather(void *problem, anneal_epoch *epoch, anneal_error *error) {
    (void)error;
    struct population *population = problem;
    const anneal_tour_state *leader = state_of(epoch, 0);
    for (int32_t member = 0; member < epoch->tasks; member++) {
        if (state_of(epoch, member)->length < leader->length)
            leader = state_of(epoch, member);
    }
    anneal_tour_job_offer(population->job, epoch, leader->tour.order, leader->length);

    population->reheats = false;
    if (population->stage == SEEDING) {
        const double share = (epoch->progress - population->round_start) /
                             (population->round_end - population->round_start);
        population->members = epoch->tasks;
        if (population->members == population->wanted || share > SEEDING_SHARE) {
            population->stage = EXCHANGING;
            population->reheats = true;
        }
        return ANNEAL_OK;
    }
    for (int32_t member = 0; member < epoch->tasks; member++)
        publish(&population->census, member, state_of(epoch, member));
    return ANNEAL_OK;
}

static void transfer(void *problem, anneal_archive *archive) {
    struct population *population = problem;
    const int32_t capacity = population->census.capacity;
    anneal_tour_job_transfer(population->job, archive);
    anneal_archive_range(archive, &population->stage, 1, SEEDING, EXCHANGING);
    anneal_archive_range(archive, &population->wanted, 1, 2, capacity);
    anneal_archive_range(archive, &population->members, 1, 0, population->wanted);
    anneal_archive_range(archive, &population->round, 1, 0, INT32_MAX / 2);
    anneal_archive_double(archive, &population->round_start, 1);
    anneal_archive_double(archive, &population->round_end, 1);
    anneal_archive_bool(archive, &population->reheats);
}

anneal_status anneal_tour_solve_population(anneal_tour_job *job, anneal_error *error) {
    static const anneal_team team = {
        .plan = plan, .begin = begin, .gather = gather, .transfer = transfer, .parts = true};
    struct population population = {.job = job};
    anneal_model model = job->model;
    model.problem = &population;
    model.create = create;
    model.adapt = adapt;
    model.team = &team;
    model.walkers = job->plan.members;
    model.stage_steps = 4096;
    anneal_status status = ANNEAL_OK;
    if (anneal_census_allocate(job->cities.count, job->plan.members, &population.census)) {
        begin_round(&population, 0);
        status = anneal_run_execute(job->run, &model, error);
    } else {
        status = anneal_fail_memory(error);
    }
    anneal_census_release(&population.census);
    return status;
}
