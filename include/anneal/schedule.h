/* Cooling laws. They work on logarithms, since T falls far below the smallest double. */
#ifndef ANNEAL_SCHEDULE_H
#define ANNEAL_SCHEDULE_H

#include <anneal/status.h>

ANNEAL_BEGIN_DECLARATIONS

/* The constants of a law. Each law reads only its own. */
typedef struct anneal_cooling {
    size_t size;
    double log_t0;
    double log_t_end; /* linear: where the line ends */
    double log_steps; /* linear: ln of the k at which it ends */
    double ratio;     /* geometric: a */
    double decay;     /* very-fast: c */
    double quench;    /* very-fast: Q */
    double growth;    /* xin-yao: b */
    double dimension; /* cauchy, very-fast and xin-yao: D */
} anneal_cooling;

/* A cooling law; fill one in to add your own. */
typedef struct anneal_schedule {
    size_t size;
    const char *name;
    /* ln T at step k >= 1, given ln k. It must never rise with k, and may be called from any
     * thread. */
    double (*log_temperature)(const anneal_cooling *cooling, double log_k, void *data);
    void *data;
} anneal_schedule;

/* geometric, linear, boltzmann, cauchy, very-fast or xin-yao; NULL for any other name. */
ANNEAL_API const anneal_schedule *anneal_schedule_find(const char *name);

/* The built-in laws in turn; NULL past the last. */
ANNEAL_API const anneal_schedule *anneal_schedule_at(size_t index);

ANNEAL_END_DECLARATIONS
#endif
