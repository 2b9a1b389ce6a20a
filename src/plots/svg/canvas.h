/* An SVG picture on white, in pixels from the top left. Drawing cannot fail: a failure to write is
 * reported on closing, and anything at a place that is not finite is left out. */
#ifndef ANNEAL_PLOTS_SVG_CANVAS_H
#define ANNEAL_PLOTS_SVG_CANVAS_H

#include "core/output.h"
#include "plots/svg/color.h"
#include "plots/svg/view.h"

/* A heading fits above this line. */
#define ANNEAL_SVG_HEADING_HEIGHT 68.0
#define ANNEAL_SVG_MARGIN 24.0

/* Zeroed members draw nothing, or take the default. */
typedef struct anneal_svg_style {
    anneal_svg_color stroke;
    anneal_svg_color fill;
    double width;   /* of the stroke, or the diameter of a path's dots; 1 by default */
    double opacity; /* 1 by default */
    double dash;    /* the length of dashes */
} anneal_svg_style;

typedef enum anneal_svg_anchor {
    ANNEAL_SVG_START,
    ANNEAL_SVG_MIDDLE,
    ANNEAL_SVG_END
} anneal_svg_anchor;

typedef struct anneal_svg_font {
    double size;            /* 12 by default */
    anneal_svg_color color; /* ink by default */
    anneal_svg_anchor anchor;
    bool bold;
    bool upward; /* reads from bottom to top */
    bool halo;   /* a white rim, for text over a drawing */
} anneal_svg_font;

/* The path being drawn. Places are in whole hundredths of a pixel. */
typedef struct anneal_svg_pen {
    anneal_svg_style style;
    int64_t grain; /* places are multiples of this */
    int64_t x;
    int64_t y;
    int32_t points; /* in the open element */
    char command;   /* the last one written */
    bool placed;
} anneal_svg_pen;

typedef struct anneal_svg {
    anneal_output *output; /* for markup of your own */
    double width;
    double height;
    anneal_svg_pen pen;
} anneal_svg;

/* `title` names the document, and is not drawn. */
anneal_status anneal_svg_open(anneal_svg *svg, const char *path, double width, double height,
                              const char *title, anneal_error *error);

/* Moves the file into place if `status` is ANNEAL_OK, and else drops it. Returns the final status.
 * Safe on a canvas that is zeroed or failed to open. */
anneal_status anneal_svg_close(anneal_svg *svg, anneal_status status, anneal_error *error);

/* ---- Text. It may be anything: markup is escaped, and what XML forbids is replaced. ---- */

/* `at` is on the baseline. */
void anneal_svg_text(anneal_svg *svg, anneal_svg_point at, const char *text, anneal_svg_font font);

/* At the top left, each cut to the picture's width. Either may be NULL. */
void anneal_svg_heading(anneal_svg *svg, const char *title, const char *subtitle);

/* An estimate, since the viewer picks the font. */
double anneal_svg_text_width(const char *text, double size);

/* For markup of your own. */
void anneal_svg_escape(anneal_svg *svg, const char *text);
void anneal_svg_write_style(anneal_svg *svg, anneal_svg_style style);

/* ---- Shapes. `tip` shows under the pointer, and may be NULL. ---- */

void anneal_svg_line(anneal_svg *svg, anneal_svg_point from, anneal_svg_point to,
                     anneal_svg_style style);
void anneal_svg_circle(anneal_svg *svg, anneal_svg_point center, double radius,
                       anneal_svg_style style, const char *tip);
void anneal_svg_rectangle(anneal_svg *svg, anneal_svg_frame frame, anneal_svg_style style,
                          const char *tip);

/* ---- Paths: many lines or dots in one style, at a few bytes a point. Draw nothing else between
 * `begin` and `end`. A long path that is not filled is split to suit XML parsers. ---- */

void anneal_svg_path_begin(anneal_svg *svg, anneal_svg_style style);
void anneal_svg_path_move(anneal_svg *svg, anneal_svg_point to);
/* The first of a path only moves. */
void anneal_svg_path_line(anneal_svg *svg, anneal_svg_point to);
/* A parabola, drawn towards `control`. */
void anneal_svg_path_curve(anneal_svg *svg, anneal_svg_point control, anneal_svg_point to);
/* A disc in the stroke's colour and width. */
void anneal_svg_path_dot(anneal_svg *svg, anneal_svg_point at);
/* An open arrowhead at `tip`, pointing away from `from`. */
void anneal_svg_path_arrow(anneal_svg *svg, anneal_svg_point from, anneal_svg_point tip,
                           double size);
void anneal_svg_path_end(anneal_svg *svg);

#endif
