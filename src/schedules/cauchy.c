/* T = T0 / k^(1/D) */
#include "schedules/law.h"

static double log_temperature(const anneal_cooling *cooling, double log_k, void *data) {
    (void)data;
    return cooling->log_t0 - log_k / cooling->dimension;
}

const anneal_law anneal_law_cauchy = {
    .schedule = {sizeof(anneal_schedule), "cauchy", log_temperature, NULL},
};
