/* Running an epoch's jobs on threads, where that pays. No answer depends on the choice. */
#ifndef ANNEAL_ENGINE_THREADS_H
#define ANNEAL_ENGINE_THREADS_H

#include "engine/walker.h"

/* What the last call with one kind of job showed. It starts zeroed. */
typedef struct anneal_workload {
    double seconds;     /* of all the jobs together; 0 if that is not known */
    double alone_until; /* threads lost time, and short jobs do without them until then */
} anneal_workload;

typedef void anneal_job(anneal_run *run, int32_t number, bool is_caller);

/* Calls `job` for 0 ... count - 1. Number 0 falls to the calling thread. */
void anneal_threads_run(anneal_run *run, anneal_workload *workload, int32_t count, anneal_job *job);

#endif
