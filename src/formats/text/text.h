/* The steps from a source to clean text. Each replaces the text that it is given, if need be. */
#ifndef ANNEAL_FORMATS_TEXT_TEXT_H
#define ANNEAL_FORMATS_TEXT_TEXT_H

#include <anneal/source.h>

/* Offsets into a text fit in 32 bits. */
#define ANNEAL_LONGEST_TEXT ((size_t)INT32_MAX)

typedef struct anneal_text {
    const char *bytes;
    size_t length;
    char *owned; /* the allocation, with a spare byte after the text; NULL while it is borrowed */
} anneal_text;

/* All the steps. The caller frees `owned`, after a failure too. */
anneal_status anneal_text_load(const anneal_source *source, anneal_text *text, anneal_error *error);

anneal_status anneal_text_read_file(const anneal_source *source, anneal_text *text,
                                    anneal_error *error);
anneal_status anneal_text_decompress(const anneal_source *source, anneal_text *text,
                                     anneal_error *error);
anneal_status anneal_text_decode(const anneal_source *source, anneal_text *text,
                                 anneal_error *error);

void anneal_text_replace(anneal_text *text, char *owned, size_t length);

/* The bytes, copied first if they were borrowed; NULL if memory runs out. */
char *anneal_text_writable(anneal_text *text);

bool anneal_text_starts_with(const anneal_text *text, const char *bytes, size_t count);
int64_t anneal_text_line_at(const anneal_text *text, size_t offset);

const char *anneal_source_name(const anneal_source *source);
anneal_status anneal_source_fail_too_long(const anneal_source *source, anneal_error *error);

#endif
