/* Walkers that kick different regions of one large tour. A sweep cuts the whole tour into regions,
 * anneals them over some epochs, and stitches the results together; the next cuts elsewhere. */
#include "core/memory.h"
#include "problems/tour/job.h"
#include "problems/tour/seams.h"
#include "problems/tour/state.h"
#include "spaces/geometry/curve.h"
#include "spaces/tour/region.h"
#include "spaces/tour/stitch.h"

#include <string.h>

/* Tuned on uniform instances and pla85900. */
static const int32_t REGION_SIZE = 50000;
static const int32_t FEWEST_IN_REGION = 500;
static const int32_t REGIONS_AT_ONCE = 8;
static const double FEWEST_SWEEPS = 8;
static const double MOST_KICKS = 0.02; /* for each city in a sweep; it keeps epochs short */
static const double CURVE_SHIFT = 0.382;

/* The first sweep only descends, and so does this one, along the first's seams. */
enum {
    SEAM_SWEEP = 1
};

struct sweeps {
    anneal_tour_job *job;
    anneal_tour curves[2]; /* the cities' own order, and one with its seams elsewhere */
    int32_t region_count;
    int32_t at_once;

    anneal_tour tour;    /* as the sweep began */
    anneal_links *links; /* with the regions that are done */
    int32_t sweep;
    int32_t offset; /* of the first region on the curve */
    int32_t done;
};

struct region_state {
    anneal_tour_state state;
    anneal_region region;
    anneal_links *links; /* the result: all that outlives an epoch */
    int32_t link_count;
    bool *chosen;
};

static anneal_stretch stretch_of(const struct sweeps *sweeps, int32_t task) {
    const int64_t count = sweeps->tour.count;
    const int64_t number = sweeps->done + task;
    const int64_t first = count * number / sweeps->region_count;
    return (anneal_stretch){&sweeps->curves[sweeps->sweep % 2],
                            (int32_t)((first + sweeps->offset) % count),
                            (int32_t)(count * (number + 1) / sweeps->region_count - first)};
}

static void read_links(struct sweeps *sweeps) {
    for (int32_t city = 0; city < sweeps->tour.count; city++)
        sweeps->links[city] = anneal_tour_links(&sweeps->tour, city);
}

static anneal_status create(void *problem, anneal_walker *walker, anneal_error *error) {
    const struct sweeps *sweeps = problem;
    const anneal_tour_job *job = sweeps->job;
    struct region_state *part = walker->state = anneal_allocate_aligned(1, sizeof *part);
    if (!part)
        return anneal_fail_memory(error);
    const int32_t capacity = job->cities.count / sweeps->region_count + 1;
    part->links = ANNEAL_NEW(anneal_links, capacity);
    part->chosen = ANNEAL_NEW(bool, capacity);
    if (!part->links || !part->chosen ||
        !anneal_region_allocate(&job->cities, capacity, &part->region) ||
        !anneal_tour_state_open(&part->state, &part->region.cities, capacity, &job->plan.mix))
        return anneal_fail_memory(error);
    part->state.tour.count = 0;
    if (!anneal_tour_state_arm(&part->state))
        return anneal_fail_memory(error);
    part->region.cities.copies_cost = job->cities.copies_cost;
    part->state.length = job->length;
    return ANNEAL_OK;
}

static void destroy(void *state) {
    struct region_state *part = state;
    anneal_tour_state_release(&part->state);
    anneal_region_release(&part->region);
    free(part->links);
    free(part->chosen);
    free(part);
}

static void transfer_result(void *state, anneal_archive *archive) {
    struct region_state *part = state;
    anneal_archive_int64(archive, &part->state.length, 1);
    if (anneal_archive_range(archive, &part->link_count, 1, 0, part->state.tour.capacity))
        anneal_archive_int32(archive, (int32_t *)part->links, 2 * (size_t)part->link_count);
}

