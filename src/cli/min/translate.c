#include "cli/min/translate.h"

#include "cli/min/functions.h"
#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum {
    LONGEST_TEXT = 19000,
    LONGEST_SUM = 1000,
    DEEPEST = 500
};

typedef struct translator {
    min_passage formula;
    const min_variables *variables;
    min_translation *out;
    char text[LONGEST_TEXT + 1];
    const char *origins[LONGEST_TEXT + 1];
    size_t length;
    bool after_value;
    int depth;
    size_t sum_starts[DEEPEST + 1]; /* in `text`, of the sum that is open at each depth */
    const char *openings[DEEPEST + 1];
    bool is_call[DEEPEST + 1];
    bool has_compared[DEEPEST + 1];
} translator;

const char *min_slot_name(size_t slot, char name[MIN_SLOT_NAME_SIZE]) {
    anneal_format(name, MIN_SLOT_NAME_SIZE, "_%zx", slot);
    return name;
}

void min_translation_release(min_translation *translation) {
    for (size_t i = 0; i < translation->piece_count; i++) {
        free(translation->pieces[i].text);
        free(translation->pieces[i].origins);
    }
    free(translation->pieces);
    free(translation->slots);
}

static anneal_status emit(translator *self, const char *text, size_t length, const char *origin,
                          anneal_error *error) {
    if (self->length + length > LONGEST_TEXT)
        return min_fail_at(self->formula, origin, error, "this product or list is too long");
    for (size_t i = 0; i < length; i++) {
        self->text[self->length] = text[i];
        self->origins[self->length++] = origin;
    }
    return ANNEAL_OK;
}

static anneal_status emit_slot(translator *self, min_slot wanted, const char *origin,
                               anneal_error *error) {
    min_translation *out = self->out;
    size_t slot = 0;
    while (slot < out->slot_count &&
           !(wanted.variable >= 0 ? out->slots[slot].variable == wanted.variable
                                  : out->slots[slot].value == wanted.value))
        slot++;
    if (!anneal_reserve(&out->slots, &out->slot_capacity, slot + 1, sizeof wanted))
        return anneal_fail_memory(error);
    out->slots[slot] = wanted;
    out->slot_count += slot == out->slot_count;
    self->after_value = true;
    char name[MIN_SLOT_NAME_SIZE];
    min_slot_name(slot, name);
    return emit(self, name, strlen(name), origin, error);
}

/* Moves the text from `start` on into a piece, and leaves its slot in its place. */
static anneal_status cut_piece(translator *self, size_t start, const char *end,
                               anneal_error *error) {
    min_translation *out = self->out;
    if (!anneal_reserve(&out->pieces, &out->piece_capacity, out->piece_count + 1,
                        sizeof(min_piece)))
        return anneal_fail_memory(error);
    self->text[self->length] = '\0';
    self->origins[self->length] = end;
    min_piece *piece = &out->pieces[out->piece_count++];
    *piece = (min_piece){
        anneal_duplicate_text(self->text + start),
        anneal_duplicate(self->origins + start, self->length - start + 1, sizeof(char *)),
        (int32_t)out->slot_count};
    if (!piece->text || !piece->origins)
        return anneal_fail_memory(error);
    self->length = start;
    return emit_slot(self, (min_slot){-1, NAN}, self->origins[start], error);
}

static anneal_status read_number(translator *self, const char **at, anneal_error *error) {
    const char *begin = *at;
    const char *end = begin + strspn(begin, "0123456789.");
    const char *exponent =
        *end == 'e' || *end == 'E' ? end + 1 + (end[1] == '+' || end[1] == '-') : end;
    if (isdigit((unsigned char)*exponent))
        end = exponent + strspn(exponent, "0123456789");
    double value = 0;
    if (!anneal_parse_real(begin, (size_t)(end - begin), &value))
        return min_fail_at(self->formula, begin, error, "'%.*s' is not a finite number",
                           MIN_SHOWN(begin, end));
    *at = end;
    return emit_slot(self, (min_slot){-1, value}, begin, error);
}

static bool is_word(const char *begin, const char *end, const char *word) {
    return strlen(word) == (size_t)(end - begin) && memcmp(begin, word, strlen(word)) == 0;
}

static anneal_status read_name(translator *self, const char **at, anneal_error *error) {
    const char *begin = *at;
    const char *end = *at = min_name_end(begin, self->formula.end);
    const min_function_kind kind = min_function_find(begin, end);
    const int32_t variable = min_variables_find(self->variables, begin, end);
    const bool is_called = end[strspn(end, " \t\r\n")] == '(';
    if (is_called && kind != MIN_NO_FUNCTION) {
        self->out->noisy |= kind == MIN_RANDOM_FUNCTION;
        return emit(self, begin, (size_t)(end - begin), begin, error);
    }
    if (variable >= 0)
        return emit_slot(self, (min_slot){variable, NAN}, begin, error);
    if (is_word(begin, end, "pi") || is_word(begin, end, "\xcf\x80") || is_word(begin, end, "e"))
        return emit_slot(self, (min_slot){-1, *begin == 'e' ? M_E : M_PI}, begin, error);
    const char *cause = is_called ? "is not a known function"
                        : kind != MIN_NO_FUNCTION
                            ? "has no bounds, and as a function needs brackets"
                        : self->variables ? "has no bounds; give them with --bounds"
                                          : "is not a finite number";
    return min_fail_at(self->formula, begin, error, "'%.*s' %s", MIN_SHOWN(begin, end), cause);
}

