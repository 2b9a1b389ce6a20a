/* A straight line from T0 to the final temperature, where it stays. */
#include "schedules/law.h"

#include <math.h>

static double log_temperature(const anneal_cooling *cooling, double log_k, void *data) {
    (void)data;
    if (log_k >= cooling->log_steps)
        return cooling->log_t_end;
    const double share = expm1(log_k) / expm1(cooling->log_steps);
    return cooling->log_t0 + log(1 - share + share * exp(cooling->log_t_end - cooling->log_t0));
}

const anneal_law anneal_law_linear = {
    .schedule = {sizeof(anneal_schedule), "linear", log_temperature, NULL},
    .needs_end = true,
};
