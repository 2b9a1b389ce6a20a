/* Everything in libanneal. <anneal/igraph.h>, <anneal/streets.h> and <anneal/mpi.h> belong to
 * libraries of their own. */
#ifndef ANNEAL_ANNEAL_H
#define ANNEAL_ANNEAL_H

#include <anneal/problem.h>
#if __has_include(<anneal/source.h>)
#include <anneal/source.h>
#endif
#if __has_include(<anneal/trace.h>)
#include <anneal/trace.h>
#endif
#if __has_include(<anneal/tsp.h>)
#include <anneal/tsp.h>
#endif
#if __has_include(<anneal/vrp.h>)
#include <anneal/vrp.h>
#endif
#if __has_include(<anneal/permutation.h>)
#include <anneal/permutation.h>
#endif
#if __has_include(<anneal/qap.h>)
#include <anneal/qap.h>
#endif
#if __has_include(<anneal/arrange.h>)
#include <anneal/arrange.h>
#endif
#if __has_include(<anneal/box.h>)
#include <anneal/box.h>
#endif
#if __has_include(<anneal/study.h>)
#include <anneal/study.h>
#endif
#include <anneal/graph_file.h>
#if __has_include(<anneal/graph.h>)
#include <anneal/graph.h>
#endif
#if __has_include(<anneal/maxcut.h>)
#include <anneal/maxcut.h>
#endif
#if __has_include(<anneal/qubo.h>)
#include <anneal/qubo.h>
#endif
#if __has_include(<anneal/color.h>)
#include <anneal/color.h>
#endif
#if __has_include(<anneal/partition.h>)
#include <anneal/partition.h>
#endif
#if __has_include(<anneal/independent.h>)
#include <anneal/independent.h>
#endif
#if __has_include(<anneal/cycle.h>)
#include <anneal/cycle.h>
#endif
#if __has_include(<anneal/energy.h>)
#include <anneal/energy.h>
#endif

#endif
