/* T = T0 exp(-c k^(Q/D)), after L. Ingber. */
#include "schedules/law.h"

#include <math.h>

static double log_temperature(const anneal_cooling *cooling, double log_k, void *data) {
    (void)data;
    return cooling->log_t0 - cooling->decay * exp(log_k * cooling->quench / cooling->dimension);
}

static void fit(anneal_cooling *cooling) {
    cooling->decay = (cooling->log_t0 - cooling->log_t_end) /
                     exp(cooling->log_steps * cooling->quench / cooling->dimension);
}

const anneal_law anneal_law_very_fast = {
    .schedule = {sizeof(anneal_schedule), "very-fast", log_temperature, NULL},
    .rate = ANNEAL_CONSTANT_DECAY,
    .fit = fit,
};
