#include "problems/vrp/team.h"

#include "core/memory.h"
#include "moves/routes/graft.h"
#include "problems/vrp/start.h"

/* Tuned on the X, Solomon and Gehring-Homberger sets. */
static const double STEPS_A_SECOND = 1e6; /* only to size the team */
static const double TIMED_PACE = 0.5;     /* time windows slow the steps to this */
static const double FIRST_STEPS_A_STOP = 700;
static const double FIRST_SHARE = 0.35; /* of the budget goes to the first answers */
static const double SMALL_TEAM_SHARE = 0.65;
static const double SHORT_BUDGET_SHARE = 0.88;
static const int32_t FEWEST_MEMBERS = 10;
static const double LEAST_FOR_TWO = 7; /* members, for a pair to beat a lone walker */
static const int32_t MOST_MEMBERS = 64;
static const double LEAST_FOR_ONE = 2; /* members that a lone walker must afford, to reheat */
static const double LAST_MEMBERS = 3;
static const double GRAFT_STEPS_A_STOP = 50;
static const double GRAFT_HOT = 0.15; /* in typical changes */
static const double GRAFT_COLD = 0.025;
static const double REHEAT_STEPS_A_STOP = 300; /* where there is nothing to graft */
static const double REHEAT_HOT = 0.5;
static const double GRACE = 0.2; /* the share of a leg after which a graft may be given up, */
static const double HOPELESS =
    0.15; /* if it is this many typical changes behind, for the root of its stops */
static const int32_t EPOCH_STEPS = 40000;

typedef struct anneal_vrp_team {
    void (*adapt_alone)(void *problem, anneal_walker *task);
    int32_t size;
    int32_t known; /* members whose answers are in */
    double first_share;
    anneal_sequence *answers; /* each member's best when the epoch began */
} anneal_vrp_team;

static int32_t focus_anywhere(anneal_plan *plan, anneal_random *random) {
    const anneal_sketch *sketch = plan->sketch;
    const anneal_track *route = &plan->routes[anneal_draw_index(random, plan->route_count)];
    const int32_t centre = route->place[1 + anneal_draw_index(random, route->count)];
    int32_t count = 0;
    plan->focus[count++] = centre;
    for (int32_t k = 0; k < sketch->neighbour_count; k++) {
        const int32_t place = anneal_sketch_neighbours(sketch, centre)[k];
        if (!sketch->fleet->places[place].is_depot)
            plan->focus[count++] = place;
    }
    return count;
}

static void begin_graft(const anneal_vrp_search *search, anneal_walker *task) {
    const anneal_vrp_team *team = search->team;
    anneal_vrp_walker *walker = task->state;
    anneal_plan *plan = &walker->plan;
    anneal_random *random = &task->chain.random;
    anneal_sequence *routes = &walker->scratch;
    const int32_t donor =
        (task->number + 1 + anneal_draw_index(random, team->known - 1)) % team->known;
    routes->length = anneal_plan_kept_sequence(plan, routes->places);
    int32_t count = anneal_routes_graft(search->sketch.fleet, routes, &team->answers[donor], random,
                                        &walker->child, plan->focus);
    const bool grafted = count > 0;
    routes = grafted ? &walker->child : routes;
    plan->out_of_memory |= count < 0 || !anneal_vrp_complete(plan, random, &(anneal_effort){0},
                                                             routes->places, routes->length);
    if (plan->out_of_memory)
        return;
    plan->focus_count = grafted ? count : focus_anywhere(plan, random);
    anneal_walker_reheat_steps(
        task, (grafted ? GRAFT_HOT : REHEAT_HOT) * search->unit, GRAFT_COLD * search->unit,
        (int64_t)((grafted ? GRAFT_STEPS_A_STOP : REHEAT_STEPS_A_STOP) * plan->focus_count));
}

static bool is_hopeless(const anneal_vrp_search *search, const anneal_walker *task) {
    const anneal_plan *plan = &((const anneal_vrp_walker *)task->state)->plan;
    const double position = task->leg_position;
    if (!task->leg_in_steps || position < GRACE ||
        task->log_temperature > log(GRAFT_HOT * search->unit))
        return false;
    const double margin = HOPELESS * search->unit * sqrt(plan->focus_count) / sqrt(position);
    return anneal_plan_cost(plan) > task->chain.best + margin;
}

static void adapt(void *problem, anneal_walker *task) {
    const anneal_vrp_search *search = problem;
    const anneal_vrp_team *team = search->team;
    if (task->steps == 0)
        anneal_walker_reheat(task, search->hot, search->cold, team->first_share);
    else if ((task->leg_position >= 1 || is_hopeless(search, task)) && team->known > 0)
        begin_graft(search, task);
    team->adapt_alone(problem, task);
}

