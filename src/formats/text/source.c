#include "core/memory.h"
#include "core/number.h"
#include "formats/text/scanner.h"
#include "formats/text/text.h"

#include <string.h>

typedef struct loaded_source {
    anneal_source source;
    char *owned;
} loaded_source;

const char *anneal_source_name(const anneal_source *source) {
    if (!source->path)
        return "(memory)";
    return strcmp(source->path, "-") == 0 ? "(standard input)" : source->path;
}

anneal_status anneal_source_fail_too_long(const anneal_source *source, anneal_error *error) {
    return anneal_fail_input(error, anneal_source_name(source), 0,
                             "the text is longer than the limit of 2 GiB");
}

void anneal_source_warn(const anneal_source *source, int64_t line, const char *format, ...) {
    if (!source->warn)
        return;
    anneal_error warning = ANNEAL_ERROR_INIT;
    va_list arguments;
    va_start(arguments, format);
    anneal_format_list(warning.message, sizeof warning.message, format, arguments);
    va_end(arguments);
    anneal_error_set(&warning, ANNEAL_OK, anneal_source_name(source), line, "%s", warning.message);
    source->warn(warning.message, source->data);
}

anneal_token anneal_source_stem(const anneal_source *source) {
    if (!source->path || strcmp(source->path, "-") == 0)
        return anneal_token_of("input");
    const char *slash = strrchr(source->path, '/');
    anneal_token stem = anneal_token_of(slash ? slash + 1 : source->path);
    if (stem.length > 3 && anneal_token_is(anneal_token_of(stem.text + stem.length - 3), ".gz"))
        stem.length -= 3;
    const char *dot = memrchr(stem.text, '.', stem.length);
    if (dot && dot > stem.text)
        stem.length = (size_t)(dot - stem.text);
    return stem;
}

anneal_status anneal_source_load(const anneal_source *source, anneal_source **loaded,
                                 anneal_error *error) {
    if (!loaded)
        return anneal_fail_argument(error, "no place for the loaded source");
    *loaded = NULL;
    anneal_text text;
    const anneal_status status = anneal_text_load(source, &text, error);
    if (status != ANNEAL_OK) {
        free(text.owned);
        return status;
    }
    char *bytes = anneal_text_writable(&text);
    loaded_source *made = bytes ? ANNEAL_NEW(loaded_source, 1) : NULL;
    if (!made) {
        free(text.owned);
        return anneal_fail_memory(error);
    }
    bytes[text.length] = '\0';
    *made = (loaded_source){.source = *source, .owned = text.owned};
    made->source.size = sizeof made->source;
    made->source.bytes = bytes;
    made->source.length = text.length;
    made->source.encoding = NULL;
    *loaded = &made->source;
    return ANNEAL_OK;
}

void anneal_source_free(anneal_source *loaded) {
    if (loaded)
        free(((loaded_source *)loaded)->owned);
    free(loaded);
}
