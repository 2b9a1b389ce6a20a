/* A trace's inside. */
#ifndef ANNEAL_PLOTS_TRACE_TRACE_H
#define ANNEAL_PLOTS_TRACE_TRACE_H

#include <anneal/trace.h>

enum {
    ANNEAL_TRACE_CAPACITY = 4096
};

enum {
    ANNEAL_TRACE_STEP,
    ANNEAL_TRACE_SECONDS,
    ANNEAL_TRACE_TEMPERATURE,
    ANNEAL_TRACE_CURRENT,
    ANNEAL_TRACE_BEST,
    ANNEAL_TRACE_ACCEPTANCE,
    ANNEAL_TRACE_COLUMNS
};

/* Row i is report number i * stride, but for the last row, which is the latest report. */
struct anneal_trace {
    double columns[ANNEAL_TRACE_COLUMNS][ANNEAL_TRACE_CAPACITY];
    size_t rows;
    uint64_t reports;
    uint64_t stride;
};

#endif