static anneal_status plan(void *problem, anneal_epoch *epoch, anneal_error *error) {
    (void)error;
    const struct sweeps *sweeps = problem;
    const int32_t count = sweeps->tour.count;
    const int32_t left = sweeps->region_count - sweeps->done;
    const double kicks = fmin(sweeps->job->plan.kicks / FEWEST_SWEEPS, MOST_KICKS * count);
    epoch->tasks = left < sweeps->at_once ? left : sweeps->at_once;
    epoch->steps = sweeps->sweep <= SEAM_SWEEP ? 0 : 1 + (int64_t)(kicks / sweeps->region_count);
    epoch->seconds = INFINITY;
    return ANNEAL_OK;
}

static void begin(void *problem, anneal_walker *walker) {
    const struct sweeps *sweeps = problem;
    const anneal_tour_job *job = sweeps->job;
    struct region_state *part = walker->state;
    anneal_tour_state *state = &part->state;
    const anneal_stretch stretch = stretch_of(sweeps, walker->number);
    anneal_walker_forget(walker);
    walker->stage_left = 0;
    anneal_region_cut(&part->region, &job->cities, &sweeps->tour, stretch, state->tour.order);
    state->tour.count = stretch.count;
    state->cursor = anneal_draw_index(&walker->chain.random, stretch.count);
    anneal_tour_state_adopt(state, state->tour.order);
    state->length = job->length; /* so that an observer sees lengths of the whole */
    if (sweeps->sweep > SEAM_SWEEP)
        return;
    for (int32_t i = 0; i < stretch.count; i++)
        part->chosen[i] = sweeps->sweep == 0 ||
                          anneal_seams_hold(&job->cities, &sweeps->tour, sweeps->region_count,
                                            anneal_stretch_city(stretch, i));
    anneal_tour_state_descend(state, job->plan.width, part->chosen, &job->effort);
}

static void end(void *problem, anneal_walker *walker) {
    const struct sweeps *sweeps = problem;
    struct region_state *part = walker->state;
    const anneal_stretch stretch = stretch_of(sweeps, walker->number);
    anneal_region_export(&part->region, &part->state.tour, &sweeps->tour, stretch, part->links);
    part->link_count = stretch.count;
}

static anneal_status close_sweep(struct sweeps *sweeps, anneal_epoch *epoch, anneal_error *error) {
    anneal_tour_job *job = sweeps->job;
    if (!anneal_stitch(&job->cities, sweeps->links, &sweeps->tour))
        return anneal_fail_memory(error);
    if (sweeps->sweep == SEAM_SWEEP && !anneal_effort_is_over(&job->effort)) {
        if (!anneal_seams_mend(job, &sweeps->tour, sweeps->region_count))
            return anneal_fail_memory(error);
        read_links(sweeps);
    }
    anneal_tour_job_offer(job, epoch, sweeps->tour.order,
                          anneal_cities_length(&job->cities, sweeps->tour.order));
    sweeps->done = 0;
    sweeps->sweep++;
    sweeps->offset = anneal_draw_index(&epoch->random, sweeps->tour.count);
    return ANNEAL_OK;
}

static anneal_status gather(void *problem, anneal_epoch *epoch, anneal_error *error) {
    struct sweeps *sweeps = problem;
    for (int32_t task = 0; task < epoch->tasks; task++) {
        const struct region_state *part = epoch->walkers[task]->state;
        const anneal_stretch stretch = stretch_of(sweeps, task);
        for (int32_t i = 0; epoch->walkers[task]->began && i < stretch.count; i++)
            sweeps->links[anneal_stretch_city(stretch, i)] = part->links[i];
    }
    sweeps->done += epoch->tasks;
    if (sweeps->done == sweeps->region_count)
        return close_sweep(sweeps, epoch, error);
    if (isinf(epoch->best))
        epoch->current = epoch->best =
            anneal_cities_true_length(&sweeps->job->cities, sweeps->job->length);
    return ANNEAL_OK;
}

static anneal_status finish(void *problem, void *state, anneal_error *error) {
    (void)state;
    struct sweeps *sweeps = problem;
    return sweeps->done ? close_sweep(sweeps, &(anneal_epoch){0}, error) : ANNEAL_OK;
}

