/* Recording the course of a run, as a table or a picture:
 *
 *     anneal_options_set_observer(options, anneal_trace_observe, trace, 0);
 */
#ifndef ANNEAL_TRACE_H
#define ANNEAL_TRACE_H

#include <anneal/observer.h>

ANNEAL_BEGIN_DECLARATIONS

/* It holds a few thousand reports at most. A longer run is thinned evenly; its first and last
 * reports always stay. */
typedef struct anneal_trace anneal_trace;

ANNEAL_API anneal_status anneal_trace_create(anneal_trace **trace, anneal_error *error);
ANNEAL_API void anneal_trace_free(anneal_trace *trace);

/* An anneal_observer whose data is a trace; your own observer may call it. It allocates nothing
 * and returns true. */
ANNEAL_API bool anneal_trace_observe(const anneal_progress *progress, void *trace);

/* Columns: step, seconds, temperature, current, best, acceptance_rate. A value that is not finite
 * is an empty cell. A failure leaves any file at `path` as it was. */
ANNEAL_API anneal_status anneal_trace_write_csv(const anneal_trace *trace, const char *path,
                                                anneal_error *error);

/* The same as SVG charts. `title` may be NULL. */
ANNEAL_API anneal_status anneal_trace_plot(const anneal_trace *trace, const char *title,
                                           const char *path, anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
