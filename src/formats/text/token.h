/* A piece of a text. It is not terminated, and lasts as long as the text. */
#ifndef ANNEAL_FORMATS_TEXT_TOKEN_H
#define ANNEAL_FORMATS_TEXT_TOKEN_H

#include <stdbool.h>
#include <stddef.h>

typedef struct anneal_token {
    const char *text;
    size_t length;
} anneal_token;

/* The two arguments of a "%.*s" that quotes a token in a message, cut short if it is long. */
#define ANNEAL_TOKEN_SHOWN(token) anneal_token_shown_length(token), (token).text
int anneal_token_shown_length(anneal_token token);

anneal_token anneal_token_of(const char *text);
anneal_token anneal_token_trim(anneal_token token);

/* Which of `keywords` ("lat|latitude") it is, in any case, from 0; -1 for none. */
int anneal_token_find(anneal_token token, const char *keywords);
bool anneal_token_is(anneal_token token, const char *keywords);

/* Whether it is a number, with either decimal mark. */
bool anneal_token_is_number(anneal_token token);

/* Whether the text begins with a spreadsheet's error, such as #N/A, which is no comment. */
bool anneal_is_sheet_error(const char *text, const char *end);

/* Terminated, for the caller to free; NULL if memory runs out. */
char *anneal_token_copy(anneal_token token);

#endif
