/* An objective that is a program: it gets the point as arguments, and prints the value. */
#ifndef CLI_MIN_PROGRAM_H
#define CLI_MIN_PROGRAM_H

#include <anneal/observer.h>

#include <stdatomic.h>

typedef struct min_program {
    char *text;   /* the words, each terminated */
    char **words; /* into `text` */
    size_t word_count;
    int32_t dimension;
    const anneal_cancel *cancel;
    double deadline; /* on anneal_clock; a run of the program is killed there */

    atomic_llong successes;
    atomic_llong failures;
    atomic_bool hopeless;    /* it cannot be started, or has only ever failed */
    char first_failure[400]; /* read it only once the search is over */
} min_program;

/* Splits the command at blanks outside quotes. It must be released whatever happens. */
anneal_status min_program_open(min_program *program, const char *command, anneal_error *error);
void min_program_release(min_program *program);

/* NaN where the program fails. `data` is the program; any thread may call. */
double min_program_value(const double *x, void *data);
void min_program_equation(const double *x, double *value, void *data);

#endif
