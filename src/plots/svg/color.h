/* The colours of every picture. */
#ifndef ANNEAL_PLOTS_SVG_COLOR_H
#define ANNEAL_PLOTS_SVG_COLOR_H

#include <stdint.h>

/* 0 is no colour at all. */
typedef uint32_t anneal_svg_color;

#define ANNEAL_SVG_RGB(hex) ((anneal_svg_color)(0xff000000U | (hex)))

#define ANNEAL_SVG_WHITE ANNEAL_SVG_RGB(0xffffffU)
#define ANNEAL_SVG_INK ANNEAL_SVG_RGB(0x1f2933U)   /* text and points */
#define ANNEAL_SVG_MUTED ANNEAL_SVG_RGB(0x66717eU) /* lesser text */
#define ANNEAL_SVG_GREY ANNEAL_SVG_RGB(0xb4bcc6U)  /* what is not part of the answer */
#define ANNEAL_SVG_FAINT ANNEAL_SVG_RGB(0xe6e9edU) /* grids and backdrops */
#define ANNEAL_SVG_BLUE ANNEAL_SVG_RGB(0x2166b5U)  /* the answer */
#define ANNEAL_SVG_ORANGE ANNEAL_SVG_RGB(0xe8821eU)
#define ANNEAL_SVG_GREEN ANNEAL_SVG_RGB(0x1b9e77U)
#define ANNEAL_SVG_RED ANNEAL_SVG_RGB(0xd1344bU) /* starts, depots and faults */

/* For categories 0, 1, 2 ... without end; those with near numbers differ most. */
anneal_svg_color anneal_svg_palette(int32_t index);

/* For quantities from 0 (pale yellow) through green to 1 (dark blue). */
anneal_svg_color anneal_svg_ramp(double share);

/* `share` of the way from one colour to another. */
anneal_svg_color anneal_svg_blend(anneal_svg_color from, anneal_svg_color to, double share);

#endif
