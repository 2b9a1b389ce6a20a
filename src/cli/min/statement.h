/* A problem as the command line states it: bounds, a formula or equations, and constraints. */
#ifndef CLI_MIN_STATEMENT_H
#define CLI_MIN_STATEMENT_H

#include "cli/front/flag.h"
#include "cli/min/formula.h"

#include <anneal/box.h>

/* Rows for a command's flag table. */
/* clang-format off */
#define MIN_STATEMENT_FLAGS                                                                        \
    {.name = "bounds", .kind = CLI_TEXT, .value = "LIST",                                          \
     .help = "the variables and their bounds, as x=-5:5,y=0:pi or x1..x30=-1:1; y=2 fixes one"},   \
    {.name = "subject-to", .kind = CLI_TEXT, .value = "CONDITION",                                 \
     .help = "a constraint with <=, >= or =, such as 'x+y<=1' (repeatable)"},                      \
    {.name = "maximize", .help = "find the highest value"},                                        \
    {.name = "root", .help = "find a zero of the formula, or solve equations parted by ';'"},      \
    {.name = "edges", .kind = CLI_CHOICE, .choices = "redraw|clamp",                               \
     .help = "what becomes of a step that leaves the box (default: redraw)"}
/* clang-format on */

/* The left side less the right, which may be NULL for 0. */
typedef struct min_relation {
    min_formula *left;
    min_formula *right;
} min_relation;

typedef struct min_statement {
    min_variables variables;
    min_relation **relations; /* the objective or the equations, then the constraints */
    size_t relation_count;
    size_t relation_capacity;
    int32_t equation_count;
    anneal_box *box;
    char *name;
} min_statement;

/* Each fills a zeroed statement, which must then be released whatever happens. The first reads the
 * command's operands; the second takes an objective from elsewhere. */
anneal_status min_statement_read(min_statement *statement, const cli *front, anneal_error *error);
anneal_status min_statement_wrap(min_statement *statement, const cli *front, const char *name,
                                 anneal_function *function, anneal_vector_function *equation,
                                 void *data, anneal_error *error);
void min_statement_release(min_statement *statement);

/* Reads the next "NAME[:VARIABLE]=VALUE" of a --parameter list. `variables` may be NULL. */
anneal_status min_read_parameter(min_passage *rest, const min_variables *variables,
                                 anneal_box_parameter *parameter, int32_t *variable, double *value,
                                 anneal_error *error);

#endif
