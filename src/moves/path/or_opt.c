#include "moves/path/or_opt.h"

/* Tuned on TSPLIB's ATSP and SOP instances, and on stops in street grids. */
static const int32_t LONGEST_STRETCH = 30;
static const int32_t WALK_STEPS = 3;
static const double WALKED_SHARE = 0.5; /* of double bridges; the others cut along the cycle */
static const int32_t MOST_EXCHANGES = 6;
static const double FAR_SHARE = 0.3; /* of exchanges, which may go any distance */
static const int32_t ATTEMPTS = 16;

static int32_t draw_length(anneal_random *random, int32_t most) {
    return 1 + anneal_draw_index(random, most < LONGEST_STRETCH ? most : LONGEST_STRETCH);
}

/* A node that is near in cost, though perhaps far along the cycle. */
static int32_t walk_from(const anneal_path *path, int32_t node, anneal_random *random) {
    for (int step = 0; step < WALK_STEPS; step++) {
        const anneal_arc *arc =
            anneal_arcs_from(path->arcs, node) + anneal_draw_index(random, ANNEAL_ARC_CANDIDATES);
        node = isinf(arc->cost) ? path->next[node] : path->previous[arc->to];
    }
    return node;
}

/* Four different nodes, in the order of the cycle. */
static bool draw_cuts(const anneal_path *path, anneal_random *random, int32_t cuts[4]) {
    const bool walks = anneal_draw_uniform(random) < WALKED_SHARE;
    int32_t node = cuts[0] = anneal_draw_index(random, path->size);
    for (int count = 1; count < 4; count++) {
        node = walks ? walk_from(path, node, random)
                     : path_at(path, path->position[node] + draw_length(random, path->size / 2));
        const int32_t steps = path_steps(path, cuts[0], node);
        int slot = count;
        for (; slot > 1 && path_steps(path, cuts[0], cuts[slot - 1]) > steps; slot--)
            cuts[slot] = cuts[slot - 1];
        if (cuts[slot - 1] == node)
            return false;
        cuts[slot] = node;
    }
    return true;
}

/* A B C D becomes A D C B, which no one chain of exchanges takes back. */
static double double_bridge(path_descent *descent, const int32_t cuts[4]) {
    const anneal_path *path = &descent->path;
    const double first =
        anneal_descent_disturb(descent, anneal_path_exchange_at(path, cuts[0], cuts[1], cuts[2]));
    return first + anneal_descent_disturb(descent,
                                          anneal_path_exchange_at(path, cuts[0], cuts[1], cuts[3]));
}

/* Exchanges near one position, each as far as the precedences let it go. */
static double shuffle_near(path_descent *descent, anneal_random *random) {
    const anneal_path *path = &descent->path;
    int32_t start = 1 + anneal_draw_index(random, path->size - 2);
    const int32_t wanted = 1 + anneal_draw_index(random, MOST_EXCHANGES);
    double delta = 0;
    for (int attempt = 0; attempt < ATTEMPTS && path->change_count < wanted; attempt++) {
        const int32_t left = draw_length(random, draw_length(random, path->size - start - 1));
        const int32_t room = path->arcs->precedence ? anneal_path_room_after(path, start, left)
                                                    : path->size - start - left;
        if (room > 0) {
            const bool far = anneal_draw_uniform(random) < FAR_SHARE;
            const int32_t right = far ? 1 + anneal_draw_index(random, room)
                                      : draw_length(random, draw_length(random, room));
            delta += anneal_descent_disturb(descent, (path_change){start, left, right});
        }
        start += anneal_draw_index(random, 2 * left + 3) - left - 1;
        start = start < 1 ? 1 : start > path->size - 2 ? path->size - 2 : start;
    }
    return delta;
}

static double kick(path_descent *descent, anneal_random *random) {
    const anneal_path *path = &descent->path;
    int32_t cuts[4];
    if (!path->arcs->precedence && path->size >= 8)
        for (int attempt = 0; attempt < ATTEMPTS; attempt++)
            if (draw_cuts(path, random, cuts))
                return double_bridge(descent, cuts);
    return shuffle_near(descent, random);
}

double anneal_or_opt_step(path_descent *descent, anneal_random *random) {
    const double kicked = kick(descent, random);
    if (descent->path.change_count == 0)
        return INFINITY;
    const double repaired = anneal_descent_run(descent);
    anneal_descent_rest(descent);
    return kicked + repaired;
}
