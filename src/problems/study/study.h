/* A study's inside. */
#ifndef ANNEAL_PROBLEMS_STUDY_STUDY_H
#define ANNEAL_PROBLEMS_STUDY_STUDY_H

#include "engine/options.h"
#include "problems/study/catalogue.h"
#include "spaces/box/box.h"

#include <anneal/study.h>

typedef struct anneal_subject {
    char *name;
    const anneal_test_problem *built_in; /* or one of the next two */
    const anneal_box *box;
    anneal_solver *solver;
    void *data;
    double minimum;
} anneal_subject;

typedef struct anneal_entrant {
    char *label;
    char *scheme;
    anneal_options *options;
    anneal_box_parameters parameters;
} anneal_entrant;

struct anneal_study {
    anneal_subject *subjects;
    int32_t subject_count;
    size_t subject_capacity;
    anneal_entrant *entrants;
    int32_t entrant_count;
    size_t entrant_capacity;
    bool published;
    int32_t runs;
    int64_t steps;
};

anneal_status anneal_study_check(const anneal_study *study, anneal_error *error);

#endif
