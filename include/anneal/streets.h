/* Travel along real streets. Link with `pkg-config anneal-igraph`.
 *
 * Streets are an anneal_network, for a tour or a fleet. Each stop is snapped to its nearest node,
 * and costs are directed shortest paths. Measuring fails, and names the stop, if one is far from
 * every node. Where there is no way the cost is INFINITY, and solvers name the stops that this cuts
 * off. Measuring and drawing take turns at the lock that igraph.h describes. */
#ifndef ANNEAL_STREETS_H
#define ANNEAL_STREETS_H

#include <anneal/distance.h>
#include <anneal/source.h>

ANNEAL_BEGIN_DECLARATIONS

struct igraph_s; /* igraph_t */

typedef struct anneal_streets anneal_streets;

/* Copies a graph; edges of an undirected one go both ways. Vertex v lies at latitude points[2v] and
 * longitude points[2v + 1]. Edge e costs weights[e], which must be finite and not negative; NULL
 * measures straight metres. */
ANNEAL_API anneal_status anneal_streets_create(const struct igraph_s *graph, const double *points,
                                               const double *weights, anneal_streets **streets,
                                               anneal_error *error);

/* Reads GraphML as OSMnx saves it: nodes have `x` and `y` (or `lon` and `lat`), and edges may have
 * a `geometry`. `weight` names the edges' cost; NULL means "length". */
ANNEAL_API anneal_status anneal_streets_read(const anneal_source *source, const char *weight,
                                             anneal_streets **streets, anneal_error *error);

ANNEAL_API void anneal_streets_free(anneal_streets *streets);

/* How many metres a stop may be from its node. The default is 1,000. */
ANNEAL_API void anneal_streets_set_reach(anneal_streets *streets, double metres);

/* Owned by the streets. */
ANNEAL_API const anneal_network *anneal_streets_network(const anneal_streets *streets);

ANNEAL_END_DECLARATIONS
#endif
