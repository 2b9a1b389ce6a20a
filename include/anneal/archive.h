/* Saving and loading a state, for checkpoints and for sending it to another rank.
 *
 * One function of yours does both: it passes each field to these calls, which read the field when
 * saving and write it when loading. The bytes are the same on every machine. After a failure the
 * calls do nothing, and the run ends with the error. */
#ifndef ANNEAL_ARCHIVE_H
#define ANNEAL_ARCHIVE_H

#include <anneal/status.h>

ANNEAL_BEGIN_DECLARATIONS

typedef struct anneal_archive anneal_archive;

ANNEAL_API bool anneal_archive_is_loading(const anneal_archive *archive);

ANNEAL_API void anneal_archive_bytes(anneal_archive *archive, void *bytes, size_t count);
ANNEAL_API void anneal_archive_int32(anneal_archive *archive, int32_t *values, size_t count);
ANNEAL_API void anneal_archive_int64(anneal_archive *archive, int64_t *values, size_t count);
ANNEAL_API void anneal_archive_double(anneal_archive *archive, double *values, size_t count);

/* Refuses the archive unless `condition` holds. Returns whether all is well so far. */
ANNEAL_API bool anneal_archive_require(anneal_archive *archive, bool condition);

ANNEAL_END_DECLARATIONS
#endif
