/* The built-in cooling laws. To add one, write its file and name it in ANNEAL_LAWS. */
#ifndef ANNEAL_SCHEDULES_LAW_H
#define ANNEAL_SCHEDULES_LAW_H

#include <anneal/options.h>

typedef struct anneal_law {
    anneal_schedule schedule;
    /* For a law whose rate is one constant: which, and how to set it so that counting k from 1
     * reaches the final temperature at cooling->log_steps. Otherwise `fit` is NULL. */
    anneal_constant rate;
    void (*fit)(anneal_cooling *cooling);
    bool needs_end; /* the law is defined by its final temperature */
} anneal_law;

#define ANNEAL_LAWS(LAW)                                                                           \
    LAW(geometric) LAW(linear) LAW(boltzmann) LAW(cauchy) LAW(very_fast) LAW(xin_yao)

#define ANNEAL_DECLARE_LAW(name) extern const anneal_law anneal_law_##name;
ANNEAL_LAWS(ANNEAL_DECLARE_LAW)

/* The built-in law behind a schedule, or NULL for a user's own. */
const anneal_law *anneal_law_of(const anneal_schedule *schedule);

#endif
