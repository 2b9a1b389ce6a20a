#include "formats/text/text.h"

#include "core/error.h"
#include "core/memory.h"

#include <string.h>

void anneal_text_replace(anneal_text *text, char *owned, size_t length) {
    free(text->owned);
    *text = (anneal_text){.bytes = owned, .length = length, .owned = owned};
}

char *anneal_text_writable(anneal_text *text) {
    if (text->owned)
        return text->owned + (text->bytes - text->owned);
    char *copy = anneal_allocate(text->length + 1, 1);
    if (copy)
        anneal_text_replace(text, memcpy(copy, text->bytes, text->length), text->length);
    return copy;
}

bool anneal_text_starts_with(const anneal_text *text, const char *bytes, size_t count) {
    return text->length >= count && memcmp(text->bytes, bytes, count) == 0;
}

int64_t anneal_text_line_at(const anneal_text *text, size_t offset) {
    int64_t line = 1;
    for (size_t i = 0; i < offset; i++)
        line += text->bytes[i] == '\n';
    return line;
}

/* A file that was converted to CRLF twice ends its lines with CR CR LF. */
static anneal_status unify_line_ends(anneal_text *text, anneal_error *error) {
    if (!memchr(text->bytes, '\r', text->length))
        return ANNEAL_OK;
    char *bytes = anneal_text_writable(text);
    if (!bytes)
        return anneal_fail_memory(error);
    size_t kept = 0;
    for (size_t i = 0; i < text->length; i++) {
        const size_t left = text->length - i - 1;
        if (bytes[i] != '\r')
            bytes[kept++] = bytes[i];
        else if (!(left >= 1 && bytes[i + 1] == '\n') &&
                 !(left >= 2 && bytes[i + 1] == '\r' && bytes[i + 2] == '\n'))
            bytes[kept++] = '\n';
    }
    text->length = kept;
    return ANNEAL_OK;
}

static anneal_status check_settings(const anneal_source *source, anneal_error *error) {
    if (!source || source->size < sizeof *source || (!source->path && !source->bytes))
        return anneal_fail_argument(error, "a source needs its size, and a path or bytes");
    if (source->decimal_mark && source->decimal_mark != '.' && source->decimal_mark != ',')
        return anneal_fail_argument(error, "the decimal mark must be '.' or ','");
    if ((source->delimiter && strchr("\"\r\n", source->delimiter)) ||
        (unsigned char)source->delimiter > 0x7f)
        return anneal_fail_argument(error, "the delimiter must be ASCII, and no quote or line end");
    if ((unsigned)source->header > ANNEAL_HEADER_ABSENT)
        return anneal_fail_argument(error, "unknown header setting");
    return ANNEAL_OK;
}

anneal_status anneal_text_load(const anneal_source *source, anneal_text *text,
                               anneal_error *error) {
    *text = (anneal_text){.bytes = ""};
    ANNEAL_TRY(check_settings(source, error));
    if (!source->bytes)
        ANNEAL_TRY(anneal_text_read_file(source, text, error));
    else if (source->length > ANNEAL_LONGEST_TEXT)
        return anneal_source_fail_too_long(source, error);
    else
        *text = (anneal_text){.bytes = source->bytes, .length = source->length};
    ANNEAL_TRY(anneal_text_decompress(source, text, error));
    ANNEAL_TRY(anneal_text_decode(source, text, error));
    return unify_line_ends(text, error);
}
