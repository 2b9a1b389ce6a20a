/* How much of the machine this process may use. */
#ifndef ANNEAL_CORE_CORES_H
#define ANNEAL_CORE_CORES_H

#include <stdint.h>

/* The cores in the affinity mask, or fewer under a container's quota. */
int32_t anneal_allowed_cores(void);

/* Equal for processes that compete for the same cores of one machine. */
uint64_t anneal_cores_identity(void);

#endif
