#include "moves/box/sweep.h"

#include <math.h>

/* Tuned on the functions of bench/functions.py. */
enum {
    MOST_MISSES = 3,
    MOST_REFINEMENTS = 40
};
#define SMOOTH_ENOUGH 1e-5 /* of the line's gain; the polish takes the rest for less */
#define GOLDEN_SHARE 0.381966

void anneal_sweep_lay_out(anneal_sweep *sweep, const anneal_box *box, anneal_slab *slab) {
    sweep->box = box;
    sweep->base = anneal_sample_take(slab, box);
    sweep->trend = anneal_slab_take(slab, 1, box->axis_count);
    sweep->line.x = anneal_slab_take(slab, 1, ANNEAL_LINE_CAPACITY);
    sweep->line.rank = anneal_slab_take(slab, 1, ANNEAL_LINE_CAPACITY);
}

void anneal_sweep_transfer(anneal_sweep *sweep, anneal_archive *archive) {
    anneal_archive_range(archive, &sweep->line.count, 1, 0, ANNEAL_LINE_CAPACITY);
    anneal_archive_range(archive, &sweep->line.best, 1, 0, ANNEAL_LINE_CAPACITY - 1);
    anneal_archive_require(archive, sweep->line.best == 0 || sweep->line.best < sweep->line.count);
    anneal_archive_range(archive, &sweep->probes, 1, 0, ANNEAL_SWEEP_MOST_PROBES);
    anneal_archive_range(archive, &sweep->axis, 1, 0, sweep->box->axis_count - 1);
    anneal_archive_range(archive, &sweep->lines_left, 1, 0, sweep->box->axis_count);
    anneal_archive_range(archive, &sweep->misses, 1, 0, ANNEAL_LINE_CAPACITY);
    ANNEAL_ARCHIVE_EACH(archive, &sweep->nudge, &sweep->first_rank, &sweep->kinked, &sweep->next);
}

static double explore(const anneal_sweep *sweep, anneal_random *random) {
    const double rival = anneal_line_rival(&sweep->line);
    if (!isnan(rival))
        return rival;
    return anneal_line_easiest(&sweep->line, &sweep->box->axes[sweep->axis],
                               0.4 + 0.2 * anneal_draw_uniform(random));
}

/* The next place in the best valley, or NaN if it is settled. */
static double refine(const anneal_sweep *sweep) {
    const anneal_line *line = &sweep->line;
    const anneal_box_axis *axis = &sweep->box->axes[sweep->axis];
    const int32_t best = line->best;
    const double x = line->x[best];
    if (best == 0 && x > axis->low)
        return axis->low;
    if (best == line->count - 1 && x < axis->high)
        return axis->high;

    const double before = best > 0 ? x - line->x[best - 1] : 0;
    const double after = best + 1 < line->count ? line->x[best + 1] - x : 0;
    const double wider = after > before ? after : -before;
    const double nudge = fmax(sweep->nudge * axis->range, 4 * DBL_EPSILON * fabs(x));
    if (fabs(wider) < 2 * nudge || sweep->misses >= MOST_MISSES)
        return NAN;
    const double gain = sweep->first_rank - line->rank[best];
    if (gain == 0)
        return x + copysign(nudge, wider);

    const bool kinked = sweep->kinked > 0;
    const anneal_line_guess guess =
        kinked ? anneal_line_kink(line, best) : anneal_line_parabola(line, best);
    if (isnan(guess.x))
        return x + GOLDEN_SHARE * wider;
    const bool tested = sweep->kinked != 0;
    if (!kinked && tested && line->rank[best] - guess.rank < SMOOTH_ENOUGH * gain)
        return NAN;
    if (fabs(guess.x - x) >= nudge)
        return guess.x;
    return x + copysign(nudge, wider);
}

static void begin_line(anneal_sweep *sweep, anneal_random *random) {
    sweep->line.count = sweep->line.best = sweep->misses = 0;
    sweep->first_rank = sweep->base->rank;
    sweep->kinked = 0;
    anneal_line_add(&sweep->line, sweep->base->x[sweep->axis], sweep->base->rank);
    sweep->next = explore(sweep, random);
}

void anneal_sweep_begin(anneal_sweep *sweep, const anneal_sample *from, int32_t probes,
                        double nudge, anneal_random *random) {
    anneal_sample_copy(sweep->box, sweep->base, from);
    sweep->probes = probes;
    sweep->nudge = nudge;
    sweep->lines_left = sweep->box->axis_count;
    sweep->axis = anneal_draw_index(random, sweep->box->axis_count);
    begin_line(sweep, random);
}

void anneal_sweep_draw(const anneal_sweep *sweep, anneal_sample *candidate) {
    anneal_sample_copy(sweep->box, candidate, sweep->base);
    const anneal_box_axis *axes = sweep->box->axes;
    if (sweep->lines_left > 0)
        candidate->x[sweep->axis] = anneal_box_clamp(&axes[sweep->axis], sweep->next);
    for (int32_t i = 0; sweep->lines_left == 0 && i < sweep->box->axis_count; i++)
        if (anneal_box_inside(&axes[i], sweep->trend[i]))
            candidate->x[i] = sweep->trend[i];
}

/* Curvature stays put as a bracket closes on a smooth valley, and grows as it closes on a kink. */
static double curvature_at_best(const anneal_line *line) {
    if (line->best == 0 || line->best + 1 >= line->count)
        return NAN;
    const double *x = line->x + line->best;
    const double *rank = line->rank + line->best;
    return ((rank[1] - rank[0]) / (x[1] - x[0]) + (rank[-1] - rank[0]) / (x[0] - x[-1])) /
           (x[1] - x[-1]);
}

bool anneal_sweep_learn(anneal_sweep *sweep, const anneal_sample *candidate,
                        anneal_random *random) {
    if (sweep->lines_left == 0)
        return false;
    anneal_line *line = &sweep->line;
    const bool refined = line->count > sweep->probes;
    const bool improved = candidate->rank < sweep->base->rank;
    const double curvature = curvature_at_best(line);
    anneal_line_add(line, candidate->x[sweep->axis], candidate->rank);
    if (improved)
        anneal_sample_copy(sweep->box, sweep->base, candidate);
    if (refined) {
        sweep->misses = improved ? 0 : sweep->misses + 1;
        const double growth = curvature_at_best(line) / curvature;
        if (growth > 0 && sweep->kinked <= 0)
            sweep->kinked = growth > 2 ? 1 : -1;
    }

    if (line->count == sweep->probes + 1)
        sweep->trend[sweep->axis] = anneal_line_trend(line, &sweep->box->axes[sweep->axis]);
    if (line->count <= sweep->probes)
        sweep->next = explore(sweep, random);
    else
        sweep->next = line->count > sweep->probes + MOST_REFINEMENTS ? (double)NAN : refine(sweep);
    if (!isnan(sweep->next))
        return true;
    sweep->lines_left--;
    sweep->axis = (sweep->axis + 1) % sweep->box->axis_count;
    begin_line(sweep, random);
    return true;
}
