/* From the command line to a study, for both subcommands. */
#ifndef CLI_STUDY_SETUP_H
#define CLI_STUDY_SETUP_H

#include "cli/front/front.h"

#include <anneal/study.h>

typedef anneal_status study_job(cli *front, const anneal_study *study, bool is_tour,
                                anneal_error *error);

/* Builds the study, runs the job on it, and frees it. `schemes` are the defaults for functions and
 * for tours. */
anneal_status study_run(cli *front, const char *flag, const char *const schemes[2], study_job *job,
                        anneal_error *error);

anneal_status study_compare(cli *front, anneal_error *error);
anneal_status study_tune(cli *front, anneal_error *error);

#endif
