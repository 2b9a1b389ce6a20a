/* The only way into igraph, which by default aborts on an error, prints its warnings, follows the
 * locale, and keeps all of that in globals. */
#ifndef ANNEAL_IGRAPH_GRAPH_GUARD_H
#define ANNEAL_IGRAPH_GRAPH_GUARD_H

#include <anneal/status.h>

#include <igraph.h>

typedef enum guard_graphs {
    /* The job makes its graphs and destroys them before it returns. They have C attributes. */
    GUARD_OWN_GRAPHS,
    /* The job reads the caller's graph, so the caller's attribute table stays in force. */
    GUARD_CALLERS_GRAPHS
} guard_graphs;

typedef anneal_status guard_job(void *data, anneal_error *error);

/* Runs `job` under the one lock, in the C locale, with silent handlers and a seeded generator of
 * its own, and then puts back what the caller had. A fatal error in igraph abandons the job and
 * comes back as ANNEAL_ERROR_SYSTEM, so keep what must be freed in `data`. Do not nest calls, and
 * do not anneal inside one: it would hold up other threads. */
anneal_status anneal_guard_run(guard_graphs graphs, guard_job *job, void *data,
                               anneal_error *error);

/* Inside a job: turns igraph's return code into a status, with igraph's own words. With a `file`,
 * the blame goes to that input. */
anneal_status anneal_guard_check(igraph_error_t code, const char *file, anneal_error *error);

#endif
