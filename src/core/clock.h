/* The wall clock. */
#ifndef ANNEAL_CORE_CLOCK_H
#define ANNEAL_CORE_CLOCK_H

#include <time.h>

/* Seconds from some fixed moment. */
static inline double anneal_clock(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

#endif
