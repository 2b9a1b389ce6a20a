/* The variables, in the order of --bounds. */
#ifndef CLI_MIN_VARIABLES_H
#define CLI_MIN_VARIABLES_H

#include "cli/min/passage.h"

enum {
    MIN_MOST_VARIABLES = 10000
};

typedef struct min_variables {
    int32_t count;
    char *names[MIN_MOST_VARIABLES];
    double lower[MIN_MOST_VARIABLES];
    double upper[MIN_MOST_VARIABLES];
} min_variables;

void min_variables_release(min_variables *variables);

/* Adds those of "x=-5:5,y=2,z1..z9=0:pi". */
anneal_status min_variables_add(min_variables *variables, const char *bounds, anneal_error *error);

/* -1 if there is none of that name. */
int32_t min_variables_find(const min_variables *variables, const char *begin, const char *end);

/* Reads "x=1,y=2", which must put every free variable within its bounds. */
anneal_status min_variables_read_point(const min_variables *variables, const char *text,
                                       double *point, anneal_error *error);

#endif
