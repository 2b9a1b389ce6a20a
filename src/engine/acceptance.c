#include "engine/thresholds.h"

#include <math.h>
#include <string.h>

static double metropolis_limit(double temperature, double draw, void *data) {
    (void)data;
    return -temperature * log(draw);
}

static double metropolis_probability(double temperature, double change, void *data) {
    (void)data;
    return change <= 0 ? 1 : exp(-change / temperature);
}

static double logistic_limit(double temperature, double draw, void *data) {
    (void)data;
    return temperature * log((1 - draw) / draw);
}

static double logistic_probability(double temperature, double change, void *data) {
    (void)data;
    return change == 0 ? 0.5 : 1 / (1 + exp(change / temperature));
}

static double threshold_limit(double temperature, double draw, void *data) {
    (void)draw, (void)data;
    return temperature;
}

static double threshold_probability(double temperature, double change, void *data) {
    (void)data;
    return change <= temperature;
}

static double greedy_limit(double temperature, double draw, void *data) {
    (void)temperature, (void)draw, (void)data;
    return 0;
}

static double greedy_probability(double temperature, double change, void *data) {
    (void)temperature, (void)data;
    return change <= 0;
}

static const struct {
    anneal_acceptance rule;
    anneal_unit_filler *fill;
} rules[] = {
    {{sizeof(anneal_acceptance), "metropolis", metropolis_limit, metropolis_probability, NULL},
     anneal_fill_exponential},
    {{sizeof(anneal_acceptance), "logistic", logistic_limit, logistic_probability, NULL},
     anneal_fill_logistic},
    {{sizeof(anneal_acceptance), "threshold", threshold_limit, threshold_probability, NULL},
     anneal_fill_ones},
    {{sizeof(anneal_acceptance), "greedy", greedy_limit, greedy_probability, NULL},
     anneal_fill_zeros},
};

const anneal_acceptance *anneal_acceptance_at(size_t index) {
    return index < ANNEAL_COUNT_OF(rules) ? &rules[index].rule : NULL;
}

const anneal_acceptance *anneal_acceptance_find(const char *name) {
    for (size_t i = 0; name && i < ANNEAL_COUNT_OF(rules); i++)
        if (strcmp(rules[i].rule.name, name) == 0)
            return &rules[i].rule;
    return NULL;
}

anneal_unit_filler *anneal_filler_of(const anneal_acceptance *rule) {
    for (size_t i = 0; i < ANNEAL_COUNT_OF(rules); i++)
        if (rules[i].rule.limit == rule->limit)
            return rules[i].fill;
    return NULL;
}