static anneal_status read_bracket(translator *self, const char *at, anneal_error *error) {
    const bool opens = *at == '(';
    if (self->depth == (opens ? DEEPEST : 0))
        return min_fail_at(self->formula, at, error, "%s",
                           opens ? "the brackets nest too deeply"
                                 : "syntax error: this bracket was not opened");
    self->depth += opens ? 1 : -1;
    if (opens) {
        self->is_call[self->depth] =
            self->length > 0 && isalnum((unsigned char)self->text[self->length - 1]);
        self->has_compared[self->depth] = false;
        self->openings[self->depth] = at;
        self->sum_starts[self->depth] = self->length + 1;
    }
    self->after_value = !opens;
    return emit(self, at, 1, at, error);
}

/* Past an exponent that is just 2; NULL for any other. */
static const char *skip_square(const char *at) {
    at += strspn(at, " ");
    if (at[0] != '2' || isalnum((unsigned char)at[1]) || at[1] == '.')
        return NULL;
    const char *next = at + 1 + strspn(at + 1, " \t\r\n");
    return *next == '^' || strncmp(next, "**", 2) == 0 ? NULL : at + 1;
}

/* The parser would take 1 < x < 2 as C does, where it is always true. */
static anneal_status note_comparison(translator *self, const char *at, anneal_error *error) {
    const bool compares = strchr("<>=!", *at) != NULL;
    if (compares && self->has_compared[self->depth])
        return min_fail_at(self->formula, at, error, "syntax error: join comparisons with &&");
    self->has_compared[self->depth] = compares;
    return ANNEAL_OK;
}

static anneal_status read_operator(translator *self, const char **at, anneal_error *error) {
    static const char *const operators[] = {"**", "<=", ">=", "==", "!=", "&&", "||", "+", "-",
                                            "*",  "/",  "^",  "<",  ">",  "?",  ":",  ","};
    const char *begin = *at;
    size_t i = 0;
    while (i < ANNEAL_COUNT_OF(operators) &&
           strncmp(begin, operators[i], strlen(operators[i])) != 0)
        i++;
    if (i == ANNEAL_COUNT_OF(operators) || (*begin == ',' && !self->is_call[self->depth]))
        return min_fail_at(self->formula, begin, error, "syntax error: unexpected '%c'%s", *begin,
                           *begin == '=' ? " (to solve an equation, use --root)" : "");
    *at += strlen(operators[i]);
    const bool is_sign = *begin == '+' || *begin == '-';
    if (!self->after_value && !is_sign)
        return min_fail_at(self->formula, begin, error,
                           "syntax error: a value should come before '%s'", operators[i]);
    if (!self->after_value) {
        /* The parser takes one sign at most. */
        bool negative = *begin == '-';
        for (; *at < self->formula.end && strchr("+- ", **at); ++*at)
            negative ^= **at == '-';
        return emit(self, "-", negative, begin, error);
    }
    size_t *start = &self->sum_starts[self->depth];
    if (is_sign && self->length - *start > LONGEST_SUM)
        ANNEAL_TRY(cut_piece(self, *start, begin, error));
    const char *text = i == 0 ? "^" : operators[i];
    if (*text == '^' && skip_square(*at)) {
        *at = skip_square(*at);
        return emit(self, MIN_SQUARE, strlen(MIN_SQUARE), begin, error);
    }
    if (!strchr("+-*/^", *text)) {
        ANNEAL_TRY(note_comparison(self, begin, error));
        *start = self->length + strlen(text);
    }
    self->after_value = false;
    return emit(self, text, strlen(text), begin, error);
}

static anneal_status read_token(translator *self, const char **at, anneal_error *error) {
    const bool is_number = isdigit((unsigned char)**at) || **at == '.';
    const bool is_name = min_name_end(*at, self->formula.end) > *at;
    if (self->after_value && (is_number || is_name || **at == '('))
        return min_fail_at(self->formula, *at, error,
                           "syntax error: an operator such as * is missing");
    if (**at == '(' || **at == ')')
        return read_bracket(self, (*at)++, error);
    return (is_number ? read_number : is_name ? read_name : read_operator)(self, at, error);
}

static anneal_status translate(translator *self, anneal_error *error) {
    const min_passage formula = self->formula;
    for (const char *at = formula.begin; at < formula.end;) {
        if (isspace((unsigned char)*at))
            at++;
        else
            ANNEAL_TRY(read_token(self, &at, error));
    }
    if (!self->after_value)
        return min_fail_at(formula, formula.end, error, "syntax error: a value is missing");
    if (self->depth > 0)
        return min_fail_at(formula, self->openings[self->depth], error,
                           "syntax error: this bracket is not closed");
    return cut_piece(self, 0, formula.end, error);
}

anneal_status min_translate(min_passage formula, const min_variables *variables,
                            min_translation *translation, anneal_error *error) {
    translator *self = ANNEAL_NEW(translator, 1);
    if (!self)
        return anneal_fail_memory(error);
    self->formula = formula;
    self->variables = variables;
    self->out = translation;
    const anneal_status status = translate(self, error);
    free(self);
    return status;
}
