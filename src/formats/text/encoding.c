/* From whatever a file was saved in to UTF-8. */
#include "core/memory.h"
#include "formats/text/scanner.h"
#include "formats/text/text.h"
#include "formats/text/utf8.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

enum {
    ENCODING_NAME_SIZE = 48,
    DECLARATION_REACH = 200,
    WIDE_SAMPLE = 4096,
    DOS_END_OF_FILE = 0x1a
};

typedef struct signature {
    const char *bytes;
    size_t length;
    const char *meaning;
} signature;

#define UTF8_MARK "\xef\xbb\xbf"

static const signature wide_marks[] = {
    {"\xff\xfe\0\0", 4, "UTF-32LE"},
    {"\0\0\xfe\xff", 4, "UTF-32BE"},
    {"\xff\xfe", 2, "UTF-16LE"},
    {"\xfe\xff", 2, "UTF-16BE"},
    {0},
};

static const signature not_text[] = {
    {"PK\3\4", 4, "this is a workbook or a zip archive; save the sheet as CSV, or unpack it"},
    {"\xd0\xcf\x11\xe0", 4, "this is an Excel workbook; save the sheet as CSV"},
    {"BZh91AY", 7, "this is compressed with bzip2; unpack it, or use gzip"},
    {"\3757zXZ", 5, "this is compressed with xz; unpack it, or use gzip"},
    {"\x28\xb5\x2f\xfd", 4, "this is compressed with zstd; unpack it, or use gzip"},
    {"%PDF-", 5, "this is a PDF document, not a text file"},
    {"{\\rtf", 5, "this is rich text; save it as plain text"},
    {0},
};

static const char *meaning_of_start(const anneal_text *text, const signature *signatures) {
    for (; signatures->bytes; signatures++)
        if (anneal_text_starts_with(text, signatures->bytes, signatures->length))
            return signatures->meaning;
    return NULL;
}

/* Without a mark, UTF-16 shows in the zero halves of its digits and delimiters. */
static const char *wide_encoding(const anneal_text *text) {
    const char *marked = meaning_of_start(text, wide_marks);
    if (marked)
        return marked;
    const size_t sample = text->length < WIDE_SAMPLE ? text->length : WIDE_SAMPLE;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < sample; i++)
        zeros[i % 2] += text->bytes[i] == '\0';
    for (int half = 0; half < 2; half++)
        if (zeros[half] > sample / 8 && zeros[half] > 4 * zeros[1 - half] && text->length % 2 == 0)
            return half ? "UTF-16LE" : "UTF-16BE";
    return NULL;
}

static size_t ascii_length(const char *bytes, size_t length) {
    size_t i = 0;
    for (uint64_t word = 0; i + sizeof word <= length; i += sizeof word) {
        memcpy(&word, bytes + i, sizeof word);
        if (word & UINT64_C(0x8080808080808080))
            break;
    }
    while (i < length && !(bytes[i] & 0x80))
        i++;
    return i;
}

static size_t valid_length(const anneal_text *text) {
    for (size_t i = 0, step = 0;; i += step) {
        i += ascii_length(text->bytes + i, text->length - i);
        step = i < text->length ? anneal_utf8_length(text->bytes + i, text->length - i) : 0;
        if (step == 0)
            return i;
    }
}

static anneal_status run_converter(const anneal_source *source, iconv_t converter,
                                   const char *encoding, const anneal_text *text, anneal_text *made,
                                   anneal_error *error) {
    char *from = NULL; /* iconv lacks a const, but does not write here */
    memcpy(&from, &text->bytes, sizeof from);
    size_t left = text->length;
    for (size_t capacity = 0; made->length <= ANNEAL_LONGEST_TEXT;) {
        if (!anneal_reserve(&made->owned, &capacity, made->length + left + 16, 1))
            return anneal_fail_memory(error);
        made->bytes = made->owned;
        char *to = made->owned + made->length;
        size_t room = capacity - made->length - 1;
        /* With nothing left, a converter gives up the letter that it held back for an accent. */
        const bool last = left == 0;
        const bool failed = iconv(converter, last ? NULL : &from, &left, &to, &room) == (size_t)-1;
        made->length = (size_t)(to - made->owned);
        if (failed && errno != E2BIG)
            return anneal_fail_input(
                error, anneal_source_name(source), anneal_text_line_at(made, made->length),
                "the text is not %s; name its encoding with --encoding", encoding);
        if (last && made->length <= ANNEAL_LONGEST_TEXT)
            return ANNEAL_OK;
    }
    return anneal_source_fail_too_long(source, error);
}

