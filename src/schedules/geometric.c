/* T = T0 a^(k - 1) */
#include "schedules/law.h"

#include <math.h>

static double log_temperature(const anneal_cooling *cooling, double log_k, void *data) {
    (void)data;
    if (cooling->ratio == 1)
        return cooling->log_t0; /* even where k overflows */
    return cooling->log_t0 + expm1(log_k) * log(cooling->ratio);
}

static void fit(anneal_cooling *cooling) {
    cooling->ratio = exp((cooling->log_t_end - cooling->log_t0) / expm1(cooling->log_steps));
}

const anneal_law anneal_law_geometric = {
    .schedule = {sizeof(anneal_schedule), "geometric", log_temperature, NULL},
    .rate = ANNEAL_CONSTANT_RATIO,
    .fit = fit,
};
