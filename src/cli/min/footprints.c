#include "cli/min/footprints.h"

#include "cli/min/passage.h"
#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"

#include <math.h>
#include <string.h>

enum {
    MOST_WALKERS_SHOWN = 1000,
    TRAIL_POINTS = 300
};

static double *point_at(const min_footprints *prints, int32_t panel, int64_t index) {
    return prints->points + ((int64_t)panel * prints->capacity + index) * prints->dimension;
}

/* A full trail drops every other point, so it stays even over a run of any length. */
static void extend_trail(min_footprints *prints, int64_t step, const double *x, size_t bytes) {
    int32_t *count = &prints->panels[0].count;
    if (step % prints->stride != 0)
        return;
    memcpy(point_at(prints, 0, (*count)++), x, bytes);
    if (*count < prints->capacity)
        return;
    *count /= 2;
    prints->stride *= 2;
    for (int32_t i = 0; i < *count; i++)
        memcpy(point_at(prints, 0, i), point_at(prints, 0, 2 * i + 1), bytes);
}

static void watch(int32_t walker, int64_t step, const double *x, double objective, void *data) {
    (void)objective;
    min_footprints *prints = data;
    const size_t bytes = (size_t)prints->dimension * sizeof *x;
    if (prints->is_trail && walker == 0)
        extend_trail(prints, step, x, bytes);
    for (int32_t panel = 0; !prints->is_trail && panel < prints->panel_count; panel++)
        if (walker < prints->capacity && step <= prints->moments[panel])
            memcpy(point_at(prints, panel, walker), x, bytes);
}

static anneal_status read_moments(min_footprints *prints, const char *moments,
                                  anneal_error *error) {
    for (min_passage rest = min_passage_of(moments); rest.begin; prints->panel_count++) {
        const min_passage item = min_passage_take(&rest, ",");
        int64_t step = 0;
        if (prints->panel_count == MIN_MOST_PANELS ||
            !anneal_parse_integer(item.begin, (size_t)(item.end - item.begin), &step) || step < 1)
            return min_fail_at(item, item.begin, error,
                               "--plot-after takes up to %d counts of steps", MIN_MOST_PANELS);
        prints->moments[prints->panel_count] = step;
        anneal_format(prints->titles[prints->panel_count], sizeof prints->titles[0],
                      "After %lld step%s", (long long)step, step == 1 ? "" : "s");
    }
    return ANNEAL_OK;
}

anneal_status min_footprints_follow(min_footprints *prints, anneal_box *box, int32_t dimension,
                                    int32_t walkers, const char *moments, anneal_error *error) {
    *prints = (min_footprints){.dimension = dimension,
                               .is_trail = !moments && walkers < 2,
                               .stride = 1,
                               .moments = {INT64_MAX}};
    prints->capacity = prints->is_trail                              ? TRAIL_POINTS
                       : walkers > 0 && walkers < MOST_WALKERS_SHOWN ? walkers
                                                                     : MOST_WALKERS_SHOWN;
    if (moments)
        ANNEAL_TRY(read_moments(prints, moments, error));
    else
        anneal_format(prints->titles[prints->panel_count++], sizeof prints->titles[0], "%s",
                      prints->is_trail ? "Where the walker went" : "The walkers at the end");
    const size_t count = (size_t)prints->panel_count * (size_t)prints->capacity * (size_t)dimension;
    prints->points = ANNEAL_NEW(double, count);
    if (!prints->points)
        return anneal_fail_memory(error);
    for (size_t i = 0; i < count; i++)
        prints->points[i] = NAN;
    for (int32_t panel = 0; panel < prints->panel_count; panel++)
        prints->panels[panel] =
            (anneal_box_panel){sizeof(anneal_box_panel), prints->titles[panel],
                               point_at(prints, panel, 0), prints->is_trail ? 0 : prints->capacity};
    anneal_box_set_watcher(box, watch, prints);
    return ANNEAL_OK;
}
