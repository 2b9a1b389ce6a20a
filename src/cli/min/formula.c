#include "cli/min/formula.h"

#include "cli/min/functions.h"
#include "cli/min/translate.h"
#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"

#include <math.h>
#include <muParserDLL.h>
#include <pthread.h>
#include <stdatomic.h>
#include <string.h>

/* muparser's error codes, which its C header leaves out. */
enum {
    TOO_MANY_ARGUMENTS = 14,
    TOO_FEW_ARGUMENTS = 15
};

/* One thread's parsers, one for each piece, and the slots that they read. */
typedef struct machine {
    pthread_t owner;
    struct machine *next;
    muParserHandle_t *parsers;
    double *slots;
    anneal_random *random;
} machine;

struct min_formula {
    min_passage text;
    min_translation translation;
    _Atomic(machine *) machines;
};

/* muparser shares a locale and some tables among its parsers while they are being built. */
static pthread_mutex_t building = PTHREAD_MUTEX_INITIALIZER;

static void free_machine(const min_formula *formula, machine *self) {
    for (size_t i = 0; self->parsers && i < formula->translation.piece_count; i++)
        if (self->parsers[i])
            mupRelease(self->parsers[i]);
    free(self->parsers);
    free(self->slots);
    free(self);
}

/* Its own messages would quote the translation, and a long one overflows its buffer. */
static anneal_status explain(const min_formula *formula, const min_piece *piece,
                             muParserHandle_t parser, anneal_error *error) {
    const int code = mupGetErrorCode(parser);
    const size_t length = strlen(piece->text);
    const size_t position = (size_t)mupGetErrorPos(parser);
    return min_fail_at(formula->text, piece->origins[position < length ? position : length], error,
                       "syntax error%s",
                       code == TOO_MANY_ARGUMENTS  ? ": the function has too many arguments"
                       : code == TOO_FEW_ARGUMENTS ? ": the function has too few arguments"
                                                   : "");
}

static anneal_status build(const min_formula *formula, machine *self, anneal_error *error) {
    const min_translation *translation = &formula->translation;
    self->parsers = ANNEAL_NEW(muParserHandle_t, translation->piece_count);
    self->slots = anneal_allocate_aligned(translation->slot_count, sizeof(double));
    if (!self->parsers || !self->slots)
        return anneal_fail_memory(error);
    for (size_t slot = 0; slot < translation->slot_count; slot++)
        self->slots[slot] = translation->slots[slot].value;
    for (size_t i = 0; i < translation->piece_count; i++) {
        const min_piece *piece = &translation->pieces[i];
        muParserHandle_t parser = self->parsers[i] = mupCreate(muBASETYPE_FLOAT);
        if (!parser)
            return anneal_fail_memory(error);
        min_functions_define(parser, &self->random);
        for (const char *at = strchr(piece->text, '_'); at; at = strchr(at + 1, '_')) {
            char name[MIN_SLOT_NAME_SIZE];
            const size_t slot = strtoul(at + 1, NULL, 16);
            mupDefineVar(parser, min_slot_name(slot, name), &self->slots[slot]);
        }
        mupSetExpr(parser, piece->text);
        mupEval(parser); /* which is when it parses */
        if (mupError(parser))
            return explain(formula, piece, parser, error);
    }
    return ANNEAL_OK;
}

static anneal_status add_machine(min_formula *formula, machine **added, anneal_error *error) {
    machine *self = anneal_allocate_aligned(1, sizeof *self);
    if (!self)
        return anneal_fail_memory(error);
    pthread_mutex_lock(&building);
    const anneal_status status = build(formula, self, error);
    if (status == ANNEAL_OK) {
        self->owner = pthread_self();
        self->next = formula->machines;
        formula->machines = *added = self;
    } else {
        free_machine(formula, self);
    }
    pthread_mutex_unlock(&building);
    return status;
}

anneal_status min_formula_create(min_passage text, const min_variables *variables,
                                 min_formula **formula, anneal_error *error) {
    min_formula *made = ANNEAL_NEW(min_formula, 1);
    *formula = NULL;
    if (!made)
        return anneal_fail_memory(error);
    made->text = text;
    machine *first = NULL;
    anneal_status status = min_translate(text, variables, &made->translation, error);
    if (status == ANNEAL_OK)
        status = add_machine(made, &first, error);
    if (status == ANNEAL_OK)
        *formula = made;
    else
        min_formula_free(made);
    return status;
}

void min_formula_free(min_formula *formula) {
    if (!formula)
        return;
    for (machine *each = formula->machines, *next = NULL; each; each = next) {
        next = each->next;
        free_machine(formula, each);
    }
    min_translation_release(&formula->translation);
    free(formula);
}

bool min_formula_is_noisy(const min_formula *formula) {
    return formula->translation.noisy;
}

double min_formula_value(min_formula *formula, const double *x, anneal_random *random) {
    machine *self = formula->machines;
    while (self && !pthread_equal(self->owner, pthread_self()))
        self = self->next;
    if (!self && add_machine(formula, &self, NULL) != ANNEAL_OK)
        return NAN;
    const min_translation *translation = &formula->translation;
    if (translation->noisy)
        self->random = random;
    for (size_t slot = 0; x && slot < translation->slot_count; slot++)
        if (translation->slots[slot].variable >= 0)
            self->slots[slot] = x[translation->slots[slot].variable];
    double value = NAN;
    for (size_t i = 0; i < translation->piece_count; i++)
        value = self->slots[translation->pieces[i].slot] = mupEval(self->parsers[i]);
    return value;
}

anneal_status min_constant(min_passage text, double *value, anneal_error *error) {
    text = min_passage_trim(text);
    if (anneal_parse_real(text.begin, (size_t)(text.end - text.begin), value))
        return ANNEAL_OK;
    min_formula *formula = NULL;
    ANNEAL_TRY(min_formula_create(text, NULL, &formula, error));
    *value = min_formula_is_noisy(formula) ? (double)NAN : min_formula_value(formula, NULL, NULL);
    min_formula_free(formula);
    return isfinite(*value) ? ANNEAL_OK
                            : min_fail_at(text, text.begin, error, "this is not a finite number");
}
