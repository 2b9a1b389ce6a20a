#include "problems/cycle/paths.h"

#include "core/memory.h"

bool anneal_paths_init(path_set *paths, const port_graph *ports) {
    const int32_t halves = 2 * ports->vertex_count;
    *paths = (path_set){.ports = ports,
                        .mate = ANNEAL_NEW(int32_t, halves),
                        .far_end = ANNEAL_NEW(int32_t, halves)};
    if (!paths->mate || !paths->far_end)
        return false;
    for (int32_t half = 0; half < halves; half++) {
        paths->mate[half] = -1;
        paths->far_end[half] = half ^ 1;
    }
    return true;
}

void anneal_paths_release(path_set *paths) {
    free(paths->mate);
    free(paths->far_end);
}

int32_t anneal_paths_free_half(const path_set *paths, int32_t port) {
    const int32_t first = port << paths->ports->shift;
    const int32_t last = first + paths->ports->shift;
    if (paths->mate[first] < 0)
        return first;
    return paths->mate[last] < 0 ? last : -1;
}

bool anneal_paths_join(path_set *paths, int32_t port, int32_t other) {
    const int32_t half = anneal_paths_free_half(paths, port);
    const int32_t mate = anneal_paths_free_half(paths, other);
    if (half < 0 || mate < 0 ||
        (paths->far_end[half] == mate && paths->links + 1 < paths->ports->vertex_count))
        return false;
    const int32_t ends[2] = {paths->far_end[half], paths->far_end[mate]};
    paths->far_end[ends[0]] = ends[1];
    paths->far_end[ends[1]] = ends[0];
    paths->mate[half] = mate;
    paths->mate[mate] = half;
    paths->links++;
    return true;
}
