/* Stress majorisation, one point at a time (Gansner, Koren and North, 2004), from places found by
 * triangulation. */
#include "plots/qap/layout.h"

#include <math.h>

static const double MOST_WORK = 2e6; /* pairs, over all rounds */
static const double MOST_ROUNDS = 60;
static const double LEAST_GAP = 0.25; /* of an even spacing: parts points that would coincide */

typedef struct gauge {
    const double *matrix;
    size_t size;
    double scale; /* makes the largest 1 */
    double least;
} gauge;

static double wanted_gap(const gauge *gaps, size_t i, size_t j) {
    const double sum = gaps->matrix[i * gaps->size + j] + gaps->matrix[j * gaps->size + i];
    return i == j ? 0 : fmax(sum / 2 * gaps->scale, gaps->least);
}

static size_t farthest_from(const gauge *gaps, size_t from) {
    size_t farthest = from;
    for (size_t i = 0; i < gaps->size; i++)
        if (wanted_gap(gaps, from, i) > wanted_gap(gaps, from, farthest))
            farthest = i;
    return farthest;
}

/* The square of what x leaves unexplained. */
static double rest(const gauge *gaps, const anneal_svg_point *points, size_t i, size_t j) {
    const double gap = wanted_gap(gaps, i, j);
    return gap * gap - (points[i].x - points[j].x) * (points[i].x - points[j].x);
}

/* Projects on the line between two distant points, and then across it (Faloutsos and Lin, 1995). */
static void triangulate(const gauge *gaps, anneal_svg_point *points) {
    size_t one = farthest_from(gaps, 0);
    size_t other = farthest_from(gaps, one);
    double base = fmax(wanted_gap(gaps, one, other), gaps->least);
    for (size_t i = 0; i < gaps->size; i++)
        points[i].x =
            (pow(wanted_gap(gaps, one, i), 2) - pow(wanted_gap(gaps, other, i), 2)) / (2 * base);
    for (size_t i = 0; i < gaps->size; i++)
        other = fabs(points[i].x) < fabs(points[other].x) ? i : other;
    for (int turn = 0; turn < 3; turn++) {
        one = other;
        for (size_t i = 0; i < gaps->size; i++)
            other = rest(gaps, points, one, i) > rest(gaps, points, one, other) ? i : other;
    }
    base = fmax(sqrt(fmax(rest(gaps, points, one, other), 0)), gaps->least);
    for (size_t i = 0; i < gaps->size; i++) {
        points[i].y = (rest(gaps, points, one, i) - rest(gaps, points, other, i)) / (2 * base);
        points[i].y += 1e-3 * sin((double)i); /* points that coincide could never part */
    }
}

/* Moves one point to where the others would have it. Adds its squared errors and gaps to `sums`. */
static void settle(const gauge *gaps, anneal_svg_point *points, size_t i, double sums[2]) {
    anneal_svg_point place = {0, 0};
    double weights = 0;
    for (size_t j = 0; j < gaps->size; j++) {
        const double dx = points[i].x - points[j].x;
        const double dy = points[i].y - points[j].y;
        const double gap = sqrt(dx * dx + dy * dy);
        if (!(gap > 0))
            continue;
        const double wanted = wanted_gap(gaps, i, j);
        place.x += points[j].x / wanted + dx / gap;
        place.y += points[j].y / wanted + dy / gap;
        weights += 1 / wanted;
        sums[0] += (gap - wanted) * (gap - wanted);
        sums[1] += wanted * wanted;
    }
    if (weights > 0)
        points[i] = (anneal_svg_point){place.x / weights, place.y / weights};
}

/* Turns the picture until the gaps between nearest neighbours run along the axes, as on a plan. */
static void square_up(anneal_svg_point *points, size_t size) {
    anneal_svg_point sum = {0, 0};
    for (size_t i = 0; i < size; i += 1 + size / 256) {
        anneal_svg_point nearest = {1e9, 0};
        for (size_t j = 0; j < size; j++) {
            const anneal_svg_point gap = {points[j].x - points[i].x, points[j].y - points[i].y};
            if (j != i &&
                gap.x * gap.x + gap.y * gap.y < nearest.x * nearest.x + nearest.y * nearest.y)
                nearest = gap;
        }
        sum.x += cos(4 * atan2(nearest.y, nearest.x));
        sum.y += sin(4 * atan2(nearest.y, nearest.x));
    }
    const double angle = atan2(sum.y, sum.x) / 4;
    for (size_t i = 0; i < size; i++)
        points[i] = (anneal_svg_point){points[i].x * cos(angle) + points[i].y * sin(angle),
                                       points[i].y * cos(angle) - points[i].x * sin(angle)};
}

double anneal_lay_out_matrix(const double *matrix, size_t size, anneal_svg_point *points) {
    double largest = 1e-300;
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j < size; j++)
            largest = i != j && matrix[i * size + j] > largest ? matrix[i * size + j] : largest;
    const gauge gaps = {matrix, size, 1 / largest, LEAST_GAP / sqrt((double)size)};
    triangulate(&gaps, points);
    const int rounds = (int)fmax(fmin(MOST_WORK / (double)(size * size), MOST_ROUNDS), 1);
    double sums[2] = {0, 0};
    for (int round = 0; round < rounds; round++) {
        sums[0] = sums[1] = 0;
        for (size_t i = 0; i < size; i++)
            settle(&gaps, points, i, sums);
    }
    square_up(points, size);
    return sums[1] > 0 ? fmin(sums[0] / sums[1], 1) : 0;
}

void anneal_part_points(anneal_svg_point *points, size_t size, double gap, anneal_svg_frame frame) {
    const int rounds = (int)fmin(MOST_WORK / (double)(size * size), MOST_ROUNDS);
    for (int round = 0; round < rounds; round++)
        for (size_t i = 0; i < size; i++) {
            anneal_svg_point at = points[i];
            for (size_t j = 0; j < size; j++) {
                const double dx = points[i].x - points[j].x;
                const double dy = points[i].y - points[j].y;
                const double apart = sqrt(dx * dx + dy * dy);
                const double push = apart > 0 && apart < gap ? (gap / apart - 1) / 2 : 0;
                at = (anneal_svg_point){at.x + push * dx, at.y + push * dy};
            }
            points[i].x = fmin(fmax(at.x, frame.left), frame.left + frame.width);
            points[i].y = fmin(fmax(at.y, frame.top), frame.top + frame.height);
        }
}
