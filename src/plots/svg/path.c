/* Paths in relative steps between rounded places, so that they are short and never drift. */
#include "plots/svg/canvas.h"

#include <math.h>

enum {
    /* libxml2 refuses an attribute of 10 MB, and renderers slow down long before. */
    POINTS_IN_ELEMENT = 4000,
    NUMBER_SIZE = 24
};

static const double FARTHEST_PIXEL = 1e7;
static const double FINE_STROKE = 0.5; /* anything thinner is meant to be zoomed into */

static bool is_finite(anneal_svg_point point) {
    return isfinite(point.x) && isfinite(point.y);
}

static int64_t snap(const anneal_svg_pen *pen, double pixels) {
    const double bounded = fmin(fmax(pixels, -FARTHEST_PIXEL), FARTHEST_PIXEL);
    return pen->grain * llround(bounded * 100 / (double)pen->grain);
}

/* As in "12", "-.5" and " 3.25". */
static void write_hundredths(anneal_svg *svg, int64_t value, bool separate) {
    char text[NUMBER_SIZE];
    char *const end = text + sizeof text;
    char *first = end;
    const int64_t size = value < 0 ? -value : value;
    if (size % 10)
        *--first = (char)('0' + size % 10);
    if (size % 100) {
        *--first = (char)('0' + size / 10 % 10);
        *--first = '.';
    }
    for (int64_t whole = size / 100; whole > 0 || first == end; whole /= 10)
        *--first = (char)('0' + whole % 10);
    if (value < 0 || separate)
        *--first = value < 0 ? '-' : ' ';
    anneal_output_write(svg->output, first, (size_t)(end - first));
}

static void write_pair(anneal_svg *svg, char command, int64_t x, int64_t y) {
    const bool repeats = command == svg->pen.command && command != 'm';
    if (!repeats)
        anneal_output_write(svg->output, &command, 1);
    write_hundredths(svg, x, repeats);
    write_hundredths(svg, y, true);
    svg->pen.command = command;
    svg->pen.points++;
}

static void close_element(anneal_svg *svg) {
    if (svg->pen.points > 0)
        anneal_output_text(svg->output, "\"/>\n");
    svg->pen.points = 0;
}

/* Leaves an element open with room in it, and its current point at the pen. */
static void make_room(anneal_svg *svg) {
    anneal_svg_pen *pen = &svg->pen;
    if (pen->points >= POINTS_IN_ELEMENT && !pen->style.fill)
        close_element(svg);
    if (pen->points > 0)
        return;
    anneal_output_text(svg->output, "<path");
    anneal_svg_write_style(svg, pen->style);
    anneal_output_text(svg->output, " d=\"");
    pen->command = '\0';
    write_pair(svg, 'M', pen->x, pen->y);
}

static void step(anneal_svg *svg, char command, anneal_svg_point to) {
    anneal_svg_pen *pen = &svg->pen;
    const int64_t x = snap(pen, to.x);
    const int64_t y = snap(pen, to.y);
    const bool stays = x == pen->x && y == pen->y;
    if (stays && command == 'l' && pen->command == 'l')
        return;
    if (command != 'm' || pen->points > 0) {
        make_room(svg);
        write_pair(svg, command, x - pen->x, y - pen->y);
    }
    pen->x = x;
    pen->y = y;
}

void anneal_svg_path_begin(anneal_svg *svg, anneal_svg_style style) {
    const bool fine = style.width > 0 && style.width < FINE_STROKE;
    svg->pen = (anneal_svg_pen){.style = style, .grain = fine ? 1 : 10};
}

void anneal_svg_path_move(anneal_svg *svg, anneal_svg_point to) {
    svg->pen.placed = is_finite(to);
    if (svg->pen.placed)
        step(svg, 'm', to);
}

void anneal_svg_path_line(anneal_svg *svg, anneal_svg_point to) {
    if (svg->pen.placed && is_finite(to))
        step(svg, 'l', to);
    else
        anneal_svg_path_move(svg, to);
}

void anneal_svg_path_curve(anneal_svg *svg, anneal_svg_point control, anneal_svg_point to) {
    anneal_svg_pen *pen = &svg->pen;
    if (!pen->placed || !is_finite(control) || !is_finite(to)) {
        anneal_svg_path_move(svg, to);
        return;
    }
    const int64_t x = snap(pen, to.x);
    const int64_t y = snap(pen, to.y);
    make_room(svg);
    write_pair(svg, 'q', snap(pen, control.x) - pen->x, snap(pen, control.y) - pen->y);
    write_pair(svg, 'q', x - pen->x, y - pen->y);
    pen->x = x;
    pen->y = y;
}

/* A line of no length is drawn as its round cap. */
void anneal_svg_path_dot(anneal_svg *svg, anneal_svg_point at) {
    anneal_svg_path_move(svg, at);
    if (!svg->pen.placed)
        return;
    make_room(svg);
    anneal_output_text(svg->output, "h0");
    svg->pen.command = 'h';
}

void anneal_svg_path_arrow(anneal_svg *svg, anneal_svg_point from, anneal_svg_point tip,
                           double size) {
    const double length = hypot(tip.x - from.x, tip.y - from.y);
    if (!(length > 0))
        return;
    const double x = size * (tip.x - from.x) / length;
    const double y = size * (tip.y - from.y) / length;
    anneal_svg_path_move(svg, (anneal_svg_point){tip.x - x - y / 2, tip.y - y + x / 2});
    anneal_svg_path_line(svg, tip);
    anneal_svg_path_line(svg, (anneal_svg_point){tip.x - x + y / 2, tip.y - y - x / 2});
}

void anneal_svg_path_end(anneal_svg *svg) {
    close_element(svg);
}
