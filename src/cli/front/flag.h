/* A row of an option table. The tables feed parsing, --help, man pages and completion. */
#ifndef CLI_FRONT_FLAG_H
#define CLI_FRONT_FLAG_H

#include <anneal/status.h>

typedef enum cli_kind {
    CLI_SWITCH,
    CLI_TEXT,
    CLI_INTEGER,
    CLI_REAL,
    CLI_CHOICE,
    CLI_INPUT, /* a file, which the front end loads (and sends to every rank) before `read` */
    CLI_OUTPUT /* a file, which the front end checks before the run */
} cli_kind;

/* A table ends with {0}. Write rows with designators:
 *     {.name = "colors", .kind = CLI_INTEGER, .value = "K", .minimum = 1, .help = "use K colours"}
 */
typedef struct cli_flag {
    const char *name; /* without the dashes */
    cli_kind kind;
    const char *value;   /* what --help calls the value */
    const char *help;    /* lower case, no full stop */
    const char *choices; /* CLI_CHOICE: "nearest|tenths|none"; CLI_OUTPUT: any required endings */
    const char *(*choice_at)(size_t index); /* instead of `choices`; NULL past the last */
    /* Numbers are checked against these; so the default is "0 or more". Use -INFINITY for none. */
    double minimum;
    double maximum; /* 0: none for a real, INT32_MAX for an integer (INFINITY gives 64 bits) */
} cli_flag;

/* The running command. */
typedef struct cli cli;

/* Values are checked before any callback runs. The last one given counts. A flag that the running
 * command lacks counts as not given. */
bool cli_given(const cli *front, const char *flag);
const char *cli_text(const cli *front, const char *flag); /* NULL if not given */
int64_t cli_integer(const cli *front, const char *flag, int64_t otherwise);
double cli_real(const cli *front, const char *flag, double otherwise);
int cli_choice(const cli *front, const char *flag, int otherwise); /* from 0 */

/* Each value of a repeated flag in turn; NULL past the last. */
const char *cli_text_at(const cli *front, const char *flag, size_t index);

/* The words that are not flags, after any subcommand; NULL past the last. */
const char *cli_operand(const cli *front, size_t index);

#endif
