/* sa-qap: quadratic assignment. */
#include "cli/front/front.h"
#include "core/error.h"
#include "core/number.h"

#include <anneal/qap.h>

#include <string.h>

typedef struct qap_job {
    anneal_qap *qap;
} qap_job;

static anneal_qap *qap_of(void *job) {
    return ((qap_job *)job)->qap;
}

/* One FACILITY=LOCATION, or with a colon. */
static anneal_status pin_one(anneal_qap *qap, const char *text, size_t length,
                             anneal_error *error) {
    const int shown = length < 60 ? (int)length : 60;
    const size_t split = strcspn(text, "=:");
    const int32_t size = anneal_qap_size(qap);
    int64_t facility = 0;
    int64_t location = 0;
    if (split >= length || !anneal_parse_integer(text, split, &facility) ||
        !anneal_parse_integer(text + split + 1, length - split - 1, &location))
        return anneal_fail_argument(error, "--pin: expected FACILITY=LOCATION, not '%.*s'", shown,
                                    text);
    if (facility < 1 || facility > size || location < 1 || location > size)
        return anneal_fail_argument(error, "--pin %.*s: facilities and locations run from 1 to %d",
                                    shown, text, size);
    anneal_error cause = ANNEAL_ERROR_INIT;
    if (anneal_qap_pin(qap, (int32_t)facility - 1, (int32_t)location - 1, &cause) != ANNEAL_OK)
        return anneal_fail_argument(error, "--pin %.*s: %s", shown, text, cause.message);
    return ANNEAL_OK;
}

static anneal_status pin_all(anneal_qap *qap, const char *list, anneal_error *error) {
    do {
        list += strspn(list, ", ");
        const size_t length = strcspn(list, ", ");
        ANNEAL_TRY(pin_one(qap, list, length, error));
        list += length;
    } while (*list);
    return ANNEAL_OK;
}

static anneal_status read_job(void *job, cli *front, const anneal_source *source,
                              anneal_error *error) {
    ANNEAL_TRY(anneal_qap_read(source, &((qap_job *)job)->qap, error));
    for (size_t i = 0; cli_text_at(front, "pin", i); i++)
        ANNEAL_TRY(pin_all(qap_of(job), cli_text_at(front, "pin", i), error));
    return ANNEAL_OK;
}

static anneal_status solve(void *job, anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    return anneal_qap_solve(qap_of(job), options, result, error);
}

static anneal_status read_solution(void *job, const anneal_source *source, anneal_result **result,
                                   anneal_error *error) {
    return anneal_qap_read_solution(qap_of(job), source, result, error);
}

static anneal_status write_solution(void *job, const anneal_result *result, const char *path,
                                    anneal_error *error) {
    return anneal_qap_write_solution(qap_of(job), result, path, error);
}

static anneal_status plot(void *job, const anneal_result *result, const char *path,
                          anneal_error *error) {
    return anneal_qap_plot(qap_of(job), result, path, error);
}

static void describe(void *job, cli_instance *instance) {
    instance->problem = "qap";
    instance->name = anneal_qap_name(qap_of(job));
    instance->size = anneal_qap_size(qap_of(job));
    instance->items = "facilities";
    instance->item = "facility";
    instance->objective = "cost";
}

static void summarise(void *job, const anneal_result *result, cli_report *report) {
    (void)job;
    cli_print_ids(report, "locations", anneal_result_indices(result), anneal_result_size(result));
}

static void write_json(void *job, const anneal_result *result, cli_report *report) {
    (void)job;
    cli_json_ids(report, "solution", anneal_result_indices(result), anneal_result_size(result));
}

static void release(void *job) {
    anneal_qap_free(qap_of(job));
}

static const cli_solver SOLVER = {
    .job_size = sizeof(qap_job),
    .read = read_job,
    .solve = solve,
    .read_solution = read_solution,
    .write_solution = write_solution,
    .plot = plot,
    .describe = describe,
    .summarise = summarise,
    .write_json = write_json,
    .release = release,
};

static const cli_flag FLAGS[] = {
    {.name = "pin",
     .kind = CLI_TEXT,
     .value = "F=L",
     .help = "hold facility F at location L; repeat it, or list several with commas"},
    {0},
};

static const cli_command COMMAND = {
    .name = "sa-qap",
    .summary = "place facilities so that flow times distance is least",
    .description =
        "FILE is a QAPLIB instance: the size n, then two n by n matrices A and B. The answer gives "
        "each facility i a location p(i), from 1, and costs the sum of A[i][j] * B[p(i)][p(j)].\n"
        "--output writes a table for a name that ends in .csv, and else a QAPLIB .sln file. "
        "--start and --evaluate read both.",
    .examples = "sa-qap instances/clinic12.dat\n"
                "sa-qap instances/clinic12.dat --pin 1=1,12=4 --plot plan.svg\n"
                "sa-qap tai100a.dat --time 10 --output best.sln",
    .operand = "FILE",
    .formats = "qaplib",
    .moves = "swap, 2-opt, insertion",
    .flags = FLAGS,
    .solver = &SOLVER,
};

int main(int argc, char **argv) {
    return cli_main(&COMMAND, argc, argv);
}
