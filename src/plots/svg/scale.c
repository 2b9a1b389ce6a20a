#include "plots/svg/scale.h"

#include "core/number.h"

#include <math.h>

static const double LARGEST = 1e300;   /* so that differences stay finite */
static const double NARROWEST = 1e-12; /* of a range, relative to its ends */

/* The least of 1, 2 or 5 times a power of ten that is at least `size`. */
static double round_step(double size) {
    const double power = pow(10, floor(log10(size)));
    if (size <= power)
        return power;
    if (size <= 2 * power)
        return 2 * power;
    return size <= 5 * power ? 5 * power : 10 * power;
}

/* Millions and the like get a letter; `largest` decides, so that one axis has one unit. */
static void write_label(char *label, double value, double largest, int digits) {
    static const char *const letters[] = {"", "k", "M", "G", "T"};
    int thousands = 0;
    if (value != 0 && largest >= 1e5 && largest < 1e15)
        thousands = (int)(log10(largest) / 3);
    anneal_format(label, ANNEAL_SCALE_LABEL_SIZE, "%.*g%s", digits, value / pow(1000, thousands),
                  letters[thousands]);
}

static void add_tick(anneal_scale *scale, double value, double largest, int digits) {
    const double share = anneal_scale_share(scale, value);
    if (!(share > -1e-9 && share < 1 + 1e-9) || scale->tick_count == ANNEAL_SCALE_MOST_TICKS)
        return;
    scale->ticks[scale->tick_count] = value;
    write_label(scale->labels[scale->tick_count++], value, largest, digits);
}

static void add_even_ticks(anneal_scale *scale, double low, double high, int wanted) {
    const double step = round_step((high - low) / (wanted + 1));
    const double largest = fmax(fabs(low), fabs(high));
    const int digits = (int)fmin(fmax(log10(largest / step) + 2, 5), 15);
    for (int i = 0; i <= wanted + 2; i++)
        add_tick(scale, (floor(low / step) + i) * step + 0.0, largest, digits);
}

static void add_decade_ticks(anneal_scale *scale, int wanted) {
    const double decades = scale->high - scale->low;
    const double step = fmax(round_step(decades / (wanted + 1)), 1);
    const bool subdivided = 3 * decades <= wanted + 2;
    for (int i = 0; i <= wanted + 2; i++) {
        const double power = pow(10, (floor(scale->low / step) + i) * step);
        add_tick(scale, power, power, 5);
        if (subdivided) {
            add_tick(scale, 2 * power, power, 5);
            add_tick(scale, 5 * power, power, 5);
        }
    }
}

bool anneal_scale_admits(bool logarithmic, double value) {
    return fabs(value) <= LARGEST && (!logarithmic || value > 0);
}

anneal_scale anneal_scale_fit(double low, double high, bool logarithmic, double padding,
                              int wanted) {
    if (!(low <= high) || !anneal_scale_admits(logarithmic, low) ||
        !anneal_scale_admits(logarithmic, high)) {
        low = logarithmic ? 1 : 0;
        high = logarithmic ? 10 : 1;
    }
    low = logarithmic ? log10(low) : low;
    high = logarithmic ? log10(high) : high;
    double margin = padding * (high - low);
    if (high - low <= fmax(NARROWEST * fmax(fabs(high), logarithmic), 1 / LARGEST))
        margin = logarithmic || fabs(high) < 1 / LARGEST ? 1 : 0.1 * fabs(high);

    anneal_scale scale = {.logarithmic = logarithmic, .low = low - margin, .high = high + margin};
    wanted = (int)fmin(fmax(wanted, 2), ANNEAL_SCALE_MOST_TICKS - 3);
    if (!logarithmic)
        add_even_ticks(&scale, scale.low, scale.high, wanted);
    else if (scale.high - scale.low < 1)
        add_even_ticks(&scale, pow(10, scale.low), pow(10, scale.high), wanted);
    else
        add_decade_ticks(&scale, wanted);
    return scale;
}

double anneal_scale_share(const anneal_scale *scale, double value) {
    if (!anneal_scale_admits(scale->logarithmic, value))
        return NAN;
    return ((scale->logarithmic ? log10(value) : value) - scale->low) / (scale->high - scale->low);
}
