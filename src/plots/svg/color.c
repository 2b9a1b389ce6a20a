#include "plots/svg/color.h"

#include "core/compiler.h"

#include <math.h>

static const uint32_t CATEGORIES[] = {0x2166b5, 0xe8821e, 0x1b9e77, 0xd1344b, 0x8657c2, 0x8c5a3c,
                                      0xe36fb4, 0x22b0cc, 0x9aa81c, 0x4d5866, 0xe6b800, 0x7aa6e8};
static const uint32_t RAMP[] = {0xf6f2b0, 0xa5d98f, 0x3fb3a4, 0x2474b0, 0x1b2a6b};

static uint32_t channel(double level) {
    return (uint32_t)lround(255 * level);
}

/* Hues a golden angle apart never repeat, and three depths tell the near ones apart. */
static anneal_svg_color generated(uint32_t index) {
    const double hue = 2 * M_PI * fmod(0.381966011 * index, 1);
    const double depth = 0.38 + 0.12 * (index % 3);
    uint32_t rgb = 0;
    for (int primary = 0; primary < 3; primary++)
        rgb = rgb << 8 | channel(depth + 0.33 * cos(hue - 2 * M_PI * primary / 3));
    return ANNEAL_SVG_RGB(rgb);
}

anneal_svg_color anneal_svg_palette(int32_t index) {
    const uint32_t slot = (uint32_t)index;
    return slot < ANNEAL_COUNT_OF(CATEGORIES) ? ANNEAL_SVG_RGB(CATEGORIES[slot]) : generated(slot);
}

anneal_svg_color anneal_svg_blend(anneal_svg_color from, anneal_svg_color to, double share) {
    share = fmin(fmax(share, 0), 1);
    uint32_t rgb = 0;
    for (int shift = 16; shift >= 0; shift -= 8) {
        const double level = (1 - share) * (from >> shift & 255) + share * (to >> shift & 255);
        rgb = rgb << 8 | channel(level / 255);
    }
    return ANNEAL_SVG_RGB(rgb);
}

anneal_svg_color anneal_svg_ramp(double share) {
    const int spans = (int)ANNEAL_COUNT_OF(RAMP) - 1;
    const double place = fmin(fmax(share, 0), 1) * spans;
    const int span = (int)fmin(place, spans - 1);
    return anneal_svg_blend(RAMP[span], RAMP[span + 1], place - span);
}
