/* Text that stays text, whatever its bytes. */
#include "plots/svg/canvas.h"

#include <math.h>
#include <string.h>

static const char REPLACEMENT[] = "\xef\xbf\xbd";
static const char ELLIPSIS[] = "\xe2\x80\xa6";

/* The bytes of the character at `text`; 0 unless it is UTF-8 for something that XML allows. */
static size_t character_length(const char *text) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] < 0x80)
        return bytes[0] >= ' ' || bytes[0] == '\t' || bytes[0] == '\n' || bytes[0] == '\r';
    if (bytes[0] < 0xc0 || bytes[0] >= 0xf8)
        return 0;
    const size_t length = 2 + (size_t)(bytes[0] >= 0xe0) + (size_t)(bytes[0] >= 0xf0);
    uint32_t code = bytes[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3fU);
    }
    const bool forbidden =
        (code >= 0xd800 && code <= 0xdfff) || code == 0xfffe || code == 0xffff || code > 0x10ffff;
    return code < least[length] || forbidden ? 0 : length;
}

static const char *next_character(const char *text) {
    const size_t length = character_length(text);
    return text + (length ? length : 1);
}

/* In units of the font's size. Characters of three bytes and more are mostly square. */
static double character_width(const char *text) {
    if (character_length(text) > 2)
        return 1;
    if (strchr(" .,:;'|!iljtf()", *text))
        return 0.33;
    return (*text >= 'A' && *text <= 'Z') || strchr("mw%@", *text) ? 0.78 : 0.6;
}

static const char *entity(char letter) {
    switch (letter) {
    case '&':
        return "&amp;";
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '"':
        return "&quot;";
    default:
        return NULL;
    }
}

/* Writes no more than fits in `room`, in units of the font's size. */
static void escape_within(anneal_svg *svg, const char *text, double room) {
    for (; text && *text; text = next_character(text)) {
        room -= character_width(text);
        if (room < 0) {
            anneal_output_text(svg->output, ELLIPSIS);
            return;
        }
        const size_t length = character_length(text);
        const char *substitute = length ? entity(*text) : REPLACEMENT;
        if (substitute)
            anneal_output_text(svg->output, substitute);
        else
            anneal_output_write(svg->output, text, length);
    }
}

void anneal_svg_escape(anneal_svg *svg, const char *text) {
    escape_within(svg, text, INFINITY);
}

double anneal_svg_text_width(const char *text, double size) {
    double width = 0;
    for (; text && *text; text = next_character(text))
        width += character_width(text);
    return width * size;
}

static void write_text(anneal_svg *svg, anneal_svg_point at, const char *text, anneal_svg_font font,
                       double room) {
    if (!text || !isfinite(at.x + at.y))
        return;
    const double size = font.size > 0 ? font.size : 12;
    anneal_output *output = svg->output;
    anneal_output_format(output, "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.3g\" fill=\"#%06x\"",
                         at.x, at.y, size, (font.color ? font.color : ANNEAL_SVG_INK) & 0xffffffU);
    if (font.anchor != ANNEAL_SVG_START)
        anneal_output_format(output, " text-anchor=\"%s\"",
                             font.anchor == ANNEAL_SVG_END ? "end" : "middle");
    if (font.bold)
        anneal_output_text(output, " font-weight=\"bold\"");
    if (font.upward)
        anneal_output_format(output, " transform=\"rotate(-90 %.1f %.1f)\"", at.x, at.y);
    if (font.halo)
        anneal_output_text(output, " stroke=\"#ffffff\" stroke-width=\"3\" paint-order=\"stroke\"");
    anneal_output_text(output, ">");
    escape_within(svg, text, room / size);
    anneal_output_text(output, "</text>\n");
}

void anneal_svg_text(anneal_svg *svg, anneal_svg_point at, const char *text, anneal_svg_font font) {
    write_text(svg, at, text, font, INFINITY);
}

void anneal_svg_heading(anneal_svg *svg, const char *title, const char *subtitle) {
    const double room = svg->width - 3 * ANNEAL_SVG_MARGIN;
    write_text(svg, (anneal_svg_point){ANNEAL_SVG_MARGIN, 34}, title,
               (anneal_svg_font){.size = 18, .bold = true}, room);
    write_text(svg, (anneal_svg_point){ANNEAL_SVG_MARGIN, 54}, subtitle,
               (anneal_svg_font){.size = 13, .color = ANNEAL_SVG_MUTED}, room);
}
