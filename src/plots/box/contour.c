#include "plots/box/contour.h"

#include <math.h>

typedef struct node {
    int column;
    int row;
} node;

typedef struct region {
    anneal_svg_frame frame;
    const double *grid;
    double level;
    bool traced[ANNEAL_GRID_SIDE][ANNEAL_GRID_SIDE]; /* the border to the right of each node */
} region;

static bool is_on_grid(node at) {
    return at.column >= 0 && at.column < ANNEAL_GRID_SIDE && at.row >= 0 &&
           at.row < ANNEAL_GRID_SIDE;
}

static double value_at(const region *area, node at) {
    return is_on_grid(at) ? area->grid[at.row * ANNEAL_GRID_SIDE + at.column] : (double)NAN;
}

static bool is_below(const region *area, node at) {
    return value_at(area, at) < area->level;
}

static anneal_svg_point crossing(const region *area, node in, node out) {
    double share = (area->level - value_at(area, in)) / (value_at(area, out) - value_at(area, in));
    if (!(share >= 0 && share <= 1))
        share = is_on_grid(out) ? 0.5 : 0;
    const double x = (in.column + share * (out.column - in.column)) / (ANNEAL_GRID_SIDE - 1);
    const double y = (in.row + share * (out.row - in.row)) / (ANNEAL_GRID_SIDE - 1);
    /* Tenths of a pixel are fine enough, and shorter to write. */
    return (anneal_svg_point){round(10 * (area->frame.left + x * area->frame.width)) / 10,
                              round(10 * (area->frame.top + (1 - y) * area->frame.height)) / 10};
}

/* Walks between a node inside and one outside, with the inside on the left, until it is back. So
 * holes wind the other way, and stay empty when the path is filled. */
static void trace(anneal_svg *svg, region *area, node start) {
    node in = start;
    node out = {start.column + 1, start.row};
    anneal_svg_path_move(svg, crossing(area, in, out));
    do {
        if (out.column > in.column)
            area->traced[in.row][in.column] = true;
        const node ahead = {in.row - out.row, out.column - in.column};
        const node next_in = {in.column + ahead.column, in.row + ahead.row};
        const node next_out = {out.column + ahead.column, out.row + ahead.row};
        if (!is_below(area, next_in)) {
            out = next_in;
        } else if (!is_below(area, next_out)) {
            in = next_in;
            out = next_out;
        } else {
            in = next_out;
        }
        anneal_svg_path_line(svg, crossing(area, in, out));
    } while (in.column != start.column || in.row != start.row || out.column <= in.column);
}

void anneal_contour_draw(anneal_svg *svg, anneal_svg_frame frame, const double *grid, double level,
                         anneal_svg_style style) {
    region area = {.frame = frame, .grid = grid, .level = level};
    anneal_svg_path_begin(svg, style);
    for (int row = 0; row < ANNEAL_GRID_SIDE; row++)
        for (int column = 0; column < ANNEAL_GRID_SIDE; column++)
            if (!area.traced[row][column] && is_below(&area, (node){column, row}) &&
                !is_below(&area, (node){column + 1, row}))
                trace(svg, &area, (node){column, row});
    anneal_svg_path_end(svg);
}
