#include "problems/box/noise.h"

#include <math.h>

enum {
    STARTING,
    CLOUDING,
    CENTERING,
    AVERAGING
};

/* Tuned on the noisy functions of bench/functions.py. */
#define CLOUD_SIZE 0.2
#define CLOSING_PROGRESS 0.97
#define AVERAGING_SHARE 0.02 /* of the steps so far */
#define MOST_AVERAGED 1000.0
#define BENEFIT_OF_DOUBT 2.0 /* in standard errors, to the later and larger cloud */

void anneal_noise_lay_out(anneal_noise *noise, anneal_cloud *cloud, anneal_slab *slab) {
    *noise = (anneal_noise){.cloud = cloud, .phase_over = true};
    noise->contender = anneal_sample_take(slab, cloud->box);
}

void anneal_noise_transfer(anneal_noise *noise, anneal_archive *archive) {
    anneal_archive_range(archive, &noise->phase, 1, STARTING, AVERAGING);
    anneal_archive_bool(archive, &noise->phase_over);
    anneal_archive_bool(archive, &noise->has_mean);
    anneal_archive_bool(archive, &noise->closing);
    ANNEAL_ARCHIVE_EACH(archive, &noise->rounds, &noise->wanted, &noise->count, &noise->mean,
                        &noise->squares);
}

static void judge_contender(anneal_noise *noise, anneal_box_points *points, anneal_walker *walker) {
    anneal_sample *contender = noise->contender;
    if (!anneal_sample_feasible(contender) || !isfinite(noise->mean))
        return;
    const double error = sqrt(noise->squares / fmax(1, noise->count - 1) / noise->count);
    if (noise->has_mean && noise->mean > points->best->cost + BENEFIT_OF_DOUBT * error)
        return;
    contender->rank = contender->cost = noise->mean;
    anneal_sample_copy(noise->cloud->box, points->best, contender);
    noise->has_mean = true;
    anneal_walker_forget(walker);
}

void anneal_noise_adapt(anneal_noise *noise, anneal_box_points *points, anneal_walker *walker) {
    if (!noise->closing && walker->progress >= CLOSING_PROGRESS) {
        noise->closing = true;
        noise->phase_over |= noise->phase == CLOUDING;
    }
    if (!noise->phase_over)
        return;
    noise->phase_over = false;
    if (noise->phase == CLOUDING) {
        noise->phase = CENTERING;
        noise->wanted =
            fmin(fmax(2, floor(AVERAGING_SHARE * (double)walker->steps)), MOST_AVERAGED);
        noise->count = noise->mean = noise->squares = 0;
        return;
    }
    if (noise->phase == AVERAGING)
        judge_contender(noise, points, walker);
    anneal_cloud_begin(noise->cloud, points->best->x, CLOUD_SIZE, exp2(++noise->rounds), INFINITY,
                       0);
    noise->contender->rank = ANNEAL_RANK_REJECTED;
    noise->phase = CLOUDING;
}

anneal_box_verdict anneal_noise_draw(anneal_noise *noise, anneal_box_points *points,
                                     anneal_random *random) {
    if (noise->phase == CLOUDING)
        anneal_cloud_draw(noise->cloud, points->candidate, random);
    else if (noise->phase == CENTERING)
        anneal_cloud_draw_center(noise->cloud, points->candidate);
    else
        anneal_sample_copy(noise->cloud->box, points->candidate, noise->contender);
    return ANNEAL_BOX_TAKE;
}

/* A centre may break a constraint; then the cloud's latest feasible member stands in for it. */
void anneal_noise_learn(anneal_noise *noise, const anneal_box_points *points) {
    const anneal_sample *candidate = points->candidate;
    if (noise->phase != AVERAGING && anneal_sample_feasible(candidate))
        anneal_sample_copy(noise->cloud->box, noise->contender, candidate);
    if (noise->phase == CLOUDING) {
        noise->phase_over = !anneal_cloud_learn(noise->cloud, candidate);
    } else if (noise->phase == CENTERING) {
        noise->phase = AVERAGING;
        noise->phase_over = !anneal_sample_feasible(noise->contender);
    } else {
        const double deviation = candidate->cost - noise->mean;
        noise->mean += deviation / ++noise->count;
        noise->squares += deviation * (candidate->cost - noise->mean);
        noise->phase_over = noise->count >= noise->wanted;
    }
}
