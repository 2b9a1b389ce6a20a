/* The first order: forced links, then greedy ones, and gaps between the paths that they make. */
#include "problems/cycle/cycle.h"

#include "core/memory.h"
#include "problems/cycle/paths.h"
#include "spaces/graph/ranking.h"

/* A port offers only its lightest links, so that dense graphs need little sorting. */
static const int32_t MOST_OFFERS = 8;

static int32_t offer_count(const port_graph *ports, int32_t port) {
    return ports->choice_count[port] < MOST_OFFERS ? ports->choice_count[port] : MOST_OFFERS;
}

/* Light links first; without weights, those whose ends have little choice. */
static bool join_greedily(path_set *paths, const anneal_run *run) {
    const port_graph *ports = paths->ports;
    const adjacency *links = &ports->links;
    size_t count = 0;
    for (int32_t port = 0; port < ports->count; port++)
        count += (size_t)offer_count(ports, port);
    ranked_item *offers = ANNEAL_NEW(ranked_item, count);
    if (!offers)
        return false;
    count = 0;
    for (int32_t port = 0; port < ports->count; port++)
        for (int32_t i = 0; i < offer_count(ports, port); i++) {
            const uint32_t slot = ports->choices[links->first[port] + (uint32_t)i];
            const int32_t other = links->neighbor[slot];
            const double choice = ports->choice_count[port] + ports->choice_count[other];
            if (port < other || ports->choice_count[other] > MOST_OFFERS)
                offers[count++] =
                    (ranked_item){links->weight ? links->weight[slot] : choice, port, other};
        }
    if (!anneal_run_must_stop(run))
        anneal_rank_items(offers, count);
    for (size_t i = 0; i < count; i++)
        anneal_paths_join(paths, offers[i].item, offers[i].other);
    free(offers);
    return true;
}

static void join_all(path_set *paths, link_role role) {
    const port_graph *ports = paths->ports;
    for (int32_t port = 0; port < ports->count; port++)
        for (uint32_t slot = ports->links.first[port]; slot < ports->links.first[port + 1]; slot++)
            if (ports->role[slot] == role && port < ports->links.neighbor[slot])
                anneal_paths_join(paths, port, ports->links.neighbor[slot]);
}

/* Paths are entered by an odd half where there is one, which in a directed graph is the way in. */
static void write_order(const path_set *paths, int32_t *order) {
    const int32_t count = paths->ports->vertex_count;
    int32_t written = 0;
    for (int32_t first = 1; written < count; first = (first + 1) % (2 * count)) {
        const int32_t far_end = paths->far_end[first];
        const bool enters = (first - far_end) % 2 ? first % 2 == 1 : first < far_end;
        if (paths->links < count && (paths->mate[first] >= 0 || !enters))
            continue;
        for (int32_t half = first; half >= 0 && written < count; half = paths->mate[half ^ 1])
            order[written++] = half / 2;
    }
}

bool anneal_cycle_construct(cycle_problem *problem, const anneal_run *run) {
    path_set paths;
    bool done = anneal_paths_init(&paths, &problem->ports);
    if (done) {
        join_all(&paths, LINK_FORCED);
        done = join_greedily(&paths, run);
    }
    if (done) {
        join_all(&paths, LINK_FREE);
        write_order(&paths, problem->order);
    }
    anneal_paths_release(&paths);
    return done;
}
