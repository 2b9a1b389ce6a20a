/* Mending a text for igraph. Lines keep their numbers, since its errors name them. */
#include "igraph/graph/import.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"

#include <string.h>
#include <strings.h>

/* As for our own readers: a vertex without edges takes no room in a file. */
static const int64_t MOST_UNSEEN_VERTICES = 1000000;
static const char BLANKS[] = " \t";

static char *next_line(char *line) {
    line += strcspn(line, "\n");
    return *line ? line + 1 : line;
}

static void blank_out(char *from, const char *to) {
    for (; from < to; from++)
        if (*from != '\n')
            *from = ' ';
}

static bool begins(const char *text, const char *word) {
    return strncasecmp(text, word, strlen(word)) == 0;
}

/* The text is UTF-8 by now, whatever its declaration says. */
static anneal_status mend_graphml(graph_import *import, anneal_error *error) {
    char *text = import->text;
    if (!strstr(text, "graphml"))
        return anneal_fail_input(error, import->file, 0, "this is not GraphML");
    char *declaration = text + strspn(text, " \t\n");
    const char *end = begins(declaration, "<?xml") ? strstr(declaration, "?>") : NULL;
    if (end)
        blank_out(declaration, end + 2);
    for (char *key = strstr(text, "<key"); key; key = strstr(key + 1, "<key")) {
        char *name = memmem(key, strcspn(key + 1, "<>"), "attr.name=", 10);
        if (name && (strncmp(name + 10, "\"id\"", 4) == 0 || strncmp(name + 10, "'id'", 4) == 0))
            name[12] = IMPORT_OWN_ID[1];
    }
    return ANNEAL_OK;
}

static char *next_entry(char *line) {
    do {
        line = next_line(line);
        line += strspn(line, BLANKS);
    } while (*line == '\n' || *line == '%');
    return line;
}

static anneal_status check_vertex_count(const graph_import *import, const char *count,
                                        anneal_error *error) {
    count += strspn(count, BLANKS);
    const size_t digits = strspn(count, "0123456789");
    int64_t promised = 0;
    if (digits == 0 || (anneal_parse_integer(count, digits, &promised) &&
                        promised <= MOST_UNSEEN_VERTICES + (int64_t)import->source->length))
        return ANNEAL_OK;
    return anneal_fail_input(error, import->file, 0,
                             "*Vertices promises more vertices than the file can hold");
}

/* Pajek writes an empty *Edges after its *Arcs, and igraph lets the last heading decide. */
static anneal_status mend_pajek(graph_import *import, anneal_error *error) {
    bool arcs = false;
    bool edges = false;
    for (char *line = import->text; *line; line = next_line(line)) {
        line += strspn(line, BLANKS);
        if (*line == '#')
            *line = '%';
        const char *entry = *line == '*' ? next_entry(line) : line;
        if (!begins(line, "*arcs") && !begins(line, "*edges"))
            continue;
        if (!*entry || *entry == '*')
            *line = '%';
        else
            *(begins(line, "*arcs") ? &arcs : &edges) = true;
    }
    if (arcs && edges)
        anneal_import_warn(import, "the file has both arcs and edges; all are taken to be of the "
                                   "kind that comes last");
    for (const char *at = strchr(import->text, '*'); at; at = strchr(at + 1, '*'))
        if (begins(at, "*vertices"))
            ANNEAL_TRY(check_vertex_count(import, at + strlen("*vertices"), error));
    return ANNEAL_OK;
}

/* igraph knows no comments in NCOL, and gives an edge without a weight the weight 0. */
static void copy_ncol(const char *from, char *to) {
    while (*from) {
        int words = 0;
        for (from += strspn(from, BLANKS); *from && !strchr("\n#%", *from); words++) {
            const size_t length = strcspn(from, " \t\n");
            to = mempcpy(to, from, length);
            *to++ = ' ';
            from += length + strspn(from + length, BLANKS);
        }
        to = stpcpy(to, words == 2 ? "1\n" : "\n");
        from += strcspn(from, "\n");
        from += *from != '\0';
    }
    *to = '\n';
}

anneal_status anneal_import_prepare(graph_import *import, anneal_error *error) {
    const char *bytes = import->source->bytes;
    const size_t length = import->source->length;
    import->text = ANNEAL_NEW(char, (import->format == IMPORT_NCOL ? 2 * length : length) + 4);
    if (!import->text)
        return anneal_fail_memory(error);
    if (import->format == IMPORT_NCOL) {
        copy_ncol(bytes, import->text);
        return ANNEAL_OK;
    }
    memcpy(import->text, bytes, length);
    import->text[length] = '\n';
    if (import->format == IMPORT_GRAPHML)
        return mend_graphml(import, error);
    return import->format == IMPORT_PAJEK ? mend_pajek(import, error) : ANNEAL_OK;
}
