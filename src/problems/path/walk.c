/* One walker on a directed cycle. */
#include "core/memory.h"
#include "moves/path/or_opt.h"
#include "problems/path/problem.h"

#include <string.h>

typedef struct path_walk {
    path_descent descent;
    double cost;
    double change; /* of the candidate */
    int32_t *kept;
} path_walk;

static double propose(void *state, anneal_random *random, double limit) {
    (void)limit;
    path_walk *walk = state;
    walk->change = anneal_or_opt_step(&walk->descent, random);
    return walk->change;
}

static void commit(void *state) {
    path_walk *walk = state;
    walk->descent.path.change_count = 0;
    walk->cost += walk->change;
}

static void undo(void *state) {
    anneal_path_undo_to(&((path_walk *)state)->descent.path, 0);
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
    if (!walk->kept || !anneal_descent_open(&walk->descent, &problem->arcs))
        return anneal_fail_memory(error);
    if (problem->request->start) {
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

static void adapt(void *data, anneal_walker *walker) {
    const path_problem *problem = data;
    if (problem->leg_steps > 0 && (walker->steps == 0 || walker->leg_position >= 1))
        anneal_walker_reheat_steps(walker, problem->hot, problem->cold, problem->leg_steps);
}

static anneal_status finish(void *data, void *state, anneal_error *error) {
    (void)error;
    path_problem *problem = data;
    memcpy(problem->answer, ((path_walk *)state)->kept,
           (size_t)problem->arcs.size * sizeof *problem->answer);
    return ANNEAL_OK;
}

anneal_model anneal_path_model(path_problem *problem) {
    return (anneal_model){.name = "path",
                          .problem = problem,
                          .kernel = &KERNEL,
                          .loop = loop,
                          .create = create,
                          .destroy = destroy,
                          .transfer = transfer,
                          .adapt = adapt,
                          .finish = finish,
                          .hot = problem->hot,
                          .cold = problem->cold};
}
