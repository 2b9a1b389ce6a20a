/* The random stream that the engine hands to a move. */
#ifndef ANNEAL_RANDOM_H
#define ANNEAL_RANDOM_H

#include <anneal/status.h>

ANNEAL_BEGIN_DECLARATIONS

typedef struct anneal_random anneal_random;

/* Uniform on the open interval (0, 1). */
ANNEAL_API double anneal_random_uniform(anneal_random *random);

/* Uniform on 0 ... count - 1, for a positive count. */
ANNEAL_API int32_t anneal_random_index(anneal_random *random, int32_t count);

/* Gaussian with mean 0 and variance 1. */
ANNEAL_API double anneal_random_normal(anneal_random *random);

/* A source of your own: each call returns a uniform draw from [0, 1). */
typedef double anneal_random_source(void *data);

ANNEAL_END_DECLARATIONS
#endif
