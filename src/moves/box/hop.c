#include "moves/box/hop.h"

#include "moves/box/step.h"

#include <math.h>

/* Tuned on the functions of bench/functions.py, Shekel's and Lennard-Jones clusters. */
#define RESTART_SHARE 0.3
#define STEPS_PER_COORDINATE 2.0 /* at most */
#define FIRST_STRIDE 0.05
#define SHORTEST_STRIDE 1e-4
#define STRIDE_SPREAD 0.7 /* the deviation of its logarithm */
#define LENGTHENING 0.5
#define SHORTENING 0.2

anneal_hop anneal_hop_create(const anneal_box *box) {
    return (anneal_hop){.box = box, .log_stride = log(FIRST_STRIDE)};
}

void anneal_hop_transfer(anneal_hop *hop, anneal_archive *archive) {
    anneal_archive_range(archive, &hop->steps_left, 1, 0, INT32_MAX);
    anneal_archive_bool(archive, &hop->leaving);
    anneal_archive_bool(archive, &hop->restarts);
    ANNEAL_ARCHIVE_EACH(archive, &hop->log_stride, &hop->stride);
}

void anneal_hop_begin(anneal_hop *hop, anneal_random *random) {
    hop->leaving = true;
    hop->restarts = anneal_draw_uniform(random) < RESTART_SHARE;
    hop->stride = fmin(1, exp(hop->log_stride + STRIDE_SPREAD * anneal_random_normal(random)));
    hop->steps_left =
        (int32_t)pow(STEPS_PER_COORDINATE * hop->box->axis_count + 2, anneal_draw_uniform(random));
}

static void step(const anneal_box *box, const anneal_box_step *kind, double stride, int32_t i,
                 anneal_sample *candidate, anneal_random *random) {
    const anneal_box_axis *axis = &box->axes[i];
    const anneal_stride size = {
        .log_temperature = log(stride), .range = axis->range, .width = stride * axis->range};
    candidate->x[i] = anneal_box_step_coordinate(kind, axis, &size, candidate->x[i], 1,
                                                 box->flags & ANNEAL_BOX_CLAMP, random);
}

/* The fewer coordinates it moves, the farther. */
static void kick(const anneal_hop *hop, anneal_sample *candidate, anneal_random *random) {
    const int32_t size = hop->box->axis_count;
    const int32_t count = (int32_t)fmin(size, pow(size + 1, anneal_draw_uniform(random)) + 1);
    const double stride = fmin(1, hop->stride * sqrt((double)size / count));
    for (int32_t i = 0, left = count; left > 0; i++)
        if (anneal_draw_index(random, size - i) < left) {
            step(hop->box, &anneal_step_uniform, stride, i, candidate, random);
            left--;
        }
}

void anneal_hop_draw(const anneal_hop *hop, const anneal_sample *current, anneal_sample *candidate,
                     anneal_random *random) {
    const anneal_box *box = hop->box;
    anneal_sample_copy(box, candidate, current);
    if (!hop->leaving)
        step(box, &anneal_step_very_fast, hop->stride * hop->stride,
             anneal_draw_index(random, box->axis_count), candidate, random);
    else if (hop->restarts)
        anneal_sample_scatter(box, candidate, random);
    else
        kick(hop, candidate, random);
}

bool anneal_hop_count(anneal_hop *hop) {
    hop->leaving = false;
    return hop->steps_left > 0 && --hop->steps_left > 0;
}

void anneal_hop_learn(anneal_hop *hop, bool fell_back) {
    if (!hop->restarts)
        hop->log_stride = fmin(0, fmax(log(SHORTEST_STRIDE),
                                       hop->log_stride + (fell_back ? LENGTHENING : -SHORTENING)));
}