static anneal_status convert(const anneal_source *source, const char *encoding, anneal_text *text,
                             anneal_error *error) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return errno == ENOMEM ? anneal_fail_memory(error)
                               : anneal_fail_input(error, anneal_source_name(source), 0,
                                                   "unknown encoding '%.60s'", encoding);
    anneal_text made = {0};
    const anneal_status status = run_converter(source, converter, encoding, text, &made, error);
    iconv_close(converter);
    anneal_text_replace(text, made.owned, made.length);
    return status;
}

/* The `encoding="..."` of an XML declaration, and the name in it; empty if there is none. */
static anneal_token declaration(const anneal_text *text, char name[ENCODING_NAME_SIZE]) {
    char head[DECLARATION_REACH + 1] = "";
    name[0] = '\0';
    if (anneal_text_starts_with(text, "<?xml", 5))
        memcpy(head, text->bytes,
               text->length < DECLARATION_REACH ? text->length : DECLARATION_REACH);
    head[strcspn(head, ">")] = '\0';
    const char *start = strstr(head, "encoding");
    const char *quote = start ? strpbrk(start, "\"'") : NULL;
    const char *end = quote ? strchr(quote + 1, *quote) : NULL;
    if (!end || end - quote > ENCODING_NAME_SIZE)
        return (anneal_token){text->bytes, 0};
    *(char *)mempcpy(name, quote + 1, (size_t)(end - quote - 1)) = '\0';
    return (anneal_token){text->bytes + (start - head), (size_t)(end + 1 - start)};
}

static anneal_status decode_narrow(const anneal_source *source, anneal_text *text,
                                   anneal_error *error) {
    const size_t valid = valid_length(text);
    /* Other encodings almost never spell valid UTF-8, so one setting serves a mix of files. */
    if (valid == text->length && (!source->encoding || ascii_length(text->bytes, valid) < valid))
        return ANNEAL_OK;
    if (source->encoding)
        return convert(source, source->encoding, text, error);
    char declared[ENCODING_NAME_SIZE];
    declaration(text, declared);
    if (declared[0] && !anneal_token_is(anneal_token_of(declared), "utf-8|utf-16|us-ascii"))
        return convert(source, declared, text, error);
    if (memchr(text->bytes, '\0', valid))
        return ANNEAL_OK; /* and is refused as no text at all */
    const int64_t line = anneal_text_line_at(text, valid);
    ANNEAL_TRY(convert(source, "windows-1252", text, error));
    anneal_source_warn(source, line,
                       "not UTF-8, so read as windows-1252; if names look wrong, give --encoding");
    return ANNEAL_OK;
}

static void drop_marks(anneal_text *text) {
    while (anneal_text_starts_with(text, UTF8_MARK, 3)) {
        text->bytes += 3;
        text->length -= 3;
    }
}

static void drop_padding(anneal_text *text) {
    while (text->length > 0 && (text->bytes[text->length - 1] == '\0' ||
                                text->bytes[text->length - 1] == DOS_END_OF_FILE))
        text->length--;
}

/* An XML parser would believe the old declaration. */
static anneal_status blank_declaration(anneal_text *text, anneal_error *error) {
    char declared[ENCODING_NAME_SIZE];
    const anneal_token attribute = declaration(text, declared);
    if (attribute.length == 0 || anneal_token_is(anneal_token_of(declared), "utf-8"))
        return ANNEAL_OK;
    const ptrdiff_t offset = attribute.text - text->bytes;
    char *bytes = anneal_text_writable(text);
    if (!bytes)
        return anneal_fail_memory(error);
    memset(bytes + offset, ' ', attribute.length);
    return ANNEAL_OK;
}

anneal_status anneal_text_decode(const anneal_source *source, anneal_text *text,
                                 anneal_error *error) {
    const char *name = anneal_source_name(source);
    const char *complaint = meaning_of_start(text, not_text);
    if (complaint)
        return anneal_fail_input(error, name, 0, "%s", complaint);
    drop_marks(text);
    const char *wide = wide_encoding(text);
    ANNEAL_TRY(wide ? convert(source, wide, text, error) : decode_narrow(source, text, error));
    drop_marks(text);
    drop_padding(text);
    const char *zero = memchr(text->bytes, '\0', text->length);
    if (zero)
        return anneal_fail_input(error, name,
                                 anneal_text_line_at(text, (size_t)(zero - text->bytes)),
                                 "a NUL byte: this is not a text file");
    return blank_declaration(text, error);
}
