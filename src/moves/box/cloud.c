#include "moves/box/cloud.h"

#include <math.h>
#include <string.h>

/* The learning rates below are Hansen's defaults for CMA-ES. These were tuned on the rotated,
 * kinked and noisy functions of bench/functions.py. */
enum {
    MOST_COLUMNS = 100,
    MOST_NUMBERS = 1 << 17 /* in the draws of a generation */
};
#define HOPELESS 100 /* spreads of a generation, to reach the bar */
#define SMALLEST_SPREAD 1e-15

static int32_t usual_population(int32_t dimension) {
    return 4 + (int32_t)(3 * log(dimension));
}

void anneal_cloud_lay_out(anneal_cloud *cloud, const anneal_box *box, anneal_slab *slab) {
    const int32_t size = box->axis_count;
    const int32_t fitting = MOST_NUMBERS / size + usual_population(size);
    cloud->box = box;
    cloud->columns = size <= MOST_COLUMNS ? size : 1;
    cloud->capacity = fitting < ANNEAL_CLOUD_CAPACITY ? fitting : ANNEAL_CLOUD_CAPACITY;
    cloud->center = anneal_slab_take(slab, 1, size);
    cloud->mean_center = anneal_slab_take(slab, 1, size);
    cloud->shape = anneal_slab_take(slab, size, cloud->columns);
    cloud->trend = anneal_slab_take(slab, 1, size);
    cloud->draws = anneal_slab_take(slab, cloud->capacity, size);
    cloud->steps = anneal_slab_take(slab, cloud->capacity, size);
    cloud->ranks = anneal_slab_take(slab, 1, cloud->capacity);
    cloud->scratch = anneal_slab_take(slab, 1, size);
}

void anneal_cloud_transfer(anneal_cloud *cloud, anneal_archive *archive) {
    anneal_archive_range(archive, &cloud->population, 1, 0, cloud->capacity);
    anneal_archive_range(archive, &cloud->member, 1, 0, cloud->capacity - 1);
    ANNEAL_ARCHIVE_EACH(archive, &cloud->size, &cloud->bar, &cloud->finest, &cloud->generations,
                        &cloud->record, &cloud->record_age, &cloud->running_median);
}

void anneal_cloud_begin(anneal_cloud *cloud, const double *center, double size, double crowd,
                        double bar, double finest) {
    const int32_t dimension = cloud->box->axis_count;
    memcpy(cloud->center, center, (size_t)dimension * sizeof *center);
    memcpy(cloud->mean_center, center, (size_t)dimension * sizeof *center);
    anneal_fill(cloud->trend, 0, dimension);
    anneal_fill(cloud->shape, 0, dimension * cloud->columns);
    for (int32_t i = 0; i < dimension; i++)
        anneal_row(cloud->shape, i, cloud->columns)[i % cloud->columns] = 1;
    cloud->population =
        (int32_t)fmin(fmax(crowd, 1) * usual_population(dimension), cloud->capacity);
    cloud->member = 0;
    cloud->size = size;
    cloud->bar = bar;
    cloud->finest = finest;
    cloud->generations = cloud->record_age = 0;
    cloud->record = INFINITY;
    cloud->running_median = NAN;
}

static double mirrored(const anneal_box_axis *axis, double x) {
    if (anneal_box_inside(axis, x))
        return x;
    return anneal_box_along(axis, fabs(remainder((x - axis->low) / axis->range, 2)));
}

static void apply_shape(const anneal_cloud *cloud, const double *draw, double *step) {
    const int32_t columns = cloud->columns;
    for (int32_t i = 0; i < cloud->box->axis_count; i++)
        step[i] = anneal_dot(anneal_row(cloud->shape, i, columns), columns > 1 ? draw : draw + i,
                             columns);
}

void anneal_cloud_draw(anneal_cloud *cloud, anneal_sample *candidate, anneal_random *random) {
    const anneal_box *box = cloud->box;
    double *draw = anneal_row(cloud->draws, cloud->member, box->axis_count);
    double *step = anneal_row(cloud->steps, cloud->member, box->axis_count);
    for (int32_t i = 0; i < box->axis_count; i++)
        draw[i] = anneal_random_normal(random);
    apply_shape(cloud, draw, step);
    for (int32_t i = 0; i < box->axis_count; i++)
        candidate->x[i] =
            mirrored(&box->axes[i], cloud->center[i] + cloud->size * step[i] * box->axes[i].range);
}

void anneal_cloud_draw_center(const anneal_cloud *cloud, anneal_sample *candidate) {
    for (int32_t i = 0; i < cloud->box->axis_count; i++)
        candidate->x[i] = mirrored(&cloud->box->axes[i], cloud->mean_center[i]);
}

/* Stretches the shape along a step, or squeezes it for a negative weight. */
static void stretch(anneal_cloud *cloud, double weight, const double *step, const double *draw) {
    const int32_t columns = cloud->columns;
    for (int32_t i = 0; i < cloud->box->axis_count; i++)
        anneal_add_scaled(anneal_row(cloud->shape, i, columns), weight * step[i],
                          columns > 1 ? draw : draw + i, columns);
}

/* The better half's weights sum to 1. Returns how many equal weights they amount to. */
static double find_weights(int32_t population, double *weights) {
    double sum = 0;
    for (int32_t place = 0; place < population / 2; place++)
        sum += weights[place] = log((population + 1) / (2.0 * (place + 1)));
    for (int32_t place = 0; place < population / 2; place++)
        weights[place] /= sum;
    return 1 / anneal_dot(weights, weights, population / 2);
}

