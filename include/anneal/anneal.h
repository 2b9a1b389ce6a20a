/* Everything in libanneal. <anneal/igraph.h>, <anneal/streets.h> and <anneal/mpi.h> belong to
 * libraries of their own. */
#ifndef ANNEAL_ANNEAL_H
#define ANNEAL_ANNEAL_H

#include <anneal/arrange.h>
#include <anneal/box.h>
#include <anneal/color.h>
#include <anneal/cycle.h>
#include <anneal/energy.h>
#include <anneal/graph.h>
#include <anneal/graph_file.h>
#include <anneal/independent.h>
#include <anneal/maxcut.h>
#include <anneal/partition.h>
#include <anneal/permutation.h>
#include <anneal/problem.h>
#include <anneal/qap.h>
#include <anneal/qubo.h>
#include <anneal/source.h>
#include <anneal/study.h>
#include <anneal/trace.h>
#include <anneal/tsp.h>
#include <anneal/vrp.h>

#endif
