/* T = T0 exp(-exp(b k^(1/D))), after Xin Yao. */
#include "schedules/law.h"

#include <math.h>

static double log_temperature(const anneal_cooling *cooling, double log_k, void *data) {
    (void)data;
    return cooling->log_t0 - exp(cooling->growth * exp(log_k / cooling->dimension));
}

static void fit(anneal_cooling *cooling) {
    /* Whatever b is, the law begins below T0 / e. */
    const double fall = fmax(cooling->log_t0 - cooling->log_t_end, 1.01);
    cooling->growth = log(fall) / exp(cooling->log_steps / cooling->dimension);
}

const anneal_law anneal_law_xin_yao = {
    .schedule = {sizeof(anneal_schedule), "xin-yao", log_temperature, NULL},
    .rate = ANNEAL_CONSTANT_GROWTH,
    .fit = fit,
};
