/* A solve: from the instance as given to its terms, and back. */
#include "core/hash.h"
#include "core/memory.h"
#include "core/result.h"
#include "problems/qap/plan.h"
#include "problems/qap/qap.h"

/* The start in the terms' numbering. Facilities that it has on a pinned location take the places
 * that are left over. */
static bool translate_start(anneal_qap_rules *rules, const int32_t *given, int32_t given_size) {
    const anneal_terms *terms = &rules->terms;
    rules->start = ANNEAL_NEW(int32_t, terms->size);
    int32_t *vacant = ANNEAL_NEW(int32_t, given_size); /* a location's new number plus 1, or 0 */
    const bool allocated = rules->start && vacant;
    const int32_t size = allocated ? terms->size : 0;
    for (int32_t l = 0; l < size; l++)
        vacant[terms->locations[l]] = l + 1;
    for (int32_t i = 0; i < size; i++) {
        rules->start[i] = vacant[given[terms->facilities[i]]] - 1;
        vacant[given[terms->facilities[i]]] = 0;
    }
    for (int32_t i = 0, location = 0; i < size; i++)
        while (rules->start[i] < 0)
            rules->start[i] = vacant[location++] - 1;
    free(vacant);
    return allocated;
}

static uint64_t fingerprint(const anneal_assignment *given) {
    const size_t size = (size_t)given->size;
    const uint64_t hash = anneal_hash_int32(0, given->pins, size);
    return anneal_hash_double(anneal_hash_double(hash, given->flow, size * size), given->distance,
                              size * size);
}

static anneal_status search(anneal_run *run, const anneal_qap *qap, anneal_qap_rules *rules,
                            anneal_error *error) {
    const anneal_terms *terms = &rules->terms;
    anneal_qap_survey survey;
    if (!anneal_qap_take_survey(run, terms, &survey))
        return anneal_fail_memory(error);
    anneal_model model = anneal_qap_walk_model(rules);
    model.fingerprint = fingerprint(&qap->given);
    model.has_floor = !qap->has_negative;
    anneal_qap_plan(run, rules, &survey, &model);
    return anneal_run_execute(run, &model, error);
}

/* Writes each facility's location. */
static anneal_status place(anneal_run *run, const anneal_qap *qap, anneal_qap_rules *rules,
                           int32_t *locations, anneal_error *error) {
    static const double weights[ANNEAL_REORDER_KINDS] = {[ANNEAL_REORDER_SWAP] = 1};
    const anneal_options *options = anneal_run_options(run);
    const anneal_terms *terms = &rules->terms;
    const int32_t size = qap->given.size;
    ANNEAL_TRY(anneal_reorder_mix(options->moves, weights, &rules->mix, error));
    if (options->start)
        ANNEAL_TRY(anneal_result_expect(options->start, ANNEAL_QAP_KIND, size, error));
    rules->answer = ANNEAL_NEW(int32_t, size);
    if (!locations || !rules->answer || !anneal_terms_build(&rules->terms, &qap->given) ||
        (options->start && !translate_start(rules, options->start->indices, size)))
        return anneal_fail_memory(error);
    for (int32_t i = 0; i < terms->size; i++)
        rules->answer[i] = rules->start ? rules->start[i] : i;
    /* If all are twins, every assignment costs the same. */
    if (terms->size > 0 && terms->past_twins[0] < terms->size)
        ANNEAL_TRY(search(run, qap, rules, error));
    for (int32_t i = 0; i < size; i++)
        locations[i] = qap->given.pins[i];
    for (int32_t i = 0; i < terms->size; i++)
        locations[terms->facilities[i]] = terms->locations[rules->answer[i]];
    return ANNEAL_OK;
}

anneal_status anneal_qap_solve(const anneal_qap *qap, const anneal_options *options,
                               anneal_result **result, anneal_error *error) {
    if (result)
        *result = NULL;
    if (!qap || !result)
        return anneal_fail_argument(error, "the instance and the result must not be NULL");
    anneal_run *run = NULL;
    anneal_qap_rules rules = {0};
    int32_t *locations = ANNEAL_NEW(int32_t, qap->given.size);
    anneal_status status = anneal_run_open(options, &run, error);
    if (status == ANNEAL_OK)
        status = place(run, qap, &rules, locations, error);
    if (status == ANNEAL_OK)
        status = anneal_qap_evaluate(qap, locations, result, error);
    anneal_terms_release(&rules.terms);
    free(rules.start);
    free(rules.answer);
    free(locations);
    return anneal_run_close(run, status, result, error);
}