static int32_t rank_of(const anneal_epoch *epoch, int32_t number) {
    const double own = epoch->walkers[number]->chain.best;
    int32_t rank = 0;
    for (int32_t i = 0; i < epoch->walker_count; i++) {
        const double other = epoch->walkers[i]->chain.best;
        rank += other < own || (other == own && i < number);
    }
    return rank;
}

static anneal_status plan_epoch(void *problem, anneal_epoch *epoch, anneal_error *error) {
    (void)error;
    const anneal_vrp_search *search = problem;
    anneal_vrp_team *team = search->team;
    const double late = fmax(0, (epoch->progress - team->first_share) / (1 - team->first_share));
    const int32_t width = anneal_run_width(search->run);
    const double wanted = team->size * pow(fmin(1, LAST_MEMBERS / team->size), late);
    const int32_t active = (int32_t)fmin(team->size, ceil(wanted / width) * width);
    team->known = late > 0 ? epoch->walker_count : 0;
    for (int32_t i = 0; i < team->known; i++) {
        const anneal_vrp_walker *walker = epoch->walkers[i]->state;
        team->answers[i].length = anneal_plan_kept_sequence(&walker->plan, team->answers[i].places);
        epoch->walkers[i]->rests = rank_of(epoch, i) >= active;
    }
    if (isfinite(epoch->seconds))
        epoch->seconds *= ceil((double)team->size / width) / ceil((double)active / width) / 2;
    else
        epoch->steps = 1 + (int64_t)(fmin(EPOCH_STEPS, (double)epoch->steps_left / 8) / active);
    return ANNEAL_OK;
}

static const anneal_team hooks = {.plan = plan_epoch};

static bool is_allowed(const anneal_options *options) {
    return options->strategy == ANNEAL_STRATEGY_AUTO && !options->moves && options->reheats == 0 &&
           options->loop == ANNEAL_LOOP_A && options->pace != ANNEAL_PACE_COUNTED &&
           isnan(options->log_t0) && isnan(options->log_t_end) &&
           options->steps_per_temperature == 0 &&
           (!options->schedule || options->schedule == anneal_schedule_find("geometric")) &&
           isnan(options->constants[ANNEAL_CONSTANT_RATIO]);
}

anneal_status anneal_vrp_team_up(anneal_vrp_search *search, anneal_model *model,
                                 anneal_error *error) {
    const anneal_options *options = anneal_run_options(search->run);
    const int32_t width = anneal_run_width(search->run);
    const double seconds = anneal_run_planned_seconds(search->run);
    const double steps =
        seconds > 0 ? seconds * width * STEPS_A_SECOND * (search->sketch.timed ? TIMED_PACE : 1)
                    : (double)(options->steps >= 0 ? options->steps : model->default_steps);
    const double affordable =
        FIRST_SHARE * steps / (FIRST_STEPS_A_STOP * (double)search->sketch.size);
    const double wanted = affordable >= FEWEST_MEMBERS  ? fmin(floor(affordable), MOST_MEMBERS)
                          : affordable >= LEAST_FOR_TWO ? 2
                                                        : 1;
    int32_t size = (int32_t)ceil(wanted / width) * width;
    size = options->walkers > 0 ? options->walkers : size;
    if ((size < 2 && affordable < LEAST_FOR_ONE) || !is_allowed(options))
        return ANNEAL_OK;

    anneal_vrp_team *team = search->team = ANNEAL_NEW(anneal_vrp_team, 1);
    if (!team)
        return anneal_fail_memory(error);
    team->answers = ANNEAL_NEW(anneal_sequence, size);
    if (!team->answers)
        return anneal_fail_memory(error);
    for (; team->size < size; team->size++) {
        team->answers[team->size].places = ANNEAL_NEW(int32_t, 2 * search->sketch.size);
        if (!team->answers[team->size].places)
            return anneal_fail_memory(error);
    }
    /* Where the budget is short, nearly all of it goes to the first answers. */
    team->first_share = size >= FEWEST_MEMBERS ? FIRST_SHARE
                        : affordable < size    ? SHORT_BUDGET_SHARE
                                               : SMALL_TEAM_SHARE;
    team->adapt_alone = model->adapt;
    model->adapt = adapt;
    model->team = &hooks;
    model->walkers = size;
    return ANNEAL_OK;
}

void anneal_vrp_team_free(anneal_vrp_search *search) {
    anneal_vrp_team *team = search->team;
    if (!team)
        return;
    for (int32_t i = 0; i < team->size; i++)
        free(team->answers[i].places);
    free(team->answers);
    free(team);
}