static void adapt(anneal_cloud *cloud, const int32_t *order) {
    const anneal_box *box = cloud->box;
    const int32_t size = box->axis_count;
    const int32_t parents = cloud->population / 2;
    double weights[ANNEAL_CLOUD_CAPACITY / 2];
    const double mass = find_weights(cloud->population, weights);
    const double trend_rate = (mass + 2) / (size + mass + 5);
    const double haste = cloud->columns == size ? 1 : (size + 2) / 3.0;
    const double one_rate = haste * 2 / ((size + 1.3) * (size + 1.3) + mass);
    const double many_rate =
        fmin(0.5, haste * 2 * (mass - 1.75 + 1 / mass) / ((size + 2.0) * (size + 2) + mass));
    const double squeeze = fmin(many_rate, (1 - many_rate) / size);

    for (int32_t i = 0; i < size; i++)
        cloud->trend[i] *= 1 - trend_rate;
    for (int32_t place = 0; place < parents; place++) {
        anneal_add_scaled(cloud->trend, weights[place] * sqrt(mass * trend_rate * (2 - trend_rate)),
                          anneal_row(cloud->draws, order[place], size), size);
        const double *step = anneal_row(cloud->steps, order[place], size);
        for (int32_t i = 0; i < size; i++)
            cloud->center[i] += weights[place] * cloud->size * step[i] * box->axes[i].range;
    }

    apply_shape(cloud, cloud->trend, cloud->scratch);
    for (int32_t i = 0; i < size * cloud->columns; i++)
        cloud->shape[i] *= 1 - (one_rate + many_rate - squeeze) / 2;
    stretch(cloud, one_rate / 2, cloud->scratch, cloud->trend);
    for (int32_t place = 0; place < parents; place++) {
        const int32_t good = order[place];
        const int32_t bad = order[cloud->population - 1 - place];
        const double *draw = anneal_row(cloud->draws, bad, size);
        stretch(cloud, weights[place] * many_rate / 2, anneal_row(cloud->steps, good, size),
                anneal_row(cloud->draws, good, size));
        stretch(cloud, -weights[place] * squeeze / 2 * size / anneal_dot(draw, draw, size),
                anneal_row(cloud->steps, bad, size), draw);
    }

    const double damping = 1 + trend_rate + 2 * fmax(0, sqrt((mass - 1) / (size + 1)) - 1);
    const double expected = sqrt(size) * (1 - 1 / (4.0 * size) + 1 / (21.0 * size * size));
    const double excess = sqrt(anneal_dot(cloud->trend, cloud->trend, size)) / expected - 1;
    cloud->size *= exp(fmin(1, excess * trend_rate / damping));
}

static bool is_narrow(const anneal_cloud *cloud) {
    for (int32_t i = 0; i < cloud->box->axis_count; i++) {
        const double *row = anneal_row(cloud->shape, i, cloud->columns);
        if (cloud->size * sqrt(anneal_dot(row, row, cloud->columns)) > cloud->finest)
            return false;
    }
    return true;
}

static bool is_settled(anneal_cloud *cloud, const int32_t *order) {
    const double lowest = cloud->ranks[order[0]];
    const double median = cloud->ranks[order[cloud->population / 2]];
    const double highest = cloud->ranks[order[cloud->population - 1]];
    const bool feasible = median < ANNEAL_RANK_INFEASIBLE;
    const double before =
        feasible && cloud->running_median < ANNEAL_RANK_INFEASIBLE ? cloud->running_median : median;
    cloud->running_median = 0.5 * before + 0.5 * median;
    cloud->record_age = cloud->running_median < cloud->record ? 0 : cloud->record_age + 1;
    cloud->record = fmin(cloud->record, cloud->running_median);
    cloud->generations++;
    for (int32_t i = 0; i < cloud->box->axis_count; i++)
        cloud->mean_center[i] +=
            (mirrored(&cloud->box->axes[i], cloud->center[i]) - cloud->mean_center[i]) /
            (cloud->record_age + 1);

    const double patience = 20 + 30.0 * cloud->box->axis_count / cloud->population;
    const double spread = (feasible && highest >= ANNEAL_RANK_INFEASIBLE ? median : highest) -
                          lowest + fabs(before - median);
    if (cloud->record_age > patience + 0.2 * cloud->generations)
        return true;
    return cloud->generations > 5 && (spread <= SMALLEST_SPREAD * fabs(lowest) ||
                                      (feasible && lowest - cloud->bar > HOPELESS * spread));
}

bool anneal_cloud_learn(anneal_cloud *cloud, const anneal_sample *candidate) {
    cloud->ranks[cloud->member] = candidate->rank;
    if (++cloud->member < cloud->population)
        return true;
    cloud->member = 0;
    if (cloud->population < 2)
        return false;
    int32_t order[ANNEAL_CLOUD_CAPACITY] = {0};
    for (int32_t member = 0; member < cloud->population; member++) {
        int32_t place = member;
        for (; place > 0 && cloud->ranks[order[place - 1]] > cloud->ranks[member]; place--)
            order[place] = order[place - 1];
        order[place] = member;
    }
    adapt(cloud, order);
    return !is_settled(cloud, order) && !is_narrow(cloud);
}
