#include "core/error.h"
#include "core/memory.h"
#include "formats/text/text.h"

#define ZLIB_CONST
#include <zlib.h>

enum {
    GZIP_ONLY = 16 + MAX_WBITS,
    USUAL_RATIO = 32, /* a stated size above this many times the packed one is counted first */
    SCRATCH_SIZE = 1 << 15
};

static const char gzip_magic[] = "\x1f\x8b";

static void *allocate_for_zlib(void *unused, unsigned count, unsigned size) {
    (void)unused;
    return anneal_allocate(count, size);
}

static void free_for_zlib(void *unused, void *memory) {
    (void)unused;
    free(memory);
}

static bool another_member_follows(const z_stream *stream) {
    const anneal_text rest = {.bytes = (const char *)stream->next_in, .length = stream->avail_in};
    return anneal_text_starts_with(&rest, gzip_magic, 2);
}

/* Fills `buffer`, and only counts what does not fit. */
static anneal_status inflate_all(const anneal_source *source, const anneal_text *packed,
                                 char *buffer, size_t capacity, size_t *total,
                                 anneal_error *error) {
    z_stream stream = {.next_in = (const Bytef *)packed->bytes,
                       .avail_in = (uInt)packed->length,
                       .zalloc = allocate_for_zlib,
                       .zfree = free_for_zlib};
    Bytef scratch[SCRATCH_SIZE];
    *total = 0;
    int outcome = inflateInit2(&stream, GZIP_ONLY);
    while (outcome == Z_OK && *total <= ANNEAL_LONGEST_TEXT) {
        const bool fits = *total < capacity;
        const uInt room = fits ? (uInt)(capacity - *total) : SCRATCH_SIZE;
        stream.next_out = fits ? (Bytef *)buffer + *total : scratch;
        stream.avail_out = room;
        outcome = inflate(&stream, Z_NO_FLUSH);
        *total += room - stream.avail_out;
        if (outcome == Z_STREAM_END && another_member_follows(&stream))
            outcome = inflateReset(&stream);
    }
    inflateEnd(&stream);

    if (outcome == Z_MEM_ERROR)
        return anneal_fail_memory(error);
    if (*total > ANNEAL_LONGEST_TEXT)
        return anneal_source_fail_too_long(source, error);
    if (outcome != Z_STREAM_END)
        return anneal_fail_input(error, anneal_source_name(source), 0, "the gzip data is %s",
                                 outcome == Z_BUF_ERROR ? "cut short" : "damaged");
    return ANNEAL_OK;
}

/* The trailer holds the size of the last member, modulo 2^32: a good guess, but no more. */
static size_t likely_size(const anneal_text *packed) {
    uint64_t size = 0;
    for (size_t i = 1; i <= 4 && i <= packed->length; i++)
        size = size << 8 | (unsigned char)packed->bytes[packed->length - i];
    return size / USUAL_RATIO <= packed->length && size <= ANNEAL_LONGEST_TEXT ? (size_t)size : 0;
}

static anneal_status unpack(const anneal_source *source, anneal_text *text, anneal_error *error) {
    for (size_t capacity = likely_size(text), total = 0;; capacity = total) {
        char *buffer = anneal_allocate(capacity + 1, 1);
        if (!buffer)
            return anneal_fail_memory(error);
        const anneal_status status = inflate_all(source, text, buffer, capacity, &total, error);
        if (status == ANNEAL_OK && total <= capacity) {
            anneal_text_replace(text, buffer, total);
            return ANNEAL_OK;
        }
        free(buffer);
        ANNEAL_TRY(status);
    }
}

anneal_status anneal_text_decompress(const anneal_source *source, anneal_text *text,
                                     anneal_error *error) {
    /* Some web servers compress a .gz file once more. */
    for (int layer = 0; layer < 2 && anneal_text_starts_with(text, gzip_magic, 2); layer++)
        ANNEAL_TRY(unpack(source, text, error));
    return ANNEAL_OK;
}
