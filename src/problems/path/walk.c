/* One walker on a directed cycle. */
#include "core/memory.h"
#include "moves/path/graft.h"
#include "moves/path/or_opt.h"
#include "problems/path/problem.h"

#include <string.h>

/* More steps in an epoch, and members act on a stale pool. */
static const int32_t NODES_FOR_A_STEP = 16;
static const int32_t FEWEST_STEPS = 8;
static const int32_t NODES_SEEDED_AT_ONCE = 10000;

typedef struct path_walk {
    const anneal_mix *mix;
    path_descent descent;
    path_graft graft; /* its pool is NULL for a walker on its own */
    bool grafted;     /* the candidate is a graft */
    double change;    /* of the candidate */
    double cost;
    int32_t *kept;
} path_walk;

/* Once the members are much alike, kicks take the place of the grafts that there no longer are. */
static double propose(void *state, anneal_random *random, double limit) {
    (void)limit;
    path_walk *walk = state;
    const int32_t *donor = NULL;
    const bool grafts = walk->graft.pool && anneal_mix_pick(walk->mix, random) == PATH_MOVE_GRAFT;
    const int32_t node = grafts ? anneal_path_graft_choose(&walk->graft, random, &donor) : -1;
    walk->grafted = node >= 0;
    if (walk->grafted)
        walk->change = anneal_path_graft_propose(&walk->graft, donor, node);
    else if (!grafts || anneal_mix_has(walk->mix, PATH_MOVE_KICK))
        walk->change = anneal_or_opt_step(&walk->descent, random);
    else
        walk->change = INFINITY;
    return walk->change;
}

static void commit(void *state) {
    path_walk *walk = state;
    if (walk->grafted)
        anneal_path_graft_commit(&walk->graft);
    walk->descent.path.change_count = 0;
    walk->cost += walk->change;
}

static void undo(void *state) {
    path_walk *walk = state;
    if (walk->grafted)
        anneal_path_graft_undo(&walk->graft);
    anneal_path_undo_to(&walk->descent.path, 0);
}

static double cost(const void *state) {
    return ((const path_walk *)state)->cost;
}

static void keep(void *state) {
    path_walk *walk = state;
    const anneal_path *path = &walk->descent.path;
    memcpy(walk->kept, path->order, (size_t)path->size * sizeof *walk->kept);
}

static const anneal_kernel KERNEL = {
    .propose = propose, .commit = commit, .undo = undo, .cost = cost, .keep = keep};

static void loop(anneal_batch *batch, void *state) {
    anneal_loop(batch, state, &KERNEL);
}

static anneal_status create(void *data, anneal_walker *walker, anneal_error *error) {
    const path_problem *problem = data;
    path_walk *walk = walker->state = anneal_allocate_aligned(1, sizeof *walk);
    if (!walk)
        return anneal_fail_memory(error);
    anneal_path *path = &walk->descent.path;
    walk->kept = ANNEAL_NEW(int32_t, problem->arcs.size);
    walk->mix = &problem->mix;
    walk->graft.path = path;
    walk->graft.pool = problem->members > 0 ? &problem->pool : NULL;
    walk->graft.marks = ANNEAL_NEW(int32_t, problem->arcs.size);
    if (!walk->kept || !walk->graft.marks || !anneal_descent_open(&walk->descent, &problem->arcs))
        return anneal_fail_memory(error);
    if (problem->request->start && (walker->number == 0 || problem->members == 0)) {
        anneal_path_nodes_of(problem, problem->request->start, path->order);
        anneal_path_index(path);
    } else if (!anneal_path_construct(&walk->descent, walker)) {
        return anneal_fail_memory(error);
    }
    walk->cost = anneal_path_cost(path);
    keep(walk);
    return ANNEAL_OK;
}

static void destroy(void *state) {
    path_walk *walk = state;
    anneal_descent_release(&walk->descent);
    free(walk->graft.marks);
    free(walk->kept);
    free(walk);
}

static void transfer(void *state, anneal_archive *archive) {
    path_walk *walk = state;
    anneal_path *path = &walk->descent.path;
    anneal_archive_double(archive, &walk->cost, 1);
    anneal_archive_permutation(archive, walk->kept, path->size);
    if (anneal_archive_permutation(archive, path->order, path->size) && archive->loading)
        anneal_path_index(path);
}

/* The temperature is also the price of the pool's entropy, so variety gives way to length slowly.
 */
static void adapt(void *problem, anneal_walker *walker) {
    (void)problem;
    ((path_walk *)walker->state)->graft.entropy_price = fmin(exp(walker->log_temperature), 1e200);
}

/* The pool follows from the members' cycles, so it is never saved. */
static anneal_status plan(void *data, anneal_epoch *epoch, anneal_error *error) {
    (void)error;
    path_problem *problem = data;
    const int32_t size = problem->arcs.size;
    for (int32_t member = 0; member < epoch->walker_count && member < problem->members; member++)
        anneal_pool_publish(&problem->pool, member,
                            &((path_walk *)epoch->walkers[member]->state)->descent.path);
    const int32_t seeded = epoch->walker_count + 2 * (1 + NODES_SEEDED_AT_ONCE / size);
    epoch->tasks = seeded < problem->members ? seeded : problem->members;
    epoch->steps =
        epoch->walker_count < problem->members ? 0 : FEWEST_STEPS + size / NODES_FOR_A_STEP;
    epoch->seconds = INFINITY;
    return ANNEAL_OK;
}

static anneal_status finish(void *data, void *state, anneal_error *error) {
    (void)error;
    path_problem *problem = data;
    memcpy(problem->answer, ((path_walk *)state)->kept,
           (size_t)problem->arcs.size * sizeof *problem->answer);
    return ANNEAL_OK;
}

anneal_model anneal_path_model(path_problem *problem) {
    static const anneal_team team = {.plan = plan};
    return (anneal_model){.name = "path",
                          .problem = problem,
                          .kernel = &KERNEL,
                          .loop = loop,
                          .create = create,
                          .destroy = destroy,
                          .transfer = transfer,
                          .adapt = adapt,
                          .finish = finish,
                          .team = problem->members > 0 ? &team : NULL,
                          .walkers = problem->members,
                          .default_steps = problem->default_steps,
                          .hot = problem->hot,
                          .cold = problem->cold};
}
