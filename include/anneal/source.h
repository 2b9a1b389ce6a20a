/* Where a reader finds its text, and how to take it. Readers undo gzip, byte-order marks, UTF-16,
 * Windows code pages and any kind of line end by themselves. */
#ifndef ANNEAL_SOURCE_H
#define ANNEAL_SOURCE_H

#include <anneal/status.h>

ANNEAL_BEGIN_DECLARATIONS

/* Hears of something that was read, but may not be what was meant. The message is complete. */
typedef void anneal_warning(const char *message, void *data);

typedef enum anneal_header {
    ANNEAL_HEADER_AUTO = 0,
    ANNEAL_HEADER_PRESENT = 1, /* a table's first row names its columns */
    ANNEAL_HEADER_ABSENT = 2
} anneal_header;

/* Start from ANNEAL_SOURCE_FILE or ANNEAL_SOURCE_MEMORY. Everything is borrowed for the call that
 * reads it. A setting left at 0 or NULL is told from the content. */
typedef struct anneal_source {
    size_t size;
    const char *path;  /* "-" is standard input; with `bytes`, only a name for messages */
    const void *bytes; /* NULL to read `path` */
    size_t length;
    const char *format;   /* one that the reader lists, in any case */
    const char *encoding; /* any that iconv knows, such as "windows-1251" */
    char delimiter;       /* between a table's cells; ' ' is any run of blanks */
    char decimal_mark;    /* '.' or ',' */
    anneal_header header;
    anneal_warning *warn; /* NULL drops the warnings */
    void *data;
} anneal_source;

/* clang-format off */
#define ANNEAL_SOURCE_MEMORY(name, bytes, length) \
    {sizeof(anneal_source), name, bytes, length, NULL, NULL, 0, 0, ANNEAL_HEADER_AUTO, NULL, NULL}
/* clang-format on */
#define ANNEAL_SOURCE_FILE(path) ANNEAL_SOURCE_MEMORY(path, NULL, 0)

/* Reads a source into memory, as UTF-8 with "\n" line ends and a NUL after the last byte. The copy
 * keeps the name and the settings (still borrowed), and can be read any number of times, which
 * standard input cannot. Fails if the source is missing, damaged, not text, or over 2 GiB. */
ANNEAL_API anneal_status anneal_source_load(const anneal_source *source, anneal_source **loaded,
                                            anneal_error *error);

/* Only for what anneal_source_load made. */
ANNEAL_API void anneal_source_free(anneal_source *loaded);

/* The `format` of a loaded source if it has one, or else what its content looks like: "graphml",
 * "gml", "pajek", "json", "tsplib" (VRPLIB too), "solomon", "sol", "dimacs", "qbsolv", "csv" (cells
 * between commas, semicolons or bars) or "plain" (words and numbers between blanks). */
ANNEAL_API const char *anneal_source_format(const anneal_source *loaded);

ANNEAL_END_DECLARATIONS
#endif
