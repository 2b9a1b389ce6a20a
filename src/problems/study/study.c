#include "problems/study/study.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"
#include "problems/study/published.h"

#include <math.h>
#include <string.h>

enum {
    USUAL_RUNS = 20,
    USUAL_STEPS = 10000,
    MOST_RUNS = 1 << 22 /* in all */
};

anneal_status anneal_study_create(anneal_study **study, anneal_error *error) {
    if (!study)
        return anneal_fail_argument(error, "no place for the study");
    *study = ANNEAL_NEW(anneal_study, 1);
    if (!*study)
        return anneal_fail_memory(error);
    anneal_study_set_runs(*study, USUAL_RUNS, USUAL_STEPS);
    return ANNEAL_OK;
}

static void release_entrant(anneal_entrant *entrant) {
    free(entrant->label);
    free(entrant->scheme);
    anneal_options_free(entrant->options);
}

void anneal_study_free(anneal_study *study) {
    if (!study)
        return;
    for (int32_t i = 0; i < study->subject_count; i++)
        free(study->subjects[i].name);
    for (int32_t i = 0; i < study->entrant_count; i++)
        release_entrant(&study->entrants[i]);
    free(study->subjects);
    free(study->entrants);
    free(study);
}

static anneal_status add_subject(anneal_study *study, const char *name, anneal_subject subject,
                                 anneal_error *error) {
    if (!study || !name || !(subject.built_in || subject.box || subject.solver))
        return anneal_fail_argument(error, "a study, a name and a problem are needed");
    if (isinf(subject.minimum))
        return anneal_fail_argument(error, "the minimum must be finite");
    if (!anneal_reserve(&study->subjects, &study->subject_capacity,
                        (size_t)study->subject_count + 1, sizeof subject))
        return anneal_fail_memory(error);
    subject.name = anneal_duplicate_text(name);
    if (!subject.name)
        return anneal_fail_memory(error);
    study->subjects[study->subject_count++] = subject;
    return ANNEAL_OK;
}

anneal_status anneal_study_add_problem(anneal_study *study, const char *name, anneal_error *error) {
    bool found = false;
    for (size_t i = 0; name && anneal_test_problem_at(i); i++) {
        const anneal_test_problem *problem = anneal_test_problem_at(i);
        if (strcmp(name, problem->name) == 0 ||
            (problem->family && strcmp(name, problem->family) == 0) ||
            (strcmp(name, "published") == 0 && anneal_published_has(problem))) {
            ANNEAL_TRY(
                add_subject(study, problem->name, (anneal_subject){.built_in = problem}, error));
            found = true;
        }
    }
    return found
               ? ANNEAL_OK
               : anneal_fail_argument(error, "no built-in problem is named '%s'", name ? name : "");
}

anneal_status anneal_study_add_box(anneal_study *study, const char *name, const anneal_box *box,
                                   double minimum, anneal_error *error) {
    return add_subject(study, name, (anneal_subject){.box = box, .minimum = minimum}, error);
}

anneal_status anneal_study_add_solver(anneal_study *study, const char *name, anneal_solver *solver,
                                      void *data, double minimum, anneal_error *error) {
    return add_subject(study, name,
                       (anneal_subject){.solver = solver, .data = data, .minimum = minimum}, error);
}

static anneal_status add_entrant(anneal_study *study, const char *scheme, const char *label,
                                 const anneal_options *options, anneal_error *error) {
    const char *loop = strchr(scheme, '/');
    const bool classical = loop && strcmp(loop, "/classical") == 0;
    if (loop && !classical && strcmp(loop, "/A") != 0)
        return anneal_fail_argument(error, "'%s': a scheme may end in /classical or /A", scheme);
    anneal_entrant entrant = {.label = anneal_duplicate_text(label ? label : scheme),
                              .scheme = anneal_duplicate_text(scheme)};
    if (!entrant.label || !entrant.scheme ||
        anneal_options_copy(options, &entrant.options, error) != ANNEAL_OK ||
        !anneal_reserve(&study->entrants, &study->entrant_capacity,
                        (size_t)study->entrant_count + 1, sizeof entrant)) {
        release_entrant(&entrant);
        return anneal_fail_memory(error);
    }
    if (loop) {
        entrant.scheme[loop - scheme] = '\0';
        entrant.options->loop &= ~(unsigned)ANNEAL_LOOP_CLASSICAL;
        entrant.options->loop |= classical ? ANNEAL_LOOP_CLASSICAL : ANNEAL_LOOP_A;
    }
    for (int parameter = 0; parameter < ANNEAL_BOX_PARAMETER_COUNT; parameter++)
        entrant.parameters.of[parameter] = NAN;
    study->entrants[study->entrant_count++] = entrant;
    return ANNEAL_OK;
}

anneal_status anneal_study_add_scheme(anneal_study *study, const char *scheme, const char *label,
                                      const anneal_options *options, anneal_error *error) {
    if (!study || !scheme)
        return anneal_fail_argument(error, "a study and a scheme are needed");
    if (strcmp(scheme, "published") != 0)
        return add_entrant(study, scheme, label, options, error);
    for (size_t i = 0; anneal_published_scheme_at(i / 2); i++) {
        char name[64];
        anneal_format(name, sizeof name, "%s/%s", anneal_published_scheme_at(i / 2),
                      i % 2 ? "classical" : "A");
        ANNEAL_TRY(add_entrant(study, name, NULL, options, error));
    }
    return ANNEAL_OK;
}

anneal_status anneal_study_set_parameter(anneal_study *study, anneal_box_parameter parameter,
                                         double value, anneal_error *error) {
    anneal_box checker = {0};
    ANNEAL_TRY(
        anneal_box_set_parameter(study ? &checker : NULL, parameter, ANNEAL_BOX_ALL, value, error));
    for (int32_t i = 0; study && i < study->entrant_count; i++)
        study->entrants[i].parameters.of[parameter] = value;
    return ANNEAL_OK;
}

void anneal_study_use_published_parameters(anneal_study *study, bool wanted) {
    study->published = wanted;
}

void anneal_study_set_runs(anneal_study *study, int32_t runs, int64_t steps) {
    study->runs = runs;
    study->steps = steps;
}

anneal_status anneal_study_check(const anneal_study *study, anneal_error *error) {
    if (!study || !study->subject_count || !study->entrant_count)
        return anneal_fail_argument(error, "a study needs a problem and a scheme");
    if (study->runs < 1 || study->steps < 1)
        return anneal_fail_argument(error, "a study's runs and steps must be 1 or more");
    if ((double)study->runs * study->subject_count * study->entrant_count > MOST_RUNS)
        return anneal_fail_argument(error, "a study makes at most %d runs in all", MOST_RUNS);
    return ANNEAL_OK;
}
