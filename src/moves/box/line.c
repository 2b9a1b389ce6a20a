#include "moves/box/line.h"

#include <math.h>

static const anneal_line_guess no_guess = {NAN, NAN};

void anneal_line_add(anneal_line *line, double x, double rank) {
    if (line->count == ANNEAL_LINE_CAPACITY)
        return;
    int32_t place = line->count++;
    for (; place > 0 && line->x[place - 1] > x; place--) {
        line->x[place] = line->x[place - 1];
        line->rank[place] = line->rank[place - 1];
    }
    line->x[place] = x;
    line->rank[place] = rank;
    if (line->count > 1 && place <= line->best)
        line->best++;
    if (rank < line->rank[line->best])
        line->best = place;
}

/* Of the chord from a point to the next; NaN past the ends and where a value is not a cost. */
static double slope(const anneal_line *line, int32_t left) {
    if (left < 0 || left + 1 >= line->count || line->rank[left] >= ANNEAL_RANK_INFEASIBLE ||
        line->rank[left + 1] >= ANNEAL_RANK_INFEASIBLE)
        return NAN;
    return (line->rank[left + 1] - line->rank[left]) / (line->x[left + 1] - line->x[left]);
}

anneal_line_guess anneal_line_parabola(const anneal_line *line, int32_t middle) {
    const double falling = slope(line, middle - 1);
    const double rising = slope(line, middle);
    if (!(falling <= 0 && rising >= 0 && falling < rising))
        return no_guess;
    const double *x = line->x + middle;
    const double curvature = (rising - falling) / (x[1] - x[-1]);
    const double tangent = falling + curvature * (x[0] - x[-1]);
    const double offset = -tangent / (2 * curvature);
    return (anneal_line_guess){x[0] + offset, line->rank[middle] + tangent * offset / 2};
}

/* Where the chords on either side of a gap meet within it. One that is missing mirrors the other.
 */
static anneal_line_guess kink_in_gap(const anneal_line *line, int32_t left) {
    double falling = slope(line, left - 1);
    double rising = slope(line, left + 1);
    const double across = slope(line, left);
    if (!(falling < fmin(across, 0)))
        falling = -rising;
    else if (!(rising > fmax(across, 0)))
        rising = -falling;
    if (!(falling < across && across < rising && falling < 0 && rising > 0))
        return no_guess;
    const double offset =
        (line->x[left + 1] - line->x[left]) * (rising - across) / (rising - falling);
    return (anneal_line_guess){line->x[left] + offset, line->rank[left] + falling * offset};
}

anneal_line_guess anneal_line_kink(const anneal_line *line, int32_t middle) {
    const anneal_line_guess before = kink_in_gap(line, middle - 1);
    const anneal_line_guess after = kink_in_gap(line, middle);
    return isnan(before.x) || after.rank < before.rank ? after : before;
}

double anneal_line_trend(const anneal_line *line, const anneal_box_axis *axis) {
    double powers[5] = {0};  /* sums of u^k, for the distance u from the best point */
    double moments[3] = {0}; /* of the rise times u^k */
    for (int32_t i = 0; i < line->count; i++) {
        const double u = (line->x[i] - line->x[line->best]) / axis->range;
        double power = line->rank[i] < ANNEAL_RANK_INFEASIBLE;
        for (int k = 0; k < 5; k++, power *= u) {
            powers[k] += power;
            if (k < 3)
                moments[k] += power * (line->rank[i] - line->rank[line->best]);
        }
    }
    /* The normal equations, with the constant term eliminated. */
    const double uu = powers[2] - powers[1] * powers[1] / powers[0];
    const double uv = powers[3] - powers[1] * powers[2] / powers[0];
    const double vv = powers[4] - powers[2] * powers[2] / powers[0];
    const double uy = moments[1] - powers[1] * moments[0] / powers[0];
    const double vy = moments[2] - powers[2] * moments[0] / powers[0];
    const double linear = vv * uy - uv * vy;
    const double square = uu * vy - uv * uy;
    return square > 0 ? line->x[line->best] - axis->range * (linear / (2 * square)) : (double)NAN;
}

double anneal_line_rival(const anneal_line *line) {
    anneal_line_guess lowest = {NAN, line->rank[line->best]};
    for (int32_t i = 1; i + 1 < line->count; i++) {
        if (i == line->best || line->rank[i] > line->rank[i - 1] ||
            line->rank[i] > line->rank[i + 1])
            continue;
        const anneal_line_guess guess = anneal_line_parabola(line, i);
        if (guess.rank < lowest.rank)
            lowest = guess;
    }
    return lowest.x;
}

/* Points without a cost count as the highest that has one. */
static double ceiling_of(const anneal_line *line) {
    double ceiling = line->rank[line->best];
    for (int32_t i = 0; i < line->count; i++)
        if (line->rank[i] > ceiling && line->rank[i] < ANNEAL_RANK_INFEASIBLE)
            ceiling = line->rank[i];
    return ceiling;
}

double anneal_line_easiest(const anneal_line *line, const anneal_box_axis *axis, double share) {
    const double best = line->rank[line->best];
    const double ceiling = ceiling_of(line);
    const double level = best - 1e-6 * (ceiling - best);
    double easiest = -1;
    double chosen = axis->low;
    double left = axis->low;
    double left_depth = NAN;
    for (int32_t i = 0; i <= line->count; i++) {
        const bool last = i == line->count;
        const double right = last ? axis->high : line->x[i];
        const double depth =
            last ? left_depth : sqrt((line->rank[i] < ceiling ? line->rank[i] : ceiling) - level);
        const double climb = i == 0 || last ? depth : depth + left_depth;
        const double ease = (right - left) / (ceiling > best ? climb : 1);
        if (ease > easiest) {
            easiest = ease;
            chosen = left + share * (right - left);
        }
        left = right;
        left_depth = depth;
    }
    return chosen;
}
