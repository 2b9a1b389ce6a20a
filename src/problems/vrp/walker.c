#include "problems/vrp/walker.h"

#include "core/memory.h"
#include "moves/routes/moves.h"

/* For each ruin. Tuned on the X, Solomon and Gehring-Homberger sets. */
static const double TWO_OPTS = 2;
static const double SWAPS = 0.15;
static const double INSERTIONS = 0.1;
static const double DEPOT_MOVES = 0.5;

/* Greedy insertion keeps routes far tidier than its temperature suggests, so beside it the small
 * moves may raise the cost by only this share of the limit. */
static const double SMALL_MOVE_SHARE = 0.12;

enum {
    RUIN
};

static anneal_routes_move *const moves[] = {anneal_routes_ruin, anneal_routes_two_opt,
                                            anneal_routes_swap, anneal_routes_insertion,
                                            anneal_routes_depot};

anneal_status anneal_vrp_choose_moves(anneal_vrp_search *search, anneal_error *error) {
    const bool several_depots = search->sketch.fleet->depot_count > 1;
    const anneal_mix_entry entries[ANNEAL_COUNT_OF(moves)] = {
        {"ruin", 1},
        {"2-opt", TWO_OPTS},
        {"swap", SWAPS},
        {"insertion", INSERTIONS},
        {"depot", several_depots ? DEPOT_MOVES : 0},
    };
    ANNEAL_TRY(anneal_mix_parse(anneal_run_options(search->run)->moves, entries,
                                ANNEAL_COUNT_OF(entries), &search->mix, error));
    search->ruins = anneal_mix_has(&search->mix, RUIN);
    return ANNEAL_OK;
}

double anneal_vrp_score(const anneal_vrp_search *search, const anneal_tally *total) {
    if (anneal_tally_is_feasible(total))
        return total->length;
    const double arcs = anneal_tally_penalty(total, search->weights) / search->unit;
    const double ceiling = 2 * (double)search->sketch.size * search->sketch.barrier;
    return ceiling * (1 + arcs + total->excess[ANNEAL_RULE_ARCS]) + total->length;
}

static double propose(void *state, anneal_random *random, double limit) {
    anneal_vrp_walker *walker = state;
    const int32_t move = anneal_mix_pick(&walker->search->mix, random);
    anneal_pressure_note(&walker->pressure, &walker->plan);
    if (move == RUIN || !walker->search->ruins || limit < 0)
        return moves[move](&walker->plan, random, limit);
    const double change = moves[move](&walker->plan, random, SMALL_MOVE_SHARE * limit);
    return change <= SMALL_MOVE_SHARE * limit ? change : (double)INFINITY;
}

static void commit(void *state) {
    anneal_drafts_commit(&((anneal_vrp_walker *)state)->plan);
}

static void undo(void *state) {
    anneal_drafts_drop(&((anneal_vrp_walker *)state)->plan);
}

static double cost(const void *state) {
    return anneal_plan_cost(&((const anneal_vrp_walker *)state)->plan);
}

static double score(const void *state) {
    const anneal_vrp_walker *walker = state;
    const anneal_plan *plan = &walker->plan;
    return plan->feasible ? plan->total.length : anneal_vrp_score(walker->search, &plan->total);
}

static void keep(void *state) {
    anneal_plan_keep(&((anneal_vrp_walker *)state)->plan);
}

static const anneal_kernel kernel = {
    .propose = propose, .commit = commit, .undo = undo, .cost = cost, .score = score, .keep = keep};

static void loop(anneal_batch *batch, void *state) {
    anneal_loop(batch, state, &kernel);
}

static void destroy(void *state) {
    anneal_vrp_walker *walker = state;
    anneal_plan_release(&walker->plan);
    free(walker->scratch.places);
    free(walker->child.places);
    free(walker);
}

static anneal_status create(void *problem, anneal_walker *task, anneal_error *error) {
    const anneal_vrp_search *search = problem;
    anneal_vrp_walker *walker = anneal_allocate_aligned(1, sizeof *walker);
    if (!walker)
        return anneal_fail_memory(error);
    task->state = walker;
    walker->search = search;
    walker->scratch.places = ANNEAL_NEW(int32_t, 2 * search->sketch.size);
    walker->child.places = ANNEAL_NEW(int32_t, 2 * search->sketch.size);
    memcpy(walker->pressure.usual, search->weights, sizeof search->weights);
    if (!anneal_plan_init(&walker->plan, &search->sketch) || !walker->child.places ||
        !walker->scratch.places ||
        !anneal_plan_load(&walker->plan, search->routes.places, search->routes.length))
        return anneal_fail_memory(error);
    anneal_plan_weigh(&walker->plan, search->weights);
    anneal_plan_keep(&walker->plan);
    return ANNEAL_OK;
}

static void adapt(void *problem, anneal_walker *task) {
    anneal_vrp_walker *walker = task->state;
    if (walker->plan.out_of_memory) {
        anneal_error error = ANNEAL_ERROR_INIT;
        (void)anneal_fail_memory(&error);
        anneal_run_abort(task->run, &error);
    }
    if (task->leg_in_steps)
        anneal_pressure_ramp(&walker->pressure, task->leg_position, &walker->plan);
    else
        anneal_pressure_adjust(&walker->pressure, problem, task, &walker->plan);
}

static void transfer(void *state, anneal_archive *archive) {
    anneal_vrp_walker *walker = state;
    anneal_plan_transfer(&walker->plan, &walker->scratch, archive);
    anneal_pressure_transfer(&walker->pressure, archive);
}

static anneal_status finish(void *problem, void *state, anneal_error *error) {
    anneal_vrp_search *search = problem;
    const anneal_plan *plan = &((anneal_vrp_walker *)state)->plan;
    search->routes.length = anneal_plan_kept_sequence(plan, search->routes.places);
    return plan->out_of_memory ? anneal_fail_memory(error) : ANNEAL_OK;
}

anneal_model anneal_vrp_model(anneal_vrp_search *search) {
    return (anneal_model){.name = "vrp",
                          .problem = search,
                          .kernel = &kernel,
                          .loop = loop,
                          .create = create,
                          .destroy = destroy,
                          .transfer = transfer,
                          .adapt = adapt,
                          .finish = finish};
}
