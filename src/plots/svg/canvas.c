/* The document and its shapes. */
#include "plots/svg/canvas.h"

#include "core/error.h"

#include <math.h>

anneal_status anneal_svg_open(anneal_svg *svg, const char *path, double width, double height,
                              const char *title, anneal_error *error) {
    *svg = (anneal_svg){.width = ceil(width), .height = ceil(height)};
    ANNEAL_TRY(anneal_output_open(path, &svg->output, error));
    anneal_output_format(svg->output,
                         "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                         "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%g\" height=\"%g\" "
                         "viewBox=\"0 0 %g %g\" font-family=\"Helvetica, Arial, sans-serif\" "
                         "stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>",
                         svg->width, svg->height, svg->width, svg->height);
    anneal_svg_escape(svg, title);
    anneal_output_text(svg->output,
                       "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
    return ANNEAL_OK;
}

anneal_status anneal_svg_close(anneal_svg *svg, anneal_status status, anneal_error *error) {
    anneal_output *output = svg->output;
    svg->output = NULL;
    if (status != ANNEAL_OK || !output) {
        anneal_output_discard(output);
        return status;
    }
    anneal_output_text(output, "</svg>\n");
    return anneal_output_commit(output, error);
}

void anneal_svg_write_style(anneal_svg *svg, anneal_svg_style style) {
    if (style.fill)
        anneal_output_format(svg->output, " fill=\"#%06x\"", style.fill & 0xffffffU);
    else
        anneal_output_text(svg->output, " fill=\"none\"");
    if (style.stroke)
        anneal_output_format(svg->output, " stroke=\"#%06x\"", style.stroke & 0xffffffU);
    if (style.stroke && style.width > 0)
        anneal_output_format(svg->output, " stroke-width=\"%.3g\"", style.width);
    if (style.opacity > 0 && style.opacity < 1)
        anneal_output_format(svg->output, " opacity=\"%.2g\"", style.opacity);
    if (style.dash > 0)
        anneal_output_format(svg->output, " stroke-dasharray=\"%.3g\"", style.dash);
}

static void end_shape(anneal_svg *svg, const char *element, anneal_svg_style style,
                      const char *tip) {
    anneal_svg_write_style(svg, style);
    if (!tip) {
        anneal_output_text(svg->output, "/>\n");
        return;
    }
    anneal_output_text(svg->output, "><title>");
    anneal_svg_escape(svg, tip);
    anneal_output_format(svg->output, "</title></%s>\n", element);
}

void anneal_svg_line(anneal_svg *svg, anneal_svg_point from, anneal_svg_point to,
                     anneal_svg_style style) {
    anneal_svg_path_begin(svg, style);
    anneal_svg_path_move(svg, from);
    anneal_svg_path_line(svg, to);
    anneal_svg_path_end(svg);
}

void anneal_svg_circle(anneal_svg *svg, anneal_svg_point center, double radius,
                       anneal_svg_style style, const char *tip) {
    if (!isfinite(center.x + center.y + radius))
        return;
    anneal_output_format(svg->output, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.3g\"", center.x,
                         center.y, radius);
    end_shape(svg, "circle", style, tip);
}

void anneal_svg_rectangle(anneal_svg *svg, anneal_svg_frame frame, anneal_svg_style style,
                          const char *tip) {
    if (!isfinite(frame.left + frame.top + frame.width + frame.height))
        return;
    anneal_output_format(svg->output, "<rect x=\"%.5g\" y=\"%.5g\" width=\"%.5g\" height=\"%.5g\"",
                         frame.left, frame.top, frame.width, frame.height);
    end_shape(svg, "rect", style, tip);
}
