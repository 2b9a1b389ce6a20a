/* What a command prints: a summary, or one JSON object. The front end prints the lines and keys
 * that all solvers share, and notices any failure to write. */
#ifndef CLI_FRONT_REPORT_H
#define CLI_FRONT_REPORT_H

#include "cli/front/flag.h"
#include "core/compiler.h"

typedef struct cli_instance {
    const char *problem; /* "tsp" */
    const char *name;    /* NULL for the operand */
    int64_t size;
    const char *items;     /* what `size` counts: "cities" */
    const char *item;      /* "city" */
    const char *objective; /* "length" */
    const char *unit;      /* "m"; may be NULL */

    /* The input's own id for each index below `id_count` (0: `size`), in `buffer` or elsewhere.
     * NULL numbers them from 1. JSON gets numbers if every id is a plain integer, else strings. */
    const char *(*id)(void *job, int32_t index, char buffer[ANNEAL_TEXT_SIZE]);
    int32_t id_count;

    double plot_seconds; /* for --time to keep back, if a plot does more than draw `size` items */
} cli_instance;

typedef struct cli_report cli_report;

/* For `run` commands, which open and close their own outermost object. Ends the progress line. */
cli_report *cli_begin_report(cli *front);

/* ---- The summary ---- */

/* One aligned line: "routes     12". */
void cli_print_line(cli_report *report, const char *label, const char *format, ...)
    ANNEAL_PRINTF(3, 4);

/* A line of ids, or of "id=label" for the indices 0 ... count - 1. A long one is cut short. */
void cli_print_ids(cli_report *report, const char *label, const int32_t *indices, int32_t count);
void cli_print_labels(cli_report *report, const char *label, const int32_t *labels, int32_t count);

/* Free text, such as a table. */
void cli_print(cli_report *report, const char *format, ...) ANNEAL_PRINTF(2, 3);

/* ---- JSON, written as it comes. `key` is NULL inside a list. ---- */

void cli_json_open_object(cli_report *report, const char *key);
void cli_json_open_list(cli_report *report, const char *key);
void cli_json_close(cli_report *report);

void cli_json_text(cli_report *report, const char *key, const char *text);
void cli_json_integer(cli_report *report, const char *key, int64_t value);
void cli_json_unsigned(cli_report *report, const char *key, uint64_t value);
void cli_json_real(cli_report *report, const char *key, double value); /* null unless finite */
void cli_json_bool(cli_report *report, const char *key, bool value);

/* One id; a list of ids; an object from the id of each index 0 ... count - 1 to its label. */
void cli_json_id(cli_report *report, const char *key, int32_t index);
void cli_json_ids(cli_report *report, const char *key, const int32_t *indices, int32_t count);
void cli_json_labels(cli_report *report, const char *key, const int32_t *labels, int32_t count);

#endif
