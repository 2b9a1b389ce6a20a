#include "igraph/graph/guard.h"

#include "core/error.h"
#include "core/number.h"

#include <locale.h>
#include <pthread.h>
#include <setjmp.h>
#include <string.h>

/* igraph's handlers take no argument of ours, so these are global. The lock covers them. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static char complaint[512];
static jmp_buf escape;

typedef struct igraph_settings {
    igraph_error_handler_t *on_error;
    igraph_warning_handler_t *on_warning;
    igraph_fatal_handler_t *on_fatal;
    igraph_progress_handler_t *on_progress;
    igraph_status_handler_t *on_status;
    igraph_interruption_handler_t *on_interruption;
} igraph_settings;

/* An error is reported again, without words, at each level that it passes. */
static void note_error(const char *reason, const char *file, int line, igraph_error_t code) {
    (void)file, (void)line, (void)code;
    if (!complaint[0])
        anneal_format(complaint, sizeof complaint, "%s", reason);
    IGRAPH_FINALLY_FREE();
}

static void ignore_warning(const char *reason, const char *file, int line) {
    (void)reason, (void)file, (void)line;
}

static void escape_fatal(const char *reason, const char *file, int line) {
    anneal_format(complaint, sizeof complaint, "%s (%s:%d)", reason, file, line);
    IGRAPH_FINALLY_FREE();
    longjmp(escape, 1);
}

static igraph_settings exchange(igraph_settings wanted) {
    return (igraph_settings){
        igraph_set_error_handler(wanted.on_error),
        igraph_set_warning_handler(wanted.on_warning),
        igraph_set_fatal_handler(wanted.on_fatal),
        igraph_set_progress_handler(wanted.on_progress),
        igraph_set_status_handler(wanted.on_status),
        igraph_set_interruption_handler(wanted.on_interruption),
    };
}

static anneal_status run_or_escape(guard_job *job, void *data, anneal_error *error) {
    if (setjmp(escape))
        return anneal_fail(error, ANNEAL_ERROR_SYSTEM, "igraph failed: %s", complaint);
    return job(data, error);
}

/* After some fatal errors igraph has reset its levels, and leaving one is fatal in turn. */
static void leave_clean_up_level(void) {
    if (!setjmp(escape))
        IGRAPH_FINALLY_EXIT();
}

/* The caller's sequence of random numbers goes on undisturbed, and ours is always the same. */
static anneal_status run_seeded(guard_job *job, void *data, anneal_error *error) {
    igraph_rng_t callers = *igraph_rng_default();
    igraph_rng_t own;
    ANNEAL_TRY(anneal_guard_check(igraph_rng_init(&own, &igraph_rngtype_pcg32), NULL, error));
    igraph_rng_seed(&own, 1);
    own.is_seeded = true;
    *igraph_rng_default() = own;
    const anneal_status status = run_or_escape(job, data, error);
    *igraph_rng_default() = callers;
    igraph_rng_destroy(&own);
    return status;
}

anneal_status anneal_guard_run(guard_graphs graphs, guard_job *job, void *data,
                               anneal_error *error) {
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain)
        return anneal_fail_memory(error);
    const locale_t callers_locale = uselocale(plain);
    pthread_mutex_lock(&lock);
    complaint[0] = '\0';
    const igraph_settings callers = exchange((igraph_settings){
        .on_error = note_error, .on_warning = ignore_warning, .on_fatal = escape_fatal});
    const igraph_attribute_table_t *callers_table = NULL;
    if (graphs == GUARD_OWN_GRAPHS)
        callers_table = igraph_set_attribute_table(&igraph_cattribute_table);
    /* An error of ours must not free what the caller has put on igraph's clean-up stack. */
    IGRAPH_FINALLY_ENTER();

    const anneal_status status = run_seeded(job, data, error);

    leave_clean_up_level();
    if (graphs == GUARD_OWN_GRAPHS)
        igraph_set_attribute_table(callers_table);
    exchange(callers);
    pthread_mutex_unlock(&lock);
    uselocale(callers_locale);
    freelocale(plain);
    return status;
}

/* igraph's parsers say "... line 12 ...". */
static int64_t line_in(const char *words) {
    const char *mention = strcasestr(words, "line ");
    int64_t line = 0;
    if (mention)
        anneal_parse_integer(mention + 5, strspn(mention + 5, "0123456789"), &line);
    return line;
}

anneal_status anneal_guard_check(igraph_error_t code, const char *file, anneal_error *error) {
    if (code == IGRAPH_SUCCESS)
        return ANNEAL_OK;
    const char *words = complaint[0] ? complaint : igraph_strerror(code);
    anneal_status status = ANNEAL_ERROR_SYSTEM;
    if (code == IGRAPH_ENOMEM)
        status = anneal_fail_memory(error);
    else if (file)
        status = anneal_fail_input(error, file, line_in(words), "%s", words);
    else
        anneal_error_set(error, status, NULL, 0, "igraph failed: %s", words);
    complaint[0] = '\0';
    return status;
}
