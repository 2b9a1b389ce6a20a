/* T = T0 / ln(1 + k) */
#include "schedules/law.h"

#include <math.h>

static double log_temperature(const anneal_cooling *cooling, double log_k, void *data) {
    (void)data;
    return cooling->log_t0 - log(log_k + log1p(exp(-log_k)));
}

const anneal_law anneal_law_boltzmann = {
    .schedule = {sizeof(anneal_schedule), "boltzmann", log_temperature, NULL},
};