static void transfer(void *problem, anneal_archive *archive) {
    struct sweeps *sweeps = problem;
    const int32_t count = sweeps->tour.count;
    anneal_tour_job_transfer(sweeps->job, archive);
    anneal_archive_range(archive, &sweeps->sweep, 1, 0, INT32_MAX / 2);
    anneal_archive_range(archive, &sweeps->offset, 1, 0, count - 1);
    anneal_archive_range(archive, &sweeps->done, 1, 0, sweeps->region_count - 1);
    anneal_archive_int32(archive, (int32_t *)sweeps->links, 2 * (size_t)count);
    if (anneal_archive_permutation(archive, sweeps->tour.order, count) && archive->loading) {
        anneal_tour_index(&sweeps->tour);
        anneal_archive_require(archive, anneal_links_form_cycles(sweeps->links, count));
    }
}

static bool lay_out(struct sweeps *sweeps) {
    const anneal_cities *cities = &sweeps->job->cities;
    const int32_t count = cities->count;
    sweeps->links = ANNEAL_NEW(anneal_links, count);
    if (!sweeps->links || !anneal_tour_allocate(count, &sweeps->tour) ||
        !anneal_tour_allocate(count, &sweeps->curves[0]) ||
        !anneal_tour_allocate(count, &sweeps->curves[1]))
        return false;
    for (int32_t city = 0; city < count; city++)
        sweeps->curves[0].order[city] = sweeps->curves[1].order[city] = city;
    if (cities->metric->points && !anneal_effort_is_over(&sweeps->job->effort) &&
        !anneal_curve_order(cities->metric, cities->places, cities->located, CURVE_SHIFT,
                            sweeps->curves[1].order))
        return false;
    memcpy(sweeps->tour.order, sweeps->job->order, (size_t)count * sizeof *sweeps->tour.order);
    anneal_tour_index(&sweeps->curves[0]);
    anneal_tour_index(&sweeps->curves[1]);
    anneal_tour_index(&sweeps->tour);
    read_links(sweeps);
    return true;
}

/* As many regions as fill whole epochs, unless that would make them tiny. */
static void count_regions(struct sweeps *sweeps) {
    const anneal_run *run = sweeps->job->run;
    const int32_t count = sweeps->job->cities.count;
    const int32_t walkers = anneal_run_options(run)->walkers;
    const int32_t width = walkers ? walkers : anneal_run_width(run);
    const int32_t unit = width > 1 ? width : 2;
    sweeps->at_once = walkers ? walkers : (REGIONS_AT_ONCE + unit - 1) / unit * unit;
    const int32_t needed = (count / REGION_SIZE / unit + 1) * unit;
    const int32_t regions = needed > sweeps->at_once ? needed : sweeps->at_once;
    sweeps->region_count = (int32_t)fmax(2, fmin(regions, (double)count / FEWEST_IN_REGION));
}

anneal_status anneal_tour_solve_regions(anneal_tour_job *job, anneal_error *error) {
    static const anneal_team team = {.plan = plan,
                                     .begin = begin,
                                     .end = end,
                                     .gather = gather,
                                     .transfer = transfer,
                                     .parts = true};
    struct sweeps sweeps = {.job = job};
    count_regions(&sweeps);
    anneal_model model = job->model;
    model.problem = &sweeps;
    model.create = create;
    model.destroy = destroy;
    model.transfer = transfer_result;
    model.finish = finish;
    model.team = &team;
    model.walkers = sweeps.at_once < sweeps.region_count ? sweeps.at_once : sweeps.region_count;
    anneal_status status = ANNEAL_OK;
    if (lay_out(&sweeps))
        status = anneal_run_execute(job->run, &model, error);
    else
        status = anneal_fail_memory(error);
    anneal_tour_release(&sweeps.curves[0]);
    anneal_tour_release(&sweeps.curves[1]);
    anneal_tour_release(&sweeps.tour);
    free(sweeps.links);
    return status;
}
