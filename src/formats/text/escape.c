#include "formats/text/escape.h"

#include "core/number.h"
#include "formats/text/letters.h"
#include "formats/text/utf8.h"

#include <math.h>
#include <string.h>

static char delimiter_of(const anneal_csv *csv) {
    return (char)(csv->delimiter ? csv->delimiter : ',');
}

/* A signed number is no formula, and must stay a number. */
static bool is_signed_number(const char *text) {
    if ((text[0] != '-' && text[0] != '+') || !strpbrk(text, "0123456789"))
        return false;
    const char *rest = text + 1 + strspn(text + 1, "0123456789.,");
    int64_t exponent = 0;
    return !*rest || (anneal_lower(*rest) == 'e' && rest > text + 1 &&
                      anneal_parse_integer(rest + 1, strlen(rest + 1), &exponent));
}

bool anneal_csv_needs_guard(const char *text) {
    const char first = text[strspn(text, "' \t\r\n")];
    return first && strchr("=+-@", first) && !is_signed_number(text);
}

static void write_cell(anneal_csv *csv, const char *text, bool guarded, bool quoted) {
    if (csv->in_row)
        anneal_output_write(csv->output, &(char){delimiter_of(csv)}, 1);
    csv->in_row = true;
    quoted = quoted || strchr(text, delimiter_of(csv));
    anneal_output_write(csv->output, "\"", quoted);
    anneal_output_write(csv->output, "'", guarded);
    for (const char *quote = NULL; (quote = strchr(text, '"')); text = quote + 1) {
        anneal_output_write(csv->output, text, (size_t)(quote + 1 - text));
        anneal_output_write(csv->output, "\"", 1);
    }
    anneal_output_text(csv->output, text);
    anneal_output_write(csv->output, "\"", quoted);
}

/* Every delimiter is quoted, since a spreadsheet may split at another than ours; so is whatever
 * our reader would take for a comment or for numbers between blanks. */
void anneal_csv_text(anneal_csv *csv, const char *text) {
    const bool decimal_comma = csv->decimal_mark == ',' && !text[strspn(text, "+-0123456789,")];
    const bool quoted = strpbrk(text, "\";|\t\r\n") || (strchr(text, ',') && !decimal_comma) ||
                        (!csv->in_row && (text[0] == '#' || text[0] == '%')) ||
                        (strchr(text, ' ') && anneal_is_digit(text[0]));
    write_cell(csv, text, anneal_csv_needs_guard(text), quoted);
}

void anneal_csv_integer(anneal_csv *csv, int64_t value) {
    char text[ANNEAL_REAL_TEXT_SIZE];
    write_cell(csv, anneal_format_integer(text, value), false, false);
}

void anneal_csv_real(anneal_csv *csv, double value) {
    char text[ANNEAL_REAL_TEXT_SIZE] = "";
    if (!isnan(value))
        anneal_format_real(text, value);
    char *point = strchr(text, '.');
    if (point && csv->decimal_mark)
        *point = csv->decimal_mark;
    write_cell(csv, text, anneal_csv_needs_guard(text), false);
}

void anneal_csv_end_row(anneal_csv *csv) {
    anneal_output_write(csv->output, "\n", 1);
    csv->in_row = false;
}

/* What stands for the character of `length` bytes at `text`; NULL if it stands for itself. */
static const char *xml_substitute(const char *text, size_t length) {
    static const char special[] = "&<>\"'\t\n\r";
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;",  "&quot;",
                                           "&#39;", "&#9;", "&#10;", "&#13;"};
    const char *found = strchr(special, text[0]);
    if (found)
        return entities[found - special];
    const bool forbidden = length == 0 || (unsigned char)text[0] < ' ' ||
                           (length == 3 && (memcmp(text, "\xef\xbf\xbe", 3) == 0 ||
                                            memcmp(text, "\xef\xbf\xbf", 3) == 0));
    return forbidden ? ANNEAL_REPLACEMENT_CHARACTER : NULL;
}

void anneal_xml_text(anneal_output *output, const char *text) {
    const char *end = text + strlen(text);
    for (const char *at = text; at < end;) {
        const size_t length = anneal_utf8_length(at, (size_t)(end - at));
        const char *substitute = xml_substitute(at, length);
        const char *next = at + (length ? length : 1);
        if (substitute) {
            anneal_output_write(output, text, (size_t)(at - text));
            anneal_output_text(output, substitute);
            text = next;
        }
        at = next;
    }
    anneal_output_text(output, text);
}
