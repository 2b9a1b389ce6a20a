/* An archive as a file: eight bytes of magic, a version, a length, the contents and a checksum. */
#ifndef ANNEAL_CORE_SEALED_FILE_H
#define ANNEAL_CORE_SEALED_FILE_H

#include "core/archive.h"

typedef struct anneal_seal {
    const char *magic;
    int64_t version;
    const char *noun; /* for messages */
} anneal_seal;

/* Atomically and durably. */
anneal_status anneal_sealed_write(const char *path, const anneal_seal *seal,
                                  const anneal_archive *contents, anneal_error *error);

/* Gives a reader of the contents; the caller frees contents->bytes. */
anneal_status anneal_sealed_read(const char *path, const anneal_seal *seal,
                                 anneal_archive *contents, anneal_error *error);

#endif
